/* A histogram is far larger than the cache. So each worker sorts its hits into bins, by the part of
 * the histogram that they fall in, and adds a whole bin at once: under that part's lock, and asking
 * for each cell some time before it is needed. */
#include "flame/film.h"

#include <math.h>
#include <pthread.h>

#ifdef __GNUC__
#define PREFETCH(place) __builtin_prefetch(place, 1)
#else
#define PREFETCH(place) (void)(place)
#endif

#define MOST_HITS 4096.0 /* for one point */

enum {
    BINS = 64,
    BIN_SIZE = 1024, /* a power of 2 */
    AHEAD = 32,
    BIN_ROOM = BIN_SIZE + FR_SPOTS + AHEAD + 8,
    SHADES_PER_HUE = 32,
    SHADES = FR_HUES * SHADES_PER_HUE,
    MANY_ROUNDS = 32,
    FEW_ROUNDS = 4,
    MANY_RUNS = 288,
    FEW_RUNS = 64,
};

typedef struct {
    uint32_t cell;
    uint16_t shade, maker;
} hit;

typedef struct {
    fr_film *film;
    uint32_t held[BINS + 1]; /* the last is for points that miss */
    hit hits[(BINS + 1) * BIN_ROOM];
    _Alignas(64) char table[];
} sorter;

struct fr_bins {
    const fr_game *game;
    uint64_t runs, runs_per_round, first_round;
    size_t length, sorter_size;
    unsigned workers, shift; /* from a cell to its bin */
    char *sorters;
    bool is_used;

    pthread_mutex_t locks[BINS];
    const fr_kernel *kernel;
    fr_sight sight;
    float shades[SHADES][FR_SUMS];
    float hits_of[]; /* each transform */
};

static void carry(fr_film *film, uint32_t at)
{
    for (size_t i = 0; i < FR_SUMS; i++) {
        film->carries[at].sum[i] += film->cells[at].sum[i] >> FR_CARRY_BITS;
        film->cells[at].sum[i] &= (1U << FR_CARRY_BITS) - 1;
    }
    film->marks[at / FR_CELLS_PER_MARK] = true;
}

static void empty_bin(sorter *self, size_t bin)
{
    fr_film *film = self->film;
    fr_bins *bins = film->bins;
    fr_cell *restrict cells = film->cells;
    const hit *hits = self->hits + bin * BIN_ROOM;
    const size_t n = self->held[bin];

    for (size_t i = 0; i < AHEAD; i++)
        PREFETCH(&cells[hits[i].cell]);
    pthread_mutex_lock(&bins->locks[bin]);
    for (size_t i = 0; i < n; i++) {
        PREFETCH(&cells[hits[i + AHEAD].cell]);
        const float *shade = bins->shades[hits[i].shade], weight = bins->hits_of[hits[i].maker - 1];
        fr_cell cell = cells[hits[i].cell];
        for (size_t s = 0; s < FR_SUMS; s++)
            cell.sum[s] += (uint32_t)(int32_t)(shade[s] * weight + 0.5F);
        cells[hits[i].cell] = cell;
        if (cell.sum[FR_HITS] >> 31)
            carry(film, hits[i].cell);
    }
    pthread_mutex_unlock(&bins->locks[bin]);
    self->held[bin] = 0;
}

static void sort(void *context, const fr_spots *spots)
{
    sorter *self = context;
    const fr_bins *bins = self->film->bins;
    const unsigned shift = bins->shift;
    int32_t cells[FR_SPOTS], shades[FR_SPOTS];
    bins->kernel->aim(&bins->sight, spots->x, spots->y, spots->colour, spots->count, cells, shades);

    const size_t n = fr_divide_up(spots->count, FR_HAND) * FR_HAND;
    for (size_t i = spots->count; i < n; i++)
        cells[i] = -1, shades[i] = 0;
    hit hits[FR_SPOTS];
    for (size_t i = 0; i < n; i++)
        hits[i] = (hit){(uint32_t)cells[i], (uint16_t)shades[i], spots->origin[i].maker};

    uint32_t fullest = 0;
    for (size_t i = 0; i < n; i += FR_HAND) {
        size_t places[FR_HAND];
        for (size_t k = 0; k < FR_HAND; k++)
            places[k] = fr_min((uint32_t)cells[i + k] >> shift, BINS);
        for (size_t k = 0; k < FR_HAND; k++) {
            const uint32_t held = self->held[places[k]]++;
            fullest |= held;
            places[k] = places[k] * BIN_ROOM + held;
        }
        for (size_t k = 0; k < FR_HAND; k++)
            self->hits[places[k]] = hits[i + k];
    }

    self->held[BINS] = 0;
    for (size_t bin = 0; fullest >= BIN_SIZE && bin < BINS; bin++)
        if (self->held[bin] >= BIN_SIZE)
            empty_bin(self, bin);
}

static fr_status play_round(void *context, fr_task *task)
{
    const fr_bins *bins = ((const fr_film *)context)->bins;
    sorter *own = (void *)(bins->sorters + task->worker * bins->sorter_size);
    own->film = context;
    fr_game_play(bins->game, own->table, bins->first_round + task->number,
                 fr_min(bins->runs_per_round, bins->runs - task->number * bins->runs_per_round),
                 bins->length, &(fr_spot_reader){sort, own}, task);
    for (size_t bin = 0; bin < BINS; bin++)
        if (own->held[bin])
            empty_bin(own, bin);
    return FR_OK;
}

