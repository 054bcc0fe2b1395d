/* Proves that a whole view of z^2 + c lies inside the set. All its orbits are within a ball round
 * the reference. If some steps take a larger ball back into itself, none of them can ever leave. */
#ifndef FR_TRAP_H
#define FR_TRAP_H

#include "deep/reference.h"

/* A ball on trial is this much smaller than its distance from 0, unless the orbits need more. */
#define FR_TRIAL_SHARE 0x1p-24

/* Far more than the rounding of a step, and of the test. */
#define FR_STEP_SLACK (1 + 0x1p-44)
#define FR_TRAP_SLACK (1 + 0x1p-20)

typedef struct {
    fr_wide pull;  /* how far a pixel's c may be from the reference's */
    fr_wide size;  /* of the latest point */
    fr_wide reach; /* the radius that holds the orbits */
    fr_wide start, start_size, start_radius, radius; /* of the ball on trial */
    double edge;                                     /* the circle of escape */
    bool is_set, is_on_trial;
} fr_trap;

static inline fr_trap fr_trap_set(const fr_orbit_use *use, const fr_folded *formula, fr_wide point)
{
    const fr_wide width = fr_wide_normal((fr_wide){use->trap, 0, use->exponent});
    const bool is_julia = use->role == FR_JULIA_ORBIT;
    return (fr_trap){.pull = is_julia ? FR_WIDE_ZERO : width,
                     .size = fr_wide_size(point),
                     .reach = is_julia ? width : FR_WIDE_ZERO,
                     .edge = sqrt(formula->bound),
                     .is_set = use->trap > 0 && formula->is_square};
}

static inline fr_wide fr_trap_widened(const fr_trap *self, fr_wide radius)
{
    fr_wide gain = fr_wide_add(fr_wide_twice(self->size), radius);
    gain.re *= FR_STEP_SLACK;
    return fr_wide_add(fr_wide_multiply(gain, radius), self->pull);
}

static inline bool fr_trap_holds(const fr_trap *self, fr_wide radius)
{
    return fr_wide_at(fr_wide_add(self->size, radius), 0).re * FR_TRAP_SLACK < self->edge;
}

/* A trial begins at each power of two (Brent's method), and again wherever the orbit comes nearer
 * to 0: only there are doubles fine enough for a very small copy of the set. */
static inline bool fr_trap_closes_at(fr_trap *self, uint32_t step, fr_wide point)
{
    if (!self->is_set)
        return false;
    self->reach = fr_trap_widened(self, self->reach);
    if (self->is_on_trial)
        self->radius = fr_trap_widened(self, self->radius);
    self->size = fr_wide_size(point);
    self->is_set = fr_trap_holds(self, self->reach);
    self->is_on_trial = self->is_on_trial && fr_trap_holds(self, self->radius);

    if (self->is_on_trial) {
        const fr_wide back = {-self->start.re, -self->start.im, self->start.exponent};
        fr_wide needed = fr_wide_add(fr_wide_size(fr_wide_add(point, back)), self->radius);
        needed = fr_wide_normal((fr_wide){needed.re * FR_TRAP_SLACK, 0, needed.exponent});
        if (fr_wide_is_less(needed, self->start_radius))
            return true;
    }
    if ((step & (step - 1)) == 0 || fr_wide_is_less(self->size, self->start_size)) {
        const fr_wide least = {self->size.re * FR_TRIAL_SHARE, 0, self->size.exponent};
        self->start = point, self->start_size = self->size;
        self->radius = self->start_radius = fr_wide_add(least, fr_wide_twice(self->reach));
        self->is_on_trial = fr_trap_holds(self, self->radius);
    }
    return false;
}

#endif
