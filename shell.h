/* The program's data, in the order in which they flow: a reader fills the model, an analysis turns
 * it into steps, and writers report them. struct program holds all that can be extended. */
#ifndef SHELL_H
#define SHELL_H

#include "elements.h"
#include "frontal.h"

#include <limits.h>
#include <stdio.h>

#define SHELL_VERSION "1.0.0"

#ifdef __GNUC__
#define PRINTF_LIKE(at) __attribute__((format(printf, at, (at) + 1)))
#else
#define PRINTF_LIKE(at)
#endif

/* These are the exit codes too. */
enum status { OK, BAD_MODEL, BAD_COMMAND, UNSOLVED, NO_ROOM };

enum { TITLE_SIZE = 128, MAX_OPTIONS = 24, NO_NODE = -1 };
/* A node that only gives an element a direction is stored as this, and stays out of the front. */
#define POINTER_NODE(node) (-2 - (node))

/* The most nodes, elements or materials. */
#define MAX_ITEMS (INT_MAX / 8 > 50000000L ? (int)50000000L : INT_MAX / 8 - 1)

struct node {
    double x[3], thickness;
};

/* Nodes, elements and sections count from 0. Messages use node_number() and element_number(). */
struct model {
    char title[TITLE_SIZE];
    int nodes, elements, sections, loads, load_room, groups;
    struct node *node;
    double (*director)[3];      /* by node, or NULL */
    unsigned char *held, *used; /* by node, a bit for each freedom */
    int stride, *connect;       /* element e has the nodes connect[e * stride + 0, 1, ...] */
    unsigned char *type;        /* by element: its row in program->kinds; 0 if it is unusable */
    int *made_of;               /* by element: its section */
    struct section *section;
    struct load *load;                /* sorted by check_model() */
    long *node_label, *element_label; /* the user's numbers; NULL if they are 1, 2, 3, ... */
    long *node_line, *element_line;   /* where the deck gave them; dropped by check_model() */
    enum arithmetic arithmetic;
    int rigid_motions, has_settlements, has_joints, is_strained_by_turning, supports_change;
    double centre[3], size;
};

/* A load case, a load or time step, or a mode. Vectors have FREEDOMS entries a node. */
struct job;
struct step {
    /* Fill el and its points; NULL if they are linear in u. */
    void (*results)(const struct job *job, const struct step *step, int element, struct element *el,
                    struct point *point);
    const char *kind, *name;
    double value;
    const double *factor; /* by load group; NULL is 1 for all */
    double *u, *reaction; /* read the second with reaction_at() */
    int *row;             /* by node: its row of reaction; NULL if that is a whole vector */
    int is_large;         /* forces act where the nodes have moved to */
    double load_sum[FREEDOMS], reaction_sum[FREEDOMS]; /* forces, and moments about the origin */
    double largest_force, residual, imbalance;         /* the last two over the first */
};

struct extreme {
    double value;
    int step, node, element; /* step 0: none yet */
};

struct summary {
    struct extreme motion, least[RESULTANTS], most[RESULTANTS];
    double moved[3], load_sum[FREEDOMS], reaction_sum[FREEDOMS]; /* in the step of that motion */
    double residual, imbalance, digits_lost;                     /* the worst of any step */
    char order[160];       /* what became of the deck's order, if the plan has a say */
    char finding[80];      /* what an analysis other than the static one found */
    double least_forecast; /* with a block of one, or 0 */
    double forecast;       /* of memory, in bytes */
};

/* A file being written. Small libraries do not keep ferror, so failures are noted here. */
struct output {
    FILE *file;
    int failed;
    struct output *next;
    char path[1]; /* and the rest of it */
};

