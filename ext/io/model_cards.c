/* Cards that describe the structure: its title, sets, materials and supports. */
#include "cards.h"
#include "elements/kinds.h"

#include <string.h>

static enum status read_title(struct card *card)
{
    struct deck *deck = card->deck;
    while (deck->next == ' ' || deck->next == '\t' || deck->next == ';') advance(deck);
    read_line(deck, card->job->model.title, TITLE_SIZE);
    read_word(deck);
    return OK;
}

static enum status read_set(struct card *card, enum choice of)
{
    const char *name = has_number(card) ? "" : next_word(card);
    struct list chosen = {NULL, 0, 0};
    struct set *set;
    if (!*name || strpbrk(name, ":=") || same_word(name, "ALL"))
        return card_error(card, "the set needs a name");
    if (find_set(card->job, name, of)) return card_error(card, "there is a set '%s' already", name);
    if (choose(card, of, &chosen) != OK || !(set = add_set(card->job, name, of))) return NO_ROOM;
    set->members = chosen;
    return OK;
}

static enum status read_node_set(struct card *card)
{
    return read_set(card, NODES);
}

static enum status read_element_set(struct card *card)
{
    return read_set(card, ELEMENTS);
}

static double not_negative(struct card *card, const char *name)
{
    const double value = card_real(card, name);
    if (value < 0) card_error(card, "%s is negative", name);
    return value;
}

static void read_rule(struct card *card, const struct element_kind *kind, struct section *section)
{
    section->rule = card_whole(card, "the rule", 1, 999);
    if (!takes_rule(kind, section->rule))
        card_error(card, "ibs has three digits, each 1, 2, 4 or 9, and gauss is 1 to 4");
}

static enum status read_material(struct card *card)
{
    struct model *m = &card->job->model;
    struct section *section = &m->section[card_whole(card, "the material", 1, m->sections) - 1];
    while (!card->is_bad) {
        if (accept(card, "kt")) section->drilling = not_negative(card, "kt");
        else if (accept(card, "density")) section->density = not_negative(card, "the density");
        else if (accept(card, "thickness"))
            section->thickness = not_negative(card, "the thickness");
        else if (accept(card, "membrane"))
            section->membrane = has_number(card) ? card_whole(card, "membrane", 0, 1) : 1;
        else if (accept(card, "ibs")) read_rule(card, &bds_kind, section);
        else if (accept(card, "gauss")) read_rule(card, element_kinds[TYPE_PLANE_STRESS], section);
        else break;
    }
    return OK;
}

static enum status read_hold(struct card *card)
{
    static const unsigned char named[] = {63, 7, 1 | 16 | 32, 2 | 8 | 32, 4 | 8 | 16};
    struct list nodes = {NULL, 0, 0};
    int held = 0, i;
    for (;; next_word(card)) {
        i = word_index(peek_word(card), "clamped|pinned|xsymm|ysymm|zsymm");
        if (i < 0 && card_freedom(card) < 0) break;
        held |= i < 0 ? 1 << card_freedom(card) : named[i];
    }
    if (!held || !accept(card, "ON")) return card_error(card, "it needs freedoms, then ON");
    if (choose(card, NODES, &nodes) != OK) return NO_ROOM;
    for (i = 0; i < nodes.count; i++)
        card->job->model.held[((int *)nodes.item)[i]] |= (unsigned char)held;
    drop_list(card->job, &nodes);
    return OK;
}

const struct card_kind model_cards[] = {
    {"TITLE", "text", read_title, 1},
    {"NODES", "name nodes", read_node_set, 0},
    {"ELEMENTS", "name elements", read_element_set, 0},
    {"MATERIAL", "number [kt=v] [density=v] [thickness=v] [membrane] [ibs=421] [gauss=2]",
     read_material, 0},
    {"HOLD", "ux|uy|uz|rx|ry|rz|pinned|clamped|xsymm|ysymm|zsymm... ON nodes", read_hold, 0},
    {NULL, NULL, NULL, 0}};
