/* The flow: options, read, prefront, eliminate, back-substitute, results.
 *
 *     cc shell.c frontal.c elements.c io.c -lm
 *
 * is a whole program, after SHELL.C of V. P. Singh (1998). Read run_job(), near the end, first. */
#include "shell.h"
#include "shell_io.h"

#include <limits.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

const char *const freedom_names[FREEDOMS] = {"ux", "uy", "uz", "rx", "ry", "rz"};

/* ---- Memory: every block is on the job's list, so no path can leak one ---- */

union block {
    struct {
        union block *next, *previous;
        size_t bytes;
    } head;
    double alignment;
};

double room_left(const struct job *job)
{
    return (double)(job->bytes_cap ? job->bytes_cap : (size_t)-1 / 8 * 7) - (double)job->bytes_held;
}

static enum status lack(struct job *job, double bytes)
{
    return fail(job, NO_ROOM, 0, "out of memory: at least %.0fK is needed; %s",
                ceil(((double)job->bytes_held + bytes) / 1024),
                job->bytes_cap ? "raise --memory, to what --check says without it"
                               : "use a coarser mesh or a narrower front");
}

void *take(struct job *job, size_t count, size_t size)
{
    const double wanted = (double)count * (double)size + sizeof(union block);
    union block *block = wanted <= room_left(job) ? calloc(1, (size_t)wanted) : NULL;
    if (!block) {
        lack(job, wanted);
        return NULL;
    }
    block->head.bytes = (size_t)wanted;
    block->head.next = job->blocks;
    if (job->blocks) job->blocks->head.previous = block;
    job->blocks = block;
    job->bytes_held += block->head.bytes;
    if (job->bytes_held > job->bytes_peak) job->bytes_peak = job->bytes_held;
    return block + 1;
}

void give(struct job *job, void *memory)
{
    union block *block = memory ? (union block *)memory - 1 : NULL;
    if (!block) return;
    if (block == job->blocks) job->blocks = block->head.next;
    else block->head.previous->head.next = block->head.next;
    if (block->head.next) block->head.next->head.previous = block->head.previous;
    job->bytes_held -= block->head.bytes;
    free(block);
}

void *retake(struct job *job, void *old, size_t count, size_t size)
{
    void *fresh = take(job, count, size);
    if (fresh && old) {
        const size_t had = ((union block *)old - 1)->head.bytes - sizeof(union block);
        memcpy(fresh, old, had < count * size ? had : count * size);
        give(job, old);
    }
    return fresh;
}

double *take_vectors(struct job *job, int count)
{
    return take(job, (size_t)job->model.nodes, (size_t)count * FREEDOMS * sizeof(double));
}

/* ---- Options ---- */

static const struct option classic_options[] = {
    {"-o", "FILE", "the listing; default d.t, - for standard output"},
    {"--as-published", NULL, "use the source program's own arithmetic, slips included"},
    {"--check", NULL, "check, and forecast front, memory, scratch and work; solve nothing"},
    {"--trace", NULL, "narrate the elimination in the listing"},
    {"--scratch", "DIR", "where scratch goes"},
    {"--keep", NULL, "leave coord.fil, nop.fil, gstif.fil and resul.fil there, as text"},
    {"-q", NULL, "print no summary"},
    {"--help", NULL, "print this"},
    {"--version", NULL, "print the version"}};
enum { CLASSIC_OPTIONS = sizeof classic_options / sizeof *classic_options };

static const struct option *option_row(const struct job *job, int i)
{
    const struct option *more = job->program->options;
    if (i < CLASSIC_OPTIONS) return &classic_options[i];
    return more && more[i - CLASSIC_OPTIONS].name ? &more[i - CLASSIC_OPTIONS] : NULL;
}

static int find_option(const struct job *job, const char *name, size_t length)
{
    const struct option *row;
    int i;
    for (i = 0; (row = option_row(job, i)) != NULL; i++)
        if (strlen(row->name) == length && !strncmp(row->name, name, length)) return i;
    return -1;
}

const char *option(const struct job *job, const char *name)
{
    const int i = find_option(job, name, strlen(name));
    return i < 0 ? NULL : job->option[i];
}

static enum status read_options(struct job *job, int argc, char **argv)
{
    const char *deck = NULL;
    int a, options_ended = 0;
    for (a = 1; a < argc; a++) {
        const char *word = argv[a], *value = strchr(word, '=');
        const int i = find_option(job, word, strcspn(word, "="));
        if (options_ended || word[0] != '-' || !word[1]) {
            if (deck)
                return fail(job, BAD_COMMAND, 0, "two decks, %s and %s; give one", deck, word);
            deck = word;
        } else if (!strcmp(word, "--")) options_ended = 1;
        else if (i < 0 || (value && !option_row(job, i)->value))
            return fail(job, BAD_COMMAND, 0, "there is no option %s; see shell --help", word);
        else if (!option_row(job, i)->value) job->option[i] = "";
        else {
            job->option[i] = value ? value + 1 : a + 1 < argc ? argv[++a] : "";
            if (!*job->option[i])
                return fail(job, BAD_COMMAND, 0, "%s needs a value: %s", word,
                            option_row(job, i)->value);
        }
    }
    job->deck_name = deck ? deck : "fem.fil";
    return OK;
}

