/* Each task owns a band of the picture's rows, and takes in the light of every cell that reaches
 * it. */
#include "flame/render.h"

#include <math.h>

enum { THINNEST_BAND = 32, KNOWN_LIGHTS = 1024, PLAIN_CLASSES = 100 };

typedef union {
    float part[FR_SUMS];
#ifdef __GNUC__
    float whole __attribute__((vector_size(FR_SUMS * sizeof(float))));
#endif
} light;

typedef struct {
    const fr_shot *shot;
    const fr_film *film;
    fr_spread *spreads;
    fr_colour *colours;
    light *sums; /* of all the passes, if there are several */
    bool is_last_pass;

    int32_t reach; /* the most pixels from a cell's own that it can light */
    int32_t padding, band_height;
    size_t stride,
        window; /* of a band's rows; and the side of the square in which hits are counted */
    char *workspaces;
    size_t workspace_size;
    float known[KNOWN_LIGHTS]; /* the light for each whole number of hits, over the sum of those */
} developer;

/* Rows of hits have half a window of zeros at each end. */
typedef struct {
    int32_t top, bottom;
    light *pixels;
    float *hits, *down, *nearby;
} band;

static double sum_at(const fr_film *film, size_t at, size_t which)
{
    return film->cells[at].sum[which] +
           (film->marks[at / FR_CELLS_PER_MARK]
                ? film->carries[at].sum[which] * (double)(1 << FR_CARRY_BITS)
                : 0);
}

static size_t row_length(const developer *self)
{
    return self->shot->lens.width + self->window;
}

static float *hits_in(const developer *self, const band *own, int32_t row)
{
    return own->hits + (size_t)(row + (int32_t)self->window) % self->window * row_length(self) +
           self->window / 2;
}

static void count_hits(const developer *self, const band *own, int32_t row)
{
    const fr_film *film = self->film;
    const size_t width = film->lens->width, first = (size_t)row * width;
    const float per_unit = (float)(1 / film->unit);
    float *restrict hits = hits_in(self, own, row);
    if (row < 0 || row >= (int32_t)film->lens->height) {
        memset(hits, 0, width * sizeof *hits);
        return;
    }
    for (size_t start = 0, end; start < width; start = end) {
        const size_t mark = (first + start) / FR_CELLS_PER_MARK;
        end = fr_min(width, (mark + 1) * FR_CELLS_PER_MARK - first);
        if (film->marks[mark])
            for (size_t i = start; i < end; i++)
                hits[i] = (float)sum_at(film, first + i, FR_HITS) * per_unit;
        else
            for (size_t i = start; i < end; i++)
                hits[i] = (float)(int32_t)film->cells[first + i].sum[FR_HITS] * per_unit;
    }
}

static void count_nearby(const developer *self, const band *own)
{
    const size_t length = row_length(self), width = self->shot->lens.width;
    float *restrict down = own->down, *restrict nearby = own->nearby;
    memset(down, 0, length * sizeof *down);
    memset(nearby, 0, width * sizeof *nearby);
    for (size_t row = 0; row < self->window; row++)
        for (size_t i = 0; i < length; i++)
            down[i] += own->hits[row * length + i];
    for (size_t offset = 0; offset < self->window; offset++)
        for (size_t i = 0; i < width; i++)
            nearby[i] += down[i + offset];
}

static const fr_spread *spread_for(const developer *self, double nearby)
{
    const fr_blur *blur = &self->shot->blur;
    const size_t last = blur->radius_count - 1;
    if (!last || nearby > blur->limits[last - 1])
        return &self->spreads[last];
    if (nearby <= PLAIN_CLASSES) {
        const int32_t whole = (int32_t)nearby;
        return &self->spreads[whole - (whole == nearby && whole)];
    }
    size_t number = PLAIN_CLASSES;
    while (nearby > blur->limits[number])
        number++;
    return &self->spreads[number];
}

static float gain_for(const developer *self, double hits)
{
    const fr_shot *shot = self->shot;
    return (float)(shot->brightness * log1p(hits * shot->cells_per_area / self->film->points) /
                   (hits * self->film->unit * shot->passes));
}

static light light_of(const developer *self, size_t at, float hits)
{
    const bool is_known = hits < KNOWN_LIGHTS && hits == (float)(int32_t)hits;
    const float gain = is_known ? self->known[(int32_t)hits] : gain_for(self, hits);
    light own;
    if (self->film->marks[at / FR_CELLS_PER_MARK])
        for (size_t s = 0; s < FR_SUMS; s++)
            own.part[s] = (float)sum_at(self->film, at, s) * gain;
    else
        for (size_t s = 0; s < FR_SUMS; s++)
            own.part[s] = (float)(int32_t)self->film->cells[at].sum[s] * gain;
    return own;
}

static inline void shed(light *restrict pixels, const float *restrict weights, int32_t count,
                        light own)
{
    for (int32_t i = 0; i < count; i++) {
#ifdef __GNUC__
        pixels[i].whole += own.whole * weights[i];
#else
        for (size_t s = 0; s < FR_SUMS; s++)
            pixels[i].part[s] += own.part[s] * weights[i];
#endif
    }
}

