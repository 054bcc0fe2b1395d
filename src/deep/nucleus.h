/* The nuclei of z^2 + c: the values of c whose orbit comes back exactly to 0. Each is the middle of
 * a disc or of a small copy of the set. Without MPFR, nothing is found. */
#ifndef FR_NUCLEUS_H
#define FR_NUCLEUS_H

#include "call.h"
#include "wide.h"

/* A disc of values of c. Its offset from the centre, and its radius, are in units of `range`. */
typedef struct {
    const char *center_re, *center_im, *range; /* decimal */
    uint32_t bits;
    double offset_re, offset_im, radius;
} fr_patch;

typedef struct {
    uint32_t steps;  /* that were taken */
    bool may_return; /* some orbit of the patch may be at 0 after that many; else none is, up to the
                        limit */
    bool is_sharp;   /* the orbits are still nearly linear in c, so at most one is */
} fr_sighting;

/* Follows all the orbits of a patch at once, as a ball, until it covers 0 at a step beyond `after`.
 */
fr_status fr_nucleus_sight(fr_call *call, const fr_patch *patch, uint32_t after, uint32_t limit,
                           fr_sighting *sighting);

typedef struct {
    bool is_found; /* near the patch, and with just that period */
    bool is_copy;  /* it is in a cardioid, not a disc */
    double offset_re, offset_im;
    fr_wide size;  /* beside the whole set's */
    char *re, *im; /* decimal, for a copy; they belong to the call */
} fr_nucleus;

/* Newton's method, from the middle of the patch. */
fr_status fr_nucleus_find(fr_call *call, const fr_patch *patch, uint32_t period,
                          fr_nucleus *nucleus);

#endif
