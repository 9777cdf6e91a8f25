#include "pencil.h"
#include "elements/kinds.h"

#include <string.h>

static size_t kept_size(const struct model *m)
{
    return 2 * FRONTAL_ROW(m->stride) + 3;
}

double pencil_bytes(const struct model *m)
{
    return (double)m->elements * (double)kept_size(m) * sizeof(double);
}

enum status open_pencil(struct job *job, struct pencil *p)
{
    p->job = job;
    p->entries = (size_t)job->model.nodes * FREEDOMS;
    p->pairs = FRONTAL_ROW(job->model.stride);
    p->kept = take(job, (size_t)job->model.elements, kept_size(&job->model) * sizeof(double));
    return p->kept ? OK : NO_ROOM;
}

static double *kept_at(const struct pencil *p, int element)
{
    return p->kept + (size_t)element * kept_size(&p->job->model);
}

void keep_matrix(const struct pencil *p, int element, const struct mass *b)
{
    double *kept = kept_at(p, element);
    memcpy(kept, b->moving, p->pairs * sizeof *kept);
    memcpy(kept + p->pairs, b->turning, p->pairs * sizeof *kept);
    memcpy(kept + 2 * p->pairs, b->normal, sizeof b->normal);
}

void keep_masses(const struct pencil *p, int is_lumped)
{
    struct element el;
    struct mass mass;
    int e;
    for (e = 0; e < p->job->model.elements; e++) {
        get_element(p->job, e, &el);
        find_mass(&el, is_lumped, 0, &mass);
        keep_matrix(p, e, &mass);
    }
}

enum status check_masses(struct job *job, const struct task *task)
{
    const struct model *m = &job->model;
    int e;
    for (e = 0; e < m->elements; e++) {
        if (m->type[e] == TYPE_CYLINDER)
            return fail(job, BAD_MODEL, task->line,
                        "the cylinder element has no mass; use a shell");
        if (m->type[e] != TYPE_LINK && !(m->section[m->made_of[e]].density > 0))
            return fail(job, BAD_MODEL, task->line,
                        "material %d has no density, which this analysis needs; give its mass per "
                        "volume, as by MATERIAL %d density=v",
                        m->made_of[e] + 1, m->made_of[e] + 1);
    }
    return OK;
}

static int supply_element(void *self, int element, struct frontal_element *equations)
{
    const struct pencil *p = self;
    const double *kept = kept_at(p, element);
    struct element el;
    struct mass b;
    size_t i;
    get_element(p->job, element, &el);
    form_stiffness(p->job, &el);
    for (i = 0; i < FRONTAL_ROW(el.rows); i++) p->job->matrix[i] *= p->with_k;
    memcpy(b.moving, kept, p->pairs * sizeof *kept);
    memcpy(b.turning, kept + p->pairs, p->pairs * sizeof *kept);
    memcpy(b.normal, kept + 2 * p->pairs, sizeof b.normal);
    add_mass_matrix(&el, &b, p->with_b, p->job->matrix);
    equations->freedoms = el.kind->freedoms;
    equations->matrix = p->job->matrix;
    return 0;
}

static void observe(void *self, const struct frontal_view *view)
{
    observe_solver(((struct pencil *)self)->job, view);
}

enum frontal_status factor_pencil(struct pencil *p, double with_k, double with_b)
{
    struct frontal_source source = {supply_element, NULL, observe, NULL};
    source.self = p;
    p->with_k = with_k;
    p->with_b = with_b;
    return frontal_eliminate(p->job->front, &source);
}

int is_free(const struct model *m, int entry)
{
    return (m->used[entry / FREEDOMS] & ~m->held[entry / FREEDOMS]) >> entry % FREEDOMS & 1;
}

enum status solve_pencil(const struct pencil *p, double *vectors, int count)
{
    const enum status status =
        solver_status(p->job, frontal_resolve(p->job->front, vectors, count));
    size_t i;
    for (i = 0; i < p->entries * (size_t)count; i++)
        if (!is_free(&p->job->model, (int)(i % p->entries))) vectors[i] = 0;
    return status;
}

/* y_i += factor b_ij x_j between two nodes; a turn about the normal has no inertia. */
static void add_pair(double moving, double turning, const double *normal, int freedoms,
                     const double *x, double *y)
{
    int c;
    for (c = 0; c < 3 && c < freedoms; c++) y[c] += moving * x[c];
    for (c = 0; c < 3 && turning != 0; c++)
        y[3 + c] += turning * (x[3 + c] - normal[c] * dot3(normal, x + 3));
}

void add_b_times(const struct pencil *p, double factor, const double *x, double *y)
{
    const struct model *m = &p->job->model;
    int e, i, j;
    for (e = 0; e < m->elements; e++) {
        const struct element_kind *kind = element_kinds[m->type[e]];
        const double *b = kept_at(p, e), *normal = b + 2 * p->pairs;
        const int *node = nodes_of(m, e);
        for (i = 0; i < kind->nodes; i++)
            for (j = 0; node[i] >= 0 && j <= i; j++) {
                if (node[j] < 0) continue;
                add_pair(factor * *b, factor * b[p->pairs], normal, kind->freedoms,
                         x + node[j] * FREEDOMS, y + node[i] * FREEDOMS);
                if (j < i)
                    add_pair(factor * *b, factor * b[p->pairs], normal, kind->freedoms,
                             x + node[i] * FREEDOMS, y + node[j] * FREEDOMS);
                b++;
            }
    }
}

void subtract_k_times(const struct pencil *p, const double *x, double *y)
{
    double u[MAX_ROWS], force[MAX_ROWS];
    struct element el;
    int e;
    for (e = 0; e < p->job->model.elements; e++) {
        get_element(p->job, e, &el);
        form_stiffness(p->job, &el);
        gather(&el, x, u);
        remove_rigid_motion(&el, u);
        memset(force, 0, sizeof force);
        frontal_subtract_product(p->job->matrix, el.rows, u, force);
        scatter(&el, force, y);
    }
}

void balance_step(const struct pencil *p, const double *u, struct step *step)
{
    const struct model *m = &p->job->model;
    int i;
    for (i = 0; (size_t)i < p->entries; i++)
        count_load(m, step, i / FREEDOMS, i % FREEDOMS, step->reaction[i]);
    subtract_k_times(p, u, step->reaction);
    find_reactions(m, step);
}
