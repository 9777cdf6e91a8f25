#include "behaviour.h"
void compound_rotation(const double *spin, double *rotation)
{
    int c;
    for (c = 0; c < 3; c++) rotation[c] += spin[c];
}