/* Read the command line. After --help or --version there is no deck_name, and nothing to do. */
enum status start_job(struct job *job, const struct program *program, int argc, char **argv)
{
    static const struct job empty;
    struct output out = {NULL, 0, NULL, "-"};
    const struct option *row;
    int i;
    *job = empty;
    job->program = program;
    job->culprit = -1;
    if (read_options(job, argc, argv) != OK) return BAD_COMMAND;
    job->is_check = option(job, "--check") != NULL;
    if (!option(job, "--help") && !option(job, "--version")) return OK;
    job->deck_name = NULL;
    out.file = stdout;
    print(&out, "%s\n", option(job, "--help") ? program->usage : "shell " SHELL_VERSION);
    for (i = 0; option(job, "--help") && (row = option_row(job, i)) != NULL; i++) {
        const char *value = row->value ? row->value : "";
        const int room = 17 - (int)(strlen(row->name) + strlen(value));
        print(&out, "  %s %s%s%*s %s\n", row->name, value, room < 0 ? "\n" : "",
              room < 0 ? 20 : room, "", row->help);
    }
    return close_output(job, &out);
}

/* ---- The model ---- */

long node_number(const struct model *model, int node)
{
    return model->node_label ? model->node_label[node] : node + 1L;
}

long element_number(const struct model *model, int element)
{
    return model->element_label ? model->element_label[element] : element + 1L;
}

int *nodes_of(const struct model *model, int element)
{
    return model->connect + (size_t)element * (size_t)model->stride;
}

int is_held(const struct model *model, int entry)
{
    return model->held[entry / FREEDOMS] >> entry % FREEDOMS & 1;
}

int element_at(const struct job *job, int place)
{
    return job->setup.mesh.order ? job->setup.mesh.order[place] : place;
}

/* The lines come last, so that a small heap has no hole when they go. */
enum status make_model(struct job *job, int nodes, int elements, int sections)
{
    struct model *m = &job->model;
    const double least = nodes * (sizeof *m->node + FREEDOMS * 8.0) + elements * 5.0 * sizeof(int);
    if (least > room_left(job)) return lack(job, least);
    m->nodes = nodes;
    m->elements = elements;
    m->sections = sections;
    if (!(m->node = take(job, (size_t)nodes, sizeof *m->node)) ||
        !(m->held = take(job, (size_t)nodes, 2)) ||
        !(m->type = take(job, (size_t)elements + 1, 1)) ||
        !(m->made_of = take(job, (size_t)elements, sizeof(int))) ||
        !(m->section = take(job, (size_t)sections, sizeof *m->section)) ||
        set_type(job, 0, 1) != OK || !(m->node_line = take(job, (size_t)nodes, sizeof(long))) ||
        !(m->element_line = take(job, (size_t)elements, sizeof(long))))
        return NO_ROOM;
    m->used = m->held + nodes;
    m->type[0] = 0;
    return OK;
}

/* Give an element its type, and every element room for that many nodes. */
enum status set_type(struct job *job, int element, int type)
{
    struct model *m = &job->model;
    const int stride = job->program->kinds[type]->nodes;
    int e, i, *wider;
    m->type[element] = (unsigned char)type;
    if (stride <= m->stride) return OK;
    if (!(wider = take(job, (size_t)m->elements, (size_t)stride * sizeof(int)))) return NO_ROOM;
    for (e = 0; e < m->elements; e++)
        for (i = 0; i < stride; i++)
            wider[(size_t)e * (size_t)stride + (size_t)i] =
                i < m->stride ? nodes_of(m, e)[i] : NO_NODE;
    give(job, m->connect);
    m->connect = wider;
    m->stride = stride;
    return OK;
}

enum status add_load(struct job *job, const struct load *load)
{
    struct model *m = &job->model;
    if (m->loads == m->load_room) {
        struct load *more;
        if (m->loads > INT_MAX / 2) return fail(job, NO_ROOM, 0, "too many loads; use fewer");
        m->load_room += m->loads / 2 + 1;
        if (!(more = retake(job, m->load, (size_t)m->load_room, sizeof *more))) return NO_ROOM;
        m->load = more;
    }
    m->load[m->loads++] = *load;
    return OK;
}

void get_element(const struct job *job, int element, struct element *el)
{
    const struct model *m = &job->model;
    const int *node = nodes_of(m, element);
    int i;
    el->kind = job->program->kinds[m->type[element]];
    el->section = &m->section[m->made_of[element]];
    el->arithmetic = m->arithmetic;
    memset(el->director, 0, sizeof el->director);
    memset(el->heat, 0, sizeof el->heat);
    for (el->count = i = 0; i < el->kind->nodes; i++) {
        if (node[i] < NO_NODE)
            memcpy(el->director[0], m->node[POINTER_NODE(node[i])].x, sizeof el->x[0]);
        if (node[i] < 0) continue;
        el->node[el->count] = node[i];
        el->slot[el->count] = i;
        if (i < 4 && m->director)
            memcpy(el->director[i], m->director[node[i]], sizeof el->director[i]);
        memcpy(el->x[el->count], m->node[node[i]].x, sizeof el->x[0]);
        el->h[el->count++] =
            el->section->thickness > 0 ? el->section->thickness : m->node[node[i]].thickness;
    }
    el->rows = el->count * el->kind->freedoms;
}

void gather(const struct element *el, const double *vector, double *part)
{
    int i, d;
    for (i = 0; i < el->count; i++)
        for (d = 0; d < el->kind->freedoms; d++) *part++ = vector[el->node[i] * FREEDOMS + d];
}

/* The next load on a node or an element, or NULL; start with NULL. Loads on nodes are sorted
 * before those on elements, and then by target. */
