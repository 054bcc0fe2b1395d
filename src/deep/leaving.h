/* Part of sweep.c: a sweep's state, and what becomes of a pixel that leaves it. */
#ifndef FR_LEAVING_H
#define FR_LEAVING_H

#include "deep/sweep.h"
#include "kernel/level.h"

typedef struct {
    const fr_deep_rule *rule;
    const fr_kernel *kernel;
    fr_deep_tile *tile;
    uint32_t *counts;
    double *levels;
    const fr_task *task;

    const fr_folded *formula;
    double too_near;      /* a share of the orbit's x*x + y*y */
    double bound;         /* beyond which a pixel leaves the sweep */
    double safe_exponent; /* a normal z with no more than this is within the bound */

    const fr_orbit_points *orbit;
    uint32_t length;  /* of the orbit, in steps */
    uint32_t horizon; /* from this position on, every live pixel is past the limit */
    double least_exponent;
    size_t live, waiting, effort;
} sweep;

static inline double squared(fr_wide a)
{
    return a.re * a.re + a.im * a.im;
}

static inline fr_wide offset_of(const sweep *self, size_t place)
{
    return (fr_wide){self->tile->re[place], self->tile->im[place], self->rule->exponent};
}

static inline fr_wide c_of(const sweep *self, size_t place)
{
    return self->rule->is_julia ? FR_WIDE_ZERO : offset_of(self, place);
}

/* Differences are kept for as long as the orbit lasts: near -2, their sum loses what matters. */
static inline double level_of_square(const sweep *self, size_t place, uint32_t at, fr_wide z,
                                     double count)
{
    const fr_wide c = fr_wide_at(c_of(self, place), 0),
                  centre = {self->rule->c.re, self->rule->c.im, 0};
    fr_wide point = fr_wide_at(self->orbit->points[at], 0);
    z = fr_wide_at(z, 0);
    double x = point.re + z.re, y = point.im + z.im;

    for (unsigned step = 0; step < FR_STEPS_TO_GET_FAR && x * x + y * y <= FR_FAR_AWAY; step++) {
        if (at < self->length) {
            z = fr_wide_multiply((fr_wide){x + point.re, y + point.im, 0}, z);
            z.re += c.re, z.im += c.im;
            point = fr_wide_at(self->orbit->points[++at], 0);
        } else {
            z = (fr_wide){x * x - y * y, 2 * x * y, 0};
            point = centre;
        }
        x = point.re + z.re, y = point.im + z.im;
        count++;
    }
    return fr_smooth_level(count, x * x + y * y);
}

static inline double size_of(fr_complex z)
{
    return z.re * z.re + z.im * z.im;
}

/* The first count that a pixel is given stands. */
static inline bool count_escape(const sweep *self, size_t place, uint64_t count, fr_wide z)
{
    if (self->counts[place])
        return false;
    self->counts[place] = (uint32_t)count;
    z = fr_wide_at(z, 0);
    self->tile->end_re[place] = z.re, self->tile->end_im[place] = z.im;
    return true;
}

/* Follows a pixel that has left the sweep's circle, to the formula's own and then far away. */
static inline void finish_folded(const sweep *self, size_t place)
{
    const fr_folded *formula = self->formula;
    const fr_deep_pixel *pixel = &self->tile->pixels[place];
    const fr_wide whole = fr_wide_at(pixel->z, 0), offset = fr_wide_at(c_of(self, place), 0);
    const fr_complex c = {self->rule->c.re + offset.re, self->rule->c.im + offset.im};
    fr_complex z = {whole.re, whole.im};

    uint64_t count = pixel->steps_made;
    while (size_of(z) <= formula->bound && count <= self->rule->steps)
        z = fr_stepped(fr_step_after(formula, count++), z, c);
    if (count > self->rule->steps)
        return;
    count_escape(self, place, count, (fr_wide){z.re, z.im, 0});

    const double far = fr_far_for(formula->bound);
    for (unsigned step = 0; step < FR_STEPS_TO_GET_FAR && size_of(z) <= far; step++)
        z = fr_stepped(fr_step_after(formula, count++), z, c);
    self->levels[place] =
        fr_folded_level(formula, (double)count, size_of(z)) + fr_lead_at(formula, (double)count);
}

/* A pixel that starts a sweep just as it did an earlier one is in a cycle (Brent's method). */
static inline bool has_cycled(fr_deep_pixel *pixel, uint32_t phases)
{
    if (pixel->z.re == pixel->seen.re && pixel->z.im == pixel->seen.im &&
        pixel->z.exponent == pixel->seen.exponent &&
        (pixel->steps_made - pixel->seen_after) % phases == 0)
        return true;
    if ((pixel->sweeps_made & (pixel->sweeps_made + 1)) == 0)
        pixel->seen = pixel->z, pixel->seen_after = pixel->steps_made;
    pixel->sweeps_made++;
    return false;
}

/* Settles a pixel that has left the sweep at this position, or makes it wait for the next. */
static inline void leave(sweep *self, size_t place, uint32_t at, fr_wide z)
{
    fr_deep_pixel *pixel = &self->tile->pixels[place];
    pixel->steps_made += at;
    pixel->z = fr_wide_add(self->orbit->points[at], z);

    if (pixel->steps_made > self->rule->steps)
        return;
    const bool is_out =
        pixel->z.exponent > self->safe_exponent && squared(fr_wide_at(pixel->z, 0)) > self->bound;
    if (is_out && fr_has_plain_levels(self->formula) && self->bound > FR_NEARLY_FOUR) {
        count_escape(self, place, pixel->steps_made, pixel->z);
        self->levels[place] = level_of_square(self, place, at, z, pixel->steps_made);
    } else if (is_out) {
        finish_folded(self, place);
    } else if (has_cycled(pixel, self->formula->phases)) {
        self->levels[place] = self->counts[place] ? self->levels[place] : FR_LEVEL_NEVER_ESCAPES;
    } else {
        self->tile->waiting[self->waiting++] = (uint16_t)place;
    }
}

#endif
