/* Irons' frontal method (B. M. Irons, Int. J. Numer. Meth. Engng 2, 1970).
 *
 * The front is one lower triangle. A variable enters it with the first element that has its node
 * and is fully summed after the last. It is then swapped to the last place, where its whole
 * equation is the last row: that row goes to scratch, is subtracted from the rows above, and the
 * triangle is one row shorter.
 *
 * The first BORDER columns are right sides, so that the same subtraction reduces them: column 0
 * is the load, and the others are probes that measure each pivot (see mode_size). */
#include "frontal.h"

#include <limits.h>
#include <math.h>
#include <string.h>

enum { PROBES = 4, BORDER = 1 + PROBES };

/* A pivot this small beside its mode's size is round-off: about 14 DBL_EPSILON. */
#define ZERO_PIVOT 3e-15
/* A node's freedoms go in their own order, unless one is weaker than another by this much. */
#define PIVOT_THRESHOLD 0.01

/* A scratch record is this head, variable[BORDER .. width - 1], and rows low .. width - 1. */
struct record {
    long previous; /* offset of the record before, or -1 */
    int low, width;
    unsigned long checksum;
};

struct frontal {
    struct frontal_setup setup;
    struct frontal_facts facts;
    int *last;           /* by node: the step of its last appearance */
    size_t longest;      /* doubles in the longest record */
    long stored, newest; /* bytes of scratch, and the offset of the newest record */
    int swept;
    /* During a sweep or a substitution: */
    const struct frontal_source *source;
    int element, width;
    int *variable, *destination;
    double *matrix; /* the front, or the rows of one record */
    double *vector; /* by place: 1 / pivot in a sweep, the unknowns in a substitution */
    double least_strength;
    unsigned long seed;
};

/* ---- The mesh ---- */

static int element_at(const struct frontal_mesh *mesh, int step)
{
    return mesh->order ? mesh->order[step] : step;
}

static const int *nodes_at(const struct frontal_mesh *mesh, int step)
{
    return mesh->connect + (size_t)element_at(mesh, step) * (size_t)mesh->stride;
}

static int is_used(const struct frontal_mesh *mesh, int node, int freedom)
{
    return !mesh->used || (mesh->used[node] >> freedom & 1);
}

static int is_held(const struct frontal_mesh *mesh, int variable)
{
    return mesh->held && (mesh->held[FRONTAL_NODE(variable)] >> FRONTAL_FREEDOM(variable) & 1);
}

static int count_freedoms(const struct frontal_mesh *mesh, int node)
{
    int d, count = 0;
    for (d = 0; d < mesh->freedoms; d++) count += is_used(mesh, node, d);
    return count;
}

/* How many freedoms make their last appearance at this step. */
static int count_summed(const struct frontal *f, int step)
{
    const struct frontal_mesh *mesh = &f->setup.mesh;
    const int *node = nodes_at(mesh, step);
    int i, count = 0;
    for (i = 0; i < mesh->stride; i++)
        if (node[i] >= 0 && f->last[node[i]] == step) count += count_freedoms(mesh, node[i]);
    return count;
}

/* Fully summed equations wait until they fill a block, or the elements run out. */
static int is_time_to_eliminate(const struct frontal *f, int step, int summed)
{
    return summed >= f->setup.kernel.block || step == f->setup.mesh.elements - 1;
}

static int next_block(const struct frontal *f, int summed)
{
    return f->setup.kernel.block == 1 ? 1 : summed;
}

/* ---- The prefront ---- */

/* Find each node's last appearance, and in entering[] how many freedoms each step brings in. */
static enum frontal_status mark_appearances(struct frontal *f, int *entering)
{
    const struct frontal_mesh *mesh = &f->setup.mesh;
    int step, i;
    for (i = 0; i < mesh->nodes; i++) f->last[i] = -1;
    for (step = 0; step < mesh->elements; step++) {
        const int *node;
        if (element_at(mesh, step) < 0 || element_at(mesh, step) >= mesh->elements)
            return FRONTAL_MISUSE;
        node = nodes_at(mesh, step);
        entering[step] = 0;
        for (i = 0; i < mesh->stride; i++) {
            if (node[i] < 0) continue;
            if (node[i] >= mesh->nodes || f->last[node[i]] == step) return FRONTAL_MISUSE;
            if (f->last[node[i]] < 0) entering[step] += count_freedoms(mesh, node[i]);
            f->last[node[i]] = step;
        }
    }
    return FRONTAL_OK;
}

