/* Plotting by density, when the points far outnumber the pixels. */
#include "points/canvas.h"

enum { POINTS_PER_CELL = 4 };

typedef struct {
    const fr_kernel *kernel;
    size_t cell_count;
    unsigned workers;
    fr_tally *tallies; /* one for each worker */
} counter;

bool fr_canvas_can_tally(const fr_canvas *canvas, const fr_points *points)
{
    const uint64_t cell_count = (uint64_t)canvas->width * canvas->height;
    fr_axis across, down;
    fr_canvas_axes(canvas, &across, &down);
    return canvas->kind == FR_CELLS_DENSITY && canvas->antialias == 1 && points->columns > 1 &&
           across.scale == 1 && down.scale == 1 && cell_count <= FR_SPARE_BYTES / 4 &&
           points->count >= POINTS_PER_CELL * cell_count;
}

static void count_batch(void *context, const fr_batch *batch, fr_task *task)
{
    const counter *self = context;
    self->kernel->tally(&self->tallies[task->worker], batch->column[0], batch->column[1],
                        batch->count);
}

static void add_units(uint32_t *restrict cells, const uint8_t *restrict units, size_t n)
{
    for (size_t i = 0; i < n; i++)
        cells[i] = cells[i] + units[i] < cells[i] ? UINT32_MAX : cells[i] + units[i];
}

static fr_status merge_units(void *context, fr_task *task)
{
    const counter *self = context;
    const size_t first = (size_t)task->number * FR_MERGE_CELLS;
    for (const fr_tally *tally = self->tallies; tally < self->tallies + self->workers; tally++)
        add_units(tally->cells + first, tally->units + first,
                  fr_min(FR_MERGE_CELLS, self->cell_count - first));
    return FR_OK;
}

fr_status fr_canvas_tally(fr_call *call, const fr_canvas *canvas, const fr_points *points)
{
    counter self = {call->kernel, (size_t)canvas->width * canvas->height, 0, NULL};
    self.workers =
        (unsigned)fr_min(fr_points_workers(call, points), FR_SPARE_BYTES / self.cell_count);
    self.tallies = fr_alloc(call, self.workers, sizeof *self.tallies);
    if (!self.tallies)
        return FR_NO_MEMORY;
    for (fr_tally *tally = self.tallies; tally < self.tallies + self.workers; tally++) {
        uint8_t *bytes = fr_alloc(call, self.cell_count + 1, 1);
        if (!bytes)
            return FR_NO_MEMORY;
        *tally = (fr_tally){
            .stride = (int32_t)canvas->width, .units = bytes + 1, .cells = canvas->cells};
        fr_canvas_axes(canvas, &tally->across, &tally->down);
    }

    const fr_status status =
        fr_points_read(call, points, self.workers, &(fr_reader){count_batch, &self, false});
    fr_job merge = {.task_count = fr_divide_up(self.cell_count, FR_MERGE_CELLS),
                    .context = &self,
                    .perform = merge_units};
    merge.workers = fr_workers_for(call, merge.task_count);
    return status == FR_OK ? fr_job_run(call, &merge) : status;
}
