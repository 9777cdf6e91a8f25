/* What the C tests share. Each check prints "ok" or "FAIL" and its name. */
#ifndef CHECK_H
#define CHECK_H

#include "elements.h"

void check(int holds, const char *name);
void check_near(double got, double wanted, double allowed, const char *name); /* an absolute gap */
void set_subject(const char *subject); /* goes before the names that follow */

double uniform(void); /* seeded, from -1 to 1 */
int below(int limit);
void *must_take(unsigned long count, unsigned long size); /* zeroed; ends the test if it fails */
double largest(const double *value, int count);

/* An element with its first count nodes at x[node] = x, y, z, thickness. */
void make_element(struct element *el, const struct element_kind *kind,
                  const struct section *section, int count, const double (*x)[4]);
void rigid_vector(const struct element *el, int motion, double *u);

#endif
