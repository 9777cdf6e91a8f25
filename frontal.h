/* Irons' frontal method for symmetric finite element equations K x = f.
 *
 * The library knows equations, not meshes or decks. The caller supplies element matrices, memory
 * and scratch storage; nothing here prints, exits or keeps a global. A solution is
 *
 *     frontal_open          the prefront: last appearances and the largest front
 *     frontal_eliminate     one sweep of assembly and elimination
 *     frontal_back          back-substitution
 *     frontal_resolve       further right sides, as often as wanted
 *     frontal_close
 *
 * Nodes, elements and freedoms count from 0. A vector x holds freedom d of node n at
 * x[n * freedoms + d]. A symmetric matrix is its lower triangle, row after row.
 * Zero a structure before filling it: zero is the default of every optional member. */
#ifndef FRONTAL_H
#define FRONTAL_H

#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Where row i of a lower triangle starts; also the size of a triangle of order i. */
#define FRONTAL_ROW(i) ((size_t)(i) * ((size_t)(i) + 1) / 2)

/* Inside the front a variable is named by one int. */
#define FRONTAL_MAX_FREEDOMS 8
#define FRONTAL_NODE(variable) ((variable) / FRONTAL_MAX_FREEDOMS)
#define FRONTAL_FREEDOM(variable) ((variable) % FRONTAL_MAX_FREEDOMS)

enum frontal_status {
    FRONTAL_OK,
    FRONTAL_MISUSE,     /* a bad argument, or a call out of turn */
    FRONTAL_TOO_LARGE,  /* the front outgrows size_t, or the scratch outgrows long */
    FRONTAL_NO_MEMORY,  /* take returned NULL */
    FRONTAL_NO_SCRATCH, /* put or get failed */
    FRONTAL_DAMAGED,    /* get returned something other than what was put */
    FRONTAL_STOPPED,    /* the element callback asked to stop */
    FRONTAL_SINGULAR    /* a pivot vanished: see frontal_mechanism */
};

/* Which nodes each element joins. The arrays must last until frontal_close. */
struct frontal_mesh {
    int nodes, elements;
    int freedoms;       /* a node has this many, at most FRONTAL_MAX_FREEDOMS */
    int alike;          /* optional: they come in groups of one unit, 3 for u v w | rx ry rz */
    int stride;         /* element e has the nodes connect[e * stride + 0, 1, ...] */
    const int *connect; /* a negative entry is no node */
    const int *order;   /* optional: the element to take at each step */
    const unsigned char *used; /* optional: bit d of used[n] lets freedom d enter the front */
    const unsigned char *held; /* optional: bit d of held[n] holds freedom d at zero */
};

/* Memory aligned for double. take returns NULL if there is none. Blocks come back last first. */
struct frontal_memory {
    void *(*take)(void *self, size_t bytes);
    void (*give)(void *self, void *block);
    void *self;
};

/* Storage for eliminated equations. A sweep puts from offset 0 upwards. Both return 0 if done. */
struct frontal_scratch {
    int (*put)(void *self, long offset, const void *data, size_t bytes);
    int (*get)(void *self, long offset, void *data, size_t bytes);
    void *self;
};

/* Optional: a faster twin of frontal_update, and how many equations wait for it. */
struct frontal_kernel {
    void (*update)(void *self, double *front, int first, int last, int end, const double *inverse);
    void *self;
    int block; /* 0 or 1 is the textbook method */
};

struct frontal_setup {
    struct frontal_mesh mesh;
    struct frontal_memory memory;
    struct frontal_scratch scratch;
    struct frontal_kernel kernel;
};

/* One element's equations, node after node in the order of connect. */
struct frontal_element {
    int freedoms;         /* it has the first so many of each node's; preset to all */
    const double *matrix; /* lower triangle */
    const double *load;   /* optional */
};

enum frontal_event {
    FRONTAL_ASSEMBLED, /* an element went to the places destination[0 .. count - 1] */
    FRONTAL_PIVOTING,  /* the variable at place is about to be eliminated */
    FRONTAL_STORED,    /* rows place .. place + count - 1 went to scratch and left the front */
    FRONTAL_SOLVED     /* the variable at place has this value, or this reaction if held */
};

/* The solver as an observer sees it. Places border .. width - 1 hold variables. The row of place p
 * starts at front[FRONTAL_ROW(p)] with its right side; its coefficients start at column border. */
struct frontal_view {
    enum frontal_event event;
    int element, border, width, place, count;
    const int *variable;    /* by place */
    const int *destination; /* -1 for a freedom that stays out */
    const double *front;    /* NULL in back-substitution */
    double value;
    long stored; /* bytes of scratch so far */
};

/* What a sweep asks of the caller. element returns 0 to go on; its arrays are read before the next
 * call. The others are optional. */
struct frontal_source {
    int (*element)(void *self, int element, struct frontal_element *equations);
    double (*nodal_load)(void *self, int node, int freedom);
    void (*observe)(void *self, const struct frontal_view *view);
    void *self;
};

struct frontal_facts {
    /* From the prefront: */
    long equations;    /* held ones included */
    int width;         /* the largest front, in freedoms */
    int places;        /* the same, with the equations that wait for a block */
    double rms_width;  /* of the front that each equation meets */
    double operations; /* floating-point, in one sweep with a block of one */
    double scratch_bytes;
    double sweep_bytes, solve_bytes; /* memory held during a sweep, and during a substitution */
    /* From the last sweep, over the free equations: */
    long negative_pivots, zero_pivots;
    double log_determinant; /* ln |det K| */
    double digits_lost;     /* log10 of the largest ratio of a mode's size to its pivot */
    int weakest;            /* the variable of that pivot, or of the first zero one; -1 if none */
};

struct frontal;

/* Run the prefront. *front is NULL on failure. */
enum frontal_status frontal_open(struct frontal **front, const struct frontal_setup *setup);
const struct frontal_facts *frontal_facts(const struct frontal *front);
void frontal_close(struct frontal *front);

/* The step of a node's last appearance, or -1. */
int frontal_last(const struct frontal *front, int node);

/* Assemble and eliminate. The front's memory is given back before this returns. */
enum frontal_status frontal_eliminate(struct frontal *front, const struct frontal_source *source);

/* Solve for the loads of the sweep. A held freedom receives its reaction; one that never entered
 * the front is left alone. Of source, which may be NULL, only observe is used. */
enum frontal_status frontal_back(struct frontal *front, const struct frontal_source *source,
                                 double *x);

/* Solve for further loads: x is that many vectors, end to end, each replaced as by frontal_back. */
enum frontal_status frontal_resolve(struct frontal *front, double *x, int vectors);

/* After FRONTAL_SINGULAR: a motion that takes no force, with a 1 at the weakest variable. */
enum frontal_status frontal_mechanism(struct frontal *front, double *x);

/* f -= K x. To prescribe a value, hold the freedom and apply this to each element's load. */
void frontal_subtract_product(const double *matrix, int order, const double *x, double *f);

/* Remove pivots last .. end - 1 from rows first .. last - 1 of the triangle:
 * K(i,j) -= K(p,i) inverse[p] K(p,j), for j <= i. This is the definition of a kernel. */
void frontal_update(void *self, double *front, int first, int last, int end, const double *inverse);

#ifdef __cplusplus
}
#endif
#endif
