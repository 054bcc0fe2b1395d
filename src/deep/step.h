/* One step of a folded power from a point of a reference orbit, and what it does to the pixels that
 * are near that point. */
#ifndef FR_STEP_H
#define FR_STEP_H

#include "deep/matrix.h"

typedef struct {
    const fr_folded_step *rule;
    fr_wide point;
    const fr_wide *creases; /* the real numbers whose absolute values it takes, in order */
} fr_step;

typedef struct {
    fr_matrix slope;
    fr_wide room; /* a pixel this near to the point is folded just as the point is */
} fr_tangent;

fr_tangent fr_folded_tangent(const fr_step *step);

static inline fr_tangent fr_step_tangent(const fr_step *step)
{
    const char *moves = step->rule->moves;
    return moves[0] == FR_SQUARE && moves[1] == FR_ADD_C
               ? (fr_tangent){fr_matrix_of(fr_wide_twice(step->point)), {1, 0, 0}}
               : fr_folded_tangent(step);
}

/* A pixel's difference after the step, from its differences in z and c. */
fr_wide fr_step_difference(const fr_step *step, fr_wide z, fr_wide c);

/* Writes the step out for the kernel, and gives the end of what it wrote. */
fr_leg_move *fr_step_moves(const fr_step *step, fr_leg_move *moves);

#endif
