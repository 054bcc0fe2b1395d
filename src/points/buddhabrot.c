/* Each block has a random stream of its own, so any can be made alone. The kernel finds which
 * orbits escape, and only those are followed again. How c is drawn must not change. */
#include "points/buddhabrot.h"

#include "kernel/level.h"
#include "random.h"

typedef struct {
    fr_escape_tile tile;
    uint32_t counts[FR_TILE];
    double levels[FR_TILE];
    double block[FR_MOST_COLUMNS][FR_BLOCK];
} workspace;

/* The rectangle holds every c that lasts more than a few steps. */
static void choose_points(uint64_t stream, uint64_t first, fr_escape_tile *tile)
{
    for (size_t i = 0; i < FR_TILE; i++) {
        const uint64_t word = fr_random_word(stream, first + i);
        tile->re[i] = -2 + 2.75 * ((double)(uint32_t)(word >> 32) + 0.5) * 0x1p-32;
        tile->im[i] = -1.25 + 2.5 * ((double)(uint32_t)word + 0.5) * 0x1p-32;
    }
}

static double third_column(const fr_buddhabrot *rule, uint32_t count)
{
    const float least = fr_quick_log2((float)rule->min_iterations);
    if (!rule->gives_hues)
        return count;
    return (fr_quick_log2((float)count) - least) /
           (fr_quick_log2((float)rule->max_iterations) - least);
}

/* From c itself to the last point within the circle, or as far as there is room. */
static size_t follow(const fr_buddhabrot *rule, workspace *own, size_t orbit, size_t row,
                     size_t rows)
{
    const double re = own->tile.re[orbit], im = own->tile.im[orbit],
                 third = third_column(rule, own->counts[orbit]);
    double x = re, y = im;
    for (const size_t end = fr_min(rows, row + own->counts[orbit] - 1); row < end; row++) {
        own->block[0][row] = x, own->block[1][row] = y, own->block[2][row] = third;
        const double next_x = x * x - y * y + re;
        y = (x + x) * y + im;
        x = next_x;
    }
    return row;
}

static fr_status read_block(const fr_points *points, void *space, const fr_reader *reader,
                            fr_task *task)
{
    const fr_buddhabrot *rule = points->rule;
    workspace *own = space;
    const uint64_t block = points->first_block + task->number,
                   stream = fr_random_word(rule->seed, block);
    const size_t rows = fr_min(FR_BLOCK, points->skip + points->count - block * FR_BLOCK);
    const fr_escape_rule escape = {.steps = rule->max_iterations - 1,
                                   .formula = fr_plain_square(4)};

    for (size_t row = 0, drawn = 0; row < rows; drawn += FR_TILE) {
        if (fr_task_cancelled(task))
            return FR_FINISHED;
        choose_points(stream, drawn, &own->tile);
        rule->kernel->escape(&escape, &own->tile, FR_TILE, own->counts, own->levels, task);
        for (size_t orbit = 0; orbit < FR_TILE; orbit++)
            if (own->counts[orbit] >= rule->min_iterations)
                row = follow(rule, own, orbit, row, rows);
    }
    fr_points_offer(
        points, (fr_batch){{own->block[0], own->block[1], own->block[2]}, rows, block * FR_BLOCK},
        reader, task);
    return FR_OK;
}

void fr_buddhabrot_open(const fr_buddhabrot *rule, fr_points *points)
{
    points->columns = FR_MOST_COLUMNS;
    points->rule = rule;
    points->workspace_size = sizeof(workspace);
    points->first_block = points->skip / FR_BLOCK;
    points->read_block = read_block;
}
