#include "points/canvas.h"

enum { CHUNK = 1024 };

typedef struct {
    const fr_canvas *canvas;
    const fr_kernel *kernel;
    const fr_colour *colours;
    unsigned columns;
    fr_axis across, down, hue;
    size_t stride, cell_count;
    unsigned layer_count;
    void **layers; /* one for each worker; the first is the canvas itself */
} plotter;

/* A point covers a pixel's worth of samples; the axes are to find the first of them. */
static void fit_window(plotter *self)
{
    const double side = self->canvas->antialias, to_first_sample = (side - 1) / (2 * side);
    fr_canvas_axes(self->canvas, &self->across, &self->down);
    self->across.shift -= to_first_sample;
    self->down.shift -= to_first_sample;

    const double low = self->canvas->index_low, high = self->canvas->index_high;
    const double scale = high - low < 1e280 ? 1 : 0x1p-64, span = high * scale - low * scale;
    self->hue = (fr_axis){low, high, scale, span > 0 ? span : 1, 255, 0.5, 1};
}

static void find_marks(const plotter *self, const fr_batch *batch, size_t first, size_t n,
                       uint64_t block, uint32_t *marks)
{
    const fr_canvas *canvas = self->canvas;
    bool has_index = self->columns == 3;
    uint32_t stamp = (uint32_t)(block + 1) << 8;

    for (size_t i = first; i < first + n; i++) {
        if (canvas->kind == FR_CELLS_COLOUR)
            *marks++ = self->colours[block * FR_BLOCK + i];
        else if (has_index)
            *marks++ =
                stamp | fr_spread_index(batch->column[2][i], canvas->index_low, canvas->index_high);
        else
            *marks++ = stamp;
    }
}

/* Inlined with constant arguments for the common cases. NULL marks count the points instead. */
static inline void mark_cells(uint32_t *layer, size_t stride, size_t side, const int32_t *columns,
                              const int32_t *rows, const uint32_t *marks, size_t n)
{
    for (size_t i = 0; i < n; i++) {
        if ((columns[i] | rows[i]) < 0)
            continue;
        uint32_t *cell = layer + (size_t)rows[i] * stride + (size_t)columns[i];
        for (size_t row = 0; row < side; row++, cell += stride)
            for (size_t column = 0; column < side; column++)
                cell[column] = marks ? marks[i] : cell[column] + (cell[column] != UINT32_MAX);
    }
}

static inline void tint_cells(fr_tint *layer, size_t stride, size_t side, const int32_t *columns,
                              const int32_t *rows, const int32_t *hues, size_t n)
{
    for (size_t i = 0; i < n; i++) {
        if ((columns[i] | rows[i]) < 0)
            continue;
        fr_tint *cell = layer + (size_t)rows[i] * stride + (size_t)columns[i];
        const fr_tint point = 1 | (fr_tint)(hues[i] < 0 ? 0 : hues[i]) << FR_TINT_COUNT_BITS;
        for (size_t row = 0; row < side; row++, cell += stride)
            for (size_t column = 0; column < side; column++)
                cell[column] = fr_tint_add(cell[column], point);
    }
}

static void tint(const plotter *self, fr_tint *layer, const double *indexes, const int32_t *columns,
                 const int32_t *rows, size_t n)
{
    int32_t hues[CHUNK];
    self->kernel->place(&self->hue, indexes, n, hues);
    if (self->canvas->antialias > 1)
        tint_cells(layer, self->stride, self->canvas->antialias, columns, rows, hues, n);
    else
        tint_cells(layer, self->stride, 1, columns, rows, hues, n);
}

