/* Linear load cases. The sweep carries the first; the others are re-solved from its scratch, a
 * batch of them to each reading. */
#include "tasks.h"

enum { LARGEST_BATCH = 16 };

static double vector_bytes(const struct job *job)
{
    return (double)job->model.nodes * FREEDOMS * sizeof(double);
}

/* solve_extra has room for one vector already. */
void plan_batches(struct job *job)
{
    const double spare = room_left(job) + (double)job->bytes_held - forecast_need(job);
    int i, cases = 0, batch = 1;
    for (i = 0; i < job->extension->tasks.count; i++)
        cases += task_at(job, i)->analysis == &static_analysis;
    while (batch < cases - 1 && batch < LARGEST_BATCH && batch * vector_bytes(job) < spare) batch++;
    job->extension->batch = batch;
    job->solve_extra += (batch - 1) * vector_bytes(job);
}

static void begin_step(const struct job *job, const struct task *task, double *factor,
                       struct step *step)
{
    static const struct step empty;
    *step = empty;
    task_factors(job, task, factor);
    step->kind = "static";
    step->value = 1;
    step->name = job->extension->tasks.count > 1 ? task->name : NULL;
    step->factor = factor;
    step->results = linear_results;
}

static enum status resolve_batch(struct job *job, const struct task *task, int count,
                                 double *factor)
{
    const size_t length = (size_t)job->model.nodes * FREEDOMS;
    double *vectors = take_vectors(job, count);
    enum status status;
    struct step step;
    int i;
    if (!vectors) return NO_ROOM;
    for (i = 0; i < count; i++) {
        task_factors(job, &task[i], factor);
        assemble_loads(job, factor, 1, vectors + (size_t)i * length);
    }
    status = solver_status(job, frontal_resolve(job->front, vectors, count));
    for (i = 0; i < count && status == OK; i++) {
        begin_step(job, &task[i], factor, &step);
        step.u = vectors + (size_t)i * length;
        status = complete_step(job, &step);
    }
    give(job, vectors);
    return status;
}

static enum status run_static(struct job *job, const struct task *task, int *count)
{
    const int batch = job->extension->batch;
    double *factor = take(job, (size_t)job->model.groups, sizeof *factor);
    enum status status;
    struct step step;
    int i, alike = 1;
    if (!factor) return NO_ROOM;
    while (alike < *count && task[alike].analysis == task->analysis &&
           task[alike].held == task->held)
        alike++;
    *count = alike;
    begin_step(job, task, factor, &step);
    status = solve_step(job, &step);
    for (i = 1; i < alike && status == OK; i += batch)
        status = resolve_batch(job, task + i, alike - i < batch ? alike - i : batch, factor);
    give(job, factor);
    return status;
}

const struct analysis static_analysis = {"static", 1, NULL, run_static};
