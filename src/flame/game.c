/* Many runs are under way at once. Each waits in the queue of the transform that it has drawn, and a
 * queue is served when it is long enough to fill the machine's vectors. */
#include "flame/game.h"

#include <math.h>

#include "flame/lots.h"
#include "random.h"

#define FARTHEST 1e10
#define TURN 6.283185307179586

enum {
    LANES = FR_SPOTS / 2,
    STRIDE = LANES + FR_MOST_LANES,
    LONG_ENOUGH = 32,
    MOST_FAILURES = 5,
    FIRST_RANDOM_PLANE = FR_ENDING_PLANE + 1,
    POINTS_BETWEEN_POLLS = 1 << 14,
};

typedef struct {
    double x, y, colour;
    uint16_t steps_left, row, run, failures;
} walker;

struct fr_game {
    const fr_flame *flame;
    const fr_kernel *kernel;
    const fr_lot *lots;
    size_t capacity; /* of a queue */
    size_t values;   /* in all the planes */
    size_t *first_value;
};

typedef struct {
    const fr_game *game;
    const fr_spot_reader *reader;
    size_t length, live;
    uint64_t dice;
    bool is_turning;

    walker *queues;
    double *values;
    uint32_t *waiting;

    walker served[LANES];
    double x[STRIDE], y[STRIDE];
    double cosine[FR_MOST_RUNS], sine[FR_MOST_RUNS];
    fr_spots spots;
    _Alignas(64) char rest[];
} table;

typedef struct {
    double *x, *y;
} lanes;

/* Knuth's multiplier. Only the upper half is random enough to use. */
static inline uint32_t roll(uint64_t *dice)
{
    *dice = *dice * UINT64_C(6364136223846793005) + UINT64_C(1442695040888963407);
    return (uint32_t)(*dice >> 32);
}

static inline double uniform(uint64_t *dice)
{
    return (double)roll(dice) * 0x1p-32 + 0x1p-33;
}

static inline bool is_sound(double x, double y)
{
    return fabs(x) <= FARTHEST && fabs(y) <= FARTHEST;
}

static double *plane(const table *self, size_t transform, size_t number)
{
    return self->values + self->game->first_value[transform] + number * STRIDE;
}

static lanes inputs_of(table *self, size_t transform)
{
    return self->game->flame->programs[transform].code
               ? (lanes){plane(self, transform, FR_RE_PLANE), plane(self, transform, FR_IM_PLANE)}
               : (lanes){self->x, self->y};
}

/* Takes the points in a transform's inputs through its variations. */
static lanes vary(table *self, size_t transform, size_t n)
{
    const fr_program *program = &self->game->flame->programs[transform];
    if (!program->code)
        return inputs_of(self, transform);

    uint64_t dice = self->dice;
    for (size_t draw = 0; draw < self->game->flame->transforms[transform].draws; draw++) {
        double *numbers = plane(self, transform, FIRST_RANDOM_PLANE + draw);
        for (size_t i = 0; i < n; i++)
            numbers[i] = uniform(&dice);
    }
    self->dice = dice;

    const fr_routine *sum = &program->routines[FR_SETUP], *results = &program->routines[FR_FINISH];
    self->game->kernel->operate(program->code + sum->start, sum->length,
                                &(fr_planes){.values = plane(self, transform, 0), .stride = STRIDE}, 0, n);
    return (lanes){plane(self, transform, results->planes[0]), plane(self, transform, results->planes[1])};
}

