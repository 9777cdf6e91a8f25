/* Write a model as fem.fil. */
#include "extension.h"
#include "util.h"

#include <string.h>

static void print_exact(struct output *out, double value, int width)
{
    char text[REAL_SIZE];
    print(out, " %*s", width, exact_text(value, text));
}

static void write_counts(const struct job *job, struct output *out)
{
    const struct model *m = &job->model;
    long held = 0;
    int i, supports = 0, types = 0;
    for (i = 0; i < m->nodes * FREEDOMS; i++) held += is_held(m, i);
    for (i = 0; i < m->nodes; i++) supports += m->held[i] != 0;
    for (i = 1; i < job->program->types; i++) types += !!memchr(m->type, i, (size_t)m->elements);
    print(out, "%d %d %ld %d %d %d\n", m->elements, m->nodes, held, supports, m->sections, types);
}

static void write_mesh(const struct job *job, struct output *out)
{
    const struct model *m = &job->model;
    int i, j;
    for (i = 0; i < m->sections; i++) {
        print(out, "%d", i + 1);
        print_exact(out, m->section[i].young, 0);
        print_exact(out, m->section[i].poisson, 0);
        print_exact(out, m->section[i].weight, 0);
        print(out, "\n");
    }
    for (i = 0; i < m->nodes; i++) {
        print(out, "%-4d", i + 1);
        for (j = 0; j < 3; j++) print_exact(out, m->node[i].x[j], 7);
        print_exact(out, m->node[i].thickness, 7);
        print(out, "\n");
    }
    for (i = 0; i < m->elements; i++) {
        print(out, "%-4d %d %d", i + 1, m->type[i], m->made_of[i] + 1);
        for (j = 0; j < job->program->kinds[m->type[i]]->nodes; j++)
            print(out, " %4d", nodes_of(m, i)[j] + 1);
        print(out, "\n");
    }
    for (i = 0; i < m->nodes; i++) {
        if (!m->held[i]) continue;
        print(out, "%-4d", i + 1);
        for (j = 0; j < FREEDOMS; j++) print(out, " %d", m->held[i] >> j & 1);
        print(out, "\n");
    }
}

/* The loads must be sorted, as check_model() leaves them. */
static void write_loads(const struct model *m, struct output *out)
{
    const struct load *surface = NULL;
    int pass, i, d, loaded = 0;
    for (pass = 0; pass < 2; pass++) {
        if (pass) print(out, "%d\n", loaded);
        for (i = 0; i < m->loads; i++) {
            const struct load *load = &m->load[i];
            if (load->kind->apply) surface = load;
            if (load->kind->apply || (i > 0 && load[-1].target == load->target)) continue;
            loaded++;
            if (!pass) continue;
            print(out, "%-4d", load->target + 1);
            for (d = 0; d < FREEDOMS; d++)
                print_exact(out, nodal_value(m, &nodal_load, NULL, load->target, d), 0);
            print(out, "\n");
        }
    }
    print(out, "%d",
          !surface || surface->kind == &pressure_load ? 2
          : surface->kind == &top_load                ? 3
                                                      : 1);
    if (!surface || surface->kind != &weight_load)
        print_exact(out, surface ? surface->value[0] : 0, 0);
    print(out, "\n");
}

enum status write_classic(struct job *job, struct output *out)
{
    write_counts(job, out);
    write_mesh(job, out);
    write_loads(&job->model, out);
    return OK;
}
