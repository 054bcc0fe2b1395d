/* A field as a picture: counts become shades, and shades colours. */
#ifndef FR_COLOURING_H
#define FR_COLOURING_H

#include "field/scheme.h"

/* `field` has a point for each sample of the picture. FR_RAW_SHADES and FR_RAW_MARKS leave out
 * the colours. */
fr_status fr_field_draw(fr_call *call, const fr_field *field, const fr_colouring *colouring,
                        const fr_picture *picture);

#endif