static double triangle(double order)
{
    return order * (order + 1) / 2;
}

/* Rehearse the sweep with counts alone. Sizes are doubles, which cannot overflow. */
static void forecast(struct frontal *f, const int *entering)
{
    struct frontal_facts *facts = &f->facts;
    const struct frontal_mesh *mesh = &f->setup.mesh;
    double longest = 1, places, common;
    int step, width = 0, summed = 0;
    for (step = 0; step < mesh->elements; step++) {
        int live, leaving = count_summed(f, step);
        width += entering[step];
        live = width - summed;
        if (width > facts->places) facts->places = width;
        if (live > facts->width) facts->width = live;
        for (summed += leaving; leaving > 0; leaving--, live--)
            facts->operations += (double)live * live;
        if (!is_time_to_eliminate(f, step, summed)) continue;
        while (summed > 0) {
            const int count = next_block(f, summed);
            const double end = (double)width + BORDER, rows = triangle(end) - triangle(end - count);
            if (rows > longest) longest = rows;
            facts->scratch_bytes +=
                sizeof(struct record) + (double)width * sizeof(int) + rows * sizeof(double);
            facts->equations += count;
            summed -= count;
            width -= count;
        }
    }
    if (facts->equations) facts->rms_width = sqrt(facts->operations / (double)facts->equations);
    places = (double)facts->places + BORDER;
    common = sizeof *f + places * (sizeof(int) + sizeof(double)) +
             (mesh->nodes + (double)mesh->stride * mesh->freedoms) * sizeof(int);
    facts->sweep_bytes = common + triangle(places) * sizeof(double);
    facts->solve_bytes = common + longest * sizeof(double);
    f->longest = facts->solve_bytes < (double)(size_t)-1 ? (size_t)longest : 0;
}

static void *take(const struct frontal *f, size_t count, size_t size)
{
    if (count > (size_t)-1 / size) return NULL;
    return f->setup.memory.take(f->setup.memory.self, count ? count * size : size);
}

static void give(const struct frontal *f, void *block)
{
    if (block) f->setup.memory.give(f->setup.memory.self, block);
}

enum frontal_status frontal_open(struct frontal **front, const struct frontal_setup *setup)
{
    static const struct frontal empty;
    const struct frontal_mesh *mesh = &setup->mesh;
    enum frontal_status status;
    struct frontal *f;
    int *entering;
    *front = NULL;
    if (mesh->nodes < 1 || mesh->elements < 1 || mesh->stride < 1 || mesh->freedoms < 1 ||
        mesh->freedoms > FRONTAL_MAX_FREEDOMS || !mesh->connect || !setup->memory.take ||
        !setup->memory.give)
        return FRONTAL_MISUSE;
    if (mesh->nodes >= INT_MAX / FRONTAL_MAX_FREEDOMS) return FRONTAL_TOO_LARGE;
    f = setup->memory.take(setup->memory.self, sizeof *f);
    if (!f) return FRONTAL_NO_MEMORY;
    *f = empty;
    f->setup = *setup;
    if (mesh->alike < 1) f->setup.mesh.alike = 1;
    if (setup->kernel.block < 1) f->setup.kernel.block = 1;
    if (!setup->kernel.update) f->setup.kernel.update = frontal_update;
    f->last = take(f, (size_t)mesh->nodes, sizeof(int));
    entering = f->last ? take(f, (size_t)mesh->elements, sizeof(int)) : NULL;
    status = entering ? mark_appearances(f, entering) : FRONTAL_NO_MEMORY;
    if (status == FRONTAL_OK) forecast(f, entering);
    give(f, entering);
    if (status == FRONTAL_OK) *front = f;
    else frontal_close(f);
    return status;
}

const struct frontal_facts *frontal_facts(const struct frontal *front)
{
    return &front->facts;
}

int frontal_last(const struct frontal *front, int node)
{
    return front->last[node];
}

void frontal_close(struct frontal *front)
{
    if (!front) return;
    give(front, front->last);
    give(front, front);
}

/* ---- Working storage, and the observer ---- */

