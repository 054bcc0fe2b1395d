/* Sources of points, all read the same way: in blocks, each given as batches of columns. */
#ifndef FR_POINTS_H
#define FR_POINTS_H

#include "kernel/kernel.h"

enum { FR_BLOCK = 1 << 16, FR_MOST_COLUMNS = 3 };

typedef struct {
    const double *column[FR_MOST_COLUMNS];
    size_t count;
    uint64_t position; /* of the first row, among those not skipped */
} fr_batch;

typedef struct {
    void (*take)(void *context, const fr_batch *batch, fr_task *task);
    void *context;
    bool needs_order; /* if not, rows may come shuffled within a block */
} fr_reader;

typedef struct fr_points fr_points;
struct fr_points {
    unsigned columns;
    uint64_t skip, count;

    const void *rule;
    size_t workspace_size;
    bool is_sequential; /* blocks depend on those before, so one worker makes them all */
    uint64_t first_block;

    /* Gives the reader what is wanted of block number first_block + task->number. */
    fr_status (*read_block)(const fr_points *points, void *workspace, const fr_reader *reader,
                            fr_task *task);
};

/* Makes a source of rows that are already in memory. `rows` must outlive it. */
fr_points fr_points_of(const fr_batch *rows, unsigned columns);

/* For read_block: gives the reader the wanted part of rows numbered from before the skip. */
void fr_points_offer(const fr_points *points, fr_batch rows, const fr_reader *reader,
                     fr_task *task);

unsigned fr_points_workers(const fr_call *call, const fr_points *points);

fr_status fr_points_read(fr_call *call, const fr_points *points, unsigned workers,
                         const fr_reader *reader);

/* Emits each block as its columns of doubles, one after another. */
fr_status fr_points_emit(fr_call *call, const fr_points *points);

typedef struct {
    double low[FR_MOST_COLUMNS], high[FR_MOST_COLUMNS]; /* low > high if a column has no value */
} fr_extremes;

fr_status fr_points_extremes(fr_call *call, const fr_points *points, fr_extremes *extremes);

#endif
