/* How levels and slopes are fitted to a view. */
#ifndef FR_TONES_H
#define FR_TONES_H

#include "field/field.h"

enum { FR_RANKS = 32 }; /* more would copy the survey's noise into the gradient */

/* Nothing but doubles, so that a movie can blend two of them. Work folders hold these: add new
 * ones at the end. */
typedef struct {
    double base, unit;          /* of the scale of shades: see fr_kernel */
    double ranks[FR_RANKS + 1]; /* evenly spaced quantiles of the levels, above the base */
    double gentle, steep;       /* see fr_inking */
} fr_tones;

/* Surveys the grid. The base is 0 if nothing there escapes. */
fr_status fr_tones_fit(fr_call *call, const fr_field *grid, bool with_slopes, fr_tones *tones);

/* How far the middle of a shade is above the base, in doublings; and its level. */
double fr_doublings_of(size_t shade);
double fr_tones_level(const fr_tones *tones, size_t shade);

#endif