static enum frontal_status take_storage(struct frontal *f, size_t doubles)
{
    const size_t places = (size_t)f->facts.places + BORDER;
    const size_t rows = (size_t)f->setup.mesh.stride * (size_t)f->setup.mesh.freedoms;
    f->variable = take(f, places + rows, sizeof(int));
    f->vector = f->variable ? take(f, places, sizeof(double)) : NULL;
    f->matrix = f->vector ? take(f, doubles, sizeof(double)) : NULL;
    if (!f->matrix) return FRONTAL_NO_MEMORY;
    f->destination = f->variable + places;
    return FRONTAL_OK;
}

static void give_storage(const struct frontal *f)
{
    give(f, f->matrix);
    give(f, f->vector);
    give(f, f->variable);
}

static void tell(const struct frontal *f, enum frontal_event event, int place, int count)
{
    struct frontal_view view;
    if (!f->source || !f->source->observe) return;
    view.event = event;
    view.element = f->element;
    view.border = BORDER;
    view.width = f->width;
    view.place = place;
    view.count = count;
    view.variable = f->variable;
    view.destination = f->destination;
    view.front = event == FRONTAL_SOLVED ? NULL : f->matrix;
    view.value = event == FRONTAL_SOLVED ? f->vector[place] : 0;
    view.stored = f->stored;
    f->source->observe(f->source->self, &view);
}

/* ---- The scratch file ---- */

/* Fletcher's two running sums: the second notices words that changed places. Four lanes of them
 * let the processor add several words at once. */
static unsigned long add_to_checksum(unsigned long sum, const void *data, size_t bytes)
{
    const unsigned char *byte = data;
    unsigned long word[4], first[4] = {0}, second[4] = {0};
    int i;
    for (; bytes >= sizeof word; bytes -= sizeof word, byte += sizeof word) {
        memcpy(word, byte, sizeof word);
        for (i = 0; i < 4; i++) second[i] += first[i] += word[i];
    }
    for (i = 0; i < 4; i++) sum = (sum * 257 + first[i]) * 257 + second[i] * 2;
    while (bytes > 0) sum = sum * 257 + byte[--bytes];
    return sum;
}

static size_t name_bytes(const struct record *head)
{
    return (size_t)(head->width - BORDER) * sizeof(int);
}

static size_t row_bytes(const struct record *head)
{
    return (FRONTAL_ROW(head->width) - FRONTAL_ROW(head->low)) * sizeof(double);
}

static unsigned long checksum(const struct frontal *f, const struct record *head, long offset,
                              const double *rows)
{
    const unsigned long place = (unsigned long)offset * 3 + (unsigned long)head->previous;
    return add_to_checksum(add_to_checksum(place, f->variable + BORDER, name_bytes(head)), rows,
                           row_bytes(head));
}

static int put(struct frontal *f, const void *data, size_t bytes)
{
    const long offset = f->stored;
    f->stored += (long)bytes;
    return f->setup.scratch.put(f->setup.scratch.self, offset, data, bytes);
}

/* Write the rows from low to the end of the front. */
static enum frontal_status write_record(struct frontal *f, int low)
{
    const double *rows = f->matrix + FRONTAL_ROW(low);
    struct record head;
    head.previous = f->newest;
    head.low = low;
    head.width = f->width;
    head.checksum = checksum(f, &head, f->stored, rows);
    f->newest = f->stored;
    if (put(f, &head, sizeof head) || put(f, f->variable + BORDER, name_bytes(&head)) ||
        put(f, rows, row_bytes(&head)))
        return FRONTAL_NO_SCRATCH;
    return FRONTAL_OK;
}

static enum frontal_status read_record(struct frontal *f, long offset, struct record *head)
{
    const struct frontal_scratch *scratch = &f->setup.scratch;
    const long names = offset + (long)sizeof *head;
    if (scratch->get(scratch->self, offset, head, sizeof *head)) return FRONTAL_NO_SCRATCH;
    if (head->low < BORDER || head->low >= head->width || head->width > f->facts.places + BORDER ||
        row_bytes(head) > f->longest * sizeof(double) || head->previous >= offset)
        return FRONTAL_DAMAGED;
    if (scratch->get(scratch->self, names, f->variable + BORDER, name_bytes(head)) ||
        scratch->get(scratch->self, names + (long)name_bytes(head), f->matrix, row_bytes(head)))
        return FRONTAL_NO_SCRATCH;
    f->width = head->width;
    return head->checksum == checksum(f, head, offset, f->matrix) ? FRONTAL_OK : FRONTAL_DAMAGED;
}

