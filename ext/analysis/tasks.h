/* What a deck asks for: a list of tasks, each an analysis under a sum of load groups. */
#ifndef TASKS_H
#define TASKS_H

#include "extension.h"

struct term {
    int group;
    double factor;
};

struct task {
    const struct analysis *analysis;
    char name[WORD_SIZE];
    int first_term, terms; /* in extension->terms */
    unsigned char *held;   /* its own supports by node, or NULL for the model's */
    void *settings;        /* the analysis's own */
    long line;
};

struct analysis {
    const char *name;
    int needs_supports;
    /* Check the task, and raise job->sweep_extra and solve_extra to what it will hold.
     * May be NULL. */
    enum status (*plan)(struct job *job, const struct task *task);
    /* Do this task, and as many of the count - 1 after it as share its work; set count to that. */
    enum status (*run)(struct job *job, const struct task *task, int *count);
};

extern const struct analysis static_analysis;

struct task *add_task(struct job *job, const char *name, long line); /* static, with no load */
enum status add_term(struct job *job, int group, double factor);     /* to the newest task */
struct task *task_at(const struct job *job, int i);
void task_factors(const struct job *job, const struct task *task, double *factor);

enum status plan_tasks(struct job *job);
void plan_batches(struct job *job);
enum status run_tasks(struct job *job);

/* An analysis will hold so many bytes during a sweep, and outside one. */
void reserve(struct job *job, double in_sweep, double in_solution);
void add_nodal(const struct model *m, const struct load_kind *kind, const double *factor,
               double *vector);
void heat_element(const struct job *job, const double *factor, int element, struct element *el);
/* For step->results, where there may be temperatures. */
void linear_results(const struct job *job, const struct step *step, int element, struct element *el,
                    struct point *point);
void scatter(const struct element *el, const double *part, double *vector);
/* Add the loads to a vector; with settling, less the forces that the settlements cause. */
void assemble_loads(const struct job *job, const double *factor, int settling, double *vector);

#endif
