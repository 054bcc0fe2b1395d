#include "picture/picture.h"

#include <string.h>

#include "picture/png.h"
#include "picture/raw.h"

enum { FEWEST_BANDS = 64, BAND_PIXELS = 1 << 17, THINNEST_BAND = 4, THICKEST_BAND = 16 };

typedef struct {
    void *workspace;
    fr_colour *samples, *band;
    fr_png_packer *packer;
} easel;

typedef struct {
    const fr_picture *picture;
    const fr_painter *painter;
    uint32_t band_height, tile_width;
    fr_gamma *gamma;
    easel *easels;
    fr_png_stream png;
} studio;

static bool is_png(const fr_picture *picture)
{
    return picture->encoding == FR_PNG_RGB || picture->encoding == FR_PNG_RGBA;
}

/* Enough bands to share out, each thick enough to compress well, none large. */
static void plan_bands(studio *self)
{
    const fr_picture *picture = self->picture;
    uint64_t per_pixel = (uint64_t)picture->antialias * picture->antialias;
    uint64_t rows = fr_min(picture->height / FEWEST_BANDS, BAND_PIXELS / picture->width);
    rows = fr_min(fr_max(rows, THINNEST_BAND), THICKEST_BAND);

    if (self->painter->calls_host) {
        rows = fr_max(1, fr_min(rows, BAND_PIXELS / (picture->width * per_pixel)));
        self->tile_width = picture->width;
    } else {
        self->tile_width = (uint32_t)fr_min(FR_AREA_SAMPLES / (rows * per_pixel),
                                            FR_AREA_SIDE / picture->antialias);
    }
    self->band_height = (uint32_t)rows;
}

static void paint_tile(const studio *self, const easel *at, fr_area tile, const fr_task *task)
{
    const uint32_t side = self->picture->antialias;
    fr_area area = {tile.left * (int32_t)side, tile.top * (int32_t)side, tile.width * side,
                    tile.height * side};
    self->painter->paint(self->painter->subject, at->workspace, area, at->samples, task);

    for (size_t row = 0; row < tile.height; row++) {
        const fr_colour *samples = at->samples + row * side * area.width;
        fr_colour *pixels = at->band + row * self->picture->width + tile.left;
        if (side == 1)
            memcpy(pixels, samples, tile.width * sizeof *pixels);
        else
            for (size_t column = 0; column < tile.width; column++)
                pixels[column] = fr_average(self->gamma, samples + column * side, side, area.width);
    }
}

static fr_status make_band(void *context, fr_task *task)
{
    const studio *self = context;
    const fr_picture *picture = self->picture;
    const easel *at = &self->easels[task->worker];
    uint32_t top = (uint32_t)task->number * self->band_height;
    uint32_t rows = (uint32_t)fr_min(self->band_height, picture->height - top);

    for (uint32_t left = 0; left < picture->width; left += self->tile_width) {
        uint32_t columns = (uint32_t)fr_min(self->tile_width, picture->width - left);
        paint_tile(self, at, (fr_area){(int32_t)left, (int32_t)top, columns, rows}, task);
        if (fr_task_cancelled(task))
            return FR_FINISHED;
    }

    task->output_size = at->packer ? fr_png_pack(at->packer, at->band, rows, task->output)
                                   : fr_raw_pack(picture, at->band, rows, task->output);
    return FR_OK;
}

static void emit_png_band(void *context, fr_call *call, const fr_task *task)
{
    studio *self = context;
    fr_png_emit(&self->png, call, task->output, task->output_size);
}

static bool set_up_easel(fr_call *call, const studio *self, easel *at)
{
    const fr_picture *picture = self->picture;
    size_t tile_samples =
        (size_t)self->tile_width * self->band_height * picture->antialias * picture->antialias;

    at->workspace = fr_alloc(call, 1, self->painter->workspace_size);
    at->samples = fr_alloc(call, tile_samples, sizeof(fr_colour));
    at->band = fr_alloc(call, (size_t)picture->width * self->band_height, sizeof(fr_colour));
    if (is_png(picture))
        at->packer = fr_png_new_packer(call, picture, self->band_height);
    return at->workspace && at->samples && at->band && (at->packer || !is_png(picture));
}

fr_status fr_picture_write(fr_call *call, const fr_picture *picture, const fr_painter *painter)
{
    studio self = {.picture = picture, .painter = painter};
    plan_bands(&self);

    fr_job job = {.task_count = fr_divide_up(picture->height, self.band_height),
                  .output_capacity = fr_png_capacity(picture, self.band_height),
                  .context = &self,
                  .perform = make_band,
                  .collect = is_png(picture) ? emit_png_band : fr_emit_output};
    job.workers = painter->calls_host ? 1 : fr_workers_for(call, job.task_count);

    self.gamma = fr_alloc(call, 1, sizeof *self.gamma);
    self.easels = fr_alloc(call, job.workers, sizeof *self.easels);
    if (!self.gamma || !self.easels)
        return FR_NO_MEMORY;
    if (picture->antialias > 1)
        fr_gamma_init(self.gamma);
    for (unsigned worker = 0; worker < job.workers; worker++)
        if (!set_up_easel(call, &self, &self.easels[worker]))
            return FR_NO_MEMORY;

    if (is_png(picture))
        fr_png_begin(&self.png, call);
    fr_status status = fr_job_run(call, &job);
    if (is_png(picture) && status == FR_OK)
        fr_png_end(&self.png, call);
    return status;
}
