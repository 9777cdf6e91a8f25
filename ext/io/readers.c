#include "readers.h"
#include "cards.h"
#include "elements/kinds.h"
#include "elements/loads.h"

static const struct reader_kind classic_reader = {"fem", NULL, read_classic_with_cards};
static const struct reader_kind *const readers[] = {&inp_reader, &feap_reader};

static const struct reader_kind *choose_reader(const struct job *job, struct deck *deck)
{
    const char *format = option(job, "--format");
    int i, is_it;
    for (i = 0; i < COUNT(readers); i++) {
        is_it = format ? word_index(format, readers[i]->names) >= 0 : readers[i]->recognise(deck);
        rewind_deck(deck);
        if (is_it) return readers[i];
    }
    return &classic_reader;
}

/* --element: every shell that has just four nodes. */
static enum status change_shells(struct job *job, int type)
{
    const struct model *m = &job->model;
    struct element el;
    int e;
    for (e = 0; e < m->elements; e++) {
        if (!m->type[e]) continue;
        get_element(job, e, &el);
        if (el.kind->family == SHELL && el.count == 4 && set_type(job, e, type) != OK)
            return NO_ROOM;
    }
    return OK;
}

/* A load on every element passes over those that cannot take it, but one of them must. */
static void check_loads_apply(struct job *job)
{
    const struct model *m = &job->model;
    int i, e;
    for (i = 0; i < m->loads; i++) {
        const struct load *load = &m->load[i];
        if (load->target != EVERY_ELEMENT || !load->kind->apply) continue;
        for (e = 0;
             e < m->elements && m->type[e] && !takes_load(element_kinds[m->type[e]], load->kind);)
            e++;
        if (e == m->elements)
            fail(job, BAD_MODEL, load->line, "no element can take the %s; remove it",
                 load->kind->name);
    }
}

/* A plane element cannot bear a load along z. */
static void check_load_directions(struct job *job)
{
    const struct model *m = &job->model;
    int i, e;
    for (i = 0; i < m->loads; i++) {
        const struct load *load = &m->load[i];
        const int first = load->target == EVERY_ELEMENT ? 0 : load->target;
        if (!load->kind->apply || load->kind->values < 3 || load->value[2] == 0 ||
            load->kind == &area_load)
            continue;
        for (e = first; e < (load->target == EVERY_ELEMENT ? m->elements : first + 1); e++) {
            if (!m->type[e] || element_kinds[m->type[e]]->family != PLANE ||
                (load->kind == &weight_load && m->section[m->made_of[e]].weight == 0))
                continue;
            fail(job, BAD_MODEL, load->line,
                 "this load acts along z, which plane element %ld lacks; load it in its plane, "
                 "as with WEIGHT 0 1 0",
                 element_number(m, e));
            return;
        }
    }
}

enum status protect_from_outputs(struct job *job, struct deck *deck)
{
    enum status status = OK;
    if (option(job, "--html")) status = protect_deck(job, deck->file, option(job, "--html"), "");
    if (option(job, "--vtk") && status == OK)
        status = protect_deck(job, deck->file, option(job, "--vtk"), "");
    return status == OK ? protect_classic_deck(job, deck) : status;
}

enum status read_any_deck(struct job *job, struct deck *deck)
{
    enum status status = protect_from_outputs(job, deck);
    if (status == OK) status = choose_reader(job, deck)->read(job, deck);
    if (status == OK && option(job, "--element"))
        status = change_shells(job, find_type(option(job, "--element")));
    if (status == OK) check_loads_apply(job);
    if (status == OK) check_load_directions(job);
    return status;
}
