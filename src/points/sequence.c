#include "points/sequence.h"

#include <math.h>
#include <string.h>

#include "random.h"

enum { PINK_OCTAVES = 20 };

static uint64_t sum_of_digits(uint64_t number, uint64_t base)
{
    uint64_t sum = 0;
    for (; number; number /= base)
        sum += number % base;
    return sum;
}

static double digit_sum(const fr_sequence *self, uint64_t n, double previous)
{
    (void)previous;
    return (double)sum_of_digits(n * self->step, self->base);
}

static double thue_morse(const fr_sequence *self, uint64_t n, double previous)
{
    (void)previous;
    return (double)(sum_of_digits(n * self->step, self->base) % self->base);
}

static uint64_t hailstone_after(uint64_t number)
{
    return number % 2 ? 3 * number + 1 : number / 2;
}

static double collatz_steps(const fr_sequence *self, uint64_t n, double previous)
{
    (void)self, (void)previous;
    unsigned steps = 0;
    for (uint64_t number = n + 1; number > 1; number = hailstone_after(number))
        steps++;
    return steps;
}

static double collatz_path(const fr_sequence *self, uint64_t n, double previous)
{
    if (n == 0)
        return (double)self->start;
    return previous > 1 ? (double)hailstone_after((uint64_t)previous) : NAN;
}

/* From -1 to 1. */
static double white(uint64_t seed, uint64_t position)
{
    return (double)(fr_random_word(seed, position) >> 11) * 0x1p-52 - 1;
}

/* Voss's method: a sum of dice, each thrown half as often as the one before. As McCartney
 * suggests, the slow ones take turns, so that no term jumps more than another. */
static double pink(const fr_sequence *self, uint64_t n, double previous)
{
    (void)previous;
    double sum = 0;
    for (uint64_t die = 0; die < PINK_OCTAVES; die++) {
        uint64_t throws = (n + (UINT64_C(1) << die) / 2) >> die;
        sum += white(self->seed, throws * PINK_OCTAVES + die);
    }
    return sum / PINK_OCTAVES;
}

static double brown(const fr_sequence *self, uint64_t n, double previous)
{
    return n ? previous + white(self->seed, n) : 0;
}

const fr_formula *fr_formula_named(const char *name)
{
    static const fr_formula formulas[] = {
        {"digit_sum", false, digit_sum},
        {"thue_morse", false, thue_morse},
        {"collatz", false, collatz_steps},
        {"collatz_path", true, collatz_path},
        {"pink", false, pink},
        {"brown", true, brown},
    };
    for (size_t i = 0; i < sizeof formulas / sizeof *formulas; i++)
        if (strcmp(formulas[i].name, name) == 0)
            return &formulas[i];
    return NULL;
}

typedef struct {
    double previous, terms[FR_BLOCK];
} workspace;

static fr_status read_block(const fr_points *points, void *space, const fr_reader *reader,
                            fr_task *task)
{
    const fr_sequence *self = points->rule;
    workspace *own = space;
    uint64_t first = (points->first_block + task->number) * FR_BLOCK;
    size_t wanted = fr_min(FR_BLOCK, points->skip + points->count - first);

    fr_batch rows = {{own->terms}, 0, first};
    for (; rows.count < wanted; rows.count++) {
        own->previous = self->formula->term(self, first + rows.count, own->previous);
        if (isnan(own->previous))
            break;
        own->terms[rows.count] = own->previous;
    }
    fr_points_offer(points, rows, reader, task);
    return rows.count < wanted ? FR_FINISHED : FR_OK;
}

void fr_sequence_open(const fr_sequence *sequence, fr_points *points)
{
    points->columns = 1;
    points->rule = sequence;
    points->workspace_size = sizeof(workspace);
    points->is_sequential = sequence->formula->needs_previous;
    points->first_block = points->is_sequential ? 0 : points->skip / FR_BLOCK;
    points->read_block = read_block;
}
