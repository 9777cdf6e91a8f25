/* Vibration, K x = lambda M x, and linear buckling, K x = -lambda Kg x. Both are B x = theta A x
 * with A = K + shift B, and lambda = 1 / theta - shift. A count of negative pivots then proves that
 * no mode was missed. */
#include "elements/kinds.h"
#include "pencil.h"

#include <math.h>
#include <string.h>

enum { FIRST_BLOCK = 4, TRIES = 3 };
/* The count is taken this far from the highest mode, relatively. */
#define STURM_MARGIN 1e-3

struct modes {
    struct pencil pencil;
    struct spectrum spectrum;
    const struct task *task;
    int is_buckling;
    double shift, counted_at;
    long counted;
    double *factor, *u, *force;
};

static enum status plan_modes(struct job *job, const struct task *task)
{
    const struct model *m = &job->model;
    const struct mode_settings *s = task->settings;
    const double held = lanczos_bytes(m, s->count, FIRST_BLOCK) + pencil_bytes(m) +
                        2.0 * m->nodes * FREEDOMS * sizeof(double);
    int i, freedoms = 0;
    for (i = 0; i < m->nodes * FREEDOMS; i++) freedoms += is_free(m, i);
    if (s->count > freedoms)
        return fail(job, BAD_MODEL, task->line,
                    "%d modes are asked for, but the model has only %d free freedoms; ask for "
                    "fewer, or refine the mesh",
                    s->count, freedoms);
    reserve(job, held - lanczos_bytes(m, s->count, FIRST_BLOCK) / 2, held);
    if (task->analysis == &vibration_analysis) return check_masses(job, task);
    if (m->has_joints || !(m->rigid_motions & 1))
        return fail(job, BAD_MODEL, task->line,
                    "links, cylinder elements and solids of revolution have no linear buckling; "
                    "follow a NONLINEAR path");
    return OK;
}

/* A free body needs a shift. This one is some tenth of the lowest mode of a plate or a rod as large
 * as the model, so that it neither swamps the modes nor drowns in round-off. */
static double choose_shift(const struct job *job)
{
    const double size = job->model.size;
    double least = HUGE_VAL;
    struct element el;
    int e;
    for (e = 0; e < job->model.elements; e++) {
        double slender;
        get_element(job, e, &el);
        slender = el.kind->family == SHELL && el.h[0] < 0.1 * size ? el.h[0] / size : 0.1;
        if (el.section->density > 0 &&
            el.section->young / el.section->density * slender * slender < least)
            least = el.section->young / el.section->density * slender * slender;
    }
    return least < HUGE_VAL ? least / (size * size) : 0;
}

/* -Kg: between two nodes, minus the integral of grad N_i . N grad N_j. Returns the largest
 * compression, as a force. */
static double find_softening(const struct job *job, const struct step *step, int e, struct mass *b)
{
    struct point point[1 + MAX_NODES];
    double most = 0, slope[2][MAX_NODES], n[3], dual[2][3];
    struct element el;
    struct surface at;
    int g, i, j, c;
    memset(b, 0, sizeof *b);
    element_results(job, step, e, &el, point);
    if (el.kind->family == BAR) {
        b->moving[0] = b->moving[2] =
            -(b->moving[1] = point->value[0] / distance3(el.x[0], el.x[1]));
        return -point->value[0];
    }
    for (g = 0; g < surface_stations(&el); g++) {
        const struct station station = surface_station(&el, g);
        double weight, *entry = b->moving;
        surface_at(&el, station.r, station.s, &at);
        weight = station.weight * at.area *
                 (el.kind->family == PLANE ? surface_depth(&el, &at) / point->h : 1);
        cross3(at.xs, at.normal, dual[0]);
        cross3(at.normal, at.xr, dual[1]);
        for (c = 0; c < 3; c++)
            for (n[c] = el.count > 4 ? 0 : point->value[c], i = 0; el.count > 4 && i < el.count;
                 i++)
                n[c] += at.n[i] * point[i + 1].value[c];
        for (i = 0; i < el.count; i++) {
            for (c = 0; c < 2; c++)
                slope[c][i] = (dot3(point->e[c], dual[0]) * at.nr[i] +
                               dot3(point->e[c], dual[1]) * at.ns[i]) /
                              at.area;
            for (j = 0; j <= i; j++)
                *entry++ -= weight * (slope[0][i] * (n[0] * slope[0][j] + n[2] * slope[1][j]) +
                                      slope[1][i] * (n[2] * slope[0][j] + n[1] * slope[1][j]));
        }
        weight = (sqrt((n[0] - n[1]) * (n[0] - n[1]) / 4 + n[2] * n[2]) - (n[0] + n[1]) / 2) *
                 sqrt(at.area);
        if (weight > most) most = weight;
    }
    return most;
}

