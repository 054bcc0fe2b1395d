/* How one cell's light is shared among pixels. Density estimation spreads it over a disc of cells,
 * which is wider where hits are fewer, and the spatial filter then gathers cells into pixels. Both
 * are linear, so one table does both, and no picture is made at the size of the cells. */
#ifndef FR_SPREAD_H
#define FR_SPREAD_H

#include "job.h"

enum { FR_MOST_SUPERSAMPLE = 16 };

typedef struct {
    uint32_t supersample;
    const double
        *filter; /* the weights of the cells across a pixel and round it, with a sum of 1 */
    size_t filter_width;
    const double *radii;  /* in cells, falling; 0 leaves a cell as it is */
    const double *limits; /* the most hits nearby for each radius but the last */
    size_t radius_count;
} fr_blur;

/* Along one axis, for a cell at some place in its pixel: the pixels that it reaches, counted from
 * its own, and where their weights begin. */
typedef struct {
    int32_t first, count, start;
} fr_reach;

typedef struct {
    fr_reach reach[FR_MOST_SUPERSAMPLE];
    int32_t side;
    float *weights; /* side by side */
} fr_spread;

/* One for each radius. */
fr_status fr_spreads_new(fr_call *call, const fr_blur *blur, fr_spread **spreads);

static inline int32_t fr_floor_divide(int32_t top, int32_t bottom)
{
    return top / bottom - (top % bottom < 0);
}

#endif
