/* All eigenvalues of a small, full, symmetric matrix. */
#ifndef JACOBI_H
#define JACOBI_H

/* a is n by n, and is destroyed. The values ascend; row i of vectors, if it is not NULL, goes with
 * value[i]. */
void jacobi(int n, double *a, double *value, double *vectors);
void unpack_triangle(int n, const double *triangle, double *full);

#endif
