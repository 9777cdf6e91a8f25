/* A nonlinear path. Its loads are base + lambda * change, by load group. */
#ifndef PATH_H
#define PATH_H

#include "elements/behaviour.h"
#include "tasks.h"

enum control { BY_LOAD, BY_DISPLACEMENT, BY_ARC };
/* FROM_REST, or from where the last path ended: adding the task's loads, or changing to them. */
enum start { FROM_REST, ADDING, CHANGING };
enum { MOST_PATH_STEPS = 100000 };

struct path;

/* What a kind of deck may add to the driver. Each is optional. */
struct path_hooks {
    void (*prescribe)(const struct path *p, double *value); /* add to the held freedoms' values */
    enum status (*equilibrate)(struct path *p); /* in place of equilibrate(), which it calls */
    int (*is_finished)(struct path *p);
};

struct path_settings {
    enum control control;
    enum start start;
    int steps, every;    /* the most steps; report each so many, and the last */
    struct list factors; /* of double: lambda at each step; if empty, increment times the step */
    double increment;    /* of lambda, or of the watched displacement; an arc's first, of lambda */
    double longest;      /* arc, over the first */
    double last_factor, last_motion; /* an arc ends beyond either; 0: never */
    int watch;                       /* an entry of a vector, or -1 */
    int is_large, is_modified, is_single, follows;
    int iterations, cuts;
    double tolerance;       /* of the residual */
    double step_tolerance;  /* of a correction, over the step's first */
    double cut;             /* what a failed step is multiplied by */
    int has_constant_group; /* group 0 stands at 1 throughout */
    const struct path_hooks *hooks;
};

/* The numbers that a restart file keeps for a step, in its order. New ones go at the end. */
enum mark {
    LAMBDA,
    ARC,
    FIRST_ARC,
    LARGEST_FORCE,
    ITERATIONS,
    NEGATIVE_PIVOTS,
    LOG_DETERMINANT,
    SLIDE,
    LAST_MOMENT,
    WATCHED,
    MARKS
};

struct path {
    struct job *job;
    const struct path_settings *settings;
    double mark[MARKS];
    double *u, *stride; /* the displacements, and their change in the last step */
    double *standing;   /* the values of the held freedoms */
    double *state;      /* the elements' own, state_size each */
    /* Those four are one block of this length, and saved is a copy from the step's start. */
    size_t entries, length;
    double *saved;
    double *unbalanced, *correction, *reference, *move;
    double *moments; /* applied, or the reaction of a node that is held about one axis */
    double *base, *change, *factor;
    int state_size, is_accumulated, has_links, has_moments, turns, is_moving, is_correcting,
        steps_done;
    double wanted, solved_factor; /* where the step is to end, and lambda at its start */
    double first_unbalance, applied, residual; /* the largest forces; residual is their ratio */
    double rest_determinant;
    int stage_start;     /* in history, of the path in hand */
    double stage_origin; /* the watched displacement there */
    const char *trouble; /* why the last attempt failed */
    struct list history; /* of struct path_point */
    struct restart *restart;
};

struct path_point {
    double step, lambda, watched, iterations, negative_pivots, log_determinant;
};

extern const struct analysis path_analysis;
struct path_settings *new_path_settings(struct job *job);

/* newton.c. UNSOLVED is silent, and leaves its reason in trouble. */
void get_motion(const struct path *p, int element, struct element *el, struct motion *motion);
double path_dot(const struct path *p, const double *a, const double *b);
void set_factor(struct path *p, double lambda);
void sum_forces(struct path *p, struct step *step); /* with a step, count its loads too */
enum status factor_tangent(struct path *p);
enum status resolve_free(const struct path *p, double *vector); /* no reactions */
enum status iterate(struct path *p);
enum status equilibrate(struct path *p); /* iterate, and settle the links' friction */

/* skew.c */
enum status correct_for_moments(struct path *p, double *x);

/* restart.c */
enum status open_restart(struct path *p);
enum status replay_step(struct path *p, int *was_there);
enum status record_step(struct path *p);
enum status save_restart(struct path *p, int is_due);
void close_restart(struct job *job);

double determinant_ratio(const struct path_point *point);
extern const struct writer path_writer, link_writer;

#endif