/* ---- Assembly ---- */

/* The place of a variable, or 0. A node's freedoms are mostly neighbours, so try those first. */
static int find_place(const struct frontal *f, int variable, int near)
{
    int place;
    if (near > BORDER && f->variable[near - 1] == variable) return near - 1;
    if (near >= BORDER && near + 1 < f->width && f->variable[near + 1] == variable) return near + 1;
    for (place = f->width - 1; place >= BORDER; place--)
        if (f->variable[place] == variable) return place;
    return 0;
}

/* A new variable takes the next place, with nothing in its row but its nodal load. */
static int enter(struct frontal *f, int node, int freedom)
{
    double *row = f->matrix + FRONTAL_ROW(f->width);
    int j;
    for (j = 0; j <= f->width; j++) row[j] = 0;
    if (f->source->nodal_load) row[0] = f->source->nodal_load(f->source->self, node, freedom);
    f->variable[f->width] = node * FRONTAL_MAX_FREEDOMS + freedom;
    return f->width++;
}

/* Fill the destination vector: the place in the front of each of the element's rows. */
static int find_destinations(struct frontal *f, int step, int freedoms)
{
    const struct frontal_mesh *mesh = &f->setup.mesh;
    const int *node = nodes_at(mesh, step);
    int i, d, rows = 0;
    for (i = 0; i < mesh->stride; i++) {
        int place = 0, is_new = 0;
        for (d = 0; node[i] >= 0 && d < mesh->freedoms; d++) {
            const int used = is_used(mesh, node[i], d);
            if (used && !is_new) place = find_place(f, node[i] * FRONTAL_MAX_FREEDOMS + d, place);
            if (used && !place) is_new = 1;
            if (used && is_new) place = enter(f, node[i], d);
            if (d < freedoms) f->destination[rows++] = used ? place : -1;
        }
    }
    return rows;
}

/* Uniform noise of unit variance, the same on every machine. */
static double noise(struct frontal *f)
{
    f->seed = (f->seed * 1664525UL + 1013904223UL) & 0xFFFFFFFFUL;
    return ((double)(long)(f->seed >> 8) / 8388608.0 - 1) * 1.7320508075688772;
}

/* How many of an element's rows, from this one, are of one node and one unit. */
static int count_alike(const struct frontal_mesh *mesh, int freedoms, int row)
{
    return freedoms - row % freedoms < mesh->alike ? freedoms - row % freedoms : mesh->alike;
}

/* The diagonal summed over such rows: no turn of the axes changes that. */
static double diagonal_trace(const double *matrix, int row, int count)
{
    double trace = 0;
    for (; count > 0; count--) trace += fabs(matrix[FRONTAL_ROW(row + count) - 1]);
    return trace;
}

static enum frontal_status assemble(struct frontal *f, int step)
{
    const struct frontal_mesh *mesh = &f->setup.mesh;
    const int *to = f->destination;
    struct frontal_element equations;
    double root = 0;
    int i, j, rows, alike = 0;
    f->element = element_at(mesh, step);
    equations.freedoms = mesh->freedoms;
    equations.matrix = equations.load = NULL;
    if (f->source->element(f->source->self, f->element, &equations)) return FRONTAL_STOPPED;
    if (!equations.matrix || equations.freedoms < 1 || equations.freedoms > mesh->freedoms)
        return FRONTAL_MISUSE;
    rows = find_destinations(f, step, equations.freedoms);
    for (i = 0; i < rows; i++) {
        const double *k = equations.matrix + FRONTAL_ROW(i);
        double *row;
        if (alike-- == 0) {
            alike = count_alike(mesh, equations.freedoms, i) - 1;
            root = sqrt(diagonal_trace(equations.matrix, i, alike + 1));
        }
        if (to[i] < 0) continue;
        row = f->matrix + FRONTAL_ROW(to[i]);
        if (equations.load) row[0] += equations.load[i];
        for (j = 1; j <= PROBES; j++) row[j] += root * noise(f);
        for (j = 0; j <= i; j++)
            if (to[j] > to[i]) f->matrix[FRONTAL_ROW(to[j]) + (size_t)to[i]] += k[j];
            else if (to[j] >= 0) row[to[j]] += k[j];
    }
    tell(f, FRONTAL_ASSEMBLED, step, rows);
    return FRONTAL_OK;
}

