/* Sequences of numbers, by name. */
#ifndef FR_SEQUENCE_H
#define FR_SEQUENCE_H

#include "points/points.h"

typedef struct fr_sequence fr_sequence;

typedef struct {
    const char *name;
    bool needs_previous;

    /* Term n, from 0; NaN once the sequence has ended. */
    double (*term)(const fr_sequence *sequence, uint64_t n, double previous);
} fr_formula;

struct fr_sequence {
    const fr_formula *formula;
    uint64_t base, step, start, seed; /* each formula reads those it has a use for */
};

/* NULL for an unknown name. */
const fr_formula *fr_formula_named(const char *name);

/* Completes `points`, whose skip and count are set. `sequence` must outlive it. */
void fr_sequence_open(const fr_sequence *sequence, fr_points *points);

#endif
