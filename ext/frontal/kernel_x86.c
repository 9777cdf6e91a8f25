/* Tiles for AVX-512 and for AVX2 with FMA. Only these functions are compiled for them, and only
 * a processor that has them calls them. */
#include "kernel.h"

#if defined(__x86_64__) && defined(__GNUC__) && !defined(__TINYC__) && !defined(_WIN32) &&         \
    !defined(SHELL_PORTABLE)

#include <immintrin.h>

#define UNROLLED _Pragma("GCC unroll 8")
#define FOR_AVX512 __attribute__((target("avx512f")))
#define FOR_AVX2 __attribute__((target("avx2,fma")))

/* 6 rows of up to 4 vectors: 24 sums stay in registers, and each load feeds several products. */
FOR_AVX512 __attribute__((always_inline)) static __inline__ void
avx512_vectors(const struct tile *tile, const int vectors, const int is_whole)
{
    const double *a = tile->a, *b = tile->b;
    const size_t growth = tile->growth;
    size_t stride = tile->stride;
    __m512d sum[TILE_ROWS][4], pivot[4];
    int p, r, v;
    UNROLLED for (r = 0; r < TILE_ROWS; r++)
    {
        UNROLLED for (v = 0; v < vectors; v++)
        {
            sum[r][v] = _mm512_setzero_pd();
            if (is_whole) __builtin_prefetch(tile->row[r] + tile->column + 8 * v + 7, 1);
        }
    }
    for (p = tile->depth; p > 0; p--, a += TILE_ROWS, b += stride, stride += growth) {
        UNROLLED for (v = 0; v < vectors; v++) pivot[v] = _mm512_loadu_pd(b + 8 * v);
        UNROLLED for (r = 0; r < TILE_ROWS; r++)
        {
            const __m512d multiplier = _mm512_set1_pd(a[r]);
            UNROLLED for (v = 0; v < vectors; v++) sum[r][v] =
                _mm512_fmadd_pd(multiplier, pivot[v], sum[r][v]);
        }
    }
    UNROLLED for (r = 0; r < TILE_ROWS; r++)
    {
        const unsigned long wanted = is_whole ? ~0UL : (1UL << tile->count[r]) - 1;
        double *row = tile->row[r] + tile->column;
        if (!wanted) continue;
        UNROLLED for (v = 0; v < vectors; v++)
        {
            const __mmask8 mask = (__mmask8)(wanted >> 8 * v);
            _mm512_mask_storeu_pd(
                row + 8 * v, mask,
                _mm512_sub_pd(_mm512_maskz_loadu_pd(mask, row + 8 * v), sum[r][v]));
        }
    }
}

FOR_AVX512 static void avx512_tile(const struct tile *tile)
{
    int r, widest = 0;
    for (r = 0; !tile->is_whole && r < TILE_ROWS; r++)
        if (tile->count[r] > widest) widest = tile->count[r];
    if (tile->is_whole) avx512_vectors(tile, 4, 1);
    else if (widest > 24) avx512_vectors(tile, 4, 0);
    else if (widest > 16) avx512_vectors(tile, 3, 0);
    else if (widest > 8) avx512_vectors(tile, 2, 0);
    else avx512_vectors(tile, 1, 0);
}

/* 6 rows of 2 vectors: 12 of the 16 registers. */
FOR_AVX2 static void avx2_tile(const struct tile *tile)
{
    const double *a = tile->a, *b = tile->b;
    const size_t growth = tile->growth;
    size_t stride = tile->stride;
    __m256d low[TILE_ROWS], high[TILE_ROWS];
    int p, r, j;
    UNROLLED for (r = 0; r < TILE_ROWS; r++)
    {
        low[r] = high[r] = _mm256_setzero_pd();
        __builtin_prefetch(tile->row[r] + tile->column + 7, 1);
    }
    for (p = tile->depth; p > 0; p--, a += TILE_ROWS, b += stride, stride += growth) {
        const __m256d b_low = _mm256_loadu_pd(b), b_high = _mm256_loadu_pd(b + 4);
        UNROLLED for (r = 0; r < TILE_ROWS; r++)
        {
            const __m256d multiplier = _mm256_set1_pd(a[r]);
            low[r] = _mm256_fmadd_pd(multiplier, b_low, low[r]);
            high[r] = _mm256_fmadd_pd(multiplier, b_high, high[r]);
        }
    }
    UNROLLED for (r = 0; r < TILE_ROWS; r++)
    {
        double *row = tile->row[r] + tile->column, sum[8];
        if (tile->count[r] == 8) {
            _mm256_storeu_pd(row, _mm256_sub_pd(_mm256_loadu_pd(row), low[r]));
            _mm256_storeu_pd(row + 4, _mm256_sub_pd(_mm256_loadu_pd(row + 4), high[r]));
            continue;
        }
        _mm256_storeu_pd(sum, low[r]);
        _mm256_storeu_pd(sum + 4, high[r]);
        for (j = 0; j < tile->count[r]; j++) row[j] -= sum[j];
    }
}

FOR_AVX512 static void avx512_row(double *row, double a, const double *b, int count)
{
    const __m512d multiplier = _mm512_set1_pd(a);
    const __mmask8 tail = (__mmask8)((1U << count % 8) - 1);
    for (; count >= 8; count -= 8, row += 8, b += 8)
        _mm512_storeu_pd(row,
                         _mm512_fnmadd_pd(multiplier, _mm512_loadu_pd(b), _mm512_loadu_pd(row)));
    _mm512_mask_storeu_pd(row, tail,
                          _mm512_fnmadd_pd(multiplier, _mm512_maskz_loadu_pd(tail, b),
                                           _mm512_maskz_loadu_pd(tail, row)));
}

FOR_AVX2 static void avx2_row(double *row, double a, const double *b, int count)
{
    const __m256d multiplier = _mm256_set1_pd(a);
    for (; count >= 4; count -= 4, row += 4, b += 4)
        _mm256_storeu_pd(row,
                         _mm256_fnmadd_pd(multiplier, _mm256_loadu_pd(b), _mm256_loadu_pd(row)));
    while (count-- > 0) row[count] -= a * b[count];
}

static int has_avx512(void)
{
    return __builtin_cpu_supports("avx512f");
}

static int has_avx2(void)
{
    return __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma");
}

const struct kernel avx512_kernel = {"avx512", WIDEST_TILE, has_avx512, avx512_tile, avx512_row};
const struct kernel avx2_kernel = {"avx2", 8, has_avx2, avx2_tile, avx2_row};

#else

static int never(void)
{
    return 0;
}

const struct kernel avx512_kernel = {"avx512", 0, never, NULL, NULL};
const struct kernel avx2_kernel = {"avx2", 0, never, NULL, NULL};

#endif
