#include "field/frame.h"

enum {
    WHOLE = 256,
    SHADE_MASK = 0x3FFF, /* whatever a stored picture holds, it stays within the table */
};
_Static_assert((int)FR_SHADES <= (int)SHADE_MASK, "the mask must keep every shade");

/* Two neighbouring stored samples along one axis, and the second one's share of WHOLE. */
typedef struct {
    uint32_t first, second, share;
} tap;

typedef struct {
    const fr_frame *frame;
    fr_colour colours[SHADE_MASK + 1];
} projector;

typedef struct {
    double levels[FR_SHADES];
    uint32_t escaped[FR_SHADES], shades[FR_SHADES];
    fr_colour colours[FR_SHADES + 1];
} translation;

static tap tap_at(double start, double step, int32_t sample, uint32_t size)
{
    double place = start + (sample + 0.5) * step - 0.5;
    place = place > 0 ? place : 0;
    uint32_t first = place < size - 1 ? (uint32_t)place : size - 1;
    return first == size - 1 ? (tap){first, first, 0}
                             : (tap){first, first + 1, (uint32_t)((place - first) * WHOLE + 0.5)};
}

/* Two channels at a time. */
static fr_colour mix(fr_colour a, fr_colour b, uint32_t share)
{
    const uint32_t even = 0x00FF00FF, half = 0x00800080;
    uint32_t low = (a & even) * (WHOLE - share) + (b & even) * share + half;
    uint32_t high = (a >> 8 & even) * (WHOLE - share) + (b >> 8 & even) * share + half;
    return (low >> 8 & even) | (high & ~even);
}

static fr_colour colour_at(const projector *self, const uint8_t *row, size_t column)
{
    return self->colours[(row[2 * column] | row[2 * column + 1] << 8) & SHADE_MASK];
}

static fr_colour across(const projector *self, const uint8_t *row, tap column)
{
    return mix(colour_at(self, row, column.first), colour_at(self, row, column.second),
               column.share);
}

static void paint(const void *subject, void *space, fr_area area, fr_colour *restrict colours,
                  const fr_task *task)
{
    (void)task;
    const projector *self = subject;
    const fr_frame *frame = self->frame;
    tap *columns = space;
    for (int32_t i = 0; i < (int32_t)area.width; i++)
        columns[i] = tap_at(frame->left, frame->step, area.left + i, frame->width);

    for (int32_t i = 0; i < (int32_t)area.height; i++) {
        tap row = tap_at(frame->top, frame->step, area.top + i, frame->height);
        const uint8_t *upper = frame->shades + (size_t)2 * row.first * frame->width;
        const uint8_t *lower = frame->shades + (size_t)2 * row.second * frame->width;
        for (size_t column = 0; column < area.width; column++)
            *colours++ = mix(across(self, upper, columns[column]),
                             across(self, lower, columns[column]), row.share);
    }
}

/* A stored shade stands for a level, which has another shade under the frame's own tones. */
static void translate(const fr_kernel *kernel, const fr_colouring *colouring, translation *work,
                      projector *self)
{
    for (size_t shade = 0; shade < FR_SHADES; shade++) {
        work->levels[shade] = fr_tones_level(&self->frame->tones, shade);
        work->escaped[shade] = 1;
    }
    kernel->shade(work->escaped, work->levels, FR_SHADES, colouring->tones.base,
                  colouring->tones.unit, work->shades);

    fr_colours_of_shades(colouring, work->colours);
    for (size_t shade = 0; shade < FR_SHADES; shade++)
        self->colours[shade] = work->colours[work->shades[shade]];
    self->colours[FR_SHADES] = colouring->inside;
}

fr_status fr_frame_draw(fr_call *call, const fr_frame *frame, const fr_colouring *colouring,
                        const fr_picture *picture)
{
    projector *self = fr_alloc(call, 1, sizeof *self);
    translation *work = fr_alloc(call, 1, sizeof *work);
    if (!self || !work)
        return FR_NO_MEMORY;

    self->frame = frame;
    if (colouring->method == FR_SMOOTH || colouring->method == FR_HISTOGRAM)
        translate(call->kernel, colouring, work, self);
    else
        fr_colours_of_shades(colouring, self->colours);

    const fr_painter painter = {
        .subject = self, .workspace_size = FR_AREA_SIDE * sizeof(tap), .paint = paint};
    return fr_picture_write(call, picture, &painter);
}
