/* The keywords of an .inp file's history: steps, supports and loads. */
#include "elements/loads.h"
#include "inp.h"

#include <string.h>

struct inp_action *add_action(struct inp *in, enum inp_family family, const char *target)
{
    struct inp_action *action = inp_append(in, &in->actions, sizeof *action);
    if (!action) return NULL;
    action->family = family;
    action->scope = in->scope;
    action->step = in->steps.count;
    action->load.line = in->main_line;
    if (!target || (action->target = join(in->job, target, "")) != NULL) return action;
    in->status = NO_ROOM;
    return NULL;
}

static void begin_actions(struct inp *in, enum inp_family family)
{
    const char *operation = inp_parameter(in, "OP"), *type = inp_parameter(in, "TYPE");
    if (!in->is_in_step && (family != BOUNDARY || in->steps.count))
        inp_error(in, "*%s stands outside a step; move it into one", in->keyword);
    if (type && !same_word(type, "DISPLACEMENT"))
        inp_error(in, "we lack *BOUNDARY, TYPE=%s; prescribe displacements", type);
    if (operation && word_index(operation, "NEW|MOD") < 0)
        inp_error(in, "OP=%s is neither NEW nor MOD; correct it", operation);
    if (operation && same_word(operation, "NEW")) add_action(in, family, NULL);
}

static void read_boundary(struct inp *in)
{
    static const unsigned char named[] = {63,         7,         1 | 16 | 32, 2 | 8 | 32,
                                          4 | 8 | 16, 2 | 4 | 8, 1 | 4 | 16,  1 | 2 | 32};
    struct inp_action *action;
    begin_actions(in, BOUNDARY);
    while (next_data(in) && (action = add_action(in, BOUNDARY, in->field[0])) != NULL) {
        const int name =
            in->fields > 1
                ? word_index(in->field[1], "ENCASTRE|PINNED|XSYMM|YSYMM|ZSYMM|XASYMM|YASYMM|ZASYMM")
                : -1;
        const long first = name < 0 ? inp_whole(in, 1, 1, FREEDOMS) : 1;
        const long last =
            name < 0 && in->fields > 2 && *in->field[2] ? inp_whole(in, 2, first, FREEDOMS) : first;
        action->freedoms = name < 0 ? (1 << last) - (1 << (first - 1)) : named[name];
        action->load.kind = &settlement;
        action->load.value[0] = inp_real(in, 3, 0);
    }
}

static void read_cload(struct inp *in)
{
    struct inp_action *action;
    begin_actions(in, CLOAD);
    while (next_data(in) && (action = add_action(in, CLOAD, in->field[0])) != NULL) {
        action->freedoms = 1 << (inp_whole(in, 1, 1, FREEDOMS) - 1);
        action->load.kind = &nodal_load;
        action->load.value[0] = inp_real(in, 2, 0);
    }
}

static void read_distributed(struct inp *in, const char *label, struct load *load)
{
    const double size = inp_real(in, 2, 0);
    int i;
    load->value[0] = size;
    if (same_word(label, "P")) load->kind = &pressure_load;
    else if ((i = word_index(label, "P1|P2|P3|P4|EDNOR1|EDNOR2|EDNOR3|EDNOR4")) >= 0) {
        load->kind = i < 4 ? &edge_pressure : &edge_thrust;
        load->part = i % 4 + 1;
    } else if ((i = word_index(label, "BX|BY|BZ|BR")) >= 0) {
        load->kind = &body_load;
        load->value[0] = 0;
        load->value[i % 3] = size;
    } else if (same_word(label, "GRAV")) {
        load->kind = &gravity_load;
        for (i = 0; i < 3; i++) load->value[i] = inp_real(in, 3 + i, 0);
        if (normalise3(load->value) == 0)
            inp_error(in, "GRAV has no direction; give its three components");
        for (i = 0; i < 3; i++) load->value[i] *= size;
    } else
        inp_error(
            in, "we lack the load type '%s'; use P, P1 to P4, EDNOR1 to EDNOR4, GRAV, BX, BY or BZ",
            label);
}

static void read_dload(struct inp *in)
{
    struct inp_action *action;
    begin_actions(in, DLOAD);
    while (next_data(in) && (action = add_action(in, DLOAD, in->field[0])) != NULL)
        read_distributed(in, in->fields > 1 ? in->field[1] : "", &action->load);
}

static void read_step(struct inp *in)
{
    const char *name = inp_parameter(in, "NAME"), *large = inp_parameter(in, "NLGEOM");
    struct inp_step *step;
    if (in->is_in_step || in->scope)
        inp_error(in, "the step, part or instance above has not ended; end it first");
    if (!(step = inp_append(in, &in->steps, sizeof *step))) return;
    if (name) (void)sprintf(step->name, "%.*s", WORD_SIZE - 1, name);
    else (void)sprintf(step->name, "Step-%d", in->steps.count);
    step->line = in->main_line;
    step->is_nonlinear =
        large ? !same_word(large, "NO") : in->steps.count > 1 && step[-1].is_nonlinear;
    step->is_perturbation = inp_parameter(in, "PERTURBATION") != NULL;
    if (step->is_nonlinear) inp_error(in, "we lack NLGEOM; remove it");
    in->is_in_step = 1;
    skip_data(in); /* its description */
}

/* The step in hand, which has no procedure yet. */
static struct inp_step *begin_procedure(struct inp *in)
{
    struct inp_step *step =
        in->is_in_step ? (struct inp_step *)in->steps.item + in->steps.count - 1 : NULL;
    if (step && !step->analysis) return step;
    inp_error(in, "*%s must be the one procedure of a *STEP; give it a step of its own",
              in->keyword);
    return NULL;
}

static void read_static(struct inp *in)
{
    struct inp_step *step = begin_procedure(in);
    if (step) step->analysis = &static_analysis;
    skip_data(in); /* increments mean nothing to a linear step */
}

static void end_step(struct inp *in)
{
    if (!in->is_in_step || !((struct inp_step *)in->steps.item)[in->steps.count - 1].analysis)
        inp_error(in, "this ends no step that has a procedure; put *STEP and *STATIC above it");
    in->is_in_step = 0;
    next_inp_line(in);
}

const struct inp_keyword inp_step_keywords[] = {
    {"STEP", "NAME|NLGEOM|INC|PERTURBATION|UNSYMM", read_step},
    {"STATIC", "SOLVER|DIRECT", read_static},
    {"ENDSTEP", "", end_step},
    {"BOUNDARY", "OP|TYPE", read_boundary},
    {"CLOAD", "OP", read_cload},
    {"DLOAD", "OP", read_dload},
    {"RESTART", "WRITE|FREQUENCY|OVERLAY|NUMBERINTERVAL|TIMEMARKS", skip_data},
    {"PREPRINT|PRINT|MONITOR|FILEFORMAT|OUTPUT|NODEOUTPUT|ELEMENTOUTPUT|ENERGYOUTPUT|CONTACTOUTPUT|"
     "NODEPRINT|ELPRINT|"
     "ENERGYPRINT|SECTIONPRINT|CONTACTPRINT|NODEFILE|ELFILE|ENERGYFILE|SECTIONFILE|CONTACTFILE",
     NULL, skip_data},
    {NULL, NULL, NULL}};
