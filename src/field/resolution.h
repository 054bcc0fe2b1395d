/* Whether the plain loop in doubles can tell a view's neighbouring samples apart. */
#ifndef FR_RESOLUTION_H
#define FR_RESOLUTION_H

#include "field/field.h"

/* Samples closer together than this share of their size are too close for doubles. The counts of
 * z^2 + c are those of the plain loop for as long as it can tell them apart. Those of the other
 * powers are exact, so they need a margin. */
static inline double fr_finest_step(bool is_square)
{
    return is_square ? 0x1p-44 : 0x1p-36;
}

/* In a Julia set they may start far enough apart, and then be squeezed together on their way:
 * passing 0 raises the distance between them to the power. */
bool fr_julia_is_squeezed(fr_call *call, const fr_field *field);

#endif
