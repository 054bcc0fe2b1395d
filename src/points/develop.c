/* A canvas's cells as colours. */
#include "points/canvas.h"

#include <math.h>
#include <string.h>

enum {
    TONE_BITS = 7, /* densities are told apart by this many leading bits */
    TONES = 33 << TONE_BITS,
    TALLY_CELLS = 1 << 20,
};

#define BURNT_OUT_SHARE 0.001 /* of the lit cells, so that a few hot ones do not dim the rest */
#define GAMMA 1.25
#define OPAQUE_FROM 0.4 /* fainter tones fade into the background */

typedef struct {
    const fr_canvas *canvas;
    size_t stride;
    fr_colour background;
    fr_colour colours[TONES];
    uint64_t tally[TONES];
} darkroom;

/* The bits of a float are close to its logarithm. */
static size_t tone_of(uint32_t density)
{
    float value = (float)density;
    uint32_t bits;
    memcpy(&bits, &value, sizeof bits);
    return (bits - 0x3F800000) >> (23 - TONE_BITS);
}

static double density_of(size_t tone)
{
    const size_t steps = 1 << TONE_BITS;
    return ldexp(1 + (double)(tone % steps) / (double)steps, (int)(tone / steps));
}

static size_t cell_count(const darkroom *self)
{
    return self->stride * self->canvas->height * self->canvas->antialias;
}

static fr_status tally_tones(void *context, fr_task *task)
{
    darkroom *self = context;
    size_t first = (size_t)task->number * TALLY_CELLS;
    for (size_t i = first, end = fr_min(first + TALLY_CELLS, cell_count(self)); i < end; i++)
        if (self->canvas->cells[i])
            self->tally[tone_of(self->canvas->cells[i])]++;
    return FR_OK;
}

static double density_at_share(const darkroom *self, double share)
{
    uint64_t lit = 0, below = 0;
    for (size_t tone = 0; tone < TONES; tone++)
        lit += self->tally[tone];

    size_t tone = 0;
    for (; tone < TONES - 1; tone++) {
        below += self->tally[tone];
        if ((double)below >= share * (double)lit)
            break;
    }
    return density_of(tone);
}

/* Light is the logarithm of density, as in Draves's fractal flames. It is measured against the
 * picture's own median, so more points make it smoother and no brighter. */
static fr_status expose(fr_call *call, darkroom *self, const fr_palette *palette)
{
    const fr_job job = {.task_count = fr_divide_up(cell_count(self), TALLY_CELLS),
                        .workers = 1,
                        .context = self,
                        .perform = tally_tones};
    call->is_preparing = true;
    fr_status status = fr_job_run(call, &job);
    call->is_preparing = false;

    double knee = density_at_share(self, 0.5) / 2;
    double peak = log1p(density_at_share(self, 1 - BURNT_OUT_SHARE) / knee);
    for (size_t tone = 0; tone < TONES; tone++) {
        double light = pow(fmin(1, log1p(density_of(tone) / knee) / peak), 1 / GAMMA);
        fr_colour colour = fr_palette_at(palette, light);
        fr_colour behind =
            fr_channel(self->background, FR_ALPHA) ? self->background : colour & 0xFFFFFF;
        self->colours[tone] = fr_blend(behind, colour, fmin(1, light / OPAQUE_FROM));
    }
    return status;
}

static fr_colour colour_of(const darkroom *self, uint32_t cell)
{
    if (!cell)
        return self->background;
    if (self->canvas->kind == FR_CELLS_COLOUR)
        return cell;
    return self->colours[self->canvas->kind == FR_CELLS_INDEX ? cell & 0xFF : tone_of(cell)];
}

static void paint(const void *subject, void *workspace, fr_area area, fr_colour *colours,
                  const fr_task *task)
{
    (void)workspace, (void)task;
    const darkroom *self = subject;
    const uint32_t *cells = self->canvas->cells + (size_t)area.top * self->stride + area.left;
    for (size_t row = 0; row < area.height; row++, cells += self->stride)
        for (size_t column = 0; column < area.width; column++)
            *colours++ = colour_of(self, cells[column]);
}

fr_status fr_canvas_draw(fr_call *call, const fr_canvas *canvas, const fr_palette *palette,
                         fr_colour background, const fr_picture *picture)
{
    darkroom *self = fr_alloc(call, 1, sizeof *self);
    if (!self)
        return FR_NO_MEMORY;
    self->canvas = canvas;
    self->stride = (size_t)canvas->width * canvas->antialias;
    self->background = background;

    fr_status status = FR_OK;
    if (canvas->kind == FR_CELLS_DENSITY)
        status = expose(call, self, palette);
    else
        for (size_t index = 0; index < 256; index++)
            self->colours[index] = fr_palette_at(palette, (double)index / 255);

    const fr_painter painter = {.subject = self, .paint = paint};
    return status == FR_OK ? fr_picture_write(call, picture, &painter) : status;
}
