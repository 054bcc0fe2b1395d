#include "field/survey.h"

#include <stdlib.h>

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
