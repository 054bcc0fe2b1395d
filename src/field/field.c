#include "field/field.h"

enum { TASKS_PER_THREAD = 8, SMALLEST_TASK = 128 };

/* The points of an area, row by row. */
static void locate(const fr_field *field, fr_spacing spacing, fr_area area, double *restrict re,
                   double *restrict im)
{
    const double cosine = field->cosine, sine = field->sine;
    const double first_column = area.left + 0.5 - field->width / 2.0;
    const double first_row = area.top + 0.5 - field->height / 2.0;

    for (int32_t row = 0; row < (int32_t)area.height; row++, re += area.width, im += area.width) {
        double up = -((first_row + row) * spacing.step_down);
        if (row && sine == 0 && cosine == 1) { /* the same, for a view that is not turned */
            memcpy(re, re - area.width, area.width * sizeof *re);
            for (size_t column = 0; column < area.width; column++)
                im[column] = spacing.center_im + up;
            continue;
        }
        for (int32_t column = 0; column < (int32_t)area.width; column++) {
            double right = (first_column + column) * spacing.step_across;
            re[column] = spacing.center_re + (right * cosine - up * sine);
            im[column] = spacing.center_im + (right * sine + up * cosine);
        }
    }
}

void fr_field_sample(const fr_field *field, const fr_kernel *kernel, fr_tile *tile, fr_area area,
                     uint32_t *counts, double *levels, const fr_task *task)
{
    /* A point that escapes at the limit itself counts as inside. */
    const fr_escape_rule rule = {.is_julia = field->is_julia,
                                 .julia_re = field->julia_re,
                                 .julia_im = field->julia_im,
                                 .steps = field->max_iterations - 1,
                                 .bound = 4,
                                 .smooth = true};

    for (uint32_t row = 0; row < area.height;) {
        uint32_t rows = (uint32_t)fr_min(FR_TILE / area.width, area.height - row);
        fr_area part = {area.left, area.top + (int32_t)row, area.width, rows};
        size_t done = (size_t)row * area.width, n = (size_t)rows * area.width;
        if (field->is_deep) {
            locate(field, field->deep_spacing, part, tile->deep.re, tile->deep.im);
            fr_deep_escape(&field->deep, kernel, &tile->deep, n, counts + done, levels + done,
                           task);
        } else {
            locate(field, field->spacing, part, tile->shallow.re, tile->shallow.im);
            kernel->escape(&rule, &tile->shallow, n, counts + done, levels + done, task);
        }
        row += rows;
    }
}

typedef struct {
    fr_tile tile;
    double levels[FR_TILE];
} workspace;

/* Each task is some whole rows or a part of one, so its results lie together. */
typedef struct {
    const fr_field *field;
    const fr_kernel *kernel;
    uint32_t top, rows, task_width, task_height, tasks_across;
    uint32_t *counts;
    double *levels;
    workspace *workspaces;
} sampling;

static fr_status sample_part(void *context, fr_task *task)
{
    const sampling *self = context;
    workspace *own = &self->workspaces[task->worker];
    uint32_t left = (uint32_t)(task->number % self->tasks_across) * self->task_width;
    uint32_t row = (uint32_t)(task->number / self->tasks_across) * self->task_height;
    fr_area area = {(int32_t)left, (int32_t)(self->top + row),
                    (uint32_t)fr_min(self->task_width, self->field->width - left),
                    (uint32_t)fr_min(self->task_height, self->rows - row)};

    size_t first = (size_t)row * self->field->width + left;
    fr_field_sample(self->field, self->kernel, &own->tile, area, self->counts + first,
                    self->levels ? self->levels + first : own->levels, task);
    return FR_OK;
}

fr_status fr_field_sample_rows(fr_call *call, const fr_field *field, uint32_t top, uint32_t rows,
                               uint32_t *counts, double *levels)
{
    uint64_t share = (uint64_t)rows * field->width / TASKS_PER_THREAD / call->threads;
    uint32_t task_size = (uint32_t)fr_min(fr_max(share, SMALLEST_TASK), FR_TILE);

    sampling self = {field, call->kernel, top, rows, .counts = counts, .levels = levels};
    self.task_width = (uint32_t)fr_max(1, fr_min(field->width, task_size));
    self.task_height = task_size / self.task_width;
    self.tasks_across = (uint32_t)fr_divide_up(field->width, self.task_width);

    fr_job job = {.task_count = self.tasks_across * fr_divide_up(rows, self.task_height),
                  .context = &self,
                  .perform = sample_part};
    job.workers = fr_workers_for(call, job.task_count);
    self.workspaces = fr_alloc(call, job.workers, sizeof *self.workspaces);
    return self.workspaces ? fr_job_run(call, &job) : FR_NO_MEMORY;
}

fr_status fr_field_counts(fr_call *call, const fr_field *field, uint32_t top, uint32_t rows,
                          uint32_t *counts)
{
    fr_status status = fr_field_sample_rows(call, field, top, rows, counts, NULL);
    const uint32_t inside = field->max_iterations;
    for (size_t i = 0, n = (size_t)rows * field->width; status == FR_OK && i < n; i++)
        counts[i] = counts[i] ? counts[i] : inside;
    return status;
}

fr_status fr_field_columns(fr_call *call, const fr_field *field, uint32_t top, uint32_t rows,
                           double *columns)
{
    size_t n = (size_t)rows * field->width;
    uint32_t *counts = fr_alloc(call, n, sizeof *counts);
    if (!counts)
        return FR_NO_MEMORY;

    locate(field, field->spacing, (fr_area){0, (int32_t)top, field->width, rows}, columns,
           columns + n);
    fr_status status = fr_field_counts(call, field, top, rows, counts);
    for (size_t i = 0; i < n; i++)
        columns[2 * n + i] = counts[i];
    return status;
}
