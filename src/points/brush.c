/* Strokes on a canvas, with round ends and antialiased edges. */
#include <math.h>

#include "points/pen.h"

enum {
    WHOLE_POINT = 16, /* what a covered sample adds to a density */
    WORK_BETWEEN_POLLS = 1 << 18,
};

typedef struct {
    const fr_canvas *canvas;
    double width, height; /* in samples */
    size_t work;
    bool is_cancelled;
} brush;

/* Where strokes overlap, as at every joint, the one that covers most counts. */
static fr_colour inked(fr_colour cell, fr_colour colour, double cover)
{
    const unsigned old = fr_channel(cell, FR_ALPHA),
                   added = (unsigned)(cover * fr_channel(colour, FR_ALPHA) + 0.5);
    if (!added)
        return cell;
    if (old && (cell ^ colour) << 8)
        colour = fr_blend(cell, colour, added / (added + old * (1 - cover)));
    return (colour & 0xFFFFFF) | (fr_colour)fr_max(old, added) << 8 * FR_ALPHA;
}

static void deposit(const fr_canvas *canvas, size_t at, uint32_t mark, double cover)
{
    uint32_t *cells = canvas->cells;
    fr_tint *tints = canvas->cells;
    const uint64_t weight = (uint64_t)(cover * WHOLE_POINT + 0.9);
    if (canvas->kind == FR_CELLS_INK)
        cells[at] = inked(cells[at], mark, cover);
    else if (canvas->kind == FR_CELLS_TINT)
        tints[at] = fr_tint_add(tints[at], weight | weight * mark << FR_TINT_COUNT_BITS);
    else
        cells[at] = (uint32_t)fr_min(cells[at] + weight, UINT32_MAX);
}

static double limited(double value, double least, double most)
{
    return value < least ? least : value > most ? most : value;
}

static void paint_stroke(void *context, const fr_stroke *stroke, const fr_task *task)
{
    brush *self = context;
    const double run = stroke->to_x - stroke->from_x, rise = stroke->to_y - stroke->from_y;
    const double squared_length = run * run + rise * rise,
                 per_length = squared_length > 1e-18 ? 1 / squared_length : 0;

    /* What is thinner than a sample is fainter instead. */
    const double thinness = limited(stroke->width, 0, 1),
                 strength = stroke->is_line ? thinness : thinness * thinness;
    const double reach = stroke->width / thinness / 2 + 0.5;

    /* In a sum, round ends would count each joint twice. */
    const bool has_ends = self->canvas->kind == FR_CELLS_INK || !per_length;

    const double highest = rise < 0 ? stroke->to_y : stroke->from_y;
    const size_t top = (size_t)limited(highest - reach + 0.5, 0, self->height);
    const size_t bottom = (size_t)limited(highest + fabs(rise) + reach + 0.5, 0, self->height);
    for (size_t row = top; row < bottom && !self->is_cancelled; row++) {
        const double y = (double)row + 0.5 - stroke->from_y;
        const bool is_tall = fabs(rise) > reach;
        const double one = is_tall ? run * limited((y - reach) / rise, 0, 1) : 0;
        const double other = is_tall ? run * limited((y + reach) / rise, 0, 1) : run;
        const double leftmost = stroke->from_x + (one < other ? one : other);
        const size_t left = (size_t)limited(leftmost - reach + 0.5, 0, self->width);
        const size_t right =
            (size_t)limited(leftmost + fabs(other - one) + reach + 0.5, 0, self->width);

        for (size_t column = left; column < right; column++) {
            const double x = (double)column + 0.5 - stroke->from_x;
            const double along = (x * run + y * rise) * per_length, nearest = limited(along, 0, 1);
            const double off_x = x - nearest * run, off_y = y - nearest * rise;
            const double cover = reach - sqrt(off_x * off_x + off_y * off_y);
            if (cover > 0 && (has_ends || along == nearest))
                deposit(self->canvas, row * (size_t)self->width + column, stroke->mark,
                        strength * (cover < 1 ? cover : 1));
        }
        self->work += right - left + 1;
        if (self->work > WORK_BETWEEN_POLLS)
            self->work = 0, self->is_cancelled = fr_task_cancelled(task);
    }
}

fr_status fr_canvas_brush(fr_call *call, const fr_canvas *canvas, const fr_points *points,
                          const fr_colour *colours)
{
    const double side = canvas->antialias;
    brush self = {.canvas = canvas, .width = canvas->width * side, .height = canvas->height * side};
    return fr_pen_trace(call, canvas, points, colours, &(fr_stroke_reader){paint_stroke, &self});
}