const struct load *next_load(const struct model *m, const struct load *load, int on_element,
                             int target)
{
    int low = load ? (int)(load - m->load) + 1 : 0, high = load ? low : m->loads;
    while (low < high) {
        const int middle = low + (high - low) / 2, is_on_element = !!m->load[middle].kind->apply;
        if (is_on_element != on_element ? on_element : m->load[middle].target < target)
            low = middle + 1;
        else high = middle;
    }
    if (low == m->loads) return NULL;
    load = &m->load[low];
    return !!load->kind->apply == on_element && load->target == target ? load : NULL;
}

/* The load or the settlement of one freedom. */
double nodal_value(const struct model *model, const struct load_kind *kind, const double *factor,
                   int node, int freedom)
{
    const struct load *load = NULL;
    double sum = 0;
    while ((load = next_load(model, load, 0, node)) != NULL)
        if (load->kind == kind && load->part == freedom)
            sum += load->value[0] * (factor ? factor[load->group] : 1);
    return sum;
}

void element_load(const struct job *job, const double *factor, int element,
                  const struct element *el, double *f)
{
    const struct load *load = NULL;
    int i;
    for (i = 0; i < el->rows; i++) f[i] = 0;
    for (i = 0; i < 2; i++)
        while ((load = next_load(&job->model, load, 1, i ? element : EVERY_ELEMENT)) != NULL)
            if (!factor || factor[load->group] != 0)
                load->kind->apply(el, load, factor ? factor[load->group] : 1, f);
}

void form_stiffness(const struct job *job, const struct element *el)
{
    size_t i;
    for (i = 0; i < FRONTAL_ROW(el->rows); i++) job->matrix[i] = 0;
    el->kind->stiffness(el, job->matrix);
}

/* Fill el, and its results at the centre and the nodes. */
void element_results(const struct job *job, const struct step *step, int element,
                     struct element *el, struct point *point)
{
    static const struct point zero;
    double u[MAX_ROWS];
    int i;
    get_element(job, element, el);
    for (i = 0; i <= el->count; i++) point[i] = zero;
    gather(el, step->u, u);
    remove_rigid_motion(el, u);
    if (step->results) step->results(job, step, element, el, point);
    else el->kind->resultants(el, u, point);
}

/* ---- Supports: a matter of geometry, which needs no pivots ---- */

/* One freedom's motion at a node under rigid motion k: a unit translation, or a rotation about the
 * model's centre that moves its far ends by about one. */
static double rigid_motion(const struct model *m, int k, int node, int freedom)
{
    const int other = 3 - k % 3 - freedom; /* the third axis */
    if (k < 3 || freedom >= 3) return k == freedom ? (k < 3 ? 1 : 1 / m->size) : 0;
    if (k % 3 == freedom) return 0;
    return (m->node[node].x[other] - m->centre[other]) / m->size * (other == (k + 2) % 3 ? -1 : 1);
}

/* Sum the products of the rigid motions over the marked freedoms of a ring of nodes. */
static void sum_motions(const struct model *m, const int *next, int start, int held_only,
                        double sum[FREEDOMS][FREEDOMS])
{
    int node = start, d, j, k;
    for (j = 0; j < FREEDOMS * FREEDOMS; j++) sum[j / FREEDOMS][j % FREEDOMS] = 0;
    do {
        for (d = 0; d < FREEDOMS; d++) {
            double motion[FREEDOMS];
            if (!((held_only ? m->used[node] & m->held[node] : m->used[node]) >> d & 1)) continue;
            for (k = 0; k < FREEDOMS; k++)
                motion[k] = rigid_motion(m, k, node, d) * (d < 3 ? 1 : m->size);
            for (k = 0; k < FREEDOMS; k++)
                for (j = 0; motion[k] != 0 && j < FREEDOMS; j++) sum[k][j] += motion[k] * motion[j];
        }
    } while ((node = next[node]) != start);
}

static double product(double sum[FREEDOMS][FREEDOMS], const double *a, const double *b)
{
    double total = 0;
    int k;
    for (k = 0; k < FREEDOMS; k++) total += a[k] * dot_rows(sum[k], b, FREEDOMS);
    return total;
}

static double tidy(double value, double scale)
{
    return fabs(value) < 1e-6 * scale ? 0 : value;
}

static void describe_motion(const struct model *m, int k, const double *motion, char *text)
{
    double axis[3], point[3];
    int c;
    for (c = 0; c < 3; c++) axis[c] = motion[3 + c];
    cross3(axis, motion, point);
    for (c = 0; k >= 3 && c < 3; c++)
        point[c] = tidy(m->centre[c] + point[c] * m->size / dot3(axis, axis), m->size);
    normalise3(axis);
    if (k < 3) (void)sprintf(text, "translation along %c", "xyz"[k]);
    else if (axis[k - 3] > 1 - 1e-9)
        (void)sprintf(text, "rotation about the %c direction through (%.4g, %.4g, %.4g)",
                      "xyz"[k - 3], point[0], point[1], point[2]);
    else
        (void)sprintf(text, "rotation about the axis (%.3g, %.3g, %.3g) through (%.4g, %.4g, %.4g)",
                      tidy(axis[0], 1), tidy(axis[1], 1), tidy(axis[2], 1), point[0], point[1],
                      point[2]);
}

