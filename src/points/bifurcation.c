/* The constants below fix every row, and must not change. */
#include "points/bifurcation.h"

enum { LONGEST_RUN = 1024, SETTLING = 2000, TOGETHER = 32 };

#define AS_GOOD_AS_ZERO 1e-100 /* an orbit that dies away must not reach the slow subnormals */

typedef struct {
    double block[2][FR_BLOCK];
} workspace;

/* Each a has a run of so many rows: a power of two, and far fewer than there are runs. */
static size_t run_length(uint64_t rows)
{
    uint64_t length = 1;
    while (length < LONGEST_RUN && 1024 * length * length < rows)
        length *= 2;
    return length;
}

static void advance(const double *restrict a, double *restrict x)
{
    for (size_t lane = 0; lane < TOGETHER; lane++) {
        const double next = a[lane] * x[lane] * (1 - x[lane]);
        x[lane] = next > AS_GOOD_AS_ZERO ? next : 0;
    }
}

static fr_status read_block(const fr_points *points, void *space, const fr_reader *reader,
                            fr_task *task)
{
    const fr_bifurcation *diagram = points->rule;
    workspace *own = space;
    const uint64_t total = points->skip + points->count,
                   first = (points->first_block + task->number) * FR_BLOCK;
    const size_t length = run_length(total), rows = fr_min(FR_BLOCK, total - first);
    const uint64_t last_run = fr_max(1, (total - 1) / length);

    for (size_t done = 0; done < rows && !fr_task_cancelled(task); done += TOGETHER * length) {
        double a[TOGETHER], x[TOGETHER];
        for (size_t lane = 0; lane < TOGETHER; lane++) {
            const uint64_t run = (first + done) / length + lane;
            const double along =
                (diagram->last_a - diagram->first_a) * ((double)run / (double)last_run);
            a[lane] = run < last_run ? diagram->first_a + along : diagram->last_a;
            x[lane] = diagram->start;
        }
        for (size_t step = 0; step < SETTLING; step++)
            advance(a, x);
        for (size_t step = 0; step < length; step++) {
            advance(a, x);
            for (size_t lane = 0, row = done + step; lane < TOGETHER; lane++, row += length)
                own->block[0][row] = a[lane], own->block[1][row] = x[lane];
        }
    }
    fr_points_offer(points, (fr_batch){{own->block[0], own->block[1]}, rows, first}, reader, task);
    return FR_OK;
}

void fr_bifurcation_open(const fr_bifurcation *diagram, fr_points *points)
{
    points->columns = 2;
    points->rule = diagram;
    points->workspace_size = sizeof(workspace);
    points->first_block = points->skip / FR_BLOCK;
    points->read_block = read_block;
}
