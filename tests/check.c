#include "check.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

static const char *current_subject = "";
static unsigned long seed = 1978;

void set_subject(const char *subject)
{
    current_subject = subject;
}

void check(int holds, const char *name)
{
    if (printf("%s %s %s\n", holds ? "ok" : "FAIL", current_subject, name) < 0) exit(EXIT_FAILURE);
}

void check_near(double got, double wanted, double allowed, const char *name)
{
    const int holds = fabs(got - wanted) <= allowed;
    check(holds, name);
    if (!holds && printf("    %.12g for %.12g\n", got, wanted) < 0) exit(EXIT_FAILURE);
}

double uniform(void)
{
    seed = (seed * 69069UL + 12345) & 0xFFFFFFFFUL;
    return (double)(seed >> 8) / 8388608.0 - 1;
}

int below(int limit)
{
    return (int)((uniform() + 1) / 2 * limit);
}

void *must_take(unsigned long count, unsigned long size)
{
    void *memory = calloc(count + 1, size);
    if (!memory) exit(EXIT_FAILURE);
    return memory;
}

double largest(const double *value, int count)
{
    double most = 0;
    int i;
    for (i = 0; i < count && most == most; i++)
        if (!(fabs(value[i]) <= most)) most = fabs(value[i]);
    return most;
}

void make_element(struct element *el, const struct element_kind *kind,
                  const struct section *section, int count, const double (*x)[4])
{
    static const struct element empty;
    int i, c;
    *el = empty;
    el->kind = kind;
    el->section = section;
    el->count = count;
    el->rows = count * kind->freedoms;
    for (i = 0; i < count; i++) {
        el->node[i] = el->slot[i] = i;
        for (c = 0; c < 3; c++) el->x[i][c] = x[i][c];
        el->h[i] = x[i][3];
    }
}

void rigid_vector(const struct element *el, int motion, double *u)
{
    double whole[FREEDOMS];
    int i, d;
    for (i = 0; i < el->count; i++) {
        for (d = 0; d < FREEDOMS; d++) whole[d] = d == motion;
        if (motion >= 3) cross3(whole + 3, el->x[i], whole);
        for (d = 0; d < el->kind->freedoms; d++) *u++ = whole[d];
    }
}