/* The entry of a vector that moves most, with a rotation taken over the given length. */
int largest_entry(const struct model *m, const double *vector, double length)
{
    double most = 0;
    int i, where = 0;
    for (i = 0; i < m->nodes * FREEDOMS; i++) {
        const double size = fabs(vector[i]) * (i % FREEDOMS < 3 ? 1 : length);
        if (size <= most * (1 + 1e-6)) continue;
        most = size;
        where = i;
    }
    return where;
}

static enum status report_motion(struct job *job, const int *next, int start, int k,
                                 const double *motion, int is_free)
{
    const struct model *m = &job->model;
    double *vector = take_vectors(job, 1);
    char text[160];
    int node = start, part = 0, i, d;
    if (!vector) return NO_ROOM;
    do {
        for (i = 0; i < FREEDOMS; i++)
            for (d = 0; d < FREEDOMS; d++)
                if (m->used[node] >> d & 1)
                    vector[node * FREEDOMS + d] += motion[i] * rigid_motion(m, i, node, d);
        part++;
    } while ((node = next[node]) != start);
    for (node = 0; node < m->nodes; node++) part -= m->used[node] != 0;
    describe_motion(m, k, motion, text);
    i = largest_entry(m, vector, 1e-6 * m->size);
    if (is_free && !job->mechanism) job->mechanism = vector;
    else give(job, vector);
    if (!is_free) {
        warn(job, 0,
             "the supports barely stop a rigid %s, which moves node %ld in %s; they lie almost on "
             "its axis, so add one away from it",
             text, node_number(m, i / FREEDOMS), freedom_names[i % FREEDOMS]);
        return OK;
    }
    return fail(job, UNSOLVED, 0,
                "%s free to make a rigid motion: %s, which moves node %ld in %s; %s",
                part ? "a loose part is" : "the model is", text, node_number(m, i / FREEDOMS),
                freedom_names[i % FREEDOMS],
                part ? "join the part to the rest, or support it" : "add a support that stops it");
}

/* Gram-Schmidt on the six rigid motions, measured at the held freedoms: what is left of one is
 * free if it moves the part but not its supports. */
static enum status check_part(struct job *job, const int *next, int start)
{
    double whole[FREEDOMS][FREEDOMS], held[FREEDOMS][FREEDOMS];
    double motion[FREEDOMS][FREEDOMS] = {{0}}, resistance[FREEDOMS] = {0};
    enum status status = OK;
    int k, j, i;
    sum_motions(&job->model, next, start, 0, whole);
    sum_motions(&job->model, next, start, 1, held);
    for (k = 0; k < FREEDOMS && status != NO_ROOM; k++) {
        double *v = motion[k], moves, resisted;
        if (!(job->model.rigid_motions >> k & 1)) continue;
        v[k] = 1;
        for (j = 0; j < k; j++) {
            const double share =
                resistance[j] > 0 ? product(held, v, motion[j]) / resistance[j] : 0;
            for (i = 0; i <= j; i++) v[i] -= share * motion[j][i];
        }
        moves = product(whole, v, v) / whole[1][1]; /* a mean over the nodes */
        resisted = product(held, v, v);
        if (!(moves > 1e-13 * dot_rows(v, v, FREEDOMS))) continue; /* a bar about its own axis */
        if (resisted > 1e-11 * moves) resistance[k] = resisted;
        if (resisted < 1e-7 * moves) {
            const enum status verdict = report_motion(job, next, start, k, v, resistance[k] == 0);
            if (verdict != OK) status = verdict;
        }
    }
    return status;
}

static int find_root(int *parent, int node)
{
    while (parent[node] != node) node = parent[node] = parent[parent[node]];
    return node;
}

/* Join the nodes of each connected part into a ring, and check the rings. */
enum status check_supports(struct job *job)
{
    const struct model *m = &job->model;
    int *parent = take(job, (size_t)m->nodes, 2 * sizeof(int)), *next, e, i;
    enum status status = OK;
    if (!parent) return NO_ROOM;
    next = parent + m->nodes;
    for (i = 0; i < m->nodes; i++) parent[i] = next[i] = i;
    for (e = 0; e < m->elements; e++)
        for (i = 1; i < m->stride; i++) {
            const int *node = nodes_of(m, e), a = find_root(parent, node[0]), after = next[a];
            const int b = node[i] < 0 ? a : find_root(parent, node[i]);
            parent[b] = a;
            next[a] = next[b];
            next[b] = after;
        }
    for (i = 0; i < m->nodes && status == OK; i++)
        if (parent[i] == i && m->used[i]) status = check_part(job, next, i);
    give(job, parent);
    return status;
}

/* ---- What the solver is lent: memory and a scratch file ---- */

static void *lend(void *job, size_t bytes)
{
    return take(job, bytes, 1);
}

static void take_back(void *job, void *memory)
{
    give(job, memory);
}

FILE *create_plain(struct job *job, const char *path)
{
    (void)job;
    return fopen(path, "w");
}

/* C90 cannot create a file exclusively; the nearest is a name that is not yet in use. */
FILE *create_plain_scratch(struct job *job)
{
    const char *folder = option(job, "--scratch");
    FILE *file = NULL;
    int n;
    if (!folder || job->scratch_name) return tmpfile();
    if (!(job->scratch_name = take(job, strlen(folder) + sizeof "/shell999.tmp", 1))) return NULL;
    for (n = 0; n < 1000; n++) {
        (void)sprintf(job->scratch_name, "%s/shell%d.tmp", folder, n);
        if (!(file = fopen(job->scratch_name, "rb"))) return fopen(job->scratch_name, "w+b");
        (void)fclose(file);
    }
    job->scratch_name = NULL;
    return NULL;
}

