#include "flame/spread.h"

#include <math.h>

typedef struct {
    const fr_blur *blur;
    fr_spread *spreads;
    double *workspaces;
    size_t workspace_size;
} tabling;

/* The farthest offset that is written to: those at the radius itself count, but are lost. */
static int32_t extent_of(double radius)
{
    return radius > 0 ? (int32_t)ceil(radius) - 1 : 0;
}

static int32_t lead_of(const fr_blur *blur)
{
    return ((int32_t)blur->filter_width - (int32_t)blur->supersample) / 2;
}

static void measure(const fr_blur *blur, double radius, fr_spread *spread)
{
    const int32_t extent = extent_of(radius), side = (int32_t)blur->supersample,
                  lead = lead_of(blur);
    for (int32_t place = 0; place < side; place++) {
        const int32_t first = fr_floor_divide(place + lead - extent - (int32_t)blur->filter_width,
                                              side) +
                              1,
                      last = fr_floor_divide(place + lead + extent, side);
        spread->reach[place] = (fr_reach){first, last - first + 1, spread->side};
        spread->side += last - first + 1;
    }
}

static double disc_at(double radius, int32_t across, int32_t down)
{
    const double far = (double)(across * across + down * down), edge = radius * radius;
    return far == 0 ? 1 : far <= edge ? exp(-4.5 * far / edge) : 0;
}

/* Takes a line of values, at offsets from -extent, to the pixels of every place in turn. */
static void gather(const fr_blur *blur, const fr_spread *spread, int32_t extent, const double *line,
                   size_t stride, double *pixels)
{
    const int32_t side = (int32_t)blur->supersample;
    for (int32_t place = 0; place < side; place++) {
        const fr_reach reach = spread->reach[place];
        for (int32_t i = 0; i < reach.count; i++) {
            const int32_t middle = place + lead_of(blur) - side * (reach.first + i);
            double sum = 0;
            for (int32_t tap = 0; tap < (int32_t)blur->filter_width; tap++)
                if (tap - middle >= -extent && tap - middle <= extent)
                    sum += blur->filter[tap] * line[(size_t)(tap - middle + extent) * stride];
            pixels[reach.start + i] = sum;
        }
    }
}

static fr_status tabulate(void *context, fr_task *task)
{
    const tabling *self = context;
    const fr_spread *spread = &self->spreads[task->number];
    const double radius = self->blur->radii[task->number];
    const int32_t extent = extent_of(radius);
    const size_t side = (size_t)spread->side;
    double *line = self->workspaces + task->worker * self->workspace_size, *rows = line + side,
           total = 0;

    for (int32_t down = -extent - 1; down <= extent + 1; down++)
        for (int32_t across = -extent - 1; across <= extent + 1; across++)
            total += disc_at(radius, across, down);
    for (int32_t down = -extent; down <= extent; down++) {
        for (int32_t across = -extent; across <= extent; across++)
            line[across + extent] = disc_at(radius, across, down) / total;
        gather(self->blur, spread, extent, line, 1, rows + (size_t)(down + extent) * side);
    }
    for (size_t column = 0; column < side && !fr_task_cancelled(task); column++) {
        gather(self->blur, spread, extent, rows + column, side, line);
        for (size_t row = 0; row < side; row++)
            spread->weights[row * side + column] = (float)line[row];
    }
    return FR_OK;
}

fr_status fr_spreads_new(fr_call *call, const fr_blur *blur, fr_spread **spreads)
{
    tabling self = {blur, *spreads = fr_alloc(call, blur->radius_count, sizeof **spreads), NULL, 0};
    if (!self.spreads)
        return FR_NO_MEMORY;
    for (size_t i = 0; i < blur->radius_count; i++) {
        fr_spread *spread = &self.spreads[i];
        measure(blur, blur->radii[i], spread);
        spread->weights =
            fr_alloc(call, (size_t)spread->side * (size_t)spread->side, sizeof(float));
        if (!spread->weights)
            return FR_NO_MEMORY;
    }

    const fr_job job = {blur->radius_count, fr_workers_for(call, blur->radius_count),
                        .context = &self, .perform = tabulate};
    self.workspace_size = (size_t)self.spreads[0].side * ((size_t)self.spreads[0].side + 1);
    self.workspaces = fr_alloc(call, job.workers, self.workspace_size * sizeof(double));
    return self.workspaces ? fr_job_run(call, &job) : FR_NO_MEMORY;
}
