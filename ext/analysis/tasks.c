#include "tasks.h"
#include "elements/loads.h"
#include "path.h"

#include <string.h>

struct task *add_task(struct job *job, const char *name, long line)
{
    struct task *task = append(job, &job->extension->tasks, sizeof *task);
    if (!task) return NULL;
    task->analysis = &static_analysis;
    (void)sprintf(task->name, "%.*s", WORD_SIZE - 1, name);
    task->first_term = job->extension->terms.count;
    task->line = line;
    return task;
}

struct task *task_at(const struct job *job, int i)
{
    return (struct task *)job->extension->tasks.item + i;
}

enum status add_term(struct job *job, int group, double factor)
{
    struct term *term = append(job, &job->extension->terms, sizeof *term);
    if (!term) return NO_ROOM;
    term->group = group;
    term->factor = factor;
    task_at(job, job->extension->tasks.count - 1)->terms++;
    return OK;
}

void task_factors(const struct job *job, const struct task *task, double *factor)
{
    const struct term *term = job->extension->terms.item;
    int i;
    for (i = 0; i < job->model.groups; i++) factor[i] = 0;
    for (i = task->first_term; i < task->first_term + task->terms; i++)
        factor[term[i].group] += term[i].factor;
}

void reserve(struct job *job, double in_sweep, double in_solution)
{
    if (in_sweep > job->sweep_extra) job->sweep_extra = in_sweep;
    if (in_solution > job->solve_extra) job->solve_extra = in_solution;
}

void add_nodal(const struct model *m, const struct load_kind *kind, const double *factor,
               double *vector)
{
    int i;
    for (i = 0; i < m->loads; i++)
        if (m->load[i].kind == kind)
            vector[m->load[i].target * FREEDOMS + m->load[i].part] +=
                factor[m->load[i].group] * m->load[i].value[0];
}

void heat_element(const struct job *job, const double *factor, int element, struct element *el)
{
    const struct load *load = NULL;
    int every;
    for (every = 0; every < 2 && takes_load(el->kind, &heat_load); every++)
        while ((load = next_load(&job->model, load, 1, every ? EVERY_ELEMENT : element)) != NULL)
            if (load->kind == &heat_load) add_heat(load, factor[load->group], el);
}

void linear_results(const struct job *job, const struct step *step, int element, struct element *el,
                    struct point *point)
{
    double u[MAX_ROWS];
    get_element(job, element, el);
    heat_element(job, step->factor, element, el);
    gather(el, step->u, u);
    remove_rigid_motion(el, u);
    el->kind->resultants(el, u, point);
}

void scatter(const struct element *el, const double *part, double *vector)
{
    int i, d;
    for (i = 0; i < el->count; i++)
        for (d = 0; d < el->kind->freedoms; d++) vector[el->node[i] * FREEDOMS + d] += *part++;
}

void assemble_loads(const struct job *job, const double *factor, int settling, double *vector)
{
    const struct model *m = &job->model;
    struct element el;
    int i;
    add_nodal(m, &nodal_load, factor, vector);
    for (i = 0; i < m->elements; i++) {
        get_element(job, i, &el);
        if (settling) form_load(job, factor, i, &el);
        else element_load(job, factor, i, &el, job->force);
        scatter(&el, job->force, vector);
    }
}

/* The solver reads the model's own array, so a task's supports are copied into it. */
static void take_supports(struct job *job, const struct task *task)
{
    if (task->held) memcpy(job->model.held, task->held, (size_t)job->model.nodes);
}

enum status plan_tasks(struct job *job)
{
    enum status status = OK;
    int i, is_checked = 0;
    for (i = job->extension->tasks.count - 1; i >= 0 && status == OK; i--) {
        const struct task *task = task_at(job, i);
        take_supports(job, task);
        if (task->held && i + 1 < job->extension->tasks.count && task->held != task[1].held)
            is_checked = 0;
        if (task->analysis->needs_supports && !is_checked++) status = check_supports(job);
        if (status == OK && task->analysis->plan) status = task->analysis->plan(job, task);
    }
    return status;
}

enum status run_tasks(struct job *job)
{
    enum status status = OK;
    int i, count = 0;
    for (i = 0; i < job->extension->tasks.count && status == OK && !job->extension->is_stopped;
         i += count) {
        const struct task *task = task_at(job, i);
        take_supports(job, task);
        count = job->extension->tasks.count - i;
        status = task->analysis->run(job, task, &count);
    }
    close_restart(job);
    clear_progress(job);
    return status;
}