static int put_scratch(void *self, long offset, const void *data, size_t bytes)
{
    struct job *job = self;
    if (offset != job->scratch_end && fseek(job->scratch, offset, SEEK_SET)) return 1;
    job->scratch_end = offset + (long)bytes;
    return fwrite(data, 1, bytes, job->scratch) != bytes;
}

static int get_scratch(void *self, long offset, void *data, size_t bytes)
{
    struct job *job = self;
    job->scratch_end = -1;
    return fseek(job->scratch, offset, SEEK_SET) || fread(data, 1, bytes, job->scratch) != bytes;
}

static void close_solver(struct job *job)
{
    if (job->scratch) (void)fclose(job->scratch); /* nothing more will be read from it */
    if (job->scratch_name) (void)remove(job->scratch_name);
    job->scratch = NULL;
    job->scratch_name = NULL;
}

/* ---- Prefront ---- */

/* A freedom that every node holds stays out of the front: a row of bars then costs one a node. */
static enum status choose_freedoms(struct job *job)
{
    const struct model *m = &job->model;
    unsigned char *entering;
    int n, is_free = 0, is_used = 0;
    for (n = 0; n < m->nodes; n++) {
        is_free |= m->used[n] & ~m->held[n];
        is_used |= m->used[n];
    }
    job->setup.mesh.used = m->used;
    if (!is_free || is_free == is_used || m->supports_change) return OK;
    if (!(job->setup.mesh.used = entering = take(job, (size_t)m->nodes, 1))) return NO_ROOM;
    for (n = 0; n < m->nodes; n++) entering[n] = (unsigned char)(m->used[n] & is_free);
    return OK;
}

enum status set_up_solver(struct job *job)
{
    const struct model *m = &job->model;
    struct frontal_setup *setup = &job->setup;
    const int rows = m->stride * FREEDOMS;
    int i, supports = 0;
    setup->mesh.nodes = m->nodes;
    setup->mesh.elements = m->elements;
    setup->mesh.freedoms = FREEDOMS;
    setup->mesh.alike = 3;
    setup->mesh.stride = m->stride;
    setup->mesh.connect = m->connect;
    setup->mesh.held = m->held;
    setup->memory.take = lend;
    setup->memory.give = take_back;
    setup->scratch.put = put_scratch;
    setup->scratch.get = get_scratch;
    setup->memory.self = setup->scratch.self = job;
    for (i = 0; i < m->nodes; i++) supports += m->held[i] != 0;
    job->solve_extra =
        (m->nodes + (double)supports) * FREEDOMS * sizeof(double) + 2.0 * m->nodes * sizeof(int);
    if (!(job->matrix = take(job, FRONTAL_ROW(rows + 1), sizeof(double)))) return NO_ROOM;
    job->force = job->matrix + FRONTAL_ROW(rows);
    return choose_freedoms(job);
}

enum status prefront(struct job *job)
{
    frontal_close(job->front);
    return solver_status(job, frontal_open(&job->front, &job->setup));
}

/* The most that will be held from now on, as seen from just after the prefront. */
double forecast_need(const struct job *job)
{
    const struct frontal_facts *facts = frontal_facts(job->front);
    const double sweep = facts->sweep_bytes + job->sweep_extra;
    const double solve = facts->solve_bytes + job->solve_extra;
    return (double)job->bytes_held - (double)job->model.nodes * sizeof(int) +
           (sweep > solve ? sweep : solve) + 512; /* block heads and file names */
}

double forecast_memory(const struct job *job)
{
    return forecast_need(job) > (double)job->bytes_peak ? forecast_need(job)
                                                        : (double)job->bytes_peak;
}

/* ---- Elimination ---- */

/* The element with the largest hourglass, and that over the largest translation. */
static double worst_hourglass(const struct job *job, const double *vector, int *element)
{
    const double largest = fabs(vector[largest_entry(&job->model, vector, 0)]);
    double u[MAX_ROWS], size, worst = 0;
    struct element el;
    int e;
    for (e = 0; e < job->model.elements; e++) {
        get_element(job, e, &el);
        gather(&el, vector, u);
        size = el.kind->hourglass ? el.kind->hourglass(&el, u) : 0;
        if (size <= worst) continue;
        worst = size;
        *element = e;
    }
    return largest > 0 ? worst / largest : 0;
}

static const char hourglass_cure[] =
    "hold a line of nodes in place of single points, or run the full program with --element robust";

/* A pivot vanished though every part is supported. Its mode shows why. */
static enum status report_mechanism(struct job *job)
{
    const struct model *m = &job->model;
    enum frontal_status status;
    int i, element = 0;
    if (!(job->mechanism = take_vectors(job, 1))) return NO_ROOM;
    status = frontal_mechanism(job->front, job->mechanism);
    if (status != FRONTAL_OK) return fail(job, NO_ROOM, 0, "cannot read the scratch file back");
    i = largest_entry(m, job->mechanism, 1e-4 * m->size);
    if (i % FREEDOMS < 3 && worst_hourglass(job, job->mechanism, &element) > 1e-3)
        return fail(job, UNSOLVED, 0,
                    "node %ld is free to move in %s by an hourglass, a zigzag that element %ld "
                    "cannot feel; %s",
                    node_number(m, i / FREEDOMS), freedom_names[i % FREEDOMS],
                    element_number(m, element), hourglass_cure);
    return fail(job, UNSOLVED, 0,
                "node %ld is free to move in %s by a mechanism: a loose part on a hinge, a freedom "
                "with no stiffness, or a mode that too few Gauss points cannot feel; hold it, or "
                "join it more firmly",
                node_number(m, i / FREEDOMS), freedom_names[i % FREEDOMS]);
}

