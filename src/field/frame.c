#include "field/frame.h"

enum {
    WHOLE = 256,
    WIDEST_STRIP = 4 * FR_AREA_SIDE, /* a key is at most twice a frame's size, rounded up */
};

/* Two neighbouring stored samples along one axis, and the second one's share of WHOLE. */
typedef struct {
    uint32_t first, second, share;
} tap;

typedef struct {
    const fr_frame *frame;
    const fr_kernel *kernel;
    bool is_relief;
    fr_inking inking;
    fr_colour
        colours[FR_SHADE_MASK + 1]; /* whatever a stored picture holds, it stays within these */
} projector;

/* The part of a stored row that an area needs, in colour. */
typedef struct {
    uint32_t row;
    fr_colour colours[WIDEST_STRIP];
} strip;

typedef struct {
    tap columns[FR_AREA_SIDE];
    uint32_t left, width; /* of the strips */
    uint32_t marks[WIDEST_STRIP];
    strip strips[2]; /* an even row and an odd one */
} workspace;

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

static const fr_colour *coloured_row(const projector *self, workspace *own, uint32_t row)
{
    strip *held = &own->strips[row % 2];
    if (held->row == row)
        return held->colours;
    held->row = row;

    const size_t first = (size_t)row * self->frame->width + own->left, n = own->width;
    const uint8_t *restrict bytes = self->frame->shades + first * (self->is_relief ? 4 : 2);
    uint32_t *restrict marks = own->marks;
    if (self->is_relief)
        for (size_t i = 0; i < n; i++)
            marks[i] = bytes[4 * i] | bytes[4 * i + 1] << 8 | bytes[4 * i + 2] << 16 |
                       (uint32_t)bytes[4 * i + 3] << 24;
    else
        for (size_t i = 0; i < n; i++)
            marks[i] = bytes[2 * i] | bytes[2 * i + 1] << 8;

    for (size_t i = 0; i < n; i++)
        held->colours[i] = self->colours[marks[i] & FR_SHADE_MASK];
    if (self->is_relief)
        self->kernel->light(&self->inking, marks, n, held->colours);
    return held->colours;
}

static fr_colour across(const fr_colour *row, uint32_t left, tap column)
{
    return mix(row[column.first - left], row[column.second - left], column.share);
}

static void paint(const void *subject, void *space, fr_area area, fr_colour *restrict colours,
                  const fr_task *task)
{
    (void)task;
    const projector *self = subject;
    const fr_frame *frame = self->frame;
    workspace *own = space;
    tap *columns = own->columns;
    for (int32_t i = 0; i < (int32_t)area.width; i++)
        columns[i] = tap_at(frame->left, frame->step, area.left + i, frame->width);
    const uint32_t left = own->left = columns[0].first;
    own->width = columns[area.width - 1].second - left + 1;
    own->strips[0].row = own->strips[1].row = UINT32_MAX;

    for (int32_t i = 0; i < (int32_t)area.height; i++) {
        tap row = tap_at(frame->top, frame->step, area.top + i, frame->height);
        const fr_colour *upper = coloured_row(self, own, row.first),
                        *lower = coloured_row(self, own, row.second);
        for (size_t column = 0; column < area.width; column++)
            *colours++ = mix(across(upper, left, columns[column]),
                             across(lower, left, columns[column]), row.share);
    }
}

/* A stored shade stands for a level, which has another shade under the frame's own tones. */
static void translate(const fr_kernel *kernel, const fr_colouring *colouring, translation *work,
                      projector *self)
{
    const bool has_roots = colouring->method == FR_ROOT;
    for (size_t shade = 0; shade < FR_SHADES; shade++) {
        work->levels[shade] =
            fr_tones_level(&self->frame->tones, has_roots ? fr_plain_shade(shade) : shade);
        work->escaped[shade] = 1;
    }
    kernel->shade(work->escaped, work->levels, FR_SHADES, colouring->tones.base,
                  colouring->tones.unit, work->shades);
    for (uint32_t shade = 0; has_roots && shade < FR_SHADES; shade++)
        work->shades[shade] = fr_root_shade(shade / FR_ROOT_TONES, work->shades[shade]);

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

    const double side = (double)fr_min(picture->width, picture->height) * picture->antialias;
    self->frame = frame;
    self->kernel = call->kernel;
    self->is_relief = colouring->method == FR_RELIEF;
    self->inking = fr_inking_for(&colouring->tones,
                                 side * frame->step / (double)fr_min(frame->width, frame->height));
    if (colouring->tones.unit > 0)
        translate(call->kernel, colouring, work, self);
    else
        fr_colours_of_shades(colouring, self->colours);

    const fr_painter painter = {
        .subject = self, .workspace_size = sizeof(workspace), .paint = paint};
    return fr_picture_write(call, picture, &painter);
}
