#include "field/field.h"

enum { TASKS_PER_THREAD = 8, SMALLEST_TASK = 128 };

/* The points of an area, row by row. */
static void locate(const fr_field *field, fr_spacing spacing, fr_area area, double *restrict re,
                   double *restrict im)
{
    const fr_turn turn = field->turn;
    const bool is_upright = turn.xy == 0 && turn.yx == 0;
    const double first_column = area.left + 0.5 - field->width / 2.0;
    const double first_row = area.top + 0.5 - field->height / 2.0;

    for (int32_t row = 0; row < (int32_t)area.height; row++, re += area.width, im += area.width) {
        double up = -((first_row + row) * spacing.step_down);
        if (row && is_upright) { /* the same, sooner */
            memcpy(re, re - area.width, area.width * sizeof *re);
            for (size_t column = 0; column < area.width; column++)
                im[column] = spacing.center_im + up * turn.yy;
            continue;
        }
        for (int32_t column = 0; column < (int32_t)area.width; column++) {
            double right = (first_column + column) * spacing.step_across;
            re[column] = spacing.center_re + (right * turn.xx + up * turn.xy);
            im[column] = spacing.center_im + (right * turn.yx + up * turn.yy);
        }
    }
}

static void number(fr_area area, double *restrict columns, double *restrict rows)
{
    for (int32_t row = 0; row < (int32_t)area.height; row++)
        for (int32_t column = 0; column < (int32_t)area.width; column++)
            *columns++ = area.left + column, *rows++ = area.top + row;
}

static fr_samples samples_from(fr_samples all, size_t first)
{
    return (fr_samples){all.counts + first, all.levels ? all.levels + first : NULL,
                        all.tags ? all.tags + first : NULL};
}

static void sample_tile(const fr_field *field, const fr_kernel *kernel, fr_tile *tile, fr_area area,
                        fr_samples samples, const fr_task *task)
{
    const size_t n = (size_t)area.height * area.width;
    if (!field->is_folded) {
        double(*input)[FR_TILE] = tile->machine.input;
        locate(field, field->spacing, area, input[FR_RE_PLANE], input[FR_IM_PLANE]);
        number(area, input[FR_COLUMN_PLANE], input[FR_ROW_PLANE]);
        fr_machine_run(&field->program, field->steps, kernel, &tile->machine, tile->machine_values,
                       n, samples, task);
        return;
    }

    if (field->is_deep) {
        locate(field, field->deep_spacing, area, tile->deep.re, tile->deep.im);
        fr_deep_escape(&field->deep, kernel, &tile->deep, n, samples.counts, samples.levels, task);
    } else {
        const fr_escape_rule rule = {
            field->formula, field->is_julia,  field->constant, field->steps,
            true,           field->keeps_ends};
        locate(field, field->spacing, area, tile->shallow.re, tile->shallow.im);
        kernel->escape(&rule, &tile->shallow, n, samples.counts, samples.levels, task);
    }
    if (field->program.code)
        fr_machine_conclude(&field->program, kernel,
                            field->is_deep ? tile->deep.end_re : tile->shallow.re,
                            field->is_deep ? tile->deep.end_im : tile->shallow.im,
                            tile->machine_values, n, samples);
}

static void sample_area(const fr_field *field, const fr_kernel *kernel, fr_tile *tile, fr_area area,
                        fr_samples samples, const fr_task *task)
{
    for (uint32_t row = 0; row < area.height;) {
        const uint32_t rows = (uint32_t)fr_min(FR_TILE / area.width, area.height - row);
        const fr_area part = {area.left, area.top + (int32_t)row, area.width, rows};
        sample_tile(field, kernel, tile, part, samples_from(samples, (size_t)row * area.width),
                    task);
        row += rows;
    }
}

static int64_t lesser(int64_t a, int64_t b)
{
    return a < b ? a : b;
}

static fr_area overlap(fr_area a, fr_area b)
{
    const int32_t left = a.left > b.left ? a.left : b.left, top = a.top > b.top ? a.top : b.top;
    const int64_t width = lesser((int64_t)a.left + a.width, (int64_t)b.left + b.width) - left,
                  height = lesser((int64_t)a.top + a.height, (int64_t)b.top + b.height) - top;
    return width > 0 && height > 0 ? (fr_area){left, top, (uint32_t)width, (uint32_t)height}
                                   : (fr_area){0};
}

/* Moves the samples of a part, which lie together, to their places in the whole. */
static void spread_out(fr_area part, fr_area whole, fr_samples samples)
{
    for (size_t at = (size_t)whole.width * whole.height; at--;) {
        const uint32_t column = (uint32_t)(whole.left - part.left) + (uint32_t)at % whole.width,
                       row = (uint32_t)(whole.top - part.top) + (uint32_t)at / whole.width;
        const bool is_seen = column < part.width && row < part.height;
        const size_t from = (size_t)row * part.width + column;
        samples.counts[at] = is_seen ? samples.counts[from] : 0;
        samples.levels[at] = is_seen ? samples.levels[from] : FR_LEVEL_UNDECIDED;
        if (samples.tags)
            samples.tags[at] = is_seen ? samples.tags[from] : 0;
    }
}