enum status solver_status(struct job *job, enum frontal_status status)
{
    switch (status) {
    case FRONTAL_OK: return OK;
    case FRONTAL_SINGULAR: return report_mechanism(job);
    case FRONTAL_NO_MEMORY: return NO_ROOM; /* take() has said so */
    case FRONTAL_TOO_LARGE:
        return fail(job, NO_ROOM, 0,
                    "the front or its scratch is more than this machine can address; use a coarser "
                    "mesh, or number the elements across the narrow way");
    case FRONTAL_NO_SCRATCH:
        return fail(job, NO_ROOM, 0,
                    "cannot write or read %.0f bytes of scratch; free some disk, or name another "
                    "with --scratch",
                    frontal_facts(job->front)->scratch_bytes);
    case FRONTAL_DAMAGED:
        return fail(job, NO_ROOM, 0, "the scratch file was changed while in use; check the disk");
    default: return fail(job, BAD_MODEL, 0, "the solver refused the mesh; please report this deck");
    }
}

/* A settlement v is the load -K v on a freedom that is then held at zero. */
void form_load(const struct job *job, const double *factor, int element, const struct element *el)
{
    double v[MAX_ROWS];
    int i, settles = 0;
    element_load(job, factor, element, el, job->force);
    for (i = 0; job->model.has_settlements && i < el->rows; i++) {
        v[i] = nodal_value(&job->model, &settlement, factor, el->node[i / el->kind->freedoms],
                           i % el->kind->freedoms);
        settles |= v[i] != 0;
    }
    if (!settles) return;
    form_stiffness(job, el);
    frontal_subtract_product(job->matrix, el->rows, v, job->force);
}

static int supply_element(void *self, int element, struct frontal_element *equations)
{
    const struct job *job = self;
    struct element el;
    get_element(job, element, &el);
    form_load(job, job->step->factor, element, &el);
    form_stiffness(job, &el);
    equations->freedoms = el.kind->freedoms;
    equations->matrix = job->matrix;
    equations->load = job->force;
    return 0;
}

static double supply_nodal_load(void *self, int node, int freedom)
{
    const struct job *job = self;
    return nodal_value(&job->model, &nodal_load, job->step->factor, node, freedom);
}

static struct frontal_source linear_source(struct job *job)
{
    struct frontal_source source;
    source.element = supply_element;
    source.nodal_load = supply_nodal_load;
    source.observe = observe_solver;
    source.self = job;
    return source;
}

/* One pass of assembly and elimination, which carries the step's loads. */
enum status eliminate(struct job *job, const struct step *step)
{
    const struct frontal_source source = linear_source(job);
    job->step = step;
    return solver_status(job, frontal_eliminate(job->front, &source));
}

/* ---- Back-substitution and its checks ---- */

static void add_to_sum(const struct model *model, const struct step *step, int node, int freedom,
                       double force, double *sum)
{
    double x[3];
    int c;
    for (c = 0; c < 3; c++)
        x[c] = model->node[node].x[c] + (step->is_large ? step->u[node * FREEDOMS + c] : 0);
    sum[freedom] += force;
    if (freedom >= 3) return;
    sum[3 + (freedom + 1) % 3] += x[(freedom + 2) % 3] * force;
    sum[3 + (freedom + 2) % 3] -= x[(freedom + 1) % 3] * force;
}

/* A moment counts as the force that has it over the model's size. */
static double as_force(const struct model *m, int freedom, double value)
{
    return fabs(value) / (freedom < 3 ? 1 : m->size);
}

static void count_force(const struct model *m, struct step *step, int freedom, double force)
{
    if (as_force(m, freedom, force) > step->largest_force)
        step->largest_force = as_force(m, freedom, force);
}

void count_load(const struct model *m, struct step *step, int node, int freedom, double load)
{
    add_to_sum(m, step, node, freedom, load, step->load_sum);
    count_force(m, step, freedom, load);
}

double *reaction_at(const struct step *step, int node)
{
    return step->reaction + (size_t)(step->row ? step->row[node] : node) * FREEDOMS;
}

/* A second whole vector would not fit a small machine. A supported node keeps a row for its
 * reactions; any other borrows one for its residual while it is in the front. Returns the rows. */
static int lend_rows(const struct job *job, int *row, int *spare)
{
    const struct model *m = &job->model;
    int rows = 1, spares = 0, place, i;
    for (place = 0; place < m->elements; place++) {
        const int *node = nodes_of(m, element_at(job, place));
        for (i = 0; i < m->stride; i++)
            if (node[i] >= 0 && !row[node[i]])
                row[node[i]] = spares && !m->held[node[i]] ? spare[--spares] : rows++;
        for (i = 0; i < m->stride; i++)
            if (node[i] >= 0 && !m->held[node[i]] && frontal_last(job->front, node[i]) == place)
                spare[spares++] = row[node[i]];
    }
    return rows;
}

static enum status take_reactions(struct job *job, struct step *step, int is_whole)
{
    int rows = job->model.nodes;
    if (!is_whole) {
        if (!(step->row = take(job, (size_t)rows, 2 * sizeof(int)))) return NO_ROOM;
        rows = lend_rows(job, step->row, step->row + rows);
    }
    step->reaction = take(job, (size_t)rows, FREEDOMS * sizeof(double));
    return step->reaction ? OK : NO_ROOM;
}

