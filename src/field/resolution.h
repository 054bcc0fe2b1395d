/* Whether the plain loop in doubles can tell a view's neighbouring samples apart. */
#ifndef FR_RESOLUTION_H
#define FR_RESOLUTION_H

#include "field/field.h"

/* Samples closer together than this share of their size are too close for doubles. */
#define FR_FINEST_STEP 0x1p-44

/* In a Julia set they may start far enough apart, and then be squeezed together on their way:
 * passing 0 squares the distance between them. */
bool fr_julia_is_squeezed(fr_call *call, const fr_field *field);

#endif
