#include "kinds.h"
#include "behaviour.h"
#include "util.h"

#include <string.h>

const struct element_kind *const element_kinds[TYPES] = {
    NULL,           &bds_kind,       &bar_kind,       &mitc4_kind,     &robust_kind,
    &triangle_kind, &plane_kinds[0], &plane_kinds[1], &plane_kinds[2], &mindlin_kind,
    &link_kind,     &cylinder_kind,  &plane_kinds[3], &plane_kinds[4], &plane_kinds[5]};

const struct behaviour *behaviour_of(int type, int is_large)
{
    static const struct behaviour *const rows[TYPES][2] = {
        {NULL, NULL},
        {NULL, &turning_shell},
        {NULL, &turning_bar},
        {NULL, &turning_shell},
        {NULL, &turning_shell},
        {NULL, &turning_shell},
        {NULL, NULL},
        {NULL, NULL},
        {NULL, NULL},
        {&mindlin_behaviour, &mindlin_behaviour},
        {&link_behaviour, &link_behaviour},
        {&cylinder_behaviour, &cylinder_behaviour}};
    return rows[type][is_large != 0];
}

const struct section_extras *extras_of(const struct section *section)
{
    static const struct section_extras defaults = {0, {{0, 0, 0, 0}}, 0, 0, 0, 0, 0, 0, 0, 0, 0,
                                                   0, 0.001,          2, 6, 6};
    return section->extras ? section->extras : &defaults;
}

void add_layer(struct section *section, struct section_extras *extras, int i,
               const struct section *material)
{
    struct layer *layer = &extras->layer[i];
    const double below = i ? section->thickness : 0, total = below + layer->thickness;
    layer->young = material->young;
    layer->poisson = material->poisson;
    layer->shear = extras_of(material)->shear;
    section->young = (section->young * below + material->young * layer->thickness) / total;
    section->poisson = (section->poisson * below + material->poisson * layer->thickness) / total;
    section->weight = (section->weight * below + material->weight * layer->thickness) / total;
    section->density = (section->density * below + material->density * layer->thickness) / total;
    section->thickness = total;
}

void no_volume(const struct element *el, double *share)
{
    memset(share, 0, (size_t)el->count * sizeof *share);
}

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
