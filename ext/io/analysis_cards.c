/* Cards that turn the load case in hand from a linear solution into another analysis. */
#include "analysis/path.h"
#include "cards.h"

/* The case in hand, or NULL after an error. */
static struct task *claim_task(struct card *card, const struct analysis *analysis, void *settings)
{
    struct task *task = task_at(card->job, card->job->extension->tasks.count - 1);
    if (task->analysis != &static_analysis)
        card_error(card, "this case has an analysis already: start another CASE");
    task->analysis = analysis;
    task->settings = settings;
    task->line = card->line;
    return card->is_bad ? NULL : task;
}

/* A node's number and a freedom, as an entry of a vector. */
static int read_entry(struct card *card)
{
    const int node =
                  find_number(&card->job->model, NODES, card_whole(card, "the node", 1, INT_MAX)),
              freedom = card_freedom(card);
    if (node < 0 || freedom < 0)
        card_error(card, "it needs a node of the model, then a freedom such as uz");
    next_word(card);
    return card->is_bad ? 0 : node * FREEDOMS + freedom;
}

static double above_zero(struct card *card, const char *name)
{
    const double value = card_real(card, name);
    if (!(value > 0)) card_error(card, "%s must be positive", name);
    return card->is_bad ? 1 : value;
}

static enum status read_list(struct card *card, struct list *list)
{
    do {
        double *value = append(card->job, list, sizeof *value);
        if (!value) return NO_ROOM;
        *value = card_real(card, "a value");
    } while (has_number(card) && !card->is_bad && list->count < MOST_PATH_STEPS);
    return OK;
}

static int read_control(struct card *card, struct path_settings *s)
{
    if (accept(card, "control")) {
        s->control = BY_DISPLACEMENT;
        s->watch = read_entry(card);
        s->increment = card_real(card, "its value");
    } else if (accept(card, "arc")) {
        s->control = BY_ARC;
        s->increment = above_zero(card, "arc");
    } else if (accept(card, "longest")) s->longest = above_zero(card, "longest");
    else if (accept(card, "until")) s->last_factor = above_zero(card, "until");
    else if (accept(card, "watch")) {
        if (s->control == BY_DISPLACEMENT)
            card_error(card, "the controlled freedom is the one that is watched");
        s->watch = read_entry(card);
        if (has_number(card)) s->last_motion = card_real(card, "its limit");
    } else return 0;
    return 1;
}

static enum status read_nonlinear(struct card *card)
{
    struct path_settings *s = new_path_settings(card->job);
    int steps = 0;
    if (!s) return NO_ROOM;
    while (!card->is_bad) {
        if (accept(card, "steps")) steps = card_whole(card, "steps", 1, MOST_PATH_STEPS);
        else if (accept(card, "factors")) {
            if (read_list(card, &s->factors) != OK) return NO_ROOM;
        } else if (accept(card, "every")) s->every = card_whole(card, "every", 1, MOST_PATH_STEPS);
        else if (accept(card, "iterations"))
            s->iterations = card_whole(card, "iterations", 1, 1000);
        else if (accept(card, "cuts")) s->cuts = card_whole(card, "cuts", 0, 20);
        else if (accept(card, "tolerance")) s->tolerance = above_zero(card, "the tolerance");
        else if (accept(card, "modified")) s->is_modified = 1;
        else if (accept(card, "single")) s->is_single = 1;
        else if (accept(card, "small")) s->is_large = 0;
        else if (accept(card, "follow")) s->follows = 1;
        else if (accept(card, "continue")) s->start = ADDING;
        else if (!read_control(card, s)) break;
    }
    if (s->factors.count && (steps || s->control != BY_LOAD))
        card_error(card, "factors stand in place of steps, control and arc");
    if (s->is_single && s->control != BY_LOAD)
        card_error(card, "single stepping needs load control");
    if (s->follows && !s->is_large)
        card_error(card, "a pressure cannot follow small displacements");
    s->steps = s->factors.count       ? s->factors.count
               : steps                ? steps
               : s->control == BY_ARC ? 200
                                      : 10;
    if (s->control != BY_ARC) s->increment /= s->steps;
    if (s->control == BY_ARC && s->last_motion == 0 && s->last_factor == 0 && !steps)
        s->last_factor = 1;
    if (s->is_modified && s->iterations == 25) s->iterations = 100;
    claim_task(card, &path_analysis, s);
    return OK;
}

const struct card_kind analysis_cards[] = {{"NONLINEAR",
                                            "[steps=n | factors f... | control node freedom value "
                                            "| arc=first] [options]; see docs/nonlinear.md",
                                            read_nonlinear, 0},
                                           {NULL, NULL, NULL, 0}};