/* ---- Elimination ---- */

void frontal_update(void *self, double *front, int first, int last, int end, const double *inverse)
{
    int p, i, j;
    (void)self;
    for (p = end - 1; p >= last; p--) {
        const double *pivot_row = front + FRONTAL_ROW(p);
        for (i = first; i < last; i++) {
            const double multiplier = pivot_row[i] * inverse[p];
            double *row = front + FRONTAL_ROW(i);
            if (multiplier == 0) continue;
            for (j = 0; j <= i; j++) row[j] -= multiplier * pivot_row[j];
        }
    }
}

static void update(const struct frontal *f, int first, int last, int end)
{
    if (first < last && last < end)
        f->setup.kernel.update(f->setup.kernel.self, f->matrix, first, last, end, f->vector);
}

static void exchange(double *a, double *b)
{
    const double kept = *a;
    *a = *b;
    *b = kept;
}

/* Exchange the variables at places p <= q: their rows and their columns. */
static void swap_places(struct frontal *f, int p, int q)
{
    double *row_p = f->matrix + FRONTAL_ROW(p), *row_q = f->matrix + FRONTAL_ROW(q), *row = row_p;
    const int variable = f->variable[p];
    int i;
    if (p == q) return;
    f->variable[p] = f->variable[q];
    f->variable[q] = variable;
    for (i = 0; i < p; i++) exchange(&row_p[i], &row_q[i]);
    exchange(&row_p[p], &row_q[q]);
    for (i = p + 1; i < f->width; i++) {
        row += i;
        if (i != q) exchange(&row[p], i < q ? &row_q[i] : &row[q]);
    }
}

/* A pivot is the energy v'Kv of a mode v: a unit value at its variable, with the eliminated ones
 * free and the others still. Its round-off is that of v'diag(K)v, which may far exceed its own
 * diagonal. A probe starts as noise times the root of diag(K), and elimination turns it into
 * v'probe: so the probes' mean square estimates v'diag(K)v. */
static double mode_size(const double *row)
{
    double sum = 0;
    int j;
    for (j = 1; j <= PROBES; j++) sum += row[j] * row[j];
    return sum / PROBES;
}

/* The pivot at a place over the size of its mode. A held variable needs no pivot. */
static double strength(const struct frontal *f, int place)
{
    const double *row = f->matrix + FRONTAL_ROW(place);
    const double size = mode_size(row);
    if (is_held(&f->setup.mesh, f->variable[place])) return 1;
    return size > 0 ? fabs(row[place]) / size : 0;
}

/* Which of the places first .. last, all of one node, to eliminate next. */
static int choose_pivot(const struct frontal *f, int first, int last)
{
    double best = strength(f, last);
    int place, chosen = last;
    for (place = last - 1; place >= first; place--) {
        const double other = strength(f, place);
        if (other * PIVOT_THRESHOLD > best) {
            best = other;
            chosen = place;
        }
    }
    return chosen;
}

/* Judge the pivot and return its inverse; 0 leaves the other rows as they are, which holds the
 * variable. A zero pivot is held too, so that the sweep can go on and count them. */
static double invert_pivot(struct frontal *f, int place)
{
    struct frontal_facts *facts = &f->facts;
    double *pivot = f->matrix + FRONTAL_ROW(place) + place;
    const double ratio = strength(f, place);
    if (is_held(&f->setup.mesh, f->variable[place])) return 0;
    if (!(ratio > ZERO_PIVOT)) { /* a NaN fails too */
        if (!facts->zero_pivots++) facts->weakest = f->variable[place];
        return *pivot = 0;
    }
    if (!facts->zero_pivots && ratio < f->least_strength) {
        f->least_strength = ratio;
        facts->digits_lost = ratio < 1 ? -log10(ratio) : 0;
        facts->weakest = f->variable[place];
    }
    facts->negative_pivots += *pivot < 0;
    facts->log_determinant += log(fabs(*pivot));
    return 1 / *pivot;
}

/* Eliminate the places from low to the end. The rows of the block are reduced among themselves,
 * node by node; the rest of the front is then updated once for all of them. */
