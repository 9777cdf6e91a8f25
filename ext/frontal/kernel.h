/* Register-tiled twins of frontal_update(). */
#ifndef KERNEL_H
#define KERNEL_H

#include <stddef.h>

enum { TILE_ROWS = 6, WIDEST_TILE = 32 };

/* row[r][column + j] -= sum over p of a[p][r] b[p][j], for j < count[r]. The rows of b are stride
 * apart, and each step is growth longer than the last: so b may be a packed strip, or rows of the
 * triangle. A whole tile's width of b can be read. */
struct tile {
    int depth, column;
    const double *a, *b;
    size_t stride, growth;
    double *row[TILE_ROWS];
    int count[TILE_ROWS];
    int is_whole; /* every count is the tile's width */
};

struct kernel {
    const char *name;
    int columns; /* of a tile */
    int (*runs_here)(void);
    void (*update_tile)(const struct tile *tile); /* NULL: frontal_update itself */
    /* Optional, for one pivot: row[j] -= a b[j], for j < count. */
    void (*update_row)(double *row, double a, const double *b, int count);
};

/* The kernel of that name if it runs here, or NULL; with no name, the fastest. */
const struct kernel *find_kernel(const char *name);
extern const struct kernel avx512_kernel, avx2_kernel;

/* The self of update_tiled(). It takes depth pivots a pass, and packs them if the front has no more
 * than width places. */
struct update_space {
    const struct kernel *kernel;
    int depth, width;
    double *room; /* update_room() doubles */
};
size_t update_room(int depth, int width);
void update_tiled(void *self, double *front, int first, int last, int end, const double *inverse);

#endif
