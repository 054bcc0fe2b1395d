/* A line of very many small steps, as ink. It does without what the brush spends most on, and what
 * would not be seen here: each sample takes the colour of the stroke that covers it best, and a
 * corner that is very near to the last is passed over. */
#include <math.h>

#include "points/canvas.h"

#define NEAR 0.6F /* in samples */
#define LONGEST_PIECE                                                                              \
    12 /* a long stroke is made in pieces, whose boxes are smaller than its own                    \
        */

enum { STRIDE = 4, PIECES_BETWEEN_POLLS = 1 << 12 };

typedef struct {
    float x, y;
} spot;

typedef struct {
    uint32_t *cells;
    int32_t width, height; /* in samples */
    float reach, strength;
    double low[3], scale[3], shift[2];
    fr_colour colours[256];

    spot inked, last; /* where the ink ends, and where the line does */
    fr_colour colour;
    bool is_down;
    size_t pieces;
} crowd;

static inline float within_0_and_1(float value)
{
    return (fabsf(value) - fabsf(value - 1) + 1) * 0.5F;
}

static inline int32_t limited(int32_t value, int32_t most)
{
    return value < 0 ? 0 : value > most ? most : value;
}

/* The innermost loop has no branch, so that it becomes vector instructions. */
static inline void dab(const crowd *self, spot from, spot to, fr_colour colour)
{
    const float run = to.x - from.x, rise = to.y - from.y, reach = self->reach,
                per_length = 1 / (run * run + rise * rise + 1e-9F),
                strength = self->strength * (float)(int32_t)fr_channel(colour, FR_ALPHA);
    const float middle_x = from.x + run / 2 + 0.5F, half_x = fabsf(run) / 2 + reach,
                middle_y = from.y + rise / 2 + 0.5F, half_y = fabsf(rise) / 2 + reach;
    const int32_t right = limited((int32_t)(middle_x + half_x), self->width), width = self->width,
                  top = limited((int32_t)(middle_y - half_y), self->height),
                  bottom = limited((int32_t)(middle_y + half_y), self->height);

    for (int32_t left = limited((int32_t)(middle_x - half_x), width); left < right;
         left += STRIDE) {
        const int32_t first = limited(left, width - STRIDE);
        uint32_t *cells = self->cells + (ptrdiff_t)top * width + first;
        const float first_x = (float)first + 0.5F - from.x;
        for (int32_t row = top; row < bottom; row++, cells += width) {
            const float y = (float)row + 0.5F - from.y;
#pragma GCC unroll 1
            for (int32_t i = 0; i < STRIDE; i++) {
                const float x = first_x + (float)i,
                            along = within_0_and_1((x * run + y * rise) * per_length);
                const float off_x = x - along * run, off_y = y - along * rise;
                const int32_t alpha =
                    (int32_t)(within_0_and_1(reach - sqrtf(off_x * off_x + off_y * off_y)) *
                                  strength +
                              0.5F);
                cells[i] = alpha > (int32_t)(cells[i] >> 8 * FR_ALPHA)
                               ? (uint32_t)alpha << 8 * FR_ALPHA | (colour & 0xFFFFFF)
                               : cells[i];
            }
        }
    }
}

static void stroke_in_pieces(crowd *self, spot from, spot to, int32_t pieces)
{
    const float run = (to.x - from.x) / (float)pieces, rise = (to.y - from.y) / (float)pieces;
    for (int32_t piece = 0; piece < pieces; piece++) {
        const spot start = {from.x + run * (float)piece, from.y + rise * (float)piece};
        dab(self, start, (spot){start.x + run, start.y + rise}, self->colour);
    }
    self->pieces += (size_t)pieces;
}

static inline void catch_up(crowd *self)
{
    const float length = fabsf(self->last.x - self->inked.x) + fabsf(self->last.y - self->inked.y);
    if (length > LONGEST_PIECE)
        stroke_in_pieces(self, self->inked, self->last, 1 + (int32_t)(length / LONGEST_PIECE));
    else
        dab(self, self->inked, self->last, self->colour);
    self->inked = self->last;
    self->pieces++;
}

static inline bool is_behind(const crowd *self, float by)
{
    const float run = self->last.x - self->inked.x, rise = self->last.y - self->inked.y;
    return run * run + rise * rise > by * by;
}

static void follow(void *context, const fr_batch *batch, fr_task *task)
{
    crowd *self = context;
    for (size_t i = 0; i < batch->count; i++) {
        const double x = (batch->column[0][i] - self->low[0]) * self->scale[0] + self->shift[0],
                     y = (batch->column[1][i] - self->low[1]) * self->scale[1] + self->shift[1];
        if (!isfinite(x + y)) {
            if (self->is_down && is_behind(self, 0))
                catch_up(self);
            self->is_down = false;
            continue;
        }

        const double index = (batch->column[2][i] - self->low[2]) * self->scale[2];
        self->colour = self->colours[index > 0 ? index < 255 ? (int32_t)index : 255 : 0];
        self->last.x = (float)x, self->last.y = (float)y;
        if (!self->is_down)
            self->inked = self->last, self->is_down = true;
        else if (is_behind(self, NEAR))
            catch_up(self);

        if (self->pieces > PIECES_BETWEEN_POLLS && (self->pieces = 0, fr_task_cancelled(task)))
            return;
    }
}

fr_status fr_canvas_crowd(fr_call *call, const fr_canvas *canvas, const fr_points *points)
{
    const double line_width = canvas->line_width * canvas->antialias,
                 span = canvas->index_high - canvas->index_low;
    crowd self = {.cells = canvas->cells,
                  .width = (int32_t)(canvas->width * canvas->antialias),
                  .height = (int32_t)(canvas->height * canvas->antialias),
                  .reach = (float)(fmax(line_width, 1) / 2 + 0.5),
                  .strength = (float)fmin(line_width, 1),
                  .low[2] = canvas->index_low,
                  .scale[2] = span > 0 ? 255.001 / span : 0};
    if (self.width < STRIDE || line_width > LONGEST_PIECE)
        return fr_canvas_brush(call, canvas, points, NULL);

    fr_axis axes[2];
    fr_canvas_axes(canvas, &axes[0], &axes[1]);
    for (size_t k = 0; k < 2; k++) {
        self.low[k] = axes[k].low;
        self.scale[k] = axes[k].samples * axes[k].reach / axes[k].span * axes[k].scale;
        self.shift[k] = axes[k].samples * axes[k].shift;
    }
    for (size_t index = 0; index < 256; index++)
        self.colours[index] = fr_palette_at(&canvas->palette, (double)index / 255);

    const fr_status status = fr_points_read(call, points, 1, &(fr_reader){follow, &self, true});
    if (self.is_down)
        catch_up(&self);
    return status;
}
