/* From a pixel's light to its colour, as flam3 does it. */
#ifndef FR_FLAME_TONE_H
#define FR_FLAME_TONE_H

#include "picture/colour.h"

typedef struct {
    double gamma, threshold, vibrancy, highlight_power;
    double background[3]; /* red, green and blue, from 0 to 1 */
    bool is_transparent;  /* in place of that */
} fr_toning;

/* `light` is red, green, blue and alpha. */
fr_colour fr_toned(const fr_toning *toning, const float *light);

#endif
