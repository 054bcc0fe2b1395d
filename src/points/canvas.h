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
    FR_CELLS_TINT,    /* an fr_tint */
    FR_CELLS_INK, /* the last stroke's colour, with alpha for how much of the sample is covered */
} fr_cell_kind;

/* How many points in the low bits, and the sum of their indexes above that. */
typedef uint64_t fr_tint;
enum { FR_TINT_COUNT_BITS = 28, FR_MOST_TINTED = (1 << FR_TINT_COUNT_BITS) - 1 };

/* A cell that is full forgets its hue, which would depend on the order of its points. */
static inline fr_tint fr_tint_add(fr_tint a, fr_tint b)
{
    const fr_tint full = FR_MOST_TINTED + ((fr_tint)FR_MOST_TINTED << (FR_TINT_COUNT_BITS + 7));
    return (a & FR_MOST_TINTED) + (b & FR_MOST_TINTED) < FR_MOST_TINTED ? a + b : full;
}

static inline size_t fr_cell_size(fr_cell_kind kind)
{
    return kind == FR_CELLS_TINT ? sizeof(fr_tint) : sizeof(uint32_t);
}

enum {
    FR_SPARE_BYTES = 1 << 28, /* the most that workers' private layers may hold between them */
    FR_MERGE_CELLS = 1 << 18, /* in one task of merging those */
};

/* Where the last point was, since a line may go on from one call to the next. */
typedef struct {
    double x, y;
    bool is_down;
} fr_pen;

typedef struct {
    void *cells;
    fr_cell_kind kind;
    uint32_t width, height, antialias; /* as in fr_picture; there is a cell for each sample */
    uint32_t margin;                   /* in pixels */
    double low[2], high[2];            /* the window */
    bool keeps_proportions;
    double index_low, index_high; /* the third column's extremes */
    bool is_hazy; /* most of what is lit is a faint halo, which must not set the exposure */

    /* For strokes. Sizes are in pixels, and 0 for none. */
    double point_size, line_width;
    fr_palette palette; /* for FR_CELLS_INK */
    fr_pen *pen;
} fr_canvas;

/* Where values land, in samples: the middle of the first is at 0.5. */
void fr_canvas_axes(const fr_canvas *canvas, fr_axis *across, fr_axis *down);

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

/* Gives each point a pixel. A single column is plotted against its position. `colours`, one for
 * each of the stored points, goes with FR_CELLS_COLOUR. */
fr_status fr_canvas_plot(fr_call *call, const fr_canvas *canvas, const fr_points *points,
                         const fr_colour *colours);

/* The same, sooner, for a density of many points. */
bool fr_canvas_can_tally(const fr_canvas *canvas, const fr_points *points);
fr_status fr_canvas_tally(fr_call *call, const fr_canvas *canvas, const fr_points *points);

/* The same with round points of any size, and lines. `colours` may go with FR_CELLS_INK. */
fr_status fr_canvas_brush(fr_call *call, const fr_canvas *canvas, const fr_points *points,
                          const fr_colour *colours);

/* A quicker brush for a long line alone, of three columns and in one call, on FR_CELLS_INK. It must
 * lie within the window. */
fr_status fr_canvas_crowd(fr_call *call, const fr_canvas *canvas, const fr_points *points);

fr_status fr_canvas_draw(fr_call *call, const fr_canvas *canvas, const fr_palette *palette,
                         fr_colour background, const fr_picture *picture);

#endif