static void spread_row(const developer *self, const band *own, int32_t row)
{
    const fr_shot *shot = self->shot;
    const int32_t side = (int32_t)shot->blur.supersample, margin = (int32_t)shot->margin;
    const int32_t pixel_row = fr_floor_divide(row - margin, side),
                  row_place = row - margin - pixel_row * side;
    const double share = (double)(side * side) / (double)(self->window * self->window);
    const float *hits = hits_in(self, own, row);

    int32_t pixel = fr_floor_divide(-margin, side), place = -margin - pixel * side;
    for (size_t column = 0; column < shot->lens.width;
         column++, pixel += ++place == side, place = place == side ? 0 : place) {
        if (hits[column] == 0)
            continue;
        const fr_spread *spread = spread_for(self, own->nearby[column] * share);
        const fr_reach across = spread->reach[place], down = spread->reach[row_place];
        const int32_t first = pixel_row + down.first, top = first > own->top ? first : own->top,
                      bottom = first + down.count < own->bottom ? first + down.count : own->bottom;
        if (top >= bottom)
            continue;

        const light cell = light_of(self, (size_t)row * shot->lens.width + column, hits[column]);
        light *pixels = own->pixels + (size_t)(top - own->top) * self->stride +
                        (self->padding + pixel + across.first);
        const float *weights =
            spread->weights + (ptrdiff_t)(down.start + top - first) * spread->side + across.start;
        for (int32_t lit = top; lit < bottom;
             lit++, pixels += self->stride, weights += spread->side)
            shed(pixels, weights, across.count, cell);
    }
}

static void tone(const developer *self, const band *own)
{
    for (int32_t row = own->top; row < own->bottom; row++) {
        const light *pixels = own->pixels + (size_t)(row - own->top) * self->stride + self->padding;
        for (size_t column = 0, at = (size_t)row * self->shot->width; column < self->shot->width;
             column++, at++) {
            for (size_t s = 0; self->sums && s < FR_SUMS; s++)
                self->sums[at].part[s] += pixels[column].part[s];
            if (self->is_last_pass)
                self->colours[at] = fr_toned(&self->shot->toning,
                                             (self->sums ? self->sums[at] : pixels[column]).part);
        }
    }
}

static fr_status develop_band(void *context, fr_task *task)
{
    const developer *self = context;
    const fr_shot *shot = self->shot;
    const int32_t side = (int32_t)shot->blur.supersample, half = (int32_t)self->window / 2;
    band own = {.top = (int32_t)task->number * self->band_height,
                .pixels = (light *)(self->workspaces + task->worker * self->workspace_size)};
    own.bottom = (int32_t)fr_min(shot->height, (uint64_t)own.top + (uint64_t)self->band_height);
    own.hits = (float *)(own.pixels + (size_t)self->band_height * self->stride);
    own.down = own.hits + self->window * row_length(self);
    own.nearby = own.down + row_length(self);
    memset(own.pixels, 0, (size_t)self->band_height * self->stride * sizeof *own.pixels);

    const int32_t highest = (own.top - self->reach) * side + (int32_t)shot->margin,
                  first = highest > 0 ? highest : 0,
                  end = (int32_t)fr_min(shot->lens.height,
                                        (uint64_t)(own.bottom + self->reach) * (uint64_t)side +
                                            shot->margin);
    for (int32_t row = first - half; row < first + half; row++)
        count_hits(self, &own, row);
    for (int32_t row = first; row < end; row++) {
        if (fr_task_cancelled(task))
            return FR_FINISHED;
        count_hits(self, &own, row + half);
        if (shot->blur.radius_count > 1)
            count_nearby(self, &own);
        spread_row(self, &own, row);
    }
    tone(self, &own);
    return FR_OK;
}

static void measure(developer *self)
{
    const fr_shot *shot = self->shot;
    const uint32_t side = shot->blur.supersample;
    self->padding = (int32_t)(shot->margin / side) + 2;
    for (size_t place = 0; place < side; place++) {
        const fr_reach reach = self->spreads[0].reach[place];
        self->reach =
            reach.first + reach.count > self->reach ? reach.first + reach.count : self->reach;
    }
    self->padding += self->reach;
    self->band_height = THINNEST_BAND + 2 * self->reach;
    self->stride = shot->width + 2 * (size_t)self->padding;
    self->window = side / 2 * 2 + 1;
    self->workspace_size = fr_divide_up((size_t)self->band_height * self->stride * sizeof(light) +
                                            (self->window + 2) * row_length(self) * sizeof(float),
                                        64) *
                           64;
    for (size_t hits = 1; hits < KNOWN_LIGHTS; hits++)
        self->known[hits] = gain_for(self, (double)hits);
}

/* The share of the progress that the game takes, of each pass's. */
#define PLAYING 0.9

fr_status fr_flame_render(fr_call *call, const fr_flame *flame, const fr_shot *shot,
                          fr_colour *colours)
{
    developer *self = fr_alloc(call, 1, sizeof *self);
    fr_film *film = fr_film_new(call, flame, &shot->lens, shot->points);
    if (!self || !film)
        return FR_NO_MEMORY;
    self->shot = shot, self->film = film, self->colours = colours;
    fr_call_span(call, 0, 0);
    fr_status status = fr_spreads_new(call, &shot->blur, &self->spreads);
    if (status != FR_OK)
        return status;

    measure(self);
    fr_job job = {.task_count = fr_divide_up(shot->height, (uint64_t)self->band_height),
                  .context = self,
                  .perform = develop_band};
    job.workers = fr_workers_for(call, job.task_count);
    self->workspaces = fr_alloc(call, job.workers, self->workspace_size);
    self->sums =
        shot->passes > 1 ? fr_alloc(call, (size_t)shot->width * shot->height, sizeof(light)) : NULL;
    if (!self->workspaces || (shot->passes > 1 && !self->sums))
        return FR_NO_MEMORY;

    for (uint32_t pass = 0; pass < shot->passes && status == FR_OK; pass++) {
        self->is_last_pass = pass + 1 == shot->passes;
        fr_call_span(call, (double)pass / shot->passes, (pass + PLAYING) / shot->passes);
        status = fr_film_expose(call, film, pass);
        fr_call_span(call, (pass + PLAYING) / shot->passes, (pass + 1.0) / shot->passes);
        status = status == FR_OK ? fr_job_run(call, &job) : status;
    }
    return status;
}
