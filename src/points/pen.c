#include "points/pen.h"

#include <math.h>

typedef struct {
    const fr_canvas *canvas;
    const fr_colour *colours;
    const fr_stroke_reader *reader;
    unsigned columns;
    fr_axis axes[2];
    uint32_t mark_of_index[256];
} tracer;

static double sample_at(const fr_axis *axis, double value)
{
    value = value < axis->low ? axis->low : value > axis->high ? axis->high : value;
    double along = value * axis->scale - axis->low * axis->scale;
    return axis->samples * (axis->shift + axis->reach * along / axis->span);
}

static bool is_within(const tracer *self, const double *point)
{
    return point[0] >= self->axes[0].low && point[0] <= self->axes[0].high &&
           point[1] >= self->axes[1].low && point[1] <= self->axes[1].high;
}

/* Moves one end of a line along it, to the edge of the window. False if the line misses that. */
static bool bring_within(const tracer *self, double *end, const double *other)
{
    for (size_t k = 0; k < 2; k++) {
        const double low = self->axes[k].low, high = self->axes[k].high;
        if (end[k] >= low && end[k] <= high)
            continue;
        const double edge = end[k] < low ? low : high;
        if (end[k] < low ? other[k] < low : other[k] > high)
            return false;

        /* In halves, so that nothing overflows. */
        const double share = (edge / 2 - other[k] / 2) / (end[k] / 2 - other[k] / 2);
        end[1 - k] = 2 * (other[1 - k] / 2 + share * (end[1 - k] / 2 - other[1 - k] / 2));
        end[k] = edge;
    }
    return true;
}

static void offer(const tracer *self, const double *from, const double *to, fr_stroke stroke,
                  const fr_task *task)
{
    stroke.from_x = sample_at(&self->axes[0], from[0]);
    stroke.from_y = sample_at(&self->axes[1], from[1]);
    stroke.to_x = sample_at(&self->axes[0], to[0]);
    stroke.to_y = sample_at(&self->axes[1], to[1]);
    stroke.width *= self->canvas->antialias;
    self->reader->take(self->reader->context, &stroke, task);
}

/* A line begins with the mark that the pen makes as it lands, so a point between two gaps shows. */
static void move_pen(const tracer *self, const double *point, uint32_t mark, const fr_task *task)
{
    const fr_canvas *canvas = self->canvas;
    fr_pen *pen = canvas->pen;
    if (!isfinite(point[0]) || !isfinite(point[1])) {
        pen->is_down = false;
        return;
    }

    double to[2] = {point[0], point[1]};
    double from[2] = {pen->is_down ? pen->x : point[0], pen->is_down ? pen->y : point[1]};
    *pen = (fr_pen){point[0], point[1], true};
    if (canvas->line_width > 0 && bring_within(self, from, to) && bring_within(self, to, from))
        offer(self, from, to,
              (fr_stroke){.width = canvas->line_width, .mark = mark, .is_line = true}, task);
    if (canvas->point_size > 0 && is_within(self, point))
        offer(self, point, point, (fr_stroke){.width = canvas->point_size, .mark = mark}, task);
}

static void trace_batch(void *context, const fr_batch *batch, fr_task *task)
{
    const tracer *self = context;
    const fr_canvas *canvas = self->canvas;
    for (size_t i = 0; i < batch->count; i++) {
        const double point[2] = {self->columns > 1 ? batch->column[0][i]
                                                   : (double)(batch->position + i),
                                 batch->column[self->columns > 1][i]};
        const uint32_t index =
            self->columns > 2
                ? fr_spread_index(batch->column[2][i], canvas->index_low, canvas->index_high)
                : 0;
        move_pen(self, point,
                 self->colours ? self->colours[task->number * FR_BLOCK + i]
                               : self->mark_of_index[index],
                 task);
    }
}

fr_status fr_pen_trace(fr_call *call, const fr_canvas *canvas, const fr_points *points,
                       const fr_colour *colours, const fr_stroke_reader *reader)
{
    tracer self = {
        .canvas = canvas, .colours = colours, .reader = reader, .columns = points->columns};
    fr_canvas_axes(canvas, &self.axes[0], &self.axes[1]);
    for (uint32_t index = 0; index < 256; index++)
        self.mark_of_index[index] =
            canvas->kind == FR_CELLS_INK ? fr_palette_at(&canvas->palette, index / 255.0) : index;
    return fr_points_read(call, points, 1, &(fr_reader){trace_batch, &self, true});
}

static void add_to_sink(void *context, const fr_stroke *stroke, const fr_task *task)
{
    (void)task;
    const fr_sink *sink = context;
    sink->add(sink->store, stroke, sizeof *stroke);
}

fr_status fr_pen_collect(fr_call *call, const fr_canvas *canvas, const fr_points *points,
                         const fr_colour *colours, fr_sink strokes)
{
    return fr_pen_trace(call, canvas, points, colours, &(fr_stroke_reader){add_to_sink, &strokes});
}
