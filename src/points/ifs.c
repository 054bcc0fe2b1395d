/* The rows are independent runs laid end to end, each with a random stream of its own, so any
 * block can be made alone. The constants below fix every seeded point, and must not change. */
#include "points/ifs.h"

#include <math.h>

#include "random.h"

enum {
    RUN_LENGTH = FR_BLOCK / FR_RUNS,
    WARM_UP = 128, /* steps for a run to forget the anchor that all begin from */
    TRIAL_LENGTH = 1 << 14,
    SLICE_ROWS = FR_SLICE * FR_RUNS,
};

#define AS_GOOD_AS_INFINITE 1e150

typedef struct {
    fr_chaos_rule chaos;
    const fr_kernel *kernel;
    const double *start;
    uint64_t seed;
    const double *stretches; /* see blend_hues; NULL for plain numbers of maps */
    double anchor[3];        /* a point of the attractor */
} game;

typedef struct {
    double slice[FR_MOST_COLUMNS][SLICE_ROWS];
    double hues[FR_RUNS];
    double block[FR_MOST_COLUMNS][FR_BLOCK];
} workspace;

static void begin_run(const game *self, fr_chaos_runs *runs, size_t lane, uint64_t run,
                      const double *from)
{
    runs->random[0][lane] = fr_random_word(self->seed, 2 * run);
    runs->random[1][lane] = fr_random_word(self->seed, 2 * run + 1);
    for (size_t k = 0; k < fr_min(self->chaos.dimensions, 3); k++)
        runs->position[k][lane] = from[k];
}

static void play_slice(const game *self, fr_chaos_runs *runs, double (*slice)[SLICE_ROWS])
{
    self->kernel->chaos(&self->chaos, runs, slice[0], slice[1], slice[2]);
}

/* Each map has a stretch of the hues, as wide as it is likely, and squeezes the last hue into that
 * just as it squeezes the last point. So each part of the attractor has the colours of its parts.
 */
static void blend_hues(const double *stretches, double *restrict hues, double *restrict maps)
{
    for (size_t step = 0; step < FR_SLICE; step++, maps += FR_RUNS) {
        for (size_t lane = 0; lane < FR_RUNS; lane++) {
            const double *stretch = stretches + 2 * (ptrdiff_t)maps[lane];
            maps[lane] = hues[lane] = stretch[0] + stretch[1] * hues[lane];
        }
    }
}

static void play_for_reader(const game *self, fr_chaos_runs *runs, workspace *own)
{
    play_slice(self, runs, own->slice);
    if (self->stretches)
        blend_hues(self->stretches, own->hues, own->slice[2]);
}

static bool is_lost(double x, double y)
{
    return !(fabs(x) < AS_GOOD_AS_INFINITE && fabs(y) < AS_GOOD_AS_INFINITE);
}

static fr_chaos_runs begin_block(const game *self, uint64_t block, workspace *own)
{
    fr_chaos_runs runs = {0};
    for (size_t lane = 0; lane < FR_RUNS; lane++) {
        begin_run(self, &runs, lane, block * FR_RUNS + lane, self->anchor);
        own->hues[lane] = 0.5;
    }
    for (size_t step = 0; step < WARM_UP; step += FR_SLICE)
        play_for_reader(self, &runs, own);
    if (self->start && block == 0)
        begin_run(self, &runs, 0, 0, self->start);
    return runs;
}

/* False if a run was lost. One that reaches infinity stays there, so the ends tell. */
static bool read_shuffled(const game *self, uint64_t block, workspace *own, const fr_reader *reader,
                          fr_task *task)
{
    fr_chaos_runs runs = begin_block(self, block, own);
    const fr_batch batch = {{own->slice[0], own->slice[1], own->slice[2]}, SLICE_ROWS, 0};
    for (size_t step = 0; step < RUN_LENGTH; step += FR_SLICE) {
        play_for_reader(self, &runs, own);
        reader->take(reader->context, &batch, task);
    }
    for (size_t lane = 0; lane < FR_RUNS; lane++)
        if (!isfinite(runs.position[0][lane]) || !isfinite(runs.position[1][lane]))
            return false;
    return true;
}

static void lay_out_block(const game *self, uint64_t block, workspace *own)
{
    fr_chaos_runs runs = begin_block(self, block, own);
    for (size_t first = 0; first < RUN_LENGTH; first += FR_SLICE) {
        play_for_reader(self, &runs, own);
        for (size_t c = 0; c < FR_MOST_COLUMNS; c++)
            for (size_t lane = 0; lane < FR_RUNS; lane++)
                for (size_t step = 0; step < FR_SLICE; step++)
                    own->block[c][lane * RUN_LENGTH + first + step] =
                        own->slice[c][step * FR_RUNS + lane];
    }

    /* The start goes in front of the first run, as if map 0 had led to it. */
    if (self->start && block == 0) {
        for (size_t c = 0; c < FR_MOST_COLUMNS; c++) {
            for (size_t row = RUN_LENGTH - 1; row > 0; row--)
                own->block[c][row] = own->block[c][row - 1];
            own->block[c][0] = c < 2 ? self->start[c] : 0;
        }
    }
}

