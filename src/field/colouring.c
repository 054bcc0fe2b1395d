#include "field/colouring.h"

#include <math.h>

enum { BORDERED_SAMPLES = FR_AREA_SAMPLES + 4 * FR_AREA_SIDE + 4 };

#define LINES_ACROSS 1500.0 /* in distance colouring, a line is the view's extent over this */

typedef struct {
    const fr_field *field;
    const fr_kernel *kernel;
    const fr_colouring *colouring;
    fr_colour colours[FR_SHADES + 1];
} scheme;

typedef struct {
    fr_tile tile;
    double levels[BORDERED_SAMPLES];
    uint32_t counts[BORDERED_SAMPLES], shades[FR_AREA_SAMPLES];
} workspace;

static void shade_counts(const scheme *self, workspace *own, size_t n)
{
    const uint64_t span = self->field->max_iterations - 1;
    for (size_t i = 0; i < n; i++) {
        uint64_t count = own->counts[i];
        own->shades[i] = count ? (uint32_t)((count - 1) * (FR_COUNT_SHADES - 1) / span) : FR_SHADES;
    }
}

/* The steeper side counts: a filament between two samples makes a ridge, not a slope. */
static double slope(const workspace *own, size_t at, size_t stride)
{
    const double cliff = 1e6;
    if (!own->counts[at - stride] || !own->counts[at + stride])
        return cliff;
    double before = fabs(own->levels[at] - own->levels[at - stride]);
    double after = fabs(own->levels[at] - own->levels[at + stride]);
    return before > after ? before : after;
}

/* The distance to the set is about 1 / (ln 2 * the gradient of the level). Taking the gradient
 * from neighbours needs a border of one sample, but no derivative in the kernel. */
static void shade_distances(const scheme *self, workspace *own, fr_area bordered)
{
    const double ln2 = 0.6931471805599453, softness = 2;
    const double line_width =
        (double)fr_min(self->field->width, self->field->height) / LINES_ACROSS;
    uint32_t *shades = own->shades;

    for (size_t row = 1; row + 1 < bordered.height; row++) {
        for (size_t column = 1; column + 1 < bordered.width; column++) {
            size_t at = row * bordered.width + column;
            double across = slope(own, at, 1), down = slope(own, at, bordered.width);
            double nearness = ln2 * sqrt(across * across + down * down) * line_width;
            double position = 1 / sqrt(1 + softness * nearness);
            *shades++ = own->counts[at] ? (uint32_t)(position * (FR_SHADES - 1)) : FR_SHADES;
        }
    }
}

static void paint(const void *subject, void *space, fr_area area, fr_colour *colours,
                  const fr_task *task)
{
    const scheme *self = subject;
    workspace *own = space;
    const fr_colouring_method method = self->colouring->method;
    const fr_tones *tones = &self->colouring->tones;
    const size_t n = (size_t)area.width * area.height;

    if (method == FR_DISTANCE)
        area = (fr_area){area.left - 1, area.top - 1, area.width + 2, area.height + 2};
    fr_field_sample(self->field, self->kernel, &own->tile, area, own->counts, own->levels, task);

    if (method == FR_COUNT)
        shade_counts(self, own, n);
    else if (method == FR_DISTANCE)
        shade_distances(self, own, area);
    else
        self->kernel->shade(own->counts, own->levels, n, tones->base, tones->unit, own->shades);

    for (size_t i = 0; i < n; i++)
        colours[i] = self->colours[own->shades[i]];
}

fr_status fr_field_draw(fr_call *call, const fr_field *field, const fr_colouring *colouring,
                        const fr_picture *picture)
{
    scheme *self = fr_alloc(call, 1, sizeof *self);
    if (!self)
        return FR_NO_MEMORY;
    self->field = field;
    self->kernel = call->kernel;
    self->colouring = colouring;

    if (picture->encoding == FR_RAW_SHADES)
        for (uint32_t shade = 0; shade <= FR_SHADES; shade++)
            self->colours[shade] = shade;
    else
        fr_colours_of_shades(colouring, self->colours);

    const fr_painter painter = {
        .subject = self, .workspace_size = sizeof(workspace), .paint = paint};
    return fr_picture_write(call, picture, &painter);
}
