/* A grid of points in the plane, and the count of each. */
#ifndef FR_FIELD_H
#define FR_FIELD_H

#include "deep/sweep.h"
#include "machine/machine.h"
#include "picture/picture.h"

typedef struct {
    double center_re, center_im;
    double step_across, step_down; /* equal, except in a survey of an oblong window */
} fr_spacing;

/* It takes an offset (right, up) in the picture to (xx right + xy up, yx right + yy up). */
typedef struct {
    double xx, xy, yx, yy;
} fr_turn;

typedef struct {
    fr_spacing spacing;
    fr_turn turn; /* the rotation, and any stretch */
    uint32_t width, height;
    fr_area seen; /* if it has a width, all else is taken for the inside, and not computed */
    uint32_t max_iterations; /* the count of the inside */
    uint32_t steps;          /* the most iterations to make */

    fr_program program; /* for a folded power, none, or one to conclude with */
    bool is_folded;
    bool keeps_ends; /* that one reads the z that got out */
    fr_folded formula;
    bool is_julia;
    fr_complex constant; /* a Julia set's c, or else the first z */

    bool is_deep;
    fr_deep_rule deep;
    fr_spacing deep_spacing; /* as offsets from the reference, in the rule's units */
} fr_field;

typedef struct {
    union {
        fr_escape_tile shallow;
        fr_deep_tile deep;
        fr_machine_tile machine;
    };
    double *machine_values; /* fr_machine_space bytes, which the tile's owner provides */
} fr_tile;

/* Counts (0 inside) and smooth levels for an area no wider than FR_TILE, row by row. */
void fr_field_sample(const fr_field *field, const fr_kernel *kernel, fr_tile *tile, fr_area area,
                     fr_samples samples, const fr_task *task);

/* Samples whole rows, on all threads. All but the counts may be NULL. */
fr_status fr_field_sample_rows(fr_call *call, const fr_field *field, uint32_t top, uint32_t rows,
                               fr_samples samples);

/* The same, with max_iterations for the inside: the counts that callers see. */
fr_status fr_field_counts(fr_call *call, const fr_field *field, uint32_t top, uint32_t rows,
                          uint32_t *counts, double *tags);

typedef struct {
    uint32_t column, row;
} fr_pixel;

/* The same for some pixels, wherever they lie. */
fr_status fr_field_counts_at(fr_call *call, const fr_field *field, const fr_pixel *pixels, size_t n,
                             uint32_t *counts);

/* Whole rows as columns, one after another: re, im, count, and perhaps the tag. */
fr_status fr_field_columns(fr_call *call, const fr_field *field, uint32_t top, uint32_t rows,
                           bool with_tags, double *columns);

#endif
