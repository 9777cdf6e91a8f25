/* Heat conduction with frontal.h: one freedom a node, malloc for memory and a file for scratch.
 * A unit square of unit conductivity makes unit heat, and its edge is held at zero. By Fourier's
 * series its centre is at 0.0736714.
 *
 *     cc heat.c $(pkg-config --cflags --libs frontal) */
#include <frontal.h>

#include <stdio.h>
#include <stdlib.h>

enum { CELLS = 32, SIDE = CELLS + 1, NODES = SIDE * SIDE, ELEMENTS = CELLS * CELLS };

static void *take(void *self, size_t bytes)
{
    (void)self;
    return malloc(bytes);
}

static void give(void *self, void *block)
{
    (void)self;
    free(block);
}

static int put(void *file, long offset, const void *data, size_t bytes)
{
    return fseek((FILE *)file, offset, SEEK_SET) || fwrite(data, 1, bytes, (FILE *)file) != bytes;
}

static int get(void *file, long offset, void *data, size_t bytes)
{
    return fseek((FILE *)file, offset, SEEK_SET) || fread(data, 1, bytes, (FILE *)file) != bytes;
}

/* Every cell is the same bilinear square. */
static int supply(void *self, int element, struct frontal_element *equations)
{
    static const double conduction[] = {4 / 6., -1 / 6., 4 / 6.,  -2 / 6., -1 / 6.,
                                        4 / 6., -1 / 6., -2 / 6., -1 / 6., 4 / 6.};
    static const double heat[] = {.25 / ELEMENTS, .25 / ELEMENTS, .25 / ELEMENTS, .25 / ELEMENTS};
    (void)self;
    (void)element;
    equations->matrix = conduction;
    equations->load = heat;
    return 0;
}

int main(void)
{
    static int connect[ELEMENTS][4];
    static unsigned char held[NODES];
    static double temperature[NODES];
    static struct frontal_setup setup;
    struct frontal_source source = {supply, NULL, NULL, NULL};
    struct frontal *front;
    enum frontal_status status;
    FILE *scratch = tmpfile();
    int i;
    if (!scratch) return EXIT_FAILURE;
    for (i = 0; i < ELEMENTS; i++) {
        connect[i][0] = i + i / CELLS;
        connect[i][1] = connect[i][0] + 1;
        connect[i][2] = connect[i][1] + SIDE;
        connect[i][3] = connect[i][0] + SIDE;
    }
    for (i = 0; i < NODES; i++) held[i] = i % SIDE % CELLS == 0 || i / SIDE % CELLS == 0;

    setup.mesh.nodes = NODES;
    setup.mesh.elements = ELEMENTS;
    setup.mesh.freedoms = 1;
    setup.mesh.stride = 4;
    setup.mesh.connect = connect[0];
    setup.mesh.held = held;
    setup.memory.take = take;
    setup.memory.give = give;
    setup.scratch.put = put;
    setup.scratch.get = get;
    setup.scratch.self = scratch;

    status = frontal_open(&front, &setup);
    if (status == FRONTAL_OK) status = frontal_eliminate(front, &source);
    if (status == FRONTAL_OK) status = frontal_back(front, NULL, temperature);
    if (status == FRONTAL_OK)
        printf("front %d, centre %.7f\n", frontal_facts(front)->width, temperature[NODES / 2]);
    frontal_close(front);
    return fclose(scratch) || status != FRONTAL_OK ? EXIT_FAILURE : EXIT_SUCCESS;
}
