/* The update of the front, cut into tiles that fit the registers; and the tile in portable C. */
#include "kernel.h"
#include "frontal.h"

#include <string.h>

enum { PORTABLE_COLUMNS = 4, LINE = 8 /* doubles in a cache line */ };

static int runs_anywhere(void)
{
    return 1;
}

static void portable_tile(const struct tile *tile)
{
    double sum[TILE_ROWS][PORTABLE_COLUMNS] = {{0}};
    const double *a = tile->a;
    size_t at = 0, stride = tile->stride;
    int p, r, j;
    for (p = 0; p < tile->depth; p++, a += TILE_ROWS, at += stride, stride += tile->growth) {
        const double b0 = tile->b[at], b1 = tile->b[at + 1], b2 = tile->b[at + 2],
                     b3 = tile->b[at + 3];
        for (r = 0; r < TILE_ROWS; r++) {
            sum[r][0] += a[r] * b0;
            sum[r][1] += a[r] * b1;
            sum[r][2] += a[r] * b2;
            sum[r][3] += a[r] * b3;
        }
    }
    for (r = 0; r < TILE_ROWS; r++)
        for (j = 0; j < PORTABLE_COLUMNS; j++)
            if (j < tile->count[r]) tile->row[r][tile->column + j] -= sum[r][j];
}

static const struct kernel portable_kernel = {"portable", PORTABLE_COLUMNS, runs_anywhere,
                                              portable_tile, NULL};
static const struct kernel plain_kernel = {"plain", 0, runs_anywhere, NULL, NULL};

const struct kernel *find_kernel(const char *name)
{
    static const struct kernel *const fastest_first[] = {&avx512_kernel, &avx2_kernel,
                                                         &portable_kernel, &plain_kernel, NULL};
    const struct kernel *const *kernel = fastest_first;
    while (*kernel && ((name && strcmp(name, (*kernel)->name) != 0) || !(*kernel)->runs_here()))
        kernel++;
    return *kernel;
}

size_t update_room(int depth, int width)
{
    return (size_t)depth * (size_t)(width + WIDEST_TILE + TILE_ROWS) + LINE;
}

/* Copy columns from .. last - 1 of the pivot rows into strips one tile wide, padded with zeros. */
static void pack(const double *pivot_row, int pivot, int depth, int from, int last, int columns,
                 double *strips)
{
    int p, column, j;
    for (p = 0; p < depth; pivot_row += pivot + ++p) {
        double *to = strips + (size_t)p * (size_t)columns;
        for (column = from; column < last;
             column += columns, to += (size_t)depth * (size_t)columns) {
            if (last - column >= columns)
                for (j = 0; j < columns; j += PORTABLE_COLUMNS)
                    memcpy(to + j, pivot_row + column + j, PORTABLE_COLUMNS * sizeof *to);
            else
                for (j = 0; j < columns; j++) to[j] = column + j < last ? pivot_row[column + j] : 0;
        }
    }
}

/* a[p][r] = K(pivot + p, i + r) / K(pivot + p, pivot + p), and zero beyond the given rows. */
static void gather_multipliers(const double *from, int pivot, int depth, int rows,
                               const double *inverse, double *a)
{
    size_t at = 0;
    int p, r;
    for (p = pivot; p < pivot + depth; at += (size_t)++p, a += TILE_ROWS) {
        const double factor = inverse[p];
        double column[TILE_ROWS] = {0};
        if (rows == TILE_ROWS) memcpy(column, from + at, sizeof column);
        else memcpy(column, from + at, (size_t)rows * sizeof *column);
        for (r = 0; r < TILE_ROWS; r++) a[r] = column[r] * factor;
    }
}

/* Rows first .. last - 1 by the pivots at places pivot .. pivot + depth - 1. Packing pays only if
 * many rows share it; the ragged last strip is always packed,
 * so that nothing is read past a row. */
static void update_pass(const struct update_space *space, double *front, int first, int last,
                        int pivot, int depth, const double *inverse)
{
    const int columns = space->kernel->columns;
    const int packed_from =
        last - first > 4 * TILE_ROWS && last <= space->width ? 0 : last - last % columns;
    const double *const pivot_rows = front + FRONTAL_ROW(pivot);
    double *const a = space->room, *strips = a + (size_t)depth * TILE_ROWS;
    struct tile tile;
    int i, r;
    strips += (LINE - (size_t)strips / sizeof *strips % LINE) % LINE;
    pack(pivot_rows, pivot, depth, packed_from, last, columns, strips);
    tile.depth = depth;
    tile.a = a;
    for (i = first; i < last; i += TILE_ROWS) {
        const int rows = last - i < TILE_ROWS ? last - i : TILE_ROWS;
        gather_multipliers(pivot_rows + i, pivot, depth, rows, inverse, a);
        for (r = 0; r < TILE_ROWS; r++) {
            tile.row[r] = front + FRONTAL_ROW(i + (r < rows ? r : 0));
            tile.count[r] = r < rows ? columns : 0;
        }
        for (tile.column = 0; tile.column < i + rows; tile.column += columns) {
            const int is_packed = tile.column >= packed_from,
                      is_ragged = tile.column + columns > i + 1;
            tile.b = is_packed ? strips + (size_t)(tile.column - packed_from) * (size_t)depth
                               : pivot_rows + tile.column;
            tile.stride = (size_t)(is_packed ? columns : pivot + 1);
            tile.growth = !is_packed;
            tile.is_whole = rows == TILE_ROWS && !is_ragged;
            for (r = 0; is_ragged && r < rows; r++) {
                const int left = i + r + 1 - tile.column;
                tile.count[r] = left < 0 ? 0 : left < columns ? left : columns;
            }
            space->kernel->update_tile(&tile);
        }
    }
}

void update_tiled(void *self, double *front, int first, int last, int end, const double *inverse)
{
    const struct update_space *space = self;
    const double *pivot_row = front + FRONTAL_ROW(last);
    int i;
    if (end - last == 1 && space->kernel->update_row)
        for (i = first; i < last; i++)
            space->kernel->update_row(front + FRONTAL_ROW(i), pivot_row[i] * inverse[last],
                                      pivot_row, i + 1);
    else
        for (i = last; i < end; i += space->depth)
            update_pass(space, front, first, last, i,
                        end - i < space->depth ? end - i : space->depth, inverse);
}
