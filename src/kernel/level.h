/* Smooth levels, alike for every kernel and every depth. */
#ifndef FR_LEVEL_H
#define FR_LEVEL_H

#include <stdint.h>
#include <string.h>

#include "folded.h"

/* From here on x*x + y*y squares at each step, nearly enough for a smooth count. */
#define FR_FAR_AWAY 4096.0

/* A bound above this acts as 4 does. Fractint's is a hair less than 4. */
#define FR_NEARLY_FOUR 3.999

enum { FR_STEPS_TO_GET_FAR = 64 };

/* The x*x + y*y to follow an escaped orbit to. From within a radius of 2 it might never get far. */
static inline double fr_far_for(double bound)
{
    return bound <= FR_NEARLY_FOUR || bound > FR_FAR_AWAY ? bound : FR_FAR_AWAY;
}

/* Within 2e-4 for a positive normal value, continuous, and the same on every C library. */
static inline float fr_quick_log2(float value)
{
    int32_t bits;
    memcpy(&bits, &value, sizeof bits);
    float exponent = (float)((bits >> 23) - 127);
    bits = (bits & 0x007FFFFF) | 0x3F800000;
    memcpy(&value, &bits, sizeof value);

    float t = value - 1;
    return exponent + t + t * (1 - t) * (0.43807325F + t * (-0.23669342F + t * 0.08030730F));
}

/* The normalised iteration count, from the step at which x*x + y*y got far and its size then. It
 * is continuous across the bands of equal count. */
static inline double fr_smooth_level(double far_count, double size)
{
    size = size < 1e38 ? size : 1e38;
    size = size > 4 ? size : 4;
    return far_count + 2 - fr_quick_log2(fr_quick_log2((float)size));
}

static inline bool fr_has_plain_levels(const fr_folded *formula)
{
    return formula->is_square && formula->bound <= FR_FAR_AWAY;
}

/* The same for any folded power, whose sizes may be too large for a float. */
static inline double fr_folded_level(const fr_folded *formula, double far_count, double size)
{
    size = size < 1e300 ? size : 1e300;
    size = size > 4 ? size : 4;
    uint64_t bits;
    memcpy(&bits, &size, sizeof bits);
    const float fraction = 1 + (float)(int32_t)(bits >> 29 & 0x007FFFFF) * 0x1p-23F;
    const float doublings = (float)((int32_t)(bits >> 52) - 1023) + fr_quick_log2(fraction);
    return far_count + 2 - fr_quick_log2(doublings) / formula->doublings;
}

static inline double fr_lead_at(const fr_folded *formula, double count)
{
    return fr_step_after(formula, (uint64_t)count - 1)->lead;
}

#endif
