#include "points/turtle.h"

#include <math.h>
#include <string.h>

#include "random.h"

#define DEGREE 0.017453292519943295

enum {
    MOST_ROWS_OF_A_LETTER = 3, /* a gap, where it lands, and where it goes */
    LETTERS_BETWEEN_POLLS = 1 << 20,
    KNOWN_BITS = 9,
    FIRST_COLOUR = 15,
    COLOURS = 256,
};

typedef struct {
    double x, y, step, sense;
    double turns, swing, free_heading; /* whole turns are counted, so that no error builds up */
    uint64_t strides;                  /* so far, in any branch */
    uint32_t colour;
} pose;

typedef struct {
    const fr_letter *next, *end;
    uint64_t seed;
} frame;

typedef struct {
    double degrees, cosine, sine;
} direction;

typedef struct {
    pose now;
    frame top;
    size_t level, branch; /* how many frames and poses are stacked */
    uint64_t segments;
    double length;
    bool has_ended;
    bool is_joined; /* the last row is where the turtle stands */
    direction known[1 << KNOWN_BITS];

    size_t held;
    double rows[FR_MOST_COLUMNS][FR_BLOCK + MOST_ROWS_OF_A_LETTER];
    frame frames[]; /* and after those, the saved poses */
} turtle;

static size_t size_for(const fr_lsystem *system)
{
    return sizeof(turtle) +
           (system->depth + (size_t)1) * (sizeof(frame) + system->nesting * sizeof(pose));
}

static frame frame_for(const fr_lsystem *system, uint32_t word, size_t level, uint64_t seed)
{
    const size_t form = level == system->depth;
    return (frame){system->letters + system->words[word].start[form],
                   system->letters + system->words[word].end[form], seed};
}

static void set_out(const fr_lsystem *system, turtle *self)
{
    self->now = (pose){.step = 1,
                       .sense = 1,
                       .swing = system->heading,
                       .free_heading = system->heading,
                       .colour = FIRST_COLOUR};
    self->top = frame_for(system, 0, 0, system->seed);
    for (size_t i = 0; i < 1 << KNOWN_BITS; i++)
        self->known[i] = (direction){0, 1, 0};
}

/* Exact for right angles, and for the sine of 30 degrees. */
static direction direction_of(double degrees)
{
    const double within = fmod(degrees, 360), quarters = floor(within / 90 + 0.5),
                 rest = within - 90 * quarters;
    const double cosine = cos(rest * DEGREE),
                 sine = fabs(rest) == 30 ? rest / 60 : sin(rest * DEGREE);
    const double wave[] = {cosine, -sine, -cosine, sine};
    const size_t quarter = isfinite(quarters) ? (size_t)(quarters + 4) : 0;
    return (direction){degrees, wave[quarter % 4], wave[(quarter + 3) % 4]};
}

static inline void stride(turtle *self, pose *now, double degrees)
{
    uint64_t bits;
    memcpy(&bits, &degrees, sizeof bits);
    direction *way = &self->known[(bits ^ bits >> 32) * FR_GOLDEN_STEP >> (64 - KNOWN_BITS)];
    if (way->degrees != degrees)
        *way = direction_of(degrees);
    now->x += now->step * way->cosine;
    now->y += now->step * way->sine;
    now->strides++;
}

static inline void add_row(turtle *self, double x, double y, double hue)
{
    self->rows[0][self->held] = x, self->rows[1][self->held] = y, self->rows[2][self->held++] = hue;
}

static inline void draw(const fr_lsystem *system, turtle *self, pose *now, double degrees)
{
    const double hue = system->hue == FR_HUE_BRANCH ? (double)(int64_t)self->branch
                       : system->hue == FR_HUE_PATH ? self->length
                                                    : now->colour;
    if (!self->is_joined && self->segments)
        add_row(self, NAN, NAN, NAN);
    if (!self->is_joined)
        add_row(self, now->x, now->y, hue);
    stride(self, now, degrees);
    add_row(self, now->x, now->y, hue);
    self->is_joined = true;
    self->segments++;
    self->length += now->step;
}

static inline void restore(turtle *self, pose *now, const pose *saved)
{
    const uint64_t strides = now->strides;
    self->is_joined &= strides == saved->strides;
    *now = *saved;
    now->strides = strides;
}

static uint32_t unless_0(uint32_t colour, uint32_t instead)
{
    return colour % COLOURS ? colour % COLOURS : instead;
}

