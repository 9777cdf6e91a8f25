/* Jacobi's method: plane rotations, each of which zeroes one entry off the diagonal. */
#include "jacobi.h"

#include <float.h>
#include <math.h>
#include <stddef.h>

static void rotate(double *p, double *q, int count, size_t stride, double c, double s)
{
    size_t at = 0;
    for (; count > 0; count--, at += stride) {
        const double kept = p[at];
        p[at] = c * kept - s * q[at];
        q[at] = s * kept + c * q[at];
    }
}

/* Returns whether any entry was large enough to need a rotation. */
static int sweep(int n, double *a, double *vectors, double negligible)
{
    const size_t width = (size_t)n;
    size_t p, q;
    int turned = 0;
    for (p = 0; p < width; p++)
        for (q = p + 1; q < width; q++) {
            const double off = a[p * width + q], ap = a[p * width + p], aq = a[q * width + q];
            double cotangent, t, c;
            if (fabs(off) <= negligible ||
                fabs(off) <= DBL_EPSILON * sqrt(fabs(ap)) * sqrt(fabs(aq)))
                continue;
            cotangent = (aq - ap) / (2 * off);
            t = (cotangent < 0 ? -1 : 1) / (fabs(cotangent) + sqrt(cotangent * cotangent + 1));
            c = 1 / sqrt(t * t + 1);
            rotate(a + p * width, a + q * width, n, 1, c, t * c);
            rotate(a + p, a + q, n, width, c, t * c);
            a[p * width + q] = a[q * width + p] = 0;
            if (vectors) rotate(vectors + p * width, vectors + q * width, n, 1, c, t * c);
            turned = 1;
        }
    return turned;
}

void jacobi(int n, double *a, double *value, double *vectors)
{
    const size_t width = (size_t)n;
    double largest = 0;
    size_t i, j;
    for (i = 0; i < width * width; i++) {
        if (fabs(a[i]) > largest) largest = fabs(a[i]);
        if (vectors) vectors[i] = i % (width + 1) == 0;
    }
    for (i = 0; i < 60 && sweep(n, a, vectors, 1e-30 * largest);) i++;
    for (i = 0; i < width; i++) value[i] = a[i * (width + 1)];
    for (i = 0; i < width; i++) {
        size_t least = i;
        double kept = value[i];
        for (j = i + 1; j < width; j++)
            if (value[j] < value[least]) least = j;
        value[i] = value[least];
        value[least] = kept;
        if (vectors && least != i) rotate(vectors + i * width, vectors + least * width, n, 1, 0, 1);
    }
}

void unpack_triangle(int n, const double *triangle, double *full)
{
    size_t i, j;
    for (i = 0; i < (size_t)n; i++)
        for (j = 0; j <= i; j++) full[i * (size_t)n + j] = full[j * (size_t)n + i] = *triangle++;
}
