/* Smooth levels, alike for every kernel and every depth. */
#ifndef FR_LEVEL_H
#define FR_LEVEL_H

#include <stdint.h>
#include <string.h>

/* From here on x*x + y*y squares at each step, nearly enough for a smooth count. */
#define FR_FAR_AWAY 4096.0

enum { FR_STEPS_TO_GET_FAR = 64 };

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

#endif