struct job {
    const struct program *program;
    const char *deck_name, *option[MAX_OPTIONS];
    int errors, warnings, steps;
    int problem, has_more_problems; /* a deck may hold several; they count from 0 */
    int is_check;                   /* solve nothing */
    int has_progress_line;
    enum frontal_event last_event;
    int culprit; /* the element of the first error, or -1 */
    union block *blocks;
    size_t bytes_held, bytes_peak, bytes_cap; /* a cap of 0 is none */
    struct model model;
    struct frontal_setup setup;
    struct frontal *front;
    double *matrix, *force;          /* one element's stiffness and load */
    double *mechanism;               /* of a refused model: a motion that takes no force, or NULL */
    const struct step *step;         /* whose loads a sweep carries */
    double sweep_extra, solve_extra; /* bytes that the analysis holds besides the solver's */
    FILE *scratch;
    char scratch_buffer[512], listing_buffer[512]; /* so that stdio takes none from a small heap */
    char *scratch_name;                            /* to remove, if it has one */
    long scratch_end;               /* where the next put may go without a seek, or -1 */
    struct output equations, trace; /* they wait in scratch for a solution */
    struct output *listing, *outputs;
    struct summary summary;
    struct extension *extension; /* belongs to whoever supplied the program */
};

struct option {
    const char *name, *value, *help; /* value: NULL for a switch */
};

/* begin comes before the first step, or alone with end under --check. Any may be NULL. */
struct writer {
    enum status (*begin)(struct job *job);
    enum status (*step)(struct job *job, const struct step *step);
    enum status (*end)(struct job *job);
};

struct deck;
struct program {
    const char *usage;
    const struct option *options;            /* beyond the classic ones; ends with a NULL name */
    const struct element_kind *const *kinds; /* by TYPE; a row may be NULL */
    int types;
    const struct writer *const *writers; /* ends with NULL */
    enum status (*read)(struct job *job, struct deck *deck);
    enum status (*plan)(struct job *job); /* may change job->setup; must call prefront() */
    enum status (*analyse)(struct job *job);
    FILE *(*create)(struct job *job, const char *path);
    FILE *(*create_scratch)(struct job *job);
    void (*observe)(struct job *job, const struct frontal_view *view); /* or NULL */
};

/* Memory lasts until it is given back or the job ends. take() zeroes it;
 * it says why if it fails. */
void *take(struct job *job, size_t count, size_t size);
void *retake(struct job *job, void *old, size_t count, size_t size);
void give(struct job *job, void *memory);
double room_left(const struct job *job);

const char *option(const struct job *job, const char *name); /* its value, "" or NULL */
extern const char *const freedom_names[FREEDOMS];

long node_number(const struct model *model, int node);
long element_number(const struct model *model, int element);
int *nodes_of(const struct model *model, int element);
int is_held(const struct model *model, int entry); /* of a vector */
int element_at(const struct job *job, int place);  /* in the sweep */
enum status make_model(struct job *job, int nodes, int elements, int sections);
enum status set_type(struct job *job, int element, int type);
enum status add_load(struct job *job, const struct load *load);
void get_element(const struct job *job, int element, struct element *el);
void gather(const struct element *el, const double *vector, double *part);
double *take_vectors(struct job *job, int count);
int largest_entry(const struct model *m, const double *vector, double length);
const struct load *next_load(const struct model *m, const struct load *load, int on_element,
                             int target);
double nodal_value(const struct model *model, const struct load_kind *kind, const double *factor,
                   int node, int freedom);
void element_load(const struct job *job, const double *factor, int element,
                  const struct element *el, double *f);
void form_stiffness(const struct job *job, const struct element *el);
void form_load(const struct job *job, const double *factor, int element, const struct element *el);
void element_results(const struct job *job, const struct step *step, int element,
                     struct element *el, struct point *point);

enum status set_up_solver(struct job *job);
enum status prefront(struct job *job);
double forecast_need(const struct job *job);
double forecast_memory(const struct job *job);
enum status solver_status(struct job *job, enum frontal_status status);
enum status check_supports(struct job *job);
enum status eliminate(struct job *job, const struct step *step);
enum status solve_step(struct job *job, struct step *step);
void warn_of_hourglass(struct job *job, const double *u);
enum status complete_step(struct job *job, struct step *step);
void count_load(const struct model *m, struct step *step, int node, int freedom, double load);
double *reaction_at(const struct step *step, int node);
void find_reactions(const struct model *m, struct step *step);
enum status report_step(struct job *job, const struct step *step);

enum status start_job(struct job *job, const struct program *program, int argc, char **argv);
enum status run_job(struct job *job, struct deck *deck);
void end_job(struct job *job);
FILE *create_plain(struct job *job, const char *path);
FILE *create_plain_scratch(struct job *job);

#endif
