#include "field/colouring.h"

#include <math.h>

#include "field/surround.h"

#define LINES_ACROSS 1500.0 /* in distance colouring, a line is the view's extent over this */
#define DEGREE 0.017453292519943295

typedef struct {
    const fr_field *field;
    const fr_kernel *kernel;
    const fr_colouring *colouring;
    fr_seams *seams;
    fr_terrain terrain;
    fr_inking inking;
    bool is_coloured;
    fr_colour colours[FR_SHADES + 1];
} artist;

typedef struct {
    fr_surround samples;
    int32_t bordered_shades[FR_BORDERED_SAMPLES];
    double tags[FR_AREA_SAMPLES];
    uint32_t marks[FR_AREA_SAMPLES];
    _Alignas(64) double machine_values[];
} workspace;

static size_t sample_plainly(const artist *self, fr_surround *own, fr_area area, double *tags,
                             const fr_task *task)
{
    fr_field_sample(self->field, self->kernel, &own->tile, area,
                    (fr_samples){own->counts, own->levels, tags}, task);
    return (size_t)area.width * area.height;
}

static void mark_levels(const artist *self, workspace *own, fr_area area, const fr_task *task)
{
    const size_t n = sample_plainly(self, &own->samples, area, own->tags, task);
    self->kernel->shade(own->samples.counts, own->samples.levels, n, self->terrain.base,
                        self->terrain.unit, own->marks);
}

static void mark_roots(const artist *self, workspace *own, fr_area area, const fr_task *task)
{
    mark_levels(self, own, area, task);
    for (size_t i = 0, n = (size_t)area.width * area.height; i < n; i++)
        if (own->marks[i] != FR_SHADES)
            own->marks[i] = fr_root_shade((uint32_t)own->tags[i], own->marks[i]);
}

static void mark_numbers(const artist *self, workspace *own, fr_area area, const fr_task *task)
{
    const size_t n = sample_plainly(self, &own->samples, area, own->tags, task);
    for (size_t i = 0; i < n; i++)
        own->marks[i] = (uint32_t)(int32_t)own->tags[i] % FR_NUMBERED_COLOURS +
                        (own->samples.counts[i] ? 0 : FR_NUMBERED_COLOURS);
}

static void mark_counts(const artist *self, workspace *own, fr_area area, const fr_task *task)
{
    const size_t n = sample_plainly(self, &own->samples, area, NULL, task);
    const uint64_t span = self->field->max_iterations - 1;
    for (size_t i = 0; i < n; i++) {
        uint64_t count = own->samples.counts[i];
        own->marks[i] = count ? (uint32_t)((count - 1) * (FR_COUNT_SHADES - 1) / span) : FR_SHADES;
    }
}

/* The steeper side counts: a filament between two samples makes a ridge, not a slope. */
static double slope(const double *at, ptrdiff_t stride)
{
    double before = fabs(*at - at[-stride]), after = fabs(*at - at[stride]);
    return before > after ? before : after;
}

/* The distance to the set is about 1 / (ln 2 * the gradient of the level). */
static void mark_distances(const artist *self, workspace *own, fr_area area, const fr_task *task)
{
    const double ln2 = 0.6931471805599453, softness = 2,
                 line_width = self->terrain.side / LINES_ACROSS;
    const ptrdiff_t stride = area.width + 2;
    uint32_t *marks = own->marks;
    fr_surround_sample(&own->samples, self->seams, area, task);

    for (ptrdiff_t row = 1; row <= (ptrdiff_t)area.height; row++) {
        for (ptrdiff_t column = 1; column <= (ptrdiff_t)area.width; column++) {
            const double *at = own->samples.heights + row * stride + column;
            double across = slope(at, 1), down = slope(at, stride);
            double nearness = ln2 * sqrt(across * across + down * down) * line_width;
            double position = 1 / sqrt(1 + softness * nearness);
            *marks++ = *at < FR_CLIFF ? (uint32_t)(position * (FR_SHADES - 1)) : FR_SHADES;
        }
    }
}

static void mark_relief(const artist *self, workspace *own, fr_area area, const fr_task *task)
{
    fr_surround_sample(&own->samples, self->seams, area, task);
    self->kernel->mark(&self->terrain, own->samples.heights, area.width, area.height,
                       own->bordered_shades, own->marks);
}

static void paint(const void *subject, void *space, fr_area area, fr_colour *colours,
                  const fr_task *task)
{
    static void (*const markers[])(const artist *, workspace *, fr_area, const fr_task *) = {
        [FR_SMOOTH] = mark_levels,      [FR_COUNT] = mark_counts,  [FR_HISTOGRAM] = mark_levels,
        [FR_DISTANCE] = mark_distances, [FR_RELIEF] = mark_relief, [FR_ROOT] = mark_roots,
        [FR_NUMBERED] = mark_numbers,
    };
    const artist *self = subject;
    workspace *own = space;
    const size_t n = (size_t)area.width * area.height;
    own->samples.tile.machine_values = own->machine_values;
    markers[self->colouring->method](self, own, area, task);

    if (!self->is_coloured) {
        memcpy(colours, own->marks, n * sizeof *colours);
        return;
    }
    for (size_t i = 0; i < n; i++)
        colours[i] = self->colours[own->marks[i] & FR_SHADE_MASK];
    if (self->colouring->method == FR_RELIEF)
        self->kernel->light(&self->inking, own->marks, n, colours);
}

fr_status fr_field_draw(fr_call *call, const fr_field *field, const fr_colouring *colouring,
                        const fr_picture *picture)
{
    artist *self = fr_alloc(call, 1, sizeof *self);
    fr_seams *seams = fr_seams_new(call, field);
    if (!self || !seams)
        return FR_NO_MEMORY;

    const fr_tones *tones = &colouring->tones;
    const double light = fmod(colouring->light, 360) * DEGREE;
    self->field = field;
    self->kernel = call->kernel;
    self->colouring = colouring;
    self->seams = seams;
    self->terrain =
        (fr_terrain){tones->base, tones->unit, (float)fr_min(field->width, field->height),
                     (float)cos(light), (float)sin(light)};
    self->inking = fr_inking_for(tones, 1);
    self->is_coloured = picture->encoding != FR_RAW_SHADES && picture->encoding != FR_RAW_MARKS;
    if (self->is_coloured)
        fr_colours_of_shades(colouring, self->colours);

    const fr_painter painter = {.subject = self,
                                .workspace_size =
                                    sizeof(workspace) + fr_machine_space(&field->program),
                                .paint = paint};
    return fr_picture_write(call, picture, &painter);
}
