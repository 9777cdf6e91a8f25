/* Every element, by its TYPE in fem.fil. A new element is one file, and one row here and in
 * kinds.c. */
#ifndef KINDS_H
#define KINDS_H

#include "elements.h"

enum type {
    TYPE_BDS = 1,
    TYPE_BAR,
    TYPE_MITC4,
    TYPE_ROBUST,
    TYPE_TRIANGLE,
    TYPE_PLANE_STRESS,
    TYPE_PLANE_STRAIN,
    TYPE_AXISYMMETRIC,
    TYPE_MINDLIN,
    TYPE_LINK,
    TYPE_CYLINDER,
    TYPE_PLANE_STRESS_3, /* the three plane kinds again, as triangles */
    TYPE_PLANE_STRAIN_3,
    TYPE_AXISYMMETRIC_3,
    TYPES
};
enum { AS_TRIANGLE = TYPE_PLANE_STRESS_3 - TYPE_PLANE_STRESS };

extern const struct element_kind *const element_kinds[TYPES];
int takes_rule(const struct element_kind *kind, int rule);
int find_type(const char *name); /* or 0 */

extern const struct element_kind mitc4_kind, robust_kind, triangle_kind, mindlin_kind, link_kind,
    cylinder_kind, plane_kinds[6];
void surface_volume(const struct element *el, double *share);
/* How deep the solid is behind a point of the surface: the thickness. In plane strain that is
 * the section's own or 1; in a solid of revolution, as many radians times the radius. */
double surface_depth(const struct element *el, const struct surface *at);

#endif