static enum status cannot_buckle(const struct modes *x)
{
    return fail(x->pencil.job, BAD_MODEL, x->task->line,
                "this load cannot buckle the model, for it leaves nothing in compression that "
                "could give way; reverse it, or load the model in its plane");
}

/* Solve for the reference load; that factorisation of K then serves the modes too. */
static enum status load_for_buckling(struct modes *x)
{
    static const struct step empty;
    struct job *job = x->pencil.job;
    struct step step = empty;
    double most = 0, largest = 0;
    enum status status;
    struct mass b;
    int i;
    task_factors(job, x->task, x->factor);
    assemble_loads(job, x->factor, 1, x->u);
    for (i = 0; (size_t)i < x->pencil.entries; i++)
        if (fabs(x->u[i]) / (i % FREEDOMS < 3 ? 1 : job->model.size) > largest)
            largest = fabs(x->u[i]) / (i % FREEDOMS < 3 ? 1 : job->model.size);
    if ((status = solve_pencil(&x->pencil, x->u, 1)) != OK) return status;
    add_nodal(&job->model, &settlement, x->factor, x->u);
    step.u = x->u;
    step.factor = x->factor;
    step.results = linear_results;
    for (i = 0; i < job->model.elements; i++) {
        const double compression = find_softening(job, &step, i, &b);
        if (compression > most) most = compression;
        keep_matrix(&x->pencil, i, &b);
    }
    memset(x->factor, 0, (size_t)job->model.groups * sizeof *x->factor);
    return most > 1e-7 * largest && largest > 0 ? OK : cannot_buckle(x);
}

static double eigenvalue(const struct modes *x, int i)
{
    const double value = 1 / x->spectrum.theta[i] - x->shift;
    return value > 1e-4 * x->shift ? value : 0;
}

/* K - mu B has a negative pivot for each eigenvalue from 0 to mu (Sturm). Just above the highest
 * mode there may be more copies of it than were asked for; then count just below it. */
static enum status count_modes(struct modes *x, int *is_complete)
{
    const double highest = eigenvalue(x, x->spectrum.count - 1);
    int side, found;
    for (side = 1, *is_complete = 0; side >= -1 && !*is_complete; side -= 2) {
        enum frontal_status status;
        x->counted_at = highest + side * STURM_MARGIN * (highest + x->shift);
        status = factor_pencil(&x->pencil, 1, -x->counted_at);
        if (status != FRONTAL_SINGULAR && status != FRONTAL_OK)
            return solver_status(x->pencil.job, status);
        x->counted = frontal_facts(x->pencil.job->front)->negative_pivots;
        for (found = 0; found < x->spectrum.count && eigenvalue(x, found) < x->counted_at;) found++;
        *is_complete = x->counted == found;
    }
    return OK;
}

/* A block finds as many copies of a repeated mode as it is wide; if one is missed, widen it. */
static enum status find_modes(struct modes *x)
{
    struct job *job = x->pencil.job;
    struct spectrum *s = &x->spectrum;
    enum status status = OK;
    int tries, is_complete = 0;
    for (tries = 0, s->block = FIRST_BLOCK; tries < TRIES && !is_complete && status == OK;
         tries++, s->block *= 3) {
        give(job, s->vectors);
        give(job, s->theta);
        if ((status = solver_status(job, factor_pencil(&x->pencil, 1, x->shift))) != OK)
            return status;
        if (x->is_buckling && tries == 0 && (status = load_for_buckling(x)) != OK) return status;
        if ((status = find_spectrum(&x->pencil, s)) != OK) return status;
        while (s->count > 0 &&
               !(s->theta[s->count - 1] > (x->is_buckling ? 1e-8 : 1e-14) * s->widest))
            s->count--;
        if (!s->count && x->is_buckling) return cannot_buckle(x);
        if (s->count) status = count_modes(x, &is_complete);
    }
    if (status != OK || is_complete) return status;
    return fail(job, UNSOLVED, x->task->line,
                "the modes found do not agree with the count of %ld pivots; ask for more modes",
                x->counted);
}

static double reported_value(const struct modes *x, double lambda)
{
    return x->is_buckling ? lambda : lambda > 0 ? sqrt(lambda) / (2 * PI) : 0;
}

