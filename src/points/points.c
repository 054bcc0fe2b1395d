#include "points/points.h"

#include <math.h>
#include <string.h>

static fr_batch part_of(fr_batch rows, unsigned columns, size_t first, size_t count)
{
    for (unsigned c = 0; c < columns; c++)
        rows.column[c] += first;
    rows.position += first;
    rows.count = count;
    return rows;
}

static fr_status read_stored_block(const fr_points *points, void *workspace,
                                   const fr_reader *reader, fr_task *task)
{
    (void)workspace;
    const fr_batch *rows = points->rule;
    size_t first = (size_t)task->number * FR_BLOCK;
    fr_batch block = part_of(*rows, points->columns, first, fr_min(FR_BLOCK, rows->count - first));
    reader->take(reader->context, &block, task);
    return FR_OK;
}

/* One worker, so that successive sources can be painted over one another. */
fr_points fr_points_of(const fr_batch *rows, unsigned columns)
{
    return (fr_points){.columns = columns,
                       .count = rows->count,
                       .rule = rows,
                       .is_sequential = true,
                       .read_block = read_stored_block};
}

void fr_points_offer(const fr_points *points, fr_batch rows, const fr_reader *reader, fr_task *task)
{
    uint64_t first = fr_max(rows.position, points->skip);
    uint64_t end = fr_min(rows.position + rows.count, points->skip + points->count);
    if (first >= end)
        return;

    fr_batch wanted = part_of(rows, points->columns, first - rows.position, end - first);
    wanted.position -= points->skip;
    reader->take(reader->context, &wanted, task);
}

static uint64_t block_count(const fr_points *points)
{
    return fr_divide_up(points->skip + points->count, FR_BLOCK) - points->first_block;
}

unsigned fr_points_workers(const fr_call *call, const fr_points *points)
{
    return points->is_sequential ? 1 : fr_workers_for(call, block_count(points));
}

typedef struct {
    const fr_points *points;
    const fr_reader *reader;
    void **workspaces;
} reading;

static fr_status read_block(void *context, fr_task *task)
{
    const reading *self = context;
    return self->points->read_block(self->points, self->workspaces[task->worker], self->reader,
                                    task);
}

static fr_status run_reading(fr_call *call, const fr_points *points, const fr_reader *reader,
                             fr_job job)
{
    reading self = {points, reader, fr_alloc(call, job.workers, sizeof(void *))};
    if (!self.workspaces)
        return FR_NO_MEMORY;
    for (unsigned worker = 0; worker < job.workers; worker++) {
        self.workspaces[worker] = fr_alloc(call, 1, points->workspace_size);
        if (!self.workspaces[worker])
            return FR_NO_MEMORY;
    }

    job.task_count = block_count(points);
    job.context = &self;
    job.perform = read_block;
    return fr_job_run(call, &job);
}

fr_status fr_points_read(fr_call *call, const fr_points *points, unsigned workers,
                         const fr_reader *reader)
{
    return run_reading(call, points, reader, (fr_job){.workers = workers});
}

/* A block that is read in order comes as a single batch. */
static void copy_to_output(void *context, const fr_batch *batch, fr_task *task)
{
    const unsigned *columns = context;
    size_t size = batch->count * sizeof(double);
    for (unsigned c = 0; c < *columns; c++)
        memcpy((char *)task->output + c * size, batch->column[c], size);
    task->output_size = *columns * size;
}

fr_status fr_points_emit(fr_call *call, const fr_points *points)
{
    unsigned columns = points->columns;
    const fr_reader reader = {copy_to_output, &columns, true};
    return run_reading(call, points, &reader,
                       (fr_job){.workers = fr_points_workers(call, points),
                                .output_capacity = sizeof(double) * FR_BLOCK * columns,
                                .collect = fr_emit_output});
}

typedef struct {
    _Alignas(64) fr_extremes found; /* a cache line to each worker */
} finder;

typedef struct {
    const fr_kernel *kernel;
    unsigned columns;
    finder *finders;
} search;

static void widen_extremes(void *context, const fr_batch *batch, fr_task *task)
{
    const search *self = context;
    fr_extremes *found = &self->finders[task->worker].found;
    for (unsigned c = 0; c < self->columns; c++)
        self->kernel->widen(batch->column[c], batch->count, &found->low[c], &found->high[c]);
}

fr_status fr_points_extremes(fr_call *call, const fr_points *points, fr_extremes *extremes)
{
    *extremes = (fr_extremes){{INFINITY, INFINITY, INFINITY}, {-INFINITY, -INFINITY, -INFINITY}};
    unsigned workers = fr_points_workers(call, points);
    search self = {call->kernel, points->columns, fr_alloc(call, workers, sizeof(finder))};
    if (!self.finders)
        return FR_NO_MEMORY;
    for (unsigned worker = 0; worker < workers; worker++)
        self.finders[worker].found = *extremes;

    fr_status status =
        fr_points_read(call, points, workers, &(fr_reader){widen_extremes, &self, false});
    for (unsigned worker = 0; worker < workers; worker++) {
        const fr_extremes *found = &self.finders[worker].found;
        for (unsigned c = 0; c < points->columns; c++) {
            extremes->low[c] = fmin(extremes->low[c], found->low[c]);
            extremes->high[c] = fmax(extremes->high[c], found->high[c]);
        }
    }
    return status;
}
