#include "field/colouring.h"

#include <math.h>

#include "field/survey.h"

enum {
    COUNT_COLOURS = 256,
    HISTOGRAM_STEPS = 32, /* more would copy the survey's noise into the gradient */
    BORDERED_SAMPLES = FR_AREA_SAMPLES + 4 * FR_AREA_SIDE + 4,
};

#define DOUBLINGS_PER_SWEEP 5.0 /* of the palette, in smooth colouring */
#define SMALLEST_UNIT 3.0       /* iterations; keeps the far field calm */
#define LINES_ACROSS 1500.0     /* in distance colouring, a line is the view's extent over this */

typedef struct {
    const fr_field *field;
    const fr_kernel *kernel;
    const fr_colouring *colouring;
    double base, unit; /* of the scale of shades */
    double line_width; /* in samples */
    fr_colour colours[FR_SHADES + 1];
} scheme;

typedef struct {
    fr_tile tile;
    double levels[BORDERED_SAMPLES];
    uint32_t counts[BORDERED_SAMPLES], shades[BORDERED_SAMPLES];
} workspace;

static size_t sample(const scheme *self, workspace *own, fr_area area, const fr_task *task)
{
    fr_field_sample(self->field, self->kernel, &own->tile, area, own->counts, own->levels, task);
    return (size_t)area.width * area.height;
}

static void paint_counts(const void *subject, void *space, fr_area area, fr_colour *colours,
                         const fr_task *task)
{
    const scheme *self = subject;
    workspace *own = space;
    const uint64_t span = self->field->max_iterations - 1;

    for (size_t i = 0, n = sample(self, own, area, task); i < n; i++) {
        uint64_t count = own->counts[i];
        colours[i] = self->colours[count ? (count - 1) * (COUNT_COLOURS - 1) / span : FR_SHADES];
    }
}

static void paint_shades(const void *subject, void *space, fr_area area, fr_colour *colours,
                         const fr_task *task)
{
    const scheme *self = subject;
    workspace *own = space;
    size_t n = sample(self, own, area, task);

    self->kernel->shade(own->counts, own->levels, n, self->base, self->unit, own->shades);
    for (size_t i = 0; i < n; i++)
        colours[i] = self->colours[own->shades[i]];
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
static void paint_distances(const void *subject, void *space, fr_area area, fr_colour *colours,
                            const fr_task *task)
{
    const scheme *self = subject;
    workspace *own = space;
    const double ln2 = 0.6931471805599453, softness = 2;
    fr_area bordered = {area.left - 1, area.top - 1, area.width + 2, area.height + 2};
    sample(self, own, bordered, task);

    for (size_t row = 1; row <= area.height; row++) {
        for (size_t column = 1; column <= area.width; column++) {
            size_t at = row * bordered.width + column;
            double across = slope(own, at, 1), down = slope(own, at, bordered.width);
            double nearness = ln2 * sqrt(across * across + down * down) * self->line_width;
            double position = 1 / sqrt(1 + softness * nearness);
            *colours++ =
                self->colours[own->counts[at] ? (size_t)(position * (FR_SHADES - 1)) : FR_SHADES];
        }
    }
}

static void spread_evenly(scheme *self, size_t count)
{
    for (size_t i = 0; i < count; i++)
        self->colours[i] =
            fr_palette_at(&self->colouring->palette, (double)i / (double)(count - 1));
}

static double doublings_of(size_t shade)
{
    return ((double)shade + 0.5 - FR_SHADE_OF_BASE) / FR_SHADES_PER_DOUBLING;
}

/* To and fro, so that any palette joins itself without a seam. */
static void spread_in_sweeps(scheme *self)
{
    for (size_t shade = 0; shade < FR_SHADES; shade++) {
        double sweeps = fabs(doublings_of(shade)) / DOUBLINGS_PER_SWEEP;
        double along = sweeps - 2 * (int)(sweeps / 2);
        self->colours[shade] = fr_palette_at(&self->colouring->palette, 1 - fabs(1 - along));
    }
}

static void spread_by_rank(scheme *self, const fr_survey *survey)
{
    double marks[HISTOGRAM_STEPS + 1];
    for (size_t step = 0; step <= HISTOGRAM_STEPS; step++) {
        double level = fr_survey_level(survey, (double)step / HISTOGRAM_STEPS);
        marks[step] = log2(1 + (level - self->base) / self->unit) + 1e-6 * (double)step;
    }

    for (size_t shade = 0, step = 0; shade < FR_SHADES; shade++) {
        double doublings = doublings_of(shade);
        while (step < HISTOGRAM_STEPS - 1 && doublings > marks[step + 1])
            step++;
        double rank = (double)step + (doublings - marks[step]) / (marks[step + 1] - marks[step]);
        self->colours[shade] = fr_palette_at(&self->colouring->palette, rank / HISTOGRAM_STEPS);
    }
}

/* Counts crowd just above their least and trail off in a long tail, hence a logarithmic scale
 * from the least, in units of the typical excess. */
static fr_status fit_shades(fr_call *call, scheme *self, const fr_field *survey_grid)
{
    fr_survey survey;
    fr_status status = fr_survey_take(call, survey_grid, &survey);
    if (status != FR_OK)
        return status;

    self->base = fr_survey_level(&survey, 0);
    double typical = fr_survey_level(&survey, 0.5) - self->base;
    double spread = fr_survey_level(&survey, 0.98) - self->base;
    self->unit = fmin(fmax(typical / 2, SMALLEST_UNIT), spread / 8);
    if (!(self->unit > 1e-4))
        self->unit = survey.escaped > 1 ? 1e-4 : SMALLEST_UNIT;

    if (self->colouring->method == FR_HISTOGRAM && survey.escaped > 1)
        spread_by_rank(self, &survey);
    else
        spread_in_sweeps(self);
    return FR_OK;
}

fr_status fr_field_draw(fr_call *call, const fr_field *field, const fr_field *survey_grid,
                        const fr_colouring *colouring, const fr_picture *picture)
{
    scheme *self = fr_alloc(call, 1, sizeof *self);
    if (!self)
        return FR_NO_MEMORY;
    self->field = field;
    self->kernel = call->kernel;
    self->colouring = colouring;
    self->colours[FR_SHADES] = colouring->inside;

    fr_painter painter = {.subject = self, .workspace_size = sizeof(workspace)};
    fr_status status = FR_OK;
    if (colouring->method == FR_COUNT) {
        painter.paint = paint_counts;
        spread_evenly(self, COUNT_COLOURS);
    } else if (colouring->method == FR_DISTANCE) {
        painter.paint = paint_distances;
        self->line_width = (double)fr_min(field->width, field->height) / LINES_ACROSS;
        spread_evenly(self, FR_SHADES);
    } else {
        painter.paint = paint_shades;
        call->is_preparing = true;
        status = fit_shades(call, self, survey_grid);
        call->is_preparing = false;
    }
    return status == FR_OK ? fr_picture_write(call, picture, &painter) : status;
}
