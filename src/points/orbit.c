#include "points/orbit.h"

#include <math.h>
#include <string.h>

typedef struct {
    double point[FR_MOST_COLUMNS];
    double block[FR_MOST_COLUMNS][FR_BLOCK];
} workspace;

static double distance(double across, double up)
{
    return sqrt(across * across + up * up);
}

static fr_status read_block(const fr_points *points, void *space, const fr_reader *reader,
                            fr_task *task)
{
    const fr_orbit *orbit = points->rule;
    workspace *own = space;
    uint64_t first = task->number * FR_BLOCK;
    size_t wanted = fr_min(FR_BLOCK, points->skip + points->count - first);
    fr_batch rows = {{own->block[0], own->block[1], own->block[2]}, 0, first};

    for (; rows.count < wanted; rows.count++) {
        const uint64_t step = first + rows.count;
        const double x = step ? own->point[0] : orbit->start[0],
                     y = step ? own->point[1] : orbit->start[1];
        if (step == 0)
            memcpy(own->point, orbit->start, sizeof own->point);
        else if (!orbit->map->advance(orbit->parameters, own->point))
            break;

        for (unsigned c = 0; c < orbit->map->columns; c++) {
            if (!isfinite(own->point[c])) {
                task->failed_step = step;
                return FR_DIVERGED;
            }
            own->block[c][rows.count] = own->point[c];
        }
        if (orbit->gives_hues)
            own->block[2][rows.count] = step ? distance(own->point[0] - x, own->point[1] - y) : NAN;
    }
    fr_points_offer(points, rows, reader, task);
    return rows.count < wanted ? FR_FINISHED : FR_OK;
}

void fr_orbit_open(const fr_orbit *orbit, fr_points *points)
{
    points->columns = orbit->gives_hues ? FR_MOST_COLUMNS : orbit->map->columns;
    points->rule = orbit;
    points->workspace_size = sizeof(workspace);
    points->is_sequential = true;
    points->read_block = read_block;
}
