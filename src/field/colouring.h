/* A field's counts as colours. */
#ifndef FR_COLOURING_H
#define FR_COLOURING_H

#include "field/field.h"

typedef enum { FR_SMOOTH, FR_COUNT, FR_HISTOGRAM, FR_DISTANCE } fr_colouring_method;

typedef struct {
    fr_colouring_method method;
    fr_palette palette;
    fr_colour inside;
} fr_colouring;

/* `field` has a point for each sample of the picture; `survey_grid` covers the same view. */
fr_status fr_field_draw(fr_call *call, const fr_field *field, const fr_field *survey_grid,
                        const fr_colouring *colouring, const fr_picture *picture);

#endif
