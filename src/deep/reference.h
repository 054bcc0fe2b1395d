/* The reference orbit of a deep view: one point, iterated with all the digits that it needs. */
#ifndef FR_REFERENCE_H
#define FR_REFERENCE_H

#include "deep/step.h"

/* A point of an orbit that is smaller than 2^this is normal. Any other has the exponent 0. */
#define FR_TINY_EXPONENT (-200.0)

typedef enum {
    FR_MANDELBROT_ORBIT, /* the view is one of c */
    FR_JULIA_ORBIT,      /* from the view's centre */
    FR_CRITICAL_ORBIT,   /* from 0, for the pixels of a Julia set to start again on */
} fr_orbit_role;

typedef struct {
    fr_orbit_role role;
    double exponent;   /* the view is about 2^this across */
    uint32_t limit;    /* the most steps */
    double trap;       /* the view's radius in those units, if the orbit is to end once all of it is
                          inside */
    bool is_resampled; /* no count is kept, and no sample is shown alone */
} fr_orbit_use;

typedef struct {
    const char *start_re, *start_im, *c_re, *c_im; /* decimal */
    uint32_t bits;
    fr_folded formula;
    uint32_t phase; /* of its first step */
} fr_orbit_seed;

/* A point whose x*x + y*y is within this share of the bound grazes the circle of escape, as those
 * near the tip at -2 do. Its doubles cannot say on which side a pixel beside it lies. */
#define FR_GRAZING 0x1p-18

/* No x*x + y*y above this is stepped from as a difference: a high power of it would overflow. */
#define FR_LARGEST_SIZE 0x1p40

typedef struct {
    double position;
    fr_wide excess; /* x*x + y*y less the bound, from all the digits */
} fr_graze;

typedef struct {
    const fr_wide *points;
    size_t count;
    const fr_graze *grazes; /* in order */
    size_t graze_count;
    const fr_wide *creases; /* formula.creases for each step; tiny ones are normal, as points are */
    fr_folded formula;
    uint32_t phase;
} fr_orbit_points;

typedef struct {
    fr_sink points, grazes, creases;
} fr_orbit_sinks;

static inline fr_step fr_step_at(const fr_orbit_points *orbit, size_t position)
{
    const size_t creases = orbit->formula.creases;
    return (fr_step){fr_step_after(&orbit->formula, orbit->phase + position),
                     orbit->points[position], creases ? orbit->creases + position * creases : NULL};
}

static inline bool fr_is_grazing(fr_wide point, double bound)
{
    return fabs(point.re * point.re + point.im * point.im - bound) < FR_GRAZING * bound &&
           point.exponent == 0;
}

/* x*x + y*y less the bound at a position, made normal. */
fr_wide fr_reference_excess(const fr_orbit_points *orbit, uint32_t position);

/* Without MPFR, the next two do nothing. */
bool fr_has_mpfr(void);

fr_wide fr_wide_from_decimal(const char *text);

/* Gives the orbit's points, its start included, its grazes and its creases. */
fr_status fr_reference_trace(fr_call *call, const fr_orbit_seed *seed, const fr_orbit_use *use,
                             const fr_orbit_sinks *sinks, bool *is_trapped);

/* How many of an orbit's steps serve this use, which may be shallower than it was traced for. */
uint32_t fr_reference_steps(fr_call *call, const fr_orbit_points *orbit, const fr_orbit_use *use);

/* Whether the orbit has forgotten its past so thoroughly that it must be inside the set. */
bool fr_reference_has_settled(const fr_orbit_points *orbit, double view_exponent);

#endif
