/* Rows [a, x]: where the logistic map settles, for evenly spaced values of its parameter. */
#ifndef FR_BIFURCATION_H
#define FR_BIFURCATION_H

#include "points/points.h"

typedef struct {
    double first_a, last_a; /* from 0 to 4 */
    double start;           /* from 0 to 1 */
} fr_bifurcation;

/* Completes `points`, whose skip and count are set. `diagram` must outlive it. */
void fr_bifurcation_open(const fr_bifurcation *diagram, fr_points *points);

#endif