static void plot_batch(void *context, const fr_batch *batch, fr_task *task)
{
    const plotter *self = context;
    const fr_canvas *canvas = self->canvas;
    void *layer = self->layers[task->worker];
    double positions[CHUNK];
    int32_t columns[CHUNK], rows[CHUNK];
    uint32_t marks[CHUNK];

    for (size_t first = 0; first < batch->count; first += CHUNK) {
        size_t n = fr_min(CHUNK, batch->count - first);
        const double *x = batch->column[0] + first, *y = batch->column[self->columns > 1] + first;
        if (self->columns == 1) {
            for (size_t i = 0; i < n; i++)
                positions[i] = (double)(batch->position + first + i);
            x = positions;
        }
        self->kernel->place(&self->across, x, n, columns);
        self->kernel->place(&self->down, y, n, rows);

        if (canvas->kind == FR_CELLS_TINT) {
            tint(self, layer, batch->column[2] + first, columns, rows, n);
            continue;
        }
        bool counts = canvas->kind == FR_CELLS_DENSITY;
        if (!counts)
            find_marks(self, batch, first, n, task->number, marks);
        if (canvas->antialias > 1)
            mark_cells(layer, self->stride, canvas->antialias, columns, rows, counts ? NULL : marks,
                       n);
        else if (counts)
            mark_cells(layer, self->stride, 1, columns, rows, NULL, n);
        else
            mark_cells(layer, self->stride, 1, columns, rows, marks, n);
    }
}

/* Counts add up. Among indexes the greatest cell wins, which is that of the latest block. */
static void merge_cells(uint32_t *restrict into, const uint32_t *restrict from, size_t n, bool adds)
{
    for (size_t i = 0; i < n; i++)
        into[i] = (uint32_t)(adds ? fr_min((uint64_t)into[i] + from[i], UINT32_MAX)
                                  : fr_max(into[i], from[i]));
}

static void merge_tints(fr_tint *restrict into, const fr_tint *restrict from, size_t n)
{
    for (size_t i = 0; i < n; i++)
        into[i] = fr_tint_add(into[i], from[i]);
}

static fr_status merge_layers(void *context, fr_task *task)
{
    const plotter *self = context;
    const fr_cell_kind kind = self->canvas->kind;
    const size_t first = (size_t)task->number * FR_MERGE_CELLS,
                 skipped = first * fr_cell_size(kind);
    const size_t n = fr_min(FR_MERGE_CELLS, self->cell_count - first);

    void *into = (char *)self->layers[0] + skipped;
    for (unsigned layer = 1; layer < self->layer_count; layer++) {
        const void *from = (char *)self->layers[layer] + skipped;
        if (kind == FR_CELLS_TINT)
            merge_tints(into, from, n);
        else
            merge_cells(into, from, n, kind == FR_CELLS_DENSITY);
    }
    return FR_OK;
}

fr_status fr_canvas_plot(fr_call *call, const fr_canvas *canvas, const fr_points *points,
                         const fr_colour *colours)
{
    if (fr_canvas_can_tally(canvas, points))
        return fr_canvas_tally(call, canvas, points);
    plotter self = {
        .canvas = canvas, .kernel = call->kernel, .colours = colours, .columns = points->columns};
    self.stride = (size_t)canvas->width * canvas->antialias;
    self.cell_count = self.stride * canvas->height * canvas->antialias;
    fit_window(&self);

    const size_t layer_size = self.cell_count * fr_cell_size(canvas->kind);
    uint64_t wanted = fr_min(fr_points_workers(call, points), 1 + FR_SPARE_BYTES / layer_size);
    self.layers = fr_alloc(call, wanted, sizeof *self.layers);
    if (!self.layers)
        return FR_NO_MEMORY;
    self.layers[0] = canvas->cells;
    for (self.layer_count = 1; self.layer_count < wanted; self.layer_count++) {
        self.layers[self.layer_count] = fr_alloc(call, 1, layer_size);
        if (!self.layers[self.layer_count])
            break;
        fr_expect_use(self.layers[self.layer_count], layer_size);
    }

    const bool is_sum = canvas->kind == FR_CELLS_DENSITY || canvas->kind == FR_CELLS_TINT;
    const fr_reader reader = {plot_batch, &self, !is_sum};
    fr_status status = fr_points_read(call, points, self.layer_count, &reader);
    if (status != FR_OK || self.layer_count == 1)
        return status;

    fr_job merge = {.task_count = fr_divide_up(self.cell_count, FR_MERGE_CELLS),
                    .context = &self,
                    .perform = merge_layers};
    merge.workers = fr_workers_for(call, merge.task_count);
    return fr_job_run(call, &merge);
}
