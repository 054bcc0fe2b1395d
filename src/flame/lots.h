/* Choices by weight, each made with one look at a table and no branch (Walker's alias method). */
#ifndef FR_LOTS_H
#define FR_LOTS_H

#include "call.h"

/* All lots are equally likely. One gives its own number for a share of its draws, and else another.
 */
typedef struct {
    uint32_t share, other;
} fr_lot;

/* For rows of weights, none of which is all 0. NULL if memory runs out. */
fr_lot *fr_lots_new(fr_call *call, const double *weights, size_t rows, size_t count);

static inline size_t fr_lot_drawn(const fr_lot *row, size_t count, uint32_t chance)
{
    const uint64_t place = (uint64_t)chance * count;
    const uint32_t own = (uint32_t)(place >> 32), is_other = (uint32_t)place >= row[own].share;
    return own ^ ((own ^ row[own].other) & -is_other);
}

#endif
