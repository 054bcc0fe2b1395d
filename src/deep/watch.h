/* Follows how far a view's pixels have spread from its orbit: the derivative times the range. */
#ifndef FR_WATCH_H
#define FR_WATCH_H

#include "deep/reference.h"
#include "kernel/level.h"

enum { FR_NEARNESS_BITS = 8 };

typedef struct {
    fr_matrix spread, added;
    double far;
} fr_watch;

static inline fr_watch fr_watch_start(const fr_orbit_use *use, double bound)
{
    const fr_matrix range = {1, 0, 0, 1, use->exponent};
    return (fr_watch){use->role == FR_JULIA_ORBIT ? range : FR_MATRIX_ZERO,
                      use->role == FR_MANDELBROT_ORBIT ? range : FR_MATRIX_ZERO,
                      fmax(FR_FAR_AWAY, fmin(4 * bound, FR_LARGEST_SIZE))};
}

/* Once the orbit is about as near to 0 as the pixels are to it, they lose nothing by starting again
 * from 0, and the rest of it is not needed. Near a small copy of the set that takes one period. */
static inline bool fr_watch_ends_at(fr_watch *self, const fr_step *step, fr_wide point)
{
    self->spread =
        fr_matrix_add(fr_matrix_multiply(fr_step_tangent(step).slope, self->spread), self->added);
    return point.re * point.re + point.im * point.im > self->far ||
           fr_wide_normal(point).exponent <= self->spread.exponent + FR_NEARNESS_BITS;
}

#endif
