/* Sloan's method (1986) on the elements themselves, as Scott (1999) has it for HSL MC63. Of the
 * elements that touch the front, take next the one of highest priority:
 *
 *     distance weight * (how far it is from the end)  -  growth weight * (nodes in - nodes out)
 *
 * The start and the end are far apart. Each connected part is ordered by itself. */
#include "sloan.h"

#include <string.h>

enum { UNSEEN = -1, DONE = -2 };

struct sloan {
    const struct frontal_mesh *mesh;
    int *first, *member; /* node n is in the elements member[first[n] .. first[n + 1] - 1] */
    int *left;           /* by node: its elements that are not yet taken */
    int *seen;           /* by node: the last search that passed it */
    int *distance, *priority, *arrival;
    int *heap, *place; /* place: by element, where it is in the heap, or UNSEEN or DONE */
    int heaped, clock, search;
};

/* Sloan's end is one element, which bends the front round it. The whole farthest level, such as
 * the end of a strip or a tube, keeps it straight; so does one side of a square. */
enum end { ONE_ELEMENT, LAST_LEVEL, ONE_SIDE };

static const struct {
    int growth, distance;
    enum end end;
} trials[SLOAN_TRIALS] = {{1, 2, LAST_LEVEL},   {1, 2, ONE_SIDE},   {2, 1, ONE_ELEMENT},
                          {32, 1, ONE_ELEMENT}, {8, 1, LAST_LEVEL}, {1, 2, ONE_ELEMENT}};

static const int *nodes_in(const struct sloan *s, int element)
{
    return s->mesh->connect + (size_t)element * (size_t)s->mesh->stride;
}

double sloan_bytes(const struct frontal_mesh *mesh)
{
    return sizeof(struct sloan) +
           (3.0 * mesh->nodes + 1 + (mesh->stride + 5.0) * mesh->elements) * sizeof(int);
}

struct sloan *sloan_open(struct job *job, const struct frontal_mesh *mesh)
{
    const int entries = mesh->elements * mesh->stride;
    struct sloan *s = take(job, (size_t)sloan_bytes(mesh), 1);
    int i;
    if (!s) return NULL;
    s->mesh = mesh;
    s->first = (int *)(s + 1);
    s->left = s->first + mesh->nodes + 1;
    s->seen = s->left + mesh->nodes;
    s->distance = s->seen + mesh->nodes;
    s->priority = s->distance + mesh->elements;
    s->arrival = s->priority + mesh->elements;
    s->heap = s->arrival + mesh->elements;
    s->place = s->heap + mesh->elements;
    s->member = s->place + mesh->elements;
    for (i = 0; i < entries; i++)
        if (mesh->connect[i] >= 0) s->first[mesh->connect[i]]++;
    for (i = 0; i < mesh->nodes; i++) s->first[i + 1] += s->first[i];
    for (i = entries - 1; i >= 0; i--)
        if (mesh->connect[i] >= 0) s->member[--s->first[mesh->connect[i]]] = i / mesh->stride;
    return s;
}

static int valence(const struct sloan *s, int node)
{
    return node < 0 ? 0 : s->first[node + 1] - s->first[node];
}

/* Least at the corners of a mesh, then along its edges. */
static long degree(const struct sloan *s, int element)
{
    long sum = 0;
    int i;
    for (i = 0; i < s->mesh->stride; i++) sum += valence(s, nodes_in(s, element)[i]);
    return sum;
}

/* Breadth first from queue[0 .. count - 1], which ends up holding the whole part, nearest first.
 * arrival marks the elements that this search has reached. */
static int measure_distances(struct sloan *s, int *queue, int count)
{
    int head, i, j;
    s->search++;
    for (head = 0; head < count; head++) {
        s->distance[queue[head]] = 0;
        s->arrival[queue[head]] = -s->search;
    }
    for (head = 0; head < count; head++)
        for (i = 0; i < s->mesh->stride; i++) {
            const int node = nodes_in(s, queue[head])[i];
            if (node < 0 || s->seen[node] == s->search) continue;
            s->seen[node] = s->search;
            for (j = s->first[node]; j < s->first[node + 1]; j++) {
                const int other = s->member[j];
                if (s->arrival[other] == -s->search) continue;
                s->arrival[other] = -s->search;
                s->distance[other] = s->distance[queue[head]] + 1;
                queue[count++] = other;
            }
        }
    return count;
}

/* The element of least degree among the farthest. */
static int farthest(const struct sloan *s, const int *queue, int count)
{
    int best = queue[count - 1], i;
    for (i = count - 2; i >= 0 && s->distance[queue[i]] == s->distance[best]; i--)
        if (degree(s, queue[i]) < degree(s, best)) best = queue[i];
    return best;
}

