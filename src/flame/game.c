/* Many runs are under way at once. Each waits in the queue of the transform that it has drawn, and
 * a queue is served when it is long enough to fill the machine's vectors. */
#include "flame/game.h"

#include <math.h>

#include "flame/lots.h"
#include "random.h"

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
    fr_origin origin;
} walker;

struct fr_game {
    const fr_flame *flame;
    const fr_kernel *kernel;
    const fr_lot *lots;
    size_t lots_per_maker;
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

    double x[STRIDE], y[STRIDE], final_x[LANES], final_y[LANES];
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

static inline double anywhere(uint64_t *dice)
{
    return 2 * uniform(dice) - 1;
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
                                &(fr_planes){.values = plane(self, transform, 0), .stride = STRIDE},
                                0, n);
    return (lanes){plane(self, transform, results->planes[0]),
                   plane(self, transform, results->planes[1])};
}

static void finish(table *self, size_t first, size_t n)
{
    const size_t number = self->game->flame->count;
    const fr_transform last = self->game->flame->transforms[number];
    double *x = self->spots.x + first, *y = self->spots.y + first,
           *colour = self->spots.colour + first;
    const fr_kernel *kernel = self->game->kernel;
    const lanes in = inputs_of(self, number);
    kernel->map_points(&last.before, x, y, n, in.x, in.y);
    const lanes out = vary(self, number, n),
                moved = last.opacity < 1 ? (lanes){self->final_x, self->final_y} : (lanes){x, y};

    if (!kernel->map_points(&last.after, out.x, out.y, n, moved.x, moved.y))
        for (size_t i = 0; i < n; i++)
            if (!fr_is_near(moved.x[i], moved.y[i]))
                moved.x[i] = anywhere(&self->dice), moved.y[i] = anywhere(&self->dice);

    if (moved.x == x)
        for (size_t i = 0; i < n; i++)
            colour[i] += last.speed * (last.colour - colour[i]);
    else
        for (size_t i = 0; i < n; i++)
            if (uniform(&self->dice) < last.opacity)
                x[i] = moved.x[i], y[i] = moved.y[i],
                colour[i] += last.speed * (last.colour - colour[i]);
}

static void hand_over(table *self)
{
    for (size_t first = 0; self->game->flame->has_final && first < self->spots.count;
         first += LANES)
        finish(self, first, fr_min(LANES, self->spots.count - first));
    self->reader->take(self->reader->context, &self->spots);
    self->spots.count = 0;
}

static void enqueue(table *self, walker next)
{
    const fr_game *game = self->game;
    const size_t transform = fr_lot_drawn(game->lots + next.origin.maker * game->lots_per_maker,
                                          game->flame->count, roll(&self->dice));
    self->queues[transform * game->capacity + self->waiting[transform]++] = next;
}

/* Enqueues the n points after those that are held, all of which have one maker. */
static void deal(table *self, size_t maker, size_t n)
{
    const size_t count = self->game->flame->count, capacity = self->game->capacity,
                 first = self->spots.count;
    const fr_lot *lots = self->game->lots + maker * self->game->lots_per_maker;
    const fr_spots *spots = &self->spots;
    walker *queues = self->queues;
    uint32_t *waiting = self->waiting;
    uint64_t dice = self->dice;

    size_t i = first;
    for (; i + FR_HAND <= first + n; i += FR_HAND) {
        size_t places[FR_HAND];
        for (size_t k = 0; k < FR_HAND; k++)
            places[k] = fr_lot_drawn(lots, count, roll(&dice));
        for (size_t k = 0; k < FR_HAND; k++)
            places[k] = places[k] * capacity + waiting[places[k]]++;
        for (size_t k = 0; k < FR_HAND; k++)
            queues[places[k]] = (walker){spots->x[i + k], spots->y[i + k], spots->colour[i + k],
                                         spots->origin[i + k]};
    }
    self->dice = dice;
    for (; i < first + n; i++)
        enqueue(self, (walker){spots->x[i], spots->y[i], spots->colour[i], spots->origin[i]});
}

/* Puts the walkers in the transform's inputs, and their new colours after the spots that are held.
 */
static void load(table *self, size_t transform, const walker *restrict queue, size_t n)
{
    const fr_transform own = self->game->flame->transforms[transform];
    const bool is_turning = self->is_turning && own.is_animated;
    const fr_affine map = own.before;
    const double right = is_turning ? 0 : map.e, down = is_turning ? 0 : map.f;
    const lanes in = inputs_of(self, transform);
    double *restrict x = in.x, *restrict y = in.y,
                     *restrict colour = self->spots.colour + self->spots.count;
    fr_origin *restrict origin = self->spots.origin + self->spots.count;

    for (size_t i = 0; i < n; i++) {
        x[i] = map.a * queue[i].x + map.c * queue[i].y + right;
        y[i] = map.b * queue[i].x + map.d * queue[i].y + down;
        colour[i] = queue[i].colour + own.speed * (own.colour - queue[i].colour);
        origin[i] = queue[i].origin;
    }

    for (size_t i = 0; is_turning && i < n; i++) {
        const double cosine = self->cosine[origin[i].run], sine = self->sine[origin[i].run],
                     across = x[i];
        x[i] = across * cosine - y[i] * sine + map.e;
        y[i] = across * sine + y[i] * cosine + map.f;
    }
}

