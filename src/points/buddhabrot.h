/* Rows [x, y, count]: the points that the escaping orbits of z^2 + c visit, for c chosen at random.
 * The picture is Melinda Green's (1993). */
#ifndef FR_BUDDHABROT_H
#define FR_BUDDHABROT_H

#include "points/points.h"

typedef struct {
    const fr_kernel *kernel;
    uint32_t min_iterations, max_iterations; /* a count is at least the one, and below the other */
    uint64_t seed;
    bool gives_hues; /* the third column runs from 0 to 1, by the logarithm of the count */
} fr_buddhabrot;

/* Completes `points`, whose skip and count are set. `rule` must outlive it. */
void fr_buddhabrot_open(const fr_buddhabrot *rule, fr_points *points);

#endif
