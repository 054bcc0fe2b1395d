#include "flame/orbits.h"

#include <math.h>

enum { RUNS = 32, LENGTH = FR_BLOCK / RUNS };

typedef struct {
    double rows[FR_MOST_COLUMNS][FR_BLOCK];
    _Alignas(64) char table[];
} workspace;

static void put_in_order(void *context, const fr_spots *spots)
{
    workspace *own = context;
    for (size_t i = 0; i < spots->count; i++) {
        const size_t place =
            (spots->origin[i].run + (size_t)1) * LENGTH - 1 - spots->origin[i].steps_left;
        own->rows[0][place] = spots->x[i];
        own->rows[1][place] = spots->y[i];
        own->rows[2][place] = fmin(fmax(spots->colour[i], 0), 1);
    }
}

static fr_status read_block(const fr_points *points, void *space, const fr_reader *reader,
                            fr_task *task)
{
    workspace *own = space;
    for (size_t c = 0; c < FR_MOST_COLUMNS; c++)
        for (size_t i = 0; i < FR_BLOCK; i++)
            own->rows[c][i] = NAN;
    fr_game_play(points->rule, own->table, task->number, RUNS, LENGTH,
                 &(fr_spot_reader){put_in_order, own}, task);
    fr_points_offer(
        points,
        (fr_batch){{own->rows[0], own->rows[1], own->rows[2]}, FR_BLOCK, task->number * FR_BLOCK},
        reader, task);
    return FR_OK;
}

fr_status fr_flame_open(fr_call *call, const fr_flame *flame, fr_points *points)
{
    const fr_game *game = fr_game_new(call, flame, RUNS);
    if (!game)
        return FR_NO_MEMORY;
    points->columns = FR_MOST_COLUMNS;
    points->rule = game;
    points->workspace_size = sizeof(workspace) + fr_game_space(game);
    points->read_block = read_block;
    return FR_OK;
}
