/* Stresses through the thickness, from the results at a point. */
#ifndef STRESSES_H
#define STRESSES_H

#include "behaviour.h"

enum { SXX, SYY, SZZ, SXY, SXZ, SYZ, STRESS_PARTS };
enum { MAX_STRESSES = 3 * MAX_LAYERS };

struct stress {
    int layer, face; /* face: -1 bottom, 0 middle, 1 top */
    double value[STRESS_PARTS];
};

/* Returns how many it filled. */
int point_stresses(const struct element *el, const struct point *point, struct stress *stress);

#endif