static enum frontal_status eliminate_block(struct frontal *f, int low)
{
    const int end = f->width;
    int p, first = end; /* the first place of the node in hand */
    for (p = end - 1; p >= low; p--) {
        if (p < first) {
            const int node = FRONTAL_NODE(f->variable[p]);
            while (first > BORDER && FRONTAL_NODE(f->variable[first - 1]) == node) first--;
            update(f, first, p + 1, end);
        }
        swap_places(f, choose_pivot(f, first, p), p);
        tell(f, FRONTAL_PIVOTING, p, 1);
        f->vector[p] = invert_pivot(f, p);
        update(f, first > low ? first : low, p, p + 1);
    }
    if (write_record(f, low) != FRONTAL_OK) return FRONTAL_NO_SCRATCH;
    update(f, BORDER, low, end);
    f->width = low;
    tell(f, FRONTAL_STORED, low, end - low);
    return FRONTAL_OK;
}

/* Bring the nodes whose last appearance was in these steps to the end of the front. */
static void bring_to_end(struct frontal *f, int first_step, int last_step)
{
    const struct frontal_mesh *mesh = &f->setup.mesh;
    int step, i, d, place = 0, top = f->width;
    for (step = first_step; step <= last_step; step++) {
        const int *node = nodes_at(mesh, step);
        for (i = 0; i < mesh->stride; i++) {
            if (node[i] < 0 || f->last[node[i]] != step) continue;
            for (d = 0; d < mesh->freedoms; d++) {
                if (!is_used(mesh, node[i], d)) continue;
                place = find_place(f, node[i] * FRONTAL_MAX_FREEDOMS + d, place);
                swap_places(f, place, --top);
            }
        }
    }
}

static enum frontal_status sweep(struct frontal *f)
{
    enum frontal_status status = FRONTAL_OK;
    int step, waiting_since = 0, summed = 0;
    for (step = 0; step < f->setup.mesh.elements && status == FRONTAL_OK; step++) {
        status = assemble(f, step);
        summed += count_summed(f, step);
        if (status != FRONTAL_OK || !is_time_to_eliminate(f, step, summed)) continue;
        bring_to_end(f, waiting_since, step);
        waiting_since = step + 1;
        for (; summed > 0 && status == FRONTAL_OK; summed -= next_block(f, summed))
            status = eliminate_block(f, f->width - next_block(f, summed));
    }
    return status;
}

enum frontal_status frontal_eliminate(struct frontal *front, const struct frontal_source *source)
{
    struct frontal_facts *facts = &front->facts;
    enum frontal_status status;
    if (!source->element || !front->setup.scratch.put || !front->setup.scratch.get)
        return FRONTAL_MISUSE;
    if (facts->sweep_bytes >= (double)(size_t)-1 || facts->scratch_bytes >= (double)LONG_MAX)
        return FRONTAL_TOO_LARGE;
    facts->negative_pivots = facts->zero_pivots = 0;
    facts->log_determinant = facts->digits_lost = 0;
    facts->weakest = -1;
    front->source = source;
    front->width = BORDER;
    front->stored = 0;
    front->newest = -1;
    front->least_strength = HUGE_VAL;
    front->seed = 1970;
    status = take_storage(front, FRONTAL_ROW(facts->places + BORDER));
    if (status == FRONTAL_OK) status = sweep(front);
    give_storage(front);
    front->swept = status == FRONTAL_OK;
    return front->swept && facts->zero_pivots ? FRONTAL_SINGULAR : status;
}

/* ---- Substitution ---- */

enum right_side { SWEPT_LOAD, REDUCED_LOAD, NO_LOAD };

static double *entry(const struct frontal *f, double *x, int place)
{
    const int variable = f->variable[place];
    return x + (size_t)FRONTAL_NODE(variable) * (size_t)f->setup.mesh.freedoms +
           FRONTAL_FREEDOM(variable);
}

/* Four sums, so that no addition waits for the one before. */
static double dot(const double *a, const double *b, int count)
{
    double s0 = 0, s1 = 0, s2 = 0, s3 = 0;
    for (; count >= 4; count -= 4, a += 4, b += 4) {
        s0 += a[0] * b[0];
        s1 += a[1] * b[1];
        s2 += a[2] * b[2];
        s3 += a[3] * b[3];
    }
    while (count-- > 0) s0 += a[count] * b[count];
    return (s0 + s1) + (s2 + s3);
}

