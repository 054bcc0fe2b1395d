#include "field/survey.h"

#include <stdlib.h>

#include "kernel/level.h"

#define NUDGE 0.001 /* of the view: about a pixel, at the usual sizes */

static int compare_levels(const void *first, const void *second)
{
    double a = *(const double *)first, b = *(const double *)second;
    return (a > b) - (a < b);
}

static fr_status sample(fr_call *call, const fr_field *grid, fr_survey *survey)
{
    size_t n = (size_t)grid->width * grid->height;
    uint32_t *counts = fr_alloc(call, n, sizeof *counts);
    double *levels = fr_alloc(call, 2 * n, sizeof *levels);
    if (!counts || !levels)
        return FR_NO_MEMORY;

    fr_status status =
        fr_field_sample_rows(call, grid, 0, grid->height, (fr_samples){counts, levels, NULL});
    *survey = (fr_survey){.levels = levels, .heights = levels + n};
    for (size_t i = 0; i < n; i++) {
        survey->heights[i] = counts[i] ? levels[i] : FR_CLIFF;
        if (counts[i])
            levels[survey->escaped++] = levels[i];
        else
            survey->undecided += levels[i] == FR_LEVEL_UNDECIDED;
    }
    return status;
}

fr_status fr_survey_take(fr_call *call, const fr_field *grid, fr_survey *survey)
{
    fr_status status = sample(call, grid, survey);
    if (status == FR_OK)
        qsort(survey->levels, survey->escaped, sizeof *survey->levels, compare_levels);
    return status;
}

static fr_status sample_nudged(fr_call *call, fr_field grid, double re, double im,
                               fr_survey *survey)
{
    fr_spacing *spacing = grid.is_deep ? &grid.deep_spacing : &grid.spacing;
    const double nudge = NUDGE * grid.width * fmax(spacing->step_across, spacing->step_down);
    spacing->center_re += re * nudge;
    spacing->center_im += im * nudge;
    return sample(call, &grid, survey);
}

fr_status fr_survey_slopes(fr_call *call, const fr_field *grid, fr_survey *survey)
{
    fr_survey beside, above;
    fr_status status = sample_nudged(call, *grid, 1, 0, &beside);
    if (status == FR_OK)
        status = sample_nudged(call, *grid, 0, 1, &above);
    if (status != FR_OK)
        return status;

    for (size_t i = 0; i < (size_t)grid->width * grid->height; i++) {
        double here = survey->heights[i], across = beside.heights[i] - here,
               up = above.heights[i] - here;
        double slope = sqrt(across * across + up * up) / NUDGE;
        if (here >= FR_CLIFF || slope >= FR_CLIFF)
            continue;
        survey->steepnesses[(size_t)(fr_quick_log2((float)(1 + slope)) *
                                     FR_STEEPNESSES_PER_DOUBLING)]++;
        survey->sloping++;
    }
    return FR_OK;
}

double fr_survey_level(const fr_survey *survey, double share)
{
    return survey->escaped ? survey->levels[(size_t)(share * (double)(survey->escaped - 1))] : 0;
}

double fr_survey_steepness(const fr_survey *survey, double share)
{
    size_t steepness = 0;
    for (size_t below = 0; (double)below < share * (double)survey->sloping;)
        below += survey->steepnesses[steepness++];
    return (double)steepness / FR_STEEPNESSES_PER_DOUBLING;
}