void fr_field_sample(const fr_field *field, const fr_kernel *kernel, fr_tile *tile, fr_area area,
                     fr_samples samples, const fr_task *task)
{
    const fr_area part = field->seen.width ? overlap(area, field->seen) : area;
    sample_area(field, kernel, tile, part, samples, task);
    if (part.width != area.width || part.height != area.height)
        spread_out(part, area, samples);
}

typedef struct {
    fr_tile tile;
    double levels[FR_TILE];
    _Alignas(64) double machine_values[];
} workspace;

/* Each task is some whole rows or a part of one, so its results lie together. */
typedef struct {
    const fr_field *field;
    const fr_kernel *kernel;
    uint32_t top, rows, task_width, task_height, tasks_across;
    fr_samples samples;
    char *workspaces;
    size_t workspace_size;
    const fr_pixel *pixels; /* or else each task is one of these */
} sampling;

static workspace *workspace_for(const sampling *self, const fr_task *task)
{
    workspace *own = (void *)(self->workspaces + task->worker * self->workspace_size);
    own->tile.machine_values = own->machine_values;
    return own;
}

static fr_status run_sampling(fr_call *call, sampling *self, fr_job job)
{
    job.context = self;
    job.workers = fr_workers_for(call, job.task_count);
    self->workspace_size = sizeof(workspace) + fr_machine_space(&self->field->program);
    self->workspaces = fr_alloc(call, job.workers, self->workspace_size);
    return self->workspaces ? fr_job_run(call, &job) : FR_NO_MEMORY;
}

static fr_status sample_part(void *context, fr_task *task)
{
    const sampling *self = context;
    workspace *own = workspace_for(self, task);
    uint32_t left = (uint32_t)(task->number % self->tasks_across) * self->task_width;
    uint32_t row = (uint32_t)(task->number / self->tasks_across) * self->task_height;
    fr_area area = {(int32_t)left, (int32_t)(self->top + row),
                    (uint32_t)fr_min(self->task_width, self->field->width - left),
                    (uint32_t)fr_min(self->task_height, self->rows - row)};

    fr_samples samples = samples_from(self->samples, (size_t)row * self->field->width + left);
    samples.levels = samples.levels ? samples.levels : own->levels;
    fr_field_sample(self->field, self->kernel, &own->tile, area, samples, task);
    return FR_OK;
}

fr_status fr_field_sample_rows(fr_call *call, const fr_field *field, uint32_t top, uint32_t rows,
                               fr_samples samples)
{
    /* Effort depends a little on the tasks, and whether it is too much must not depend on threads.
     */
    const unsigned threads = call->allowance ? 2 : call->threads;
    uint64_t share = (uint64_t)rows * field->width / TASKS_PER_THREAD / threads;
    uint32_t task_size = (uint32_t)fr_min(fr_max(share, SMALLEST_TASK), FR_TILE);

    sampling self = {field, call->kernel, top, rows, .samples = samples};
    self.task_width = (uint32_t)fr_max(1, fr_min(field->width, task_size));
    self.task_height = task_size / self.task_width;
    self.tasks_across = (uint32_t)fr_divide_up(field->width, self.task_width);

    const uint64_t tasks = self.tasks_across * fr_divide_up(rows, self.task_height);
    return run_sampling(call, &self, (fr_job){.task_count = tasks, .perform = sample_part});
}

static void count_inside(const fr_field *field, uint32_t *counts, size_t n)
{
    const uint32_t inside = field->max_iterations;
    for (size_t i = 0; i < n; i++)
        counts[i] = counts[i] ? counts[i] : inside;
}

static fr_status sample_pixel(void *context, fr_task *task)
{
    const sampling *self = context;
    workspace *own = workspace_for(self, task);
    const fr_pixel pixel = self->pixels[task->number];
    fr_field_sample(self->field, self->kernel, &own->tile,
                    (fr_area){(int32_t)pixel.column, (int32_t)pixel.row, 1, 1},
                    (fr_samples){self->samples.counts + task->number, own->levels, NULL}, task);
    return FR_OK;
}

fr_status fr_field_counts_at(fr_call *call, const fr_field *field, const fr_pixel *pixels, size_t n,
                             uint32_t *counts)
{
    sampling self = {field, call->kernel, .samples = {.counts = counts}, .pixels = pixels};
    fr_status status =
        run_sampling(call, &self, (fr_job){.task_count = n, .perform = sample_pixel});
    count_inside(field, counts, status == FR_OK ? n : 0);
    return status;
}

fr_status fr_field_counts(fr_call *call, const fr_field *field, uint32_t top, uint32_t rows,
                          uint32_t *counts, double *tags)
{
    fr_status status =
        fr_field_sample_rows(call, field, top, rows, (fr_samples){counts, NULL, tags});
    count_inside(field, counts, status == FR_OK ? (size_t)rows * field->width : 0);
    return status;
}

fr_status fr_field_columns(fr_call *call, const fr_field *field, uint32_t top, uint32_t rows,
                           bool with_tags, double *columns)
{
    size_t n = (size_t)rows * field->width;
    uint32_t *counts = fr_alloc(call, n, sizeof *counts);
    if (!counts)
        return FR_NO_MEMORY;

    locate(field, field->spacing, (fr_area){0, (int32_t)top, field->width, rows}, columns,
           columns + n);
    fr_status status =
        fr_field_counts(call, field, top, rows, counts, with_tags ? columns + 3 * n : NULL);
    for (size_t i = 0; i < n; i++)
        columns[2 * n + i] = counts[i];
    return status;
}