/* A mode is scaled so that its largest translation is +1. */
static enum status report_mode(const struct modes *x, int i)
{
    static const struct step empty;
    const struct pencil *p = &x->pencil;
    struct job *job = p->job;
    double *u = x->spectrum.vectors + (size_t)i * p->entries;
    const int entry = largest_entry(&job->model, u, 1e-6 * job->model.size);
    const double largest = u[entry], lambda = eigenvalue(x, i);
    struct step step = empty;
    char name[2 * WORD_SIZE];
    size_t k;
    for (k = 0; k < p->entries; k++) u[k] /= largest;
    step.kind = x->is_buckling ? "buckling" : "mode";
    step.value = reported_value(x, lambda);
    (void)sprintf(name, x->is_buckling ? "buckling mode %d, factor %.6g" : "mode %d, %.6g Hz",
                  i + 1, step.value);
    step.name = name;
    step.factor = x->factor;
    step.u = u;
    step.reaction = memset(x->force, 0, p->entries * sizeof *x->force);
    add_b_times(p, lambda, u, x->force);
    if (lambda == 0)
        step.largest_force = LARGEST_NUMBER; /* a rigid motion has no force to judge by */
    balance_step(p, u, &step);
    warn_of_hourglass(job, u);
    return report_step(job, &step);
}

static void list_modes(const struct modes *x)
{
    struct output *out = x->pencil.job->listing;
    int i;
    print_heading(out, x->is_buckling ? "BUCKLING FACTORS"
                                      : "NATURAL FREQUENCIES, in cycles for each unit of time");
    for (i = 0; i < x->spectrum.count; i++) {
        const double value = reported_value(x, eigenvalue(x, i));
        print(out, "%8d", i + 1);
        print_reals(out, &value, 1);
        print(out, "%s\n", value == 0 ? "  takes no force" : "");
    }
    print(out,
          "\n  Sturm count: %ld negative pivots at %.6g, and as many modes were found below it: "
          "none was missed.\n",
          x->counted, reported_value(x, x->counted_at));
}

/* The analyses that follow see the new geometry. */
static enum status add_imperfections(const struct modes *x)
{
    const struct mode_settings *s = x->task->settings;
    struct job *job = x->pencil.job;
    int k, i;
    for (k = 0; k < s->imperfections; k++) {
        if (s->imperfect_mode[k] > x->spectrum.count)
            return fail(job, BAD_MODEL, x->task->line,
                        "there is no mode %d for the imperfection; take a lower one",
                        s->imperfect_mode[k]);
        for (i = 0; i < 3 * job->model.nodes; i++)
            job->model.node[i / 3].x[i % 3] +=
                s->amplitude[k] *
                x->spectrum.vectors[(size_t)(s->imperfect_mode[k] - 1) * x->pencil.entries +
                                    (size_t)(i / 3 * FREEDOMS + i % 3)];
        print(job->listing, "  Mode %d is added to the geometry, with its largest ordinate %g.\n",
              s->imperfect_mode[k], s->amplitude[k]);
    }
    if (!s->imperfections) return OK;
    give(job, job->model.director);
    job->model.director = NULL;
    return find_directors(job);
}

static enum status run_modes(struct job *job, const struct task *task, int *count)
{
    static const struct modes empty;
    const struct mode_settings *s = task->settings;
    struct modes x = empty;
    enum status status;
    int i;
    *count = 1;
    x.task = task;
    x.is_buckling = task->analysis == &buckling_analysis;
    x.spectrum.wanted = s->count;
    if (open_pencil(job, &x.pencil) != OK ||
        !(x.factor = take(job, (size_t)job->model.groups, sizeof *x.factor)) ||
        !(x.u = take_vectors(job, 2)))
        return NO_ROOM;
    x.force = x.u + x.pencil.entries;
    if (!x.is_buckling) keep_masses(&x.pencil, s->is_lumped);
    x.shift = x.is_buckling ? 0 : choose_shift(job);
    if ((status = find_modes(&x)) != OK) return status;
    if (x.spectrum.count < s->count)
        warn(job, task->line, "%d modes are asked for, but only %d %s; they are given", s->count,
             x.spectrum.count,
             x.is_buckling ? "positive factors were found" : "freedoms have mass");
    for (i = 0; i < x.spectrum.count && status == OK; i++) status = report_mode(&x, i);
    if (status != OK) return status;
    list_modes(&x);
    (void)sprintf(job->summary.finding, "%d %s, from %.6g to %.6g", x.spectrum.count,
                  x.is_buckling ? "buckling factors" : "frequencies",
                  reported_value(&x, eigenvalue(&x, 0)),
                  reported_value(&x, eigenvalue(&x, x.spectrum.count - 1)));
    status = add_imperfections(&x);
    give(job, x.spectrum.vectors);
    give(job, x.spectrum.theta);
    give(job, x.u);
    give(job, x.factor);
    give(job, x.pencil.kept);
    return status;
}

const struct analysis vibration_analysis = {"vibration", 0, plan_modes, run_modes};
const struct analysis buckling_analysis = {"buckling", 1, plan_modes, run_modes};
