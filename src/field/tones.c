#include "field/tones.h"

#include <math.h>

#include "field/survey.h"

#define SMALLEST_UNIT 3.0 /* iterations; keeps the far field calm */

/* In doublings of steepness. They keep ink off a view that is all open country. */
#define GENTLEST 5.0
#define LEAST_INK_SPAN 10.0

/* A deep view may be steep all over, so ink goes by what is steep for the view. */
static fr_status fit_ink(fr_call *call, const fr_field *grid, fr_survey *survey, fr_tones *tones)
{
    fr_status status = fr_survey_slopes(call, grid, survey);
    tones->gentle = fmax(fr_survey_steepness(survey, 0.1), GENTLEST);
    tones->steep = fmax(fr_survey_steepness(survey, 0.9) + 1.5, tones->gentle + LEAST_INK_SPAN);
    return status;
}

/* Counts crowd just above their least and trail off in a long tail, hence a logarithmic scale
 * from the least, in units of the typical excess. */
fr_status fr_tones_fit(fr_call *call, const fr_field *grid, bool with_slopes, fr_tones *tones)
{
    *tones = (fr_tones){0};
    fr_survey survey;
    fr_status status = fr_survey_take(call, grid, &survey);
    if (status != FR_OK)
        return status;

    tones->base = fr_survey_level(&survey, 0);
    for (size_t rank = 0; rank <= FR_RANKS; rank++)
        tones->ranks[rank] = fr_survey_level(&survey, (double)rank / FR_RANKS) - tones->base;

    double typical = tones->ranks[FR_RANKS / 2];
    double spread = fr_survey_level(&survey, 0.98) - tones->base;
    tones->unit = fmin(fmax(typical / 2, SMALLEST_UNIT), spread / 8);
    if (!(tones->unit > 1e-4))
        tones->unit = survey.escaped > 1 ? 1e-4 : SMALLEST_UNIT;
    return with_slopes ? fit_ink(call, grid, &survey, tones) : FR_OK;
}

double fr_doublings_of(size_t shade)
{
    return ((double)shade + 0.5 - FR_SHADE_OF_BASE) / FR_SHADES_PER_DOUBLING;
}

double fr_tones_level(const fr_tones *tones, size_t shade)
{
    double doublings = fr_doublings_of(shade);
    return tones->base + tones->unit * copysign(exp2(fabs(doublings)) - 1, doublings);
}
