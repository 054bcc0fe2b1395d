#include "field/tones.h"

#include <math.h>

#include "field/survey.h"

#define DOUBLINGS_PER_SWEEP 5.0 /* of the palette, in smooth colouring */
#define SMALLEST_UNIT 3.0       /* iterations; keeps the far field calm */

/* Counts crowd just above their least and trail off in a long tail, hence a logarithmic scale
 * from the least, in units of the typical excess. */
fr_status fr_tones_fit(fr_call *call, const fr_field *grid, fr_tones *tones)
{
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
    return FR_OK;
}

static double doublings_of(size_t shade)
{
    return ((double)shade + 0.5 - FR_SHADE_OF_BASE) / FR_SHADES_PER_DOUBLING;
}

double fr_tones_level(const fr_tones *tones, size_t shade)
{
    double doublings = doublings_of(shade);
    return tones->base + tones->unit * copysign(exp2(fabs(doublings)) - 1, doublings);
}

static void spread_evenly(const fr_palette *palette, size_t count, fr_colour *colours)
{
    for (size_t i = 0; i < count; i++)
        colours[i] = fr_palette_at(palette, (double)i / (double)(count - 1));
}

/* To and fro, so that any palette joins itself without a seam. */
static void spread_in_sweeps(const fr_palette *palette, fr_colour *colours)
{
    for (size_t shade = 0; shade < FR_SHADES; shade++) {
        double sweeps = fabs(doublings_of(shade)) / DOUBLINGS_PER_SWEEP;
        double along = sweeps - 2 * (int)(sweeps / 2);
        colours[shade] = fr_palette_at(palette, 1 - fabs(1 - along));
    }
}

static void spread_by_rank(const fr_palette *palette, const fr_tones *tones, fr_colour *colours)
{
    double marks[FR_RANKS + 1];
    for (size_t step = 0; step <= FR_RANKS; step++)
        marks[step] = log2(1 + tones->ranks[step] / tones->unit) + 1e-6 * (double)step;

    for (size_t shade = 0, step = 0; shade < FR_SHADES; shade++) {
        double doublings = doublings_of(shade);
        while (step < FR_RANKS - 1 && doublings > marks[step + 1])
            step++;
        double rank = (double)step + (doublings - marks[step]) / (marks[step + 1] - marks[step]);
        colours[shade] = fr_palette_at(palette, rank / FR_RANKS);
    }
}

void fr_colours_of_shades(const fr_colouring *colouring, fr_colour *colours)
{
    const fr_palette *palette = &colouring->palette;
    if (colouring->method == FR_COUNT)
        spread_evenly(palette, FR_COUNT_SHADES, colours);
    else if (colouring->method == FR_DISTANCE)
        spread_evenly(palette, FR_SHADES, colours);
    else if (colouring->method == FR_HISTOGRAM && colouring->tones.ranks[FR_RANKS] > 0)
        spread_by_rank(palette, &colouring->tones, colours);
    else
        spread_in_sweeps(palette, colours);
    colours[FR_SHADES] = colouring->inside;
}
