/* The reference orbit of a deep view: one point, iterated with all the digits that it needs. */
#ifndef FR_REFERENCE_H
#define FR_REFERENCE_H

#include "call.h"
#include "wide.h"

/* A point of an orbit that is smaller than 2^this is normal. Any other has the exponent 0. */
#define FR_TINY_EXPONENT (-200.0)

typedef enum {
    FR_MANDELBROT_ORBIT, /* from 0; the view is one of c */
    FR_JULIA_ORBIT,      /* from the view's centre */
    FR_CRITICAL_ORBIT,   /* from 0, for the pixels of a Julia set to start again on */
} fr_orbit_role;

typedef struct {
    fr_orbit_role role;
    double exponent; /* the view is about 2^this across */
    uint32_t limit;  /* the most steps */
} fr_orbit_use;

typedef struct {
    const char *start_re, *start_im, *c_re, *c_im; /* decimal */
    uint32_t bits;
} fr_orbit_seed;

/* A point whose x*x + y*y is within this of 4 grazes the circle of escape, as those near the tip at
 * -2 do. Its doubles cannot say on which side a pixel beside it lies. */
#define FR_GRAZING 0x1p-16

typedef struct {
    double position;
    fr_wide excess; /* x*x + y*y - 4, from all the digits */
} fr_graze;

typedef struct {
    const fr_wide *points;
    size_t count;
    const fr_graze *grazes; /* in order */
    size_t graze_count;
} fr_orbit_points;

static inline bool fr_is_grazing(fr_wide point)
{
    return fabs(point.re * point.re + point.im * point.im - 4) < FR_GRAZING && point.exponent == 0;
}

/* x*x + y*y - 4 at a position, made normal. */
fr_wide fr_reference_excess(const fr_orbit_points *orbit, uint32_t position);

/* Without MPFR, the next two do nothing. */
bool fr_has_mpfr(void);

fr_wide fr_wide_from_decimal(const char *text);

/* Gives the orbit's points, its start included, and its grazes. */
fr_status fr_reference_trace(fr_call *call, const fr_orbit_seed *seed, const fr_orbit_use *use,
                             fr_sink points, fr_sink grazes);

/* How many of an orbit's steps serve this use, which may be shallower than it was traced for. */
uint32_t fr_reference_steps(fr_call *call, const fr_orbit_points *orbit, const fr_orbit_use *use);

/* Whether the orbit has forgotten its past so thoroughly that it must be inside the set. */
bool fr_reference_has_settled(const fr_orbit_points *orbit, double view_exponent);

#endif
