/* A canvas's cells as colours. */
#include "points/canvas.h"

#include <math.h>
#include <string.h>

enum {
    TONE_BITS = 7, /* densities are told apart by this many leading bits */
    TONES = 33 << TONE_BITS,
    EXPOSURES = 256,
    TALLY_CELLS = 1 << 20,
};

#define BURNT_OUT_SHARE 0.001 /* of the lit cells, so that a few hot ones do not dim the rest */
#define HAZE_SHARE 0.99       /* of the lit cells of a hazy picture, which lie below its knee */
#define GAMMA 1.25
#define OPAQUE_FROM 0.4 /* fainter tones fade into the background */

/* In a tint: the light at which a hue is pure; how far the thickest parts go beyond it; and the
 * least ratio of those to the median, so that an even spread keeps its hue. */
#define TRUE_HUE 0.6
#define MOST_HEAT 0.6
#define LEAST_CONTRAST 6.0

typedef struct {
    const fr_canvas *canvas;
    size_t stride;
    fr_colour background;
    fr_colour colours[TONES];  /* of each tone or index */
    uint16_t exposures[TONES]; /* in a tint, each tone's row of `tints` */
    fr_colour tints[EXPOSURES][256];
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

static uint32_t density_in(const fr_canvas *canvas, size_t at)
{
    const uint32_t *cells = canvas->cells;
    const fr_tint *tints = canvas->cells;
    return canvas->kind == FR_CELLS_TINT ? tints[at] & FR_MOST_TINTED : cells[at];
}

static fr_status tally_tones(void *context, fr_task *task)
{
    darkroom *self = context;
    size_t first = (size_t)task->number * TALLY_CELLS;
    for (size_t i = first, end = fr_min(first + TALLY_CELLS, cell_count(self)); i < end; i++)
        if (density_in(self->canvas, i))
            self->tally[tone_of(density_in(self->canvas, i))]++;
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

/* So much of a colour on the background, which may be transparent. */
static fr_colour laid_on(fr_colour background, fr_colour colour, double share)
{
    return fr_blend(fr_channel(background, FR_ALPHA) ? background : colour & 0xFFFFFF, colour,
                    share);
}

/* A hue fades in from the background. Where points are thickest it goes on, away from that. */
static void mix_tints(darkroom *self, const fr_palette *palette)
{
    const fr_colour hottest = fr_brightness(self->background) > 128 ? 0xFF000000 : 0xFFFFFFFF;
    for (size_t hue = 0; hue < 256; hue++) {
        const fr_colour colour = fr_palette_at(palette, (double)hue / 255);
        for (size_t exposure = 0; exposure < EXPOSURES; exposure++) {
            const double light = (double)exposure / (EXPOSURES - 1);
            self->tints[exposure][hue] =
                light < TRUE_HUE
                    ? laid_on(self->background, colour, light / TRUE_HUE)
                    : fr_blend(colour, hottest, MOST_HEAT * (light - TRUE_HUE) / (1 - TRUE_HUE));
        }
    }
}

/* Light is the logarithm of density, as in Draves's fractal flames. It is measured against the
 * picture's own median, so more points make it smoother and no brighter. */
static fr_status expose(fr_call *call, darkroom *self, const fr_palette *palette)
{
    const fr_job job = {.task_count = fr_divide_up(cell_count(self), TALLY_CELLS),
                        .workers = 1,
                        .context = self,
                        .perform = tally_tones};
    fr_call_span(call, 0, 0);
    fr_status status = fr_job_run(call, &job);
    fr_call_span(call, 0, 1);

    const bool is_tint = self->canvas->kind == FR_CELLS_TINT;
    const double median = density_at_share(self, 0.5);
    const double knee = self->canvas->is_hazy ? density_at_share(self, HAZE_SHARE) : median / 2;
    const double thickest = fmax(density_at_share(self, 1 - BURNT_OUT_SHARE),
                                 (is_tint ? LEAST_CONTRAST : LEAST_CONTRAST / 2) * median);
    const double peak = log1p(thickest / knee), gamma = self->canvas->is_hazy ? 1 : GAMMA;
    for (size_t tone = 0; tone < TONES; tone++) {
        double light = pow(fmin(1, log1p(density_of(tone) / knee) / peak), 1 / gamma);
        self->colours[tone] =
            laid_on(self->background, fr_palette_at(palette, light), fmin(1, light / OPAQUE_FROM));
        self->exposures[tone] = (uint16_t)ceil(light * (EXPOSURES - 1));
    }
    if (is_tint)
        mix_tints(self, palette);
    return status;
}

static fr_colour colour_of_tint(const darkroom *self, fr_tint cell)
{
    const uint32_t count = cell & FR_MOST_TINTED;
    if (!count)
        return self->background;
    const size_t hue = (size_t)((double)(int64_t)(cell >> FR_TINT_COUNT_BITS) / count + 0.5);
    return self->tints[self->exposures[tone_of(count)]][hue];
}

static fr_colour colour_of(const darkroom *self, uint32_t cell)
{
    if (!cell)
        return self->background;
    switch (self->canvas->kind) {
    case FR_CELLS_COLOUR:
        return cell;
    case FR_CELLS_INK:
        return laid_on(self->background, cell | 0xFF000000, fr_channel(cell, FR_ALPHA) / 255.0);
    case FR_CELLS_INDEX:
        return self->colours[cell & 0xFF];
    default:
        return self->colours[tone_of(cell)];
    }
}

static void paint(const void *subject, void *workspace, fr_area area, fr_colour *colours,
                  const fr_task *task)
{
    (void)workspace, (void)task;
    const darkroom *self = subject;
    const uint32_t *cells = self->canvas->cells;
    const fr_tint *tints = self->canvas->cells;
    const bool is_tint = self->canvas->kind == FR_CELLS_TINT;
    size_t first = (size_t)area.top * self->stride + area.left;
    for (size_t row = 0; row < area.height; row++, first += self->stride)
        for (size_t at = first; at < first + area.width; at++)
            *colours++ = is_tint ? colour_of_tint(self, tints[at]) : colour_of(self, cells[at]);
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
    if (canvas->kind == FR_CELLS_DENSITY || canvas->kind == FR_CELLS_TINT)
        status = expose(call, self, palette);
    else
        for (size_t index = 0; index < 256; index++)
            self->colours[index] = fr_palette_at(palette, (double)index / 255);

    const fr_painter painter = {.subject = self, .paint = paint};
    return status == FR_OK ? fr_picture_write(call, picture, &painter) : status;
}
