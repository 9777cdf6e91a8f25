/* K and a second matrix B, the mass or the stress stiffness, both kept as element matrices only. */
#ifndef PENCIL_H
#define PENCIL_H

#include "elements/mass.h"
#include "tasks.h"

struct pencil {
    struct job *job;
    size_t entries, pairs; /* of a vector; of a triangle between an element's nodes */
    double *kept;          /* for each element: moving, turning, normal, as in struct mass */
    double with_k, with_b; /* the last factorisation was of with_k K + with_b B */
};

double pencil_bytes(const struct model *m);
enum status open_pencil(struct job *job, struct pencil *p);
void keep_matrix(const struct pencil *p, int element, const struct mass *b);
void keep_masses(const struct pencil *p, int is_lumped);
enum status check_masses(struct job *job, const struct task *task);

enum frontal_status factor_pencil(struct pencil *p, double with_k, double with_b);
enum status solve_pencil(const struct pencil *p, double *vectors,
                         int count); /* zero where it is held */
void add_b_times(const struct pencil *p, double factor, const double *x, double *y);
void subtract_k_times(const struct pencil *p, const double *x, double *y);
int is_free(const struct model *m, int entry);

/* From the loads in step->reaction to a checked step: count them, take off K u,
 * find the reactions. */
void balance_step(const struct pencil *p, const double *u, struct step *step);

/* lanczos.c: the largest theta of B x = theta A x, where A is the positive definite matrix that was
 * last factored. Both are allocated: count values, descending, and their vectors. */
struct spectrum {
    int wanted, block, count;
    double *theta, *vectors;
    double widest; /* the largest |theta| seen */
};
double lanczos_bytes(const struct model *m, int wanted, int block);
enum status find_spectrum(const struct pencil *p, struct spectrum *s);

enum { MOST_MODES = 500, MOST_IMPERFECTIONS = 10 };
struct mode_settings {
    int count, is_lumped, imperfections;
    int imperfect_mode[MOST_IMPERFECTIONS];
    double amplitude[MOST_IMPERFECTIONS];
};
extern const struct analysis vibration_analysis, buckling_analysis;

struct instant {
    double time, factor;
    int is_reported;
};
struct motion_settings {
    struct list instants; /* the first is the start */
    double damping[2];    /* C = damping[0] M + damping[1] K */
    int is_lumped, is_explicit, has_constant_group, watch;
};
/* Equal steps, with the factor interpolated in a table of times and factors; with none it is 1. */
enum status lay_instants(struct job *job, struct motion_settings *s, double step, long steps,
                         int every, const struct list *table);
enum { MOST_INSTANTS = 1000000 };
extern const struct analysis motion_analysis;

#endif
