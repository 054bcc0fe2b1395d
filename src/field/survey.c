#include "field/survey.h"

#include <stdlib.h>

enum {
    LOWEST_LIMIT = 256,
    FIRST_TRIAL = 1 << 12,
    LAST_TRIAL = 1 << 22,
    GROWTH = 4,
    PATIENCE = 16,           /* how far to look past the slowest escapes for still slower ones */
    NEGLIGIBLE_ONE_IN = 500, /* points that may be wrongly left inside */
};

static int compare_levels(const void *first, const void *second)
{
    double a = *(const double *)first, b = *(const double *)second;
    return (a > b) - (a < b);
}

fr_status fr_survey_take(fr_call *call, const fr_field *grid, fr_survey *survey)
{
    size_t n = (size_t)grid->width * grid->height;
    uint32_t *counts = fr_alloc(call, n, sizeof *counts);
    double *levels = fr_alloc(call, n, sizeof *levels);
    if (!counts || !levels)
        return FR_NO_MEMORY;

    fr_status status = fr_field_sample_rows(call, grid, 0, grid->height, counts, levels);
    *survey = (fr_survey){.levels = levels};
    for (size_t i = 0; i < n; i++) {
        if (counts[i])
            levels[survey->escaped++] = levels[i];
        else
            survey->undecided += levels[i] == FR_LEVEL_UNDECIDED;
    }
    qsort(levels, survey->escaped, sizeof *levels, compare_levels);
    return status;
}

double fr_survey_level(const fr_survey *survey, double share)
{
    return survey->escaped ? survey->levels[(size_t)(share * (double)(survey->escaped - 1))] : 0;
}

fr_status fr_survey_limit(fr_call *call, const fr_field *grid, uint32_t *limit)
{
    const size_t negligible = (size_t)grid->width * grid->height / NEGLIGIBLE_ONE_IN;
    fr_field trial = *grid;
    double slowest = 0;

    for (trial.max_iterations = FIRST_TRIAL;; trial.max_iterations *= GROWTH) {
        fr_survey survey;
        fr_status status = fr_survey_take(call, &trial, &survey);
        if (status != FR_OK)
            return status;

        bool enough_escaped = survey.escaped > negligible;
        slowest = enough_escaped ? survey.levels[survey.escaped - 1 - negligible]
                                 : fr_survey_level(&survey, 1);
        if (survey.undecided <= negligible || trial.max_iterations >= LAST_TRIAL ||
            (enough_escaped && slowest * PATIENCE < trial.max_iterations))
            break;
    }

    for (*limit = LOWEST_LIMIT; *limit < 1.5 * slowest;)
        *limit *= 2;
    return FR_OK;
}