static void finish(table *self, size_t first, size_t n)
{
    const size_t number = self->game->flame->count;
    const fr_transform last = self->game->flame->transforms[number];
    double *restrict x = self->spots.x + first, *restrict y = self->spots.y + first,
                     *restrict colour = self->spots.colour + first;
    const lanes in = inputs_of(self, number);
    for (size_t i = 0; i < n; i++) {
        in.x[i] = last.before.a * x[i] + last.before.c * y[i] + last.before.e;
        in.y[i] = last.before.b * x[i] + last.before.d * y[i] + last.before.f;
    }

    const lanes out = vary(self, number, n);
    for (size_t i = 0; i < n; i++) {
        if (last.opacity < 1 && uniform(&self->dice) >= last.opacity)
            continue;
        x[i] = last.after.a * out.x[i] + last.after.c * out.y[i] + last.after.e;
        y[i] = last.after.b * out.x[i] + last.after.d * out.y[i] + last.after.f;
        colour[i] += last.speed * (last.colour - colour[i]);
        if (!is_sound(x[i], y[i]))
            x[i] = 2 * uniform(&self->dice) - 1, y[i] = 2 * uniform(&self->dice) - 1;
    }
}

static void hand_over(table *self)
{
    for (size_t first = 0; self->game->flame->has_final && first < self->spots.count; first += LANES)
        finish(self, first, fr_min(LANES, self->spots.count - first));
    self->reader->take(self->reader->context, &self->spots);
    self->spots.count = 0;
}

static inline void enqueue(const fr_game *game, walker *queues, uint32_t *waiting, walker next, uint32_t chance)
{
    const size_t count = game->flame->count, transform = fr_lot_drawn(game->lots + next.row * count, count, chance);
    queues[transform * game->capacity + waiting[transform]++] = next;
}

static void load(table *self, size_t transform, const walker *restrict queue, size_t n)
{
    const fr_transform *own = &self->game->flame->transforms[transform];
    const fr_affine map = own->before;
    const lanes in = inputs_of(self, transform);
    double *restrict x = in.x, *restrict y = in.y;
    memcpy(self->served, queue, n * sizeof *queue);

    if (!self->is_turning || !own->is_animated) {
        for (size_t i = 0; i < n; i++) {
            x[i] = map.a * queue[i].x + map.c * queue[i].y + map.e;
            y[i] = map.b * queue[i].x + map.d * queue[i].y + map.f;
        }
        return;
    }
    for (size_t i = 0; i < n; i++) {
        const double across = map.a * queue[i].x + map.c * queue[i].y, down = map.b * queue[i].x + map.d * queue[i].y;
        const double cosine = self->cosine[queue[i].run], sine = self->sine[queue[i].run];
        x[i] = across * cosine - down * sine + map.e;
        y[i] = across * sine + down * cosine + map.f;
    }
}

/* A point that is thrown too far starts its step again from anywhere. */
static void serve(table *self, size_t transform, const walker *queue, size_t n)
{
    load(self, transform, queue, n);
    const lanes out = vary(self, transform, n);

    const fr_game game = *self->game;
    const fr_transform own = game.flame->transforms[transform];
    const uint16_t row = game.flame->has_xaos ? (uint16_t)(transform + 1) : 0;
    const size_t plotted_from = own.opacity > 0 ? self->length : 0;
    walker *queues = self->queues;
    uint32_t *waiting = self->waiting;
    fr_spots *spots = &self->spots;
    size_t held = spots->count;
    uint64_t dice = self->dice;

    for (size_t i = 0; i < n; i++) {
        const walker *was = &self->served[i];
        double x = own.after.a * out.x[i] + own.after.c * out.y[i] + own.after.e,
               y = own.after.b * out.x[i] + own.after.d * out.y[i] + own.after.f;
        const double colour = was->colour + own.speed * (own.colour - was->colour);
        if (!is_sound(x, y)) {
            x = 2 * uniform(&dice) - 1, y = 2 * uniform(&dice) - 1;
            if (was->failures + 1 < MOST_FAILURES) {
                const walker again = {x, y, colour, was->steps_left, was->row, was->run, (uint16_t)(was->failures + 1)};
                enqueue(&game, queues, waiting, again, roll(&dice));
                continue;
            }
        }

        const uint16_t steps_left = (uint16_t)(was->steps_left - 1);
        spots->x[held] = x, spots->y[held] = y, spots->colour[held] = colour;
        spots->origin[held] = (struct fr_origin){(uint16_t)transform, was->run, steps_left};
        held += steps_left < plotted_from;
        if (steps_left)
            enqueue(&game, queues, waiting, (walker){x, y, colour, steps_left, row, was->run, 0}, roll(&dice));
        else
            self->live--;
    }
    self->dice = dice;
    spots->count = held;
    if (held >= LANES)
        hand_over(self);
}

