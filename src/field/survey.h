/* What a coarse grid over a view tells about the whole of it. The grid does not depend on the
 * picture's size, so neither do the iteration limit and the colours chosen from it. */
#ifndef FR_SURVEY_H
#define FR_SURVEY_H

#include "field/field.h"

typedef struct {
    double *levels; /* of the points that escaped, rising */
    size_t escaped, undecided;
    double *heights; /* of every point, row by row */

    uint32_t steepnesses[FR_STEEPNESSES]; /* how many points have each */
    size_t sloping;
} fr_survey;

fr_status fr_survey_take(fr_call *call, const fr_field *grid, fr_survey *survey);

/* Adds the steepnesses, from a point just beside each one and another just above it. */
fr_status fr_survey_slopes(fr_call *call, const fr_field *grid, fr_survey *survey);

/* The level that this share, 0 to 1, of the escaped points lie below. 0 if there are none. */
double fr_survey_level(const fr_survey *survey, double share);

/* The same for steepness, in doublings. */
double fr_survey_steepness(const fr_survey *survey, double share);

#endif