static size_t cells_of(const fr_film *film)
{
    return (size_t)film->lens->width * film->lens->height;
}

static fr_status wipe(void *context, fr_task *task)
{
    fr_film *film = context;
    const size_t first = task->number * FR_CELLS_PER_MARK,
                 size = fr_min(FR_CELLS_PER_MARK, cells_of(film) - first) * sizeof(fr_cell);
    memset(film->cells + first, 0, size);
    if (film->marks[task->number])
        memset(film->carries + first, 0, size);
    return FR_OK;
}

fr_status fr_film_expose(fr_call *call, fr_film *film, uint32_t pass)
{
    fr_bins *bins = film->bins;
    const fr_job wiping = {fr_divide_up(cells_of(film), FR_CELLS_PER_MARK), 1, .context = film,
                           .perform = wipe},
                 playing = {fr_divide_up(bins->runs, bins->runs_per_round), bins->workers,
                            .context = film, .perform = play_round};
    const fr_status status = bins->is_used ? fr_job_run(call, &wiping) : FR_OK;
    bins->is_used = true;
    bins->first_round = pass * playing.task_count;
    return status == FR_OK ? fr_job_run(call, &playing) : status;
}

static void mix_shades(fr_bins *bins, const fr_lens *lens)
{
    const size_t steps = lens->is_blended ? SHADES_PER_HUE : 1;
    bins->sight = (fr_sight){lens->camera, (int32_t)lens->width, (int32_t)lens->height,
                             (double)(FR_HUES * steps), lens->is_blended ? 0.5 : 0};
    for (size_t shade = 0; shade < FR_HUES * steps; shade++) {
        const size_t hue = shade / steps, next = fr_min(hue + 1, FR_HUES - 1);
        const float share = (float)(shade % steps) / (float)steps;
        for (size_t s = 0; s < FR_SUMS; s++)
            bins->shades[shade][s] = lens->palette[hue * FR_SUMS + s] * (1 - share) +
                                     lens->palette[next * FR_SUMS + s] * share;
    }
}

/* Faint hits need more digits below the point, and so carry sooner. */
static double unit_for(const fr_flame *flame)
{
    for (size_t i = 0; i < flame->count; i++)
        if (flame->transforms[i].opacity > 0 && flame->transforms[i].opacity < 1)
            return 0x1p18;
    return 0x1p11;
}

/* Many runs in a round fill the vectors, and many rounds keep the threads busy. */
static uint64_t runs_per_round(uint64_t runs)
{
    const uint64_t fewest = fr_max(FEW_RUNS, fr_min(MANY_RUNS, fr_divide_up(runs, FEW_ROUNDS)));
    return fr_min(fr_max(fewest, fr_divide_up(runs, MANY_ROUNDS)), FR_MOST_RUNS);
}

fr_film *fr_film_new(fr_call *call, const fr_flame *flame, const fr_lens *lens, uint64_t points)
{
    fr_film *self = fr_alloc(call, 1, sizeof *self);
    fr_bins *bins = fr_alloc(call, 1, sizeof *bins + flame->count * sizeof *bins->hits_of);
    if (!self || !bins)
        return NULL;

    bins->kernel = call->kernel;
    bins->runs = fr_divide_up(points, FR_LONGEST_RUN);
    bins->length = fr_divide_up(points, bins->runs);
    bins->runs_per_round = runs_per_round(bins->runs);
    bins->workers = fr_workers_for(call, fr_divide_up(bins->runs, bins->runs_per_round));
    bins->game = fr_game_new(call, flame, bins->runs_per_round);
    if (!bins->game)
        return NULL;
    bins->sorter_size = fr_divide_up(sizeof(sorter) + fr_game_space(bins->game), 64) * 64;
    bins->sorters = fr_alloc(call, bins->workers, bins->sorter_size);

    *self = (fr_film){lens, .unit = unit_for(flame), .points = (double)(bins->runs * bins->length),
                      .bins = bins};
    self->cells = fr_alloc(call, cells_of(self), sizeof(fr_cell));
    self->carries = fr_alloc(call, cells_of(self), sizeof(fr_cell));
    self->marks = fr_alloc(call, cells_of(self) / FR_CELLS_PER_MARK + 1, sizeof(bool));
    if (!bins->sorters || !self->cells || !self->carries || !self->marks)
        return NULL;
    fr_expect_use(self->cells, cells_of(self) * sizeof(fr_cell));

    /* No mark is shared by two bins. */
    while ((size_t)1 << bins->shift < FR_CELLS_PER_MARK || cells_of(self) >> bins->shift >= BINS)
        bins->shift++;
    for (size_t bin = 0; bin < BINS; bin++)
        bins->locks[bin] = (pthread_mutex_t)PTHREAD_MUTEX_INITIALIZER;
    for (size_t i = 0; i < flame->count; i++)
        bins->hits_of[i] = (float)(self->unit * fmin(flame->transforms[i].opacity, MOST_HITS));
    mix_shades(bins, lens);
    return self;
}
