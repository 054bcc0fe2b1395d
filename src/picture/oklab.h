/* Blending in Oklab (Björn Ottosson, 2020), where equal steps look equal and no blend goes muddy.
 */
#ifndef FR_OKLAB_H
#define FR_OKLAB_H

#include "picture/colour.h"

/* Fills `steps` opaque colours for each gap in the palette, and then its last. */
void fr_palette_refine(const fr_palette *palette, size_t steps, fr_colour *colours);

#endif