/* What is unbalanced at a held freedom is minus its reaction; elsewhere it is the residual. */
static void judge_node(const struct model *m, struct step *step, int node)
{
    double *force = reaction_at(step, node);
    int d;
    for (d = 0; d < FREEDOMS; d++) {
        const int held = is_held(m, node * FREEDOMS + d);
        if (!held && !(as_force(m, d, force[d]) <= step->residual))
            step->residual = as_force(m, d, force[d]);
        force[d] = held ? 0 - force[d] : 0;
        add_to_sum(m, step, node, d, force[d], step->reaction_sum);
        count_force(m, step, d, force[d]);
    }
}

/* Sum f - K u in step->reaction, from the elements again and not from the front. */
static void find_unbalanced(const struct job *job, struct step *step)
{
    const struct model *m = &job->model;
    double u[MAX_ROWS];
    struct element el;
    int place, i, d;
    for (d = 0; d < FREEDOMS; d++) step->load_sum[d] = 0;
    for (place = 0; place < m->elements; place++) {
        const int element = element_at(job, place);
        get_element(job, element, &el);
        element_load(job, step->factor, element, &el, job->force);
        form_stiffness(job, &el);
        gather(&el, step->u, u);
        for (i = 0; i < el.rows; i++) {
            d = i % el.kind->freedoms;
            count_load(m, step, el.node[i / el.kind->freedoms], d, job->force[i]);
            if (m->has_settlements) /* they may move all rigidly, and leave only round-off */
                count_force(m, step, d, 1e-8 * job->matrix[FRONTAL_ROW(i + 1) - 1] * u[i]);
        }
        remove_rigid_motion(&el, u);
        frontal_subtract_product(job->matrix, el.rows, u, job->force);
        for (i = 0; i < el.count; i++) {
            double *sum = reaction_at(step, el.node[i]);
            for (d = 0; d < el.kind->freedoms; d++) sum[d] += job->force[i * el.kind->freedoms + d];
            if (frontal_last(job->front, el.node[i]) != place) continue;
            for (d = 0; d < FREEDOMS; d++) {
                const double load = nodal_value(m, &nodal_load, step->factor, el.node[i], d);
                count_load(m, step, el.node[i], d, load);
                sum[d] += load;
            }
            if (step->row && !m->held[el.node[i]]) judge_node(m, step, el.node[i]);
        }
    }
}

/* Turn the unbalanced forces into reactions, the residual and the imbalance. */
void find_reactions(const struct model *m, struct step *step)
{
    double gap[FREEDOMS], shift[3], total = 0;
    int node, d;
    for (node = 0; node < m->nodes; node++) {
        judge_node(m, step, node);
        for (d = 0; d < FREEDOMS; d++) total += as_force(m, d, reaction_at(step, node)[d]);
    }
    if (step->largest_force == 0) return;
    for (d = 0; d < FREEDOMS; d++) gap[d] = step->load_sum[d] + step->reaction_sum[d];
    cross3(m->centre, gap, shift);
    subtract3(gap + 3, shift, gap + 3);
    for (d = 0; d < FREEDOMS; d++)
        if (m->rigid_motions >> d & 1 && as_force(m, d, gap[d]) > step->imbalance)
            step->imbalance = as_force(m, d, gap[d]);
    step->imbalance /= total + step->largest_force;
    step->residual /= step->largest_force;
}

/* Where the pivots lost most digits, win them back: solve for what is unbalanced, and add it. */
static enum status refine(struct job *job, struct step *step)
{
    const struct model *m = &job->model;
    double *change = step->reaction;
    int pass, i, is_settled = 0;
    for (pass = 0; pass < 10 && !is_settled; pass++) {
        const enum status status = solver_status(job, frontal_resolve(job->front, change, 1));
        if (status != OK) return status;
        i = largest_entry(m, step->u, 0);
        is_settled = is_held(m, i) || fabs(change[i]) <= 1e-9 * fabs(step->u[i]);
        for (i = 0; i < m->nodes * FREEDOMS; i++) {
            if (!is_held(m, i)) step->u[i] += change[i];
            change[i] = 0;
        }
        find_unbalanced(job, step);
    }
    return OK;
}

void warn_of_hourglass(struct job *job, const double *u)
{
    const struct model *m = &job->model;
    const int i = largest_entry(m, u, 0);
    int element = 0;
    if (worst_hourglass(job, u, &element) > 0.3)
        warn(job, 0,
             "the motion of node %ld in %s is largely an hourglass, a zigzag that element %ld "
             "cannot feel; %s",
             node_number(m, i / FREEDOMS), freedom_names[i % FREEDOMS], element_number(m, element),
             hourglass_cure);
}

static void warn_of_doubts(struct job *job, const struct step *step)
{
    warn_of_hourglass(job, step->u);
    if (step->residual > 1e-4 || (step->imbalance > 1e-4 && job->model.arithmetic == CORRECTED))
        warn(job, 0,
             "the residual is %.1e and the imbalance %.1e of the forces; the model is nearly "
             "singular, so check its supports and stiffnesses",
             step->residual, step->imbalance);
}