static size_t transforms_in(const fr_flame *flame)
{
    return flame->count + flame->has_final;
}

static void lay_out(table *self, const fr_game *game)
{
    self->game = game;
    self->values = (double *)self->rest;
    self->queues = (walker *)(self->values + game->values);
    self->waiting = (uint32_t *)(self->queues + game->flame->count * game->capacity);
    self->is_turning = game->flame->phase != 0 || game->flame->blur != 0;

    for (size_t transform = 0; transform < transforms_in(game->flame); transform++) {
        const fr_program *program = &game->flame->programs[transform];
        for (size_t i = 0; i < program->constant.count; i++)
            for (size_t lane = 0; lane < STRIDE; lane++)
                plane(self, transform, program->constant.planes[i])[lane] = program->constants[i];
    }
}

static void set_out(table *self, size_t runs)
{
    const fr_flame *flame = self->game->flame;
    memset(self->waiting, 0, flame->count * sizeof *self->waiting);
    for (self->live = 0; self->live < runs; self->live++) {
        walker first = {.steps_left = (uint16_t)(FR_FUSE + self->length), .run = (uint16_t)self->live};
        first.x = 2 * uniform(&self->dice) - 1;
        first.y = 2 * uniform(&self->dice) - 1;
        first.colour = uniform(&self->dice);
        enqueue(self->game, self->queues, self->waiting, first, roll(&self->dice));

        const double moment = flame->phase + flame->blur * (((double)self->live + uniform(&self->dice)) / (double)runs - 0.5);
        self->cosine[self->live] = cos(TURN * moment), self->sine[self->live] = sin(TURN * moment);
    }
}

/* A queue is served in place: no more walkers come back to it than have been taken from it. */
void fr_game_play(const fr_game *game, void *workspace, uint64_t round, size_t runs, size_t length,
                  const fr_spot_reader *reader, const fr_task *task)
{
    table *self = workspace;
    if (!self->game)
        lay_out(self, game);
    self->reader = reader;
    self->length = length;
    self->dice = fr_random_word(game->flame->seed, round);
    set_out(self, runs);

    for (size_t work = 0; self->live;) {
        const size_t count = game->flame->count, enough = fr_max(1, fr_min(LONG_ENOUGH, self->live / count));
        for (size_t transform = 0; transform < count; transform++) {
            const size_t n = self->waiting[transform];
            if (n < enough)
                continue;
            self->waiting[transform] = 0;
            for (size_t first = 0; first < n; first += LANES)
                serve(self, transform, self->queues + transform * game->capacity + first, fr_min(LANES, n - first));
            work += n + LONG_ENOUGH;
        }
        if (work >= POINTS_BETWEEN_POLLS && (work = 0, fr_task_cancelled(task)))
            break;
    }
    hand_over(self);
}

size_t fr_game_space(const fr_game *game)
{
    return sizeof(table) + game->values * sizeof(double) +
           game->flame->count * (game->capacity * sizeof(walker) + sizeof(uint32_t));
}

fr_game *fr_game_new(fr_call *call, const fr_flame *flame, size_t most_runs)
{
    fr_game *self = fr_alloc(call, 1, sizeof *self);
    size_t *first_value = fr_alloc(call, transforms_in(flame), sizeof *first_value);
    const fr_lot *lots = fr_lots_new(call, flame->weights, flame->has_xaos ? flame->count + 1 : 1, flame->count);
    if (!self || !first_value || !lots)
        return NULL;

    /* The spare places keep the queues from sharing the same few lines of the cache. */
    *self = (fr_game){flame, call->kernel, lots, most_runs + 6, 0, first_value};
    for (size_t transform = 0; transform < transforms_in(flame); transform++) {
        first_value[transform] = self->values;
        self->values += flame->programs[transform].plane_count * STRIDE;
    }
    return self;
}