/* Walk from an element to distance 0 by the least degrees, which keeps to an edge of the mesh. */
static int trace_side(const struct sloan *s, int element, int *path)
{
    int count = 0, i, j;
    for (path[count++] = element; s->distance[element] > 0; path[count++] = element) {
        const int *node = nodes_in(s, element), wanted = s->distance[element] - 1;
        element = -1;
        for (i = 0; i < s->mesh->stride; i++)
            for (j = 0; j < valence(s, node[i]); j++) {
                const int other = s->member[s->first[node[i]] + j];
                if (s->distance[other] == wanted &&
                    (element < 0 || degree(s, other) < degree(s, element)))
                    element = other;
            }
    }
    return count;
}

/* Leave the distances from the end, and return the start. */
static int find_ends(struct sloan *s, int seed, enum end end, int *queue)
{
    int count, depth = -1, start = seed, i;
    for (;;) {
        queue[0] = start;
        count = measure_distances(s, queue, 1);
        start = farthest(s, queue, count);
        if (s->distance[start] <= depth) break;
        depth = s->distance[start];
    }
    if (end == ONE_ELEMENT) return start;
    if (end == LAST_LEVEL) {
        for (i = 0; i < count && s->distance[queue[count - 1 - i]] == s->distance[start]; i++)
            s->heap[i] = queue[count - 1 - i];
        memcpy(queue, s->heap, (size_t)i * sizeof *queue);
        return farthest(s, queue, measure_distances(s, queue, i));
    }
    for (i = 0; i < count; i++) /* a far corner whose path does not cut across the mesh */
        if (s->distance[queue[i]] == s->distance[start] &&
            degree(s, queue[i]) == degree(s, start) && trace_side(s, queue[i], s->heap) > 2 &&
            degree(s, s->heap[1]) < degree(s, s->heap[0]) * 3 / 2)
            break;
    count = measure_distances(s, queue, trace_side(s, i < count ? queue[i] : start, queue));
    return farthest(s, queue, count);
}

/* Among equals the first to arrive goes first, so that no stretch of the front is left behind. */
static int goes_before(const struct sloan *s, int a, int b)
{
    return s->priority[a] != s->priority[b] ? s->priority[a] > s->priority[b]
                                            : s->arrival[a] < s->arrival[b];
}

static void set_place(struct sloan *s, int place, int element)
{
    s->heap[place] = element;
    s->place[element] = place;
}

static void rise(struct sloan *s, int place, int element)
{
    for (; place > 0 && goes_before(s, element, s->heap[(place - 1) / 2]); place = (place - 1) / 2)
        set_place(s, place, s->heap[(place - 1) / 2]);
    set_place(s, place, element);
}

static int pop(struct sloan *s)
{
    const int top = s->heap[0], moved = s->heap[--s->heaped];
    int place = 0, child;
    for (; (child = 2 * place + 1) < s->heaped; place = child) {
        child += child + 1 < s->heaped && goes_before(s, s->heap[child + 1], s->heap[child]);
        if (!goes_before(s, s->heap[child], moved)) break;
        set_place(s, place, s->heap[child]);
    }
    set_place(s, place, moved);
    s->place[top] = DONE;
    return top;
}

/* Put an element in the heap, or raise it there: its priority can only grow. */
static void offer(struct sloan *s, int trial, int element)
{
    int growth = 0, i;
    for (i = 0; i < s->mesh->stride; i++) {
        const int node = nodes_in(s, element)[i];
        if (node >= 0) growth += (s->left[node] == valence(s, node)) - (s->left[node] == 1);
    }
    s->priority[element] =
        trials[trial].distance * s->distance[element] - trials[trial].growth * growth;
    if (s->place[element] == UNSEEN) {
        s->place[element] = s->heaped++;
        s->arrival[element] = s->clock++;
    }
    rise(s, s->place[element], element);
}

void sloan_order(struct sloan *s, int trial, int *order)
{
    int taken = 0, seed, i, j;
    s->clock = 0;
    for (i = 0; i < s->mesh->nodes; i++) s->left[i] = valence(s, i);
    for (i = 0; i < s->mesh->elements; i++) s->place[i] = UNSEEN;
    for (seed = 0; seed < s->mesh->elements; seed++) {
        if (s->place[seed] == DONE) continue;
        offer(s, trial, find_ends(s, seed, trials[trial].end, order + taken));
        while (s->heaped > 0) {
            const int *node = nodes_in(s, order[taken++] = pop(s));
            for (i = 0; i < s->mesh->stride; i++) {
                if (node[i] < 0) continue;
                /* Only a node that has just entered, or has one element left,
                 * changes any growth. */
                if (--s->left[node[i]] > 1 && s->left[node[i]] < valence(s, node[i]) - 1) continue;
                for (j = s->first[node[i]]; j < s->first[node[i] + 1]; j++)
                    if (s->place[s->member[j]] != DONE) offer(s, trial, s->member[j]);
            }
        }
    }
}