/* From a solution in step->u to a checked and reported step. */
enum status complete_step(struct job *job, struct step *step)
{
    const struct model *m = &job->model;
    const int needs_refining = frontal_facts(job->front)->digits_lost > 9;
    enum status status = take_reactions(job, step, needs_refining);
    int i;
    if (status != OK) return status;
    for (i = 0; i < m->nodes * FREEDOMS; i++)
        if (is_held(m, i))
            step->u[i] = nodal_value(m, &settlement, step->factor, i / FREEDOMS, i % FREEDOMS);
    find_unbalanced(job, step);
    if (needs_refining && (status = refine(job, step)) != OK) return status;
    find_reactions(m, step);
    warn_of_doubts(job, step);
    status = report_step(job, step);
    give(job, step->reaction);
    give(job, step->row);
    return status;
}

/* The displacements get their memory only when the front has given back its own. */
enum status solve_step(struct job *job, struct step *step)
{
    const struct frontal_source source = linear_source(job);
    enum status status = eliminate(job, step);
    if (status != OK) return status;
    if (!(step->u = take_vectors(job, 1))) return NO_ROOM;
    status = solver_status(job, frontal_back(job->front, &source, step->u));
    if (status == OK) status = complete_step(job, step);
    give(job, step->u);
    return status;
}

/* ---- Results ---- */

static enum status begin_writers(struct job *job)
{
    const struct writer *const *writer;
    enum status status = OK;
    for (writer = job->program->writers; *writer && status == OK; writer++)
        if ((*writer)->begin) status = (*writer)->begin(job);
    return status;
}

/* No file is opened until there is a first step to put in it. */
enum status report_step(struct job *job, const struct step *step)
{
    const struct writer *const *writer;
    enum status status;
    int i;
    for (i = 0; i < job->model.nodes * FREEDOMS; i++)
        if (!(fabs(step->u[i]) + fabs(reaction_at(step, i / FREEDOMS)[i % FREEDOMS]) +
                  step->residual <
              1e60))
            return fail(job, UNSOLVED, 0,
                        "the solution overflows at node %ld in %s; check the units",
                        node_number(&job->model, i / FREEDOMS), freedom_names[i % FREEDOMS]);
    status = job->steps++ ? OK : begin_writers(job);
    for (writer = job->program->writers; *writer && status == OK; writer++)
        if ((*writer)->step) status = (*writer)->step(job, step);
    return status;
}

/* Last first, so that the others may add to the listing. */
static enum status end_writers(struct job *job)
{
    const struct writer *const *writer = job->program->writers;
    enum status status = OK;
    while (*writer) writer++;
    while (writer != job->program->writers && status == OK)
        if ((*--writer)->end) status = (*writer)->end(job);
    return status;
}

/* ---- The flow ---- */

static enum status open_scratch(struct job *job)
{
    job->scratch = job->program->create_scratch(job);
    if (!job->scratch ||
        (option(job, "--keep") && !job->problem &&
         !(job->equations.file = job->program->create_scratch(job))) ||
        (option(job, "--trace") && !(job->trace.file = job->program->create_scratch(job))))
        return fail(job, NO_ROOM, 0,
                    "cannot create a scratch file; name a writable folder with --scratch");
    (void)setvbuf(job->scratch, job->scratch_buffer, _IOFBF, sizeof job->scratch_buffer);
    return OK;
}

enum status run_job(struct job *job, struct deck *deck)
{
    enum status status = job->program->read(job, deck), written;
    if (status == OK) status = check_model(job);
    if (status == OK) status = set_up_solver(job);
    if (status == OK) status = job->program->plan(job);
    if (status != OK) return status;
    job->summary.forecast = forecast_memory(job);
    if (job->is_check) status = begin_writers(job);
    else if ((status = open_scratch(job)) == OK) status = job->program->analyse(job);
    close_solver(job);
    if (status != OK && !(status == UNSOLVED && job->steps > 0)) return status;
    written = end_writers(job); /* a path that broke off keeps its converged steps */
    return written == OK ? status : written;
}

void end_job(struct job *job)
{
    struct output *out;
    close_solver(job);
    if (job->equations.file) (void)fclose(job->equations.file);
    if (job->trace.file) (void)fclose(job->trace.file);
    for (out = job->outputs; out; out = out->next)
        if (out->file && out->file != stdout) (void)fclose(out->file); /* after a failure */
    while (job->blocks) {
        union block *block = job->blocks;
        job->blocks = block->head.next;
        free(block);
    }
}

#ifndef SHELL_NO_MAIN
static enum status plan_classic(struct job *job)
{
    const enum status status = check_supports(job);
    return status == OK ? prefront(job) : status;
}

static enum status analyse_classic(struct job *job)
{
    static const struct step empty;
    struct step step = empty;
    step.kind = "static";
    step.value = 1;
    return solve_step(job, &step);
}

int main(int argc, char **argv)
{
    static const struct element_kind *const kinds[] = {NULL, &bds_kind, &bar_kind};
    static const struct writer *const writers[] = {&listing_writer, &keep_writer, NULL};
    static const struct program classic = {
        "usage: shell [OPTIONS] [DECK]    DECK defaults to fem.fil; - is standard input\n",
        NULL,
        kinds,
        sizeof kinds / sizeof kinds[0],
        writers,
        read_classic_alone,
        plan_classic,
        analyse_classic,
        create_plain,
        create_plain_scratch,
        NULL};
    static struct job job;
    struct deck deck;
    enum status status = start_job(&job, &classic, argc, argv);
    if (status == OK && job.deck_name && (status = open_deck(&job, &deck)) == OK)
        status = run_job(&job, &deck);
    if (status == OK && job.deck_name) status = announce(&job);
    end_job(&job);
    return (int)status;
}
#endif
