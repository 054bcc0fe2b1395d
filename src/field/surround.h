/* The heights of an area with a border of one sample round it, for colourings that look at a
 * sample's neighbours. The border is taken from the areas above and to the left where they have
 * sampled it, so it costs next to nothing. */
#ifndef FR_SURROUND_H
#define FR_SURROUND_H

#include "field/field.h"

enum { FR_BORDERED_SAMPLES = FR_AREA_SAMPLES + 4 * FR_AREA_SIDE + 4 };

/* The last two rows of the latest bands, which all workers share. */
typedef struct fr_seams fr_seams;

/* A worker's own. It must be given each band's areas from left to right. */
typedef struct {
    fr_tile tile;
    double levels[FR_BORDERED_SAMPLES];
    uint32_t counts[FR_BORDERED_SAMPLES];
    double heights[FR_BORDERED_SAMPLES]; /* the result, row by row */
    double last_columns[FR_AREA_SIDE + 2][2];
} fr_surround;

/* NULL when memory runs out. */
fr_seams *fr_seams_new(fr_call *call, const fr_field *field);

void fr_surround_sample(fr_surround *own, fr_seams *seams, fr_area area, const fr_task *task);

#endif
