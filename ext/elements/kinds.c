#include "kinds.h"
#include "util.h"

#include <string.h>

const struct element_kind *const element_kinds[TYPES] = {NULL,
                                                         &bds_kind,
                                                         &bar_kind,
                                                         &mitc4_kind,
                                                         &robust_kind,
                                                         &triangle_kind,
                                                         &plane_kinds[0],
                                                         &plane_kinds[1],
                                                         &plane_kinds[2],
                                                         NULL,
                                                         NULL,
                                                         NULL,
                                                         &plane_kinds[3],
                                                         &plane_kinds[4],
                                                         &plane_kinds[5]};

int find_type(const char *name)
{
    int type = TYPES - 1;
    while (type > 0 && !(element_kinds[type] && same_word(name, element_kinds[type]->name))) type--;
    return type;
}

/* bds counts points in each digit of IBS; a plane element has a Gauss order. */
int takes_rule(const struct element_kind *kind, int rule)
{
    char digits[REAL_SIZE];
    if (kind != &bds_kind) return kind->family == PLANE && rule >= 1 && rule <= MAX_GAUSS_ORDER;
    return sprintf(digits, "%d", rule) == 3 && strspn(digits, "1249") == 3;
}

void surface_volume(const struct element *el, double *share)
{
    struct surface at;
    int g, i;
    for (g = 0; g < surface_stations(el); g++) {
        const struct station station = surface_station(el, g);
        surface_at(el, station.r, station.s, &at);
        for (i = 0; i < el->count; i++)
            share[i] += at.n[i] * at.area * station.weight * surface_depth(el, &at);
    }
}
