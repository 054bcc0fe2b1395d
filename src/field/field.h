/* A grid of points in the plane, and the count of each. */
#ifndef FR_FIELD_H
#define FR_FIELD_H

#include "deep/sweep.h"
#include "picture/picture.h"

typedef struct {
    double center_re, center_im;
    double step_across, step_down; /* equal, except in a survey of an oblong window */
} fr_spacing;

typedef struct {
    fr_spacing spacing;
    double cosine, sine; /* of the rotation */
    uint32_t width, height;
    uint32_t max_iterations;
    bool is_julia;
    double julia_re, julia_im;

    bool is_deep;
    fr_deep_rule deep;
    fr_spacing deep_spacing; /* as offsets from the reference, in the rule's units */
} fr_field;

typedef union {
    fr_escape_tile shallow;
    fr_deep_tile deep;
} fr_tile;

/* Counts (0 inside) and smooth levels for an area no wider than FR_TILE, row by row. */
void fr_field_sample(const fr_field *field, const fr_kernel *kernel, fr_tile *tile, fr_area area,
                     uint32_t *counts, double *levels, const fr_task *task);

/* Samples whole rows, on all threads. `levels` may be NULL. */
fr_status fr_field_sample_rows(fr_call *call, const fr_field *field, uint32_t top, uint32_t rows,
                               uint32_t *counts, double *levels);

/* The same, with max_iterations for the inside: the counts that callers see. */
fr_status fr_field_counts(fr_call *call, const fr_field *field, uint32_t top, uint32_t rows,
                          uint32_t *counts);

/* Whole rows as three columns, one after another: re, im and count. */
fr_status fr_field_columns(fr_call *call, const fr_field *field, uint32_t top, uint32_t rows,
                           double *columns);

#endif