/* Repeat a record's eliminations on a new load: f(j) -= K(p,j) f(p) / K(p,p). */
static void reduce_load(const struct frontal *f, int low, double *x)
{
    double *load = f->vector;
    int p, j;
    for (j = BORDER; j < f->width; j++) load[j] = *entry(f, x, j);
    for (p = f->width - 1; p >= low; p--) {
        const double *row = f->matrix + (FRONTAL_ROW(p) - FRONTAL_ROW(low));
        const double ratio = is_held(&f->setup.mesh, f->variable[p]) ? 0 : load[p] / row[p];
        if (ratio == 0) continue;
        for (j = BORDER; j < p; j++) load[j] -= row[j] * ratio;
    }
    for (j = BORDER; j < f->width; j++) *entry(f, x, j) = load[j];
}

/* Solve a record's equations, last eliminated first: x(p) = (f(p) - sum K(p,j) x(j)) / K(p,p).
 * At a held variable the bracket is minus the reaction. */
static void substitute(const struct frontal *f, int low, enum right_side side, double *x)
{
    const struct frontal_mesh *mesh = &f->setup.mesh;
    double *known = f->vector;
    int p;
    for (p = BORDER; p < low; p++) known[p] = is_held(mesh, f->variable[p]) ? 0 : *entry(f, x, p);
    for (p = low; p < f->width; p++) {
        const double *row = f->matrix + (FRONTAL_ROW(p) - FRONTAL_ROW(low));
        const double load = side == SWEPT_LOAD ? row[0] : side == NO_LOAD ? 0 : *entry(f, x, p);
        const double rest = load - dot(row + BORDER, known + BORDER, p - BORDER);
        const int held = is_held(mesh, f->variable[p]);
        if (held) known[p] = side == NO_LOAD ? 0 : -rest;
        else known[p] = row[p] != 0 ? rest / row[p] : f->variable[p] == f->facts.weakest;
        *entry(f, x, p) = known[p];
        tell(f, FRONTAL_SOLVED, p, 1);
        if (held) known[p] = 0;
    }
}

/* Read the scratch forwards if the loads are new, then backwards. */
static enum frontal_status solve(struct frontal *f, enum right_side side, double *x, int vectors)
{
    const size_t length = (size_t)f->setup.mesh.nodes * (size_t)f->setup.mesh.freedoms;
    enum frontal_status status;
    struct record head;
    long offset = 0;
    int v;
    if (!f->swept || (side == NO_LOAD) != (f->facts.zero_pivots > 0)) return FRONTAL_MISUSE;
    status = take_storage(f, f->longest);
    while (side == REDUCED_LOAD && status == FRONTAL_OK && offset < f->stored) {
        if ((status = read_record(f, offset, &head)) != FRONTAL_OK) break;
        for (v = 0; v < vectors; v++) reduce_load(f, head.low, x + (size_t)v * length);
        offset += (long)(sizeof head + name_bytes(&head) + row_bytes(&head));
    }
    for (offset = f->newest; status == FRONTAL_OK && offset >= 0; offset = head.previous) {
        if ((status = read_record(f, offset, &head)) != FRONTAL_OK) break;
        for (v = 0; v < vectors; v++) substitute(f, head.low, side, x + (size_t)v * length);
    }
    give_storage(f);
    return status;
}

enum frontal_status frontal_back(struct frontal *front, const struct frontal_source *source,
                                 double *x)
{
    front->source = source;
    return solve(front, SWEPT_LOAD, x, 1);
}

enum frontal_status frontal_resolve(struct frontal *front, double *x, int vectors)
{
    front->source = NULL;
    return solve(front, REDUCED_LOAD, x, vectors);
}

enum frontal_status frontal_mechanism(struct frontal *front, double *x)
{
    front->source = NULL;
    return solve(front, NO_LOAD, x, 1);
}

void frontal_subtract_product(const double *matrix, int order, const double *x, double *f)
{
    int i, j;
    for (i = 0; i < order; i++) {
        const double *row = matrix + FRONTAL_ROW(i);
        f[i] -= dot(row, x, i + 1);
        for (j = 0; j < i; j++) f[j] -= row[j] * x[i];
    }
}
