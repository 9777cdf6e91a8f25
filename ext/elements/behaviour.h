/* What elements do beyond the linear: more of a section, and forces that depend on the motion. */
#ifndef BEHAVIOUR_H
#define BEHAVIOUR_H

#include "elements.h"

enum { MAX_LAYERS = 10 };

struct layer {
    double thickness, young, poisson, shear; /* a shear of 0 is E / 2 (1 + nu) */
};

struct section_extras {
    /* mindlin. With no layers it is one, of the section's own material. */
    int layers;
    struct layer layer[MAX_LAYERS];                        /* bottom first */
    double shear, expansion, base_temperature, shear_rule; /* G, alpha, Tref, WGT */
    int unheated_curvature;                                /* ITMOFF */
    int omits_kld, omits_kgm;
    /* link */
    double normal_modulus, shear_modulus, friction, overlap;
    /* cylinder */
    int level, order_x, order_phi;
};

/* The section's extras, or the defaults. */
const struct section_extras *extras_of(const struct section *section);

struct motion {
    double u[MAX_ROWS];
    double *state;      /* the element's own memory of the path, or NULL */
    int is_large;       /* else its geometry stays as it was */
    int is_accumulated; /* mindlin keeps its strains, and adds to them */
};

struct behaviour {
    int state_size;
    /* Add the internal force to f, and its tangent to k unless that is NULL. */
    void (*respond)(const struct element *el, const struct motion *motion, double *f, double *k);
    void (*results)(const struct element *el, const struct motion *motion, struct point *point);
    /* Optional: after each iteration, whose step was du. */
    void (*advance)(const struct element *el, const struct motion *motion, const double *du);
};

/* NULL where the element is linear. */
const struct behaviour *behaviour_of(int type, int is_large);
void no_volume(const struct element *el, double *share);
/* Make layer i, whose thickness is set, of a material; the section gets the sums. */
void add_layer(struct section *section, struct section_extras *extras, int i,
               const struct section *material);
extern const struct behaviour mindlin_behaviour, link_behaviour, cylinder_behaviour, turning_shell,
    turning_bar;

/* Temperatures of the top and bottom faces above Tref; part is the node's place, or 0 for all. */
extern const struct load_kind heat_load;
void add_heat(const struct load *load, double factor, struct element *el);
struct stress;
int layer_stresses(const struct element *el, const struct point *point, struct stress *stress);

/* A pressure on the element as it lies after u; with k,
 * less the symmetric part of its derivative. */
void apply_following(const struct element *el, const double *u, const struct load *load,
                     double factor, double *f, double *k);
/* Turn a rotation vector further, by a spin in the global axes. */
void compound_rotation(const double *spin, double *rotation);

/* A link's state, and what it carries. */
enum { SLIP_U, SLIP_W, IS_KINETIC, SHEAR_CAP, LINK_STATE };
#define NO_CAP 1e300
struct contact {
    double gap[2], normal[2], shear[2], sliding[2]; /* normal: compression at each end */
    double area, length, kept; /* kept: the shear over what it would be if stuck */
    int is_sliding;
};
void find_contact(const struct element *el, const struct motion *motion, struct contact *contact);

/* The cylinder element at (r, s): its results, and its u, v, w, beta x, beta phi. */
void cylinder_point(const struct element *el, const struct motion *motion, double r, double s,
                    struct point *point, double *moved);
/* From (u, v, w) at a point of the cylinder to the global axes. */
void cylinder_to_global(const double *x, double *vector);
void gauss_legendre(int order, int i, double *position, double *weight);

#endif
