#include "field/surround.h"

#include <pthread.h>

enum { MOST_SHARED_HEIGHTS = 1 << 23 };

/* Columns are counted from the border's, which is 0. */
typedef struct {
    int32_t band_top; /* of the band below it */
    size_t columns_done;
    double *rows[2];
} seam;

struct fr_seams {
    const fr_field *field;
    const fr_kernel *kernel;
    pthread_mutex_t lock;
    size_t count, oldest;
    seam *all;
};

fr_seams *fr_seams_new(fr_call *call, const fr_field *field)
{
    const size_t width = (size_t)field->width + 2;
    const size_t count = fr_max(2, fr_min(call->threads + 2, MOST_SHARED_HEIGHTS / 2 / width));
    fr_seams *self = fr_alloc(call, 1, sizeof *self);
    seam *all = fr_alloc(call, count, sizeof *all);
    double *heights = fr_alloc(call, 2 * count * width, sizeof *heights);
    if (!self || !all || !heights)
        return NULL;

    *self = (fr_seams){field, call->kernel, PTHREAD_MUTEX_INITIALIZER, count, 0, all};
    for (size_t i = 0; i < 2 * count; i++)
        all[i / 2].rows[i % 2] = heights + i * width;
    return self;
}

static seam *seam_above(const fr_seams *self, int32_t band_top)
{
    for (size_t i = 0; i < self->count; i++)
        if (self->all[i].band_top == band_top)
            return &self->all[i];
    return NULL;
}

/* False if the band above has not come so far, or has been forgotten. */
static bool borrow_rows(fr_seams *self, fr_area area, double *heights)
{
    const size_t stride = area.width + 2, left = (size_t)area.left;
    pthread_mutex_lock(&self->lock);
    const seam *above = seam_above(self, area.top);
    const bool is_there = above && above->columns_done >= left + stride;
    for (size_t row = 0; is_there && row < 2; row++)
        memcpy(heights + row * stride, above->rows[row] + left, stride * sizeof *heights);
    pthread_mutex_unlock(&self->lock);
    return is_there;
}

static void lend_rows(fr_seams *self, fr_area area, const double *heights)
{
    const size_t stride = area.width + 2, left = (size_t)area.left;
    const int32_t next_top = area.top + (int32_t)area.height;
    pthread_mutex_lock(&self->lock);
    seam *below = left ? seam_above(self, next_top) : &self->all[self->oldest++ % self->count];
    if (below) {
        below->band_top = next_top;
        below->columns_done = left + stride;
        for (size_t row = 0; row < 2; row++)
            memcpy(below->rows[row] + left, heights + (area.height + row) * stride,
                   stride * sizeof *heights);
    }
    pthread_mutex_unlock(&self->lock);
}

/* `part` is counted from the border's top left corner. */
static void sample_part(fr_surround *own, const fr_seams *seams, fr_area area, fr_area part,
                        const fr_task *task)
{
    const fr_area in_field = {area.left - 1 + part.left, area.top - 1 + part.top, part.width,
                              part.height};
    fr_field_sample(seams->field, seams->kernel, &own->tile, in_field,
                    (fr_samples){own->counts, own->levels, NULL}, task);

    for (size_t row = 0; row < part.height; row++) {
        const uint32_t *restrict counts = own->counts + row * part.width;
        const double *restrict levels = own->levels + row * part.width;
        double *restrict heights = own->heights + (row + part.top) * (area.width + 2) + part.left;
        for (size_t i = 0; i < part.width; i++) {
            const double level = levels[i];
            heights[i] = counts[i] ? level : FR_CLIFF;
        }
    }
}

void fr_surround_sample(fr_surround *own, fr_seams *seams, fr_area area, const fr_task *task)
{
    const uint32_t stride = area.width + 2, rows = area.height + 2, known = area.left ? 2 : 0;
    for (size_t row = 0; known && row < rows; row++)
        memcpy(own->heights + row * stride, own->last_columns[row], sizeof *own->last_columns);

    /* The top comes last, which gives the band above the most time to have done it. */
    sample_part(own, seams, area, (fr_area){(int32_t)known, 2, stride - known, area.height}, task);
    if (!borrow_rows(seams, area, own->heights))
        sample_part(own, seams, area, (fr_area){(int32_t)known, 0, stride - known, 2}, task);

    lend_rows(seams, area, own->heights);
    for (size_t row = 0; row < rows; row++)
        memcpy(own->last_columns[row], own->heights + row * stride + area.width,
               sizeof *own->last_columns);
}