static uint64_t word_of(fr_origin origin)
{
    uint64_t word;
    memcpy(&word, &origin, sizeof word);
    return word;
}

/* As one word, since a load cannot take its value straight from several small stores. */
static fr_origin stepped(fr_origin origin, uint16_t maker)
{
    const uint64_t word =
        (word_of(origin) & word_of((fr_origin){.steps_left = UINT16_MAX, .run = UINT16_MAX})) -
        word_of((fr_origin){.steps_left = 1}) + word_of((fr_origin){.maker = maker});
    memcpy(&origin, &word, sizeof origin);
    return origin;
}

/* For points that may be in their fuse, at the end of their run, or thrown too far. The last start
 * their step again from anywhere. */
static void see_to_each(table *self, uint16_t maker, size_t n, bool is_shown)
{
    fr_spots *spots = &self->spots;
    for (size_t i = spots->count, end = i + n; i < end; i++) {
        walker next = {spots->x[i], spots->y[i], spots->colour[i], spots->origin[i]};
        if (!fr_is_near(next.x, next.y)) {
            next.x = anywhere(&self->dice), next.y = anywhere(&self->dice);
            if (++next.origin.failures < MOST_FAILURES) {
                enqueue(self, next);
                continue;
            }
        }

        const size_t held = spots->count;
        spots->origin[held] = next.origin = stepped(next.origin, maker);
        spots->x[held] = next.x, spots->y[held] = next.y, spots->colour[held] = next.colour;
        spots->count += is_shown && next.origin.steps_left < self->length;
        if (next.origin.steps_left)
            enqueue(self, next);
        else
            self->live--;
    }
}

static bool are_midway(const fr_origin *origins, size_t n, uint16_t length)
{
    uint16_t strays = 0;
    for (size_t i = 0; i < n; i++)
        strays |= (uint16_t)(origins[i].steps_left - 2) >= (uint16_t)(length - 1);
    return !strays;
}

static void serve(table *self, size_t transform, const walker *queue, size_t n)
{
    const fr_transform *own = &self->game->flame->transforms[transform];
    const uint16_t maker = (uint16_t)(transform + 1);
    fr_spots *spots = &self->spots;
    fr_origin *origins = spots->origin + spots->count;

    load(self, transform, queue, n);
    const lanes out = vary(self, transform, n);
    const bool are_near = self->game->kernel->map_points(
        &own->after, out.x, out.y, n, spots->x + spots->count, spots->y + spots->count);
    if (are_near && are_midway(origins, n, (uint16_t)self->length)) {
        for (size_t i = 0; i < n; i++)
            origins[i] = stepped(origins[i], maker);
        deal(self, maker, n);
        spots->count += own->opacity > 0 ? n : 0;
    } else {
        see_to_each(self, maker, n, own->opacity > 0);
    }
    if (spots->count >= LANES)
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
        walker first = {.origin = {.steps_left = (uint16_t)(FR_FUSE + self->length),
                                   .run = (uint16_t)self->live}};
        first.x = anywhere(&self->dice);
        first.y = anywhere(&self->dice);
        first.colour = uniform(&self->dice);
        enqueue(self, first);

        const double moment =
            flame->phase +
            flame->blur * (((double)self->live + uniform(&self->dice)) / (double)runs - 0.5);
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
        const size_t count = game->flame->count,
                     enough = fr_max(1, fr_min(LONG_ENOUGH, self->live / count));
        for (size_t transform = 0; transform < count; transform++) {
            const size_t n = self->waiting[transform];
            if (n < enough)
                continue;
            self->waiting[transform] = 0;
            for (size_t first = 0; first < n; first += LANES)
                serve(self, transform, self->queues + transform * game->capacity + first,
                      fr_min(LANES, n - first));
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
    const fr_lot *lots =
        fr_lots_new(call, flame->weights, flame->has_xaos ? flame->count + 1 : 1, flame->count);
    if (!self || !first_value || !lots)
        return NULL;

    /* The spare places keep the queues from sharing the same few lines of the cache. */
    *self = (fr_game){flame, call->kernel, lots, flame->has_xaos ? flame->count : 0, most_runs + 6,
                      0,     first_value};
    for (size_t transform = 0; transform < transforms_in(flame); transform++) {
        first_value[transform] = self->values;
        self->values += flame->programs[transform].plane_count * STRIDE;
    }
    return self;
}