static inline void act(const fr_lsystem *system, turtle *self, pose *now, pose *saved,
                       const fr_letter *letter)
{
    switch ((fr_turtle_action)letter->action) {
    case FR_REST:
        break;
    case FR_DRAW:
    case FR_DRAW_FREELY:
        draw(system, self, now,
             letter->action == FR_DRAW ? now->swing + now->turns * system->angle
                                       : now->free_heading);
        break;
    case FR_MOVE:
    case FR_MOVE_FREELY:
        stride(self, now,
               letter->action == FR_MOVE ? now->swing + now->turns * system->angle
                                         : now->free_heading);
        self->is_joined = false;
        break;
    case FR_TURN_FREELY:
        now->free_heading += now->sense * letter->amount;
        break;
    case FR_SWING:
        now->swing += letter->amount - (now->swing > 0 ? 360 : 0);
        break;
    case FR_SWAP_SIDES:
        now->sense = -now->sense;
        break;
    case FR_SCALE:
        now->step *= letter->amount;
        break;
    case FR_SET_COLOUR:
        now->colour = (uint32_t)letter->amount;
        break;
    case FR_ADD_COLOUR:
        now->colour = unless_0(now->colour + (uint32_t)letter->amount, 1);
        break;
    case FR_SUBTRACT_COLOUR:
        now->colour = unless_0(now->colour - (uint32_t)letter->amount, COLOURS - 1);
        break;
    case FR_SAVE:
        saved[self->branch++] = *now;
        break;
    case FR_RESTORE:
        restore(self, now, &saved[--self->branch]);
        break;
    }
}

/* Goes on until it holds a block of rows, or the end. A choice depends only on the choices that led
 * to its letter, so a plant keeps its shape as the depth grows. */
static void walk(const fr_lsystem *system, turtle *self, const fr_task *task)
{
    pose now = self->now, *saved = (pose *)(self->frames + system->depth + 1);
    frame top = self->top;
    for (size_t work = 1; self->held < FR_BLOCK && !self->has_ended; work++) {
        if (top.next == top.end) {
            self->has_ended = !self->level;
            top = self->frames[self->level -= !self->has_ended];
            continue;
        }
        const fr_letter *letter = top.next++;
        now.turns += now.sense * letter->turns;
        if (letter->words) {
            const uint64_t seed =
                fr_mix_bits(top.seed + (uint64_t)(top.end - letter) * FR_GOLDEN_STEP);
            self->frames[self->level++] = top;
            top = frame_for(system,
                            letter->first_word + (uint32_t)((seed >> 32) * letter->words >> 32),
                            self->level, seed);
        } else {
            act(system, self, &now, saved, letter);
        }
        if (work >= LETTERS_BETWEEN_POLLS)
            work = 0, self->has_ended = fr_task_cancelled(task);
    }
    self->now = now, self->top = top;
}

static fr_status read_block(const fr_points *points, void *space, const fr_reader *reader,
                            fr_task *task)
{
    turtle *self = space;
    if (task->number == 0)
        set_out(points->rule, self);
    walk(points->rule, self, task);

    const size_t count = fr_min(self->held, FR_BLOCK);
    fr_points_offer(
        points,
        (fr_batch){{self->rows[0], self->rows[1], self->rows[2]}, count, task->number * FR_BLOCK},
        reader, task);
    self->held -= count;
    for (size_t c = 0; c < FR_MOST_COLUMNS; c++)
        memmove(self->rows[c], self->rows[c] + count, self->held * sizeof(double));
    return FR_OK;
}

void fr_turtle_open(const fr_lsystem *system, fr_points *points)
{
    points->columns = FR_MOST_COLUMNS;
    points->rule = system;
    points->workspace_size = size_for(system);
    points->is_sequential = true;
    points->read_block = read_block;
}

typedef struct {
    const fr_lsystem *system;
    const fr_kernel *kernel;
    turtle *turtle;
    fr_turtle_survey *survey;
} surveying;

static fr_status survey_all(void *context, fr_task *task)
{
    const surveying *job = context;
    turtle *self = job->turtle;
    fr_extremes found = {{INFINITY, INFINITY, INFINITY}, {-INFINITY, -INFINITY, -INFINITY}};
    uint64_t rows = 0;
    for (set_out(job->system, self); !self->has_ended && !fr_task_cancelled(task); self->held = 0) {
        walk(job->system, self, task);
        rows += self->held;
        for (size_t c = 0; c < FR_MOST_COLUMNS; c++)
            job->kernel->widen(self->rows[c], self->held, &found.low[c], &found.high[c]);
    }
    *job->survey = (fr_turtle_survey){rows, self->segments, self->length, found};
    return FR_OK;
}

fr_status fr_turtle_measure(fr_call *call, const fr_lsystem *system, fr_turtle_survey *survey)
{
    surveying job = {system, call->kernel, fr_alloc(call, 1, size_for(system)), survey};
    return job.turtle ? fr_job_run(call, &(fr_job){.task_count = 1,
                                                   .workers = 1,
                                                   .context = &job,
                                                   .perform = survey_all})
                      : FR_NO_MEMORY;
}