static fr_status read_block(const fr_points *points, void *space, const fr_reader *reader,
                            fr_task *task)
{
    const game *self = points->rule;
    workspace *own = space;
    uint64_t block = points->first_block + task->number;
    uint64_t first = block * FR_BLOCK, end = points->skip + points->count;

    bool is_plain =
        first >= points->skip && first + FR_BLOCK <= end && !(self->start && block == 0);
    if (is_plain && !reader->needs_order && read_shuffled(self, block, own, reader, task))
        return FR_OK;

    lay_out_block(self, block, own);
    fr_batch rows = {
        {own->block[0], own->block[1], own->block[2]}, fr_min(FR_BLOCK, end - first), first};
    for (size_t row = 0; row < rows.count; row++) {
        if (!isfinite(own->block[0][row]) || !isfinite(own->block[1][row])) {
            task->failed_step = first + row;
            return FR_DIVERGED;
        }
    }
    fr_points_offer(points, rows, reader, task);
    return FR_OK;
}

/* One longer run finds the attractor, or else the step at which it is clear there is none. */
static uint64_t find_anchor(game *self, double (*slice)[SLICE_ROWS])
{
    const double origin[3] = {0};
    fr_chaos_runs runs = {0};
    for (size_t lane = 0; lane < FR_RUNS; lane++)
        begin_run(self, &runs, lane, 0, self->start ? self->start : origin);

    for (size_t first = 0; first < TRIAL_LENGTH; first += FR_SLICE) {
        play_slice(self, &runs, slice);
        for (size_t step = 0; step < FR_SLICE; step++)
            if (is_lost(slice[0][step * FR_RUNS], slice[1][step * FR_RUNS]))
                return first + step + 1;
    }
    for (size_t k = 0; k < self->chaos.dimensions; k++)
        self->anchor[k] = runs.position[k][0];
    return 0;
}

static void set_thresholds(const fr_ifs *ifs, double *thresholds, uint16_t *guide)
{
    double total = 0, sum = 0;
    for (size_t map = 0; map < ifs->map_count; map++)
        total += ifs->weights[map];
    for (size_t map = 0; map < ifs->map_count; map++) {
        sum += ifs->weights[map];
        thresholds[map] = 1 + sum / total;
    }

    uint16_t map = 0;
    for (unsigned top = 0; top < 1 << FR_GUIDE_BITS; top++) {
        while (thresholds[map] <= 1 + ldexp(top, -FR_GUIDE_BITS))
            map++;
        guide[top] = map;
    }
}

/* The start and width of each. They stop a hair short of 0 and 1, so that no hue dwindles to a
 * slow subnormal, or rounds out of bounds. */
static void set_stretches(const double *thresholds, size_t map_count, double *stretches)
{
    const double hair = 1e-9;
    for (size_t map = 0; map < map_count; map++) {
        const double from = map ? thresholds[map - 1] : 1;
        stretches[2 * map] = hair + (from - 1) * (1 - 2 * hair);
        stretches[2 * map + 1] = (thresholds[map] - from) * (1 - 2 * hair);
    }
}

fr_status fr_ifs_open(fr_call *call, const fr_ifs *ifs, fr_points *points)
{
    game *self = fr_alloc(call, 1, sizeof *self);
    double *thresholds = fr_alloc(call, ifs->map_count, sizeof *thresholds);
    double(*slice)[SLICE_ROWS] = fr_alloc(call, FR_MOST_COLUMNS, sizeof *slice);
    double *stretches = fr_alloc(call, ifs->map_count, 2 * sizeof *stretches);
    if (!self || !thresholds || !slice || !stretches)
        return FR_NO_MEMORY;

    *self = (game){
        .chaos = {ifs->dimensions, ifs->map_count, ifs->coefficients, .thresholds = thresholds},
        .kernel = call->kernel,
        .start = ifs->start,
        .seed = ifs->seed,
        .stretches = ifs->gives_hues ? stretches : NULL};
    set_thresholds(ifs, thresholds, self->chaos.guide);
    set_stretches(thresholds, ifs->map_count, stretches);
    const size_t menu_size = call->kernel->write_menu(&self->chaos, NULL);
    if (menu_size) {
        double *menu = fr_alloc(call, menu_size, sizeof *menu);
        if (!menu)
            return FR_NO_MEMORY;
        call->kernel->write_menu(&self->chaos, menu);
        self->chaos.menu = menu;
    }

    /* A short run from a given start needs no attractor. */
    uint64_t lost_at = find_anchor(self, slice), end = points->skip + points->count;
    if (lost_at && !(ifs->start && end <= fr_min(lost_at, RUN_LENGTH))) {
        call->failed_step = lost_at;
        return FR_DIVERGED;
    }

    points->columns = FR_MOST_COLUMNS;
    points->rule = self;
    points->workspace_size = sizeof(workspace);
    points->first_block = points->skip / FR_BLOCK;
    points->read_block = read_block;
    return FR_OK;
}
