/* Points gathered on a grid of samples. */
#ifndef FR_CANVAS_H
#define FR_CANVAS_H

#include "picture/picture.h"
#include "points/points.h"

/* What a cell holds. It is 0 until a point lands on it. */
typedef enum {
    FR_CELLS_INDEX,   /* the last point's index in the low byte, and its block above that */
    FR_CELLS_COLOUR,  /* the last point's colour */
    FR_CELLS_DENSITY, /* how many points */
} fr_cell_kind;

typedef struct {
    uint32_t *cells;
    fr_cell_kind kind;
    uint32_t width, height, antialias; /* as in fr_picture; there is a cell for each sample */
    double low[2], high[2];            /* the window */
    bool keeps_proportions;
    double index_low, index_high; /* the third column's extremes */
} fr_canvas;

/* 0 to 255; only `high` itself gets 255, and a missing value gets 0. */
static inline uint32_t fr_spread_index(double value, double low, double high)
{
    if (!(value - value == 0) || value < low)
        return 0;
    if (value >= high)
        return 255;
    double scale = high - low < 1e300 ? 1 : 0x1p-10;
    return (uint32_t)fr_min(
        254, (uint64_t)(255 * (value * scale - low * scale) / (high * scale - low * scale)));
}

/* A single column is plotted against its position. `colours`, one for each of the stored
 * points, goes with FR_CELLS_COLOUR. */
fr_status fr_canvas_plot(fr_call *call, const fr_canvas *canvas, const fr_points *points,
                         const fr_colour *colours);

fr_status fr_canvas_draw(fr_call *call, const fr_canvas *canvas, const fr_palette *palette,
                         fr_colour background, const fr_picture *picture);

#endif
