/* Part of template.h: levels to shades. Plain loops that the compiler turns into vectors. */

/* Within 2e-4 for a positive normal value, continuous, and the same on every C library. */
INLINE float quick_log2(float value)
{
    int32_t bits;
    memcpy(&bits, &value, sizeof bits);
    float exponent = (float)((bits >> 23) - 127);
    bits = (bits & 0x007FFFFF) | 0x3F800000;
    memcpy(&value, &bits, sizeof value);

    float t = value - 1;
    return exponent + t + t * (1 - t) * (0.43807325F + t * (-0.23669342F + t * 0.08030730F));
}

static TARGET void shade(const uint32_t *restrict counts, const double *restrict levels, size_t n,
                         double base, double unit, uint32_t *restrict shades)
{
    const float per_unit = (float)(1 / unit);
    for (size_t i = 0; i < n; i++) {
        float above = (float)(levels[i] - base) * per_unit;
        float doublings = copysignf(quick_log2(1 + fabsf(above)), above);
        int32_t found = (int32_t)(doublings * FR_SHADES_PER_DOUBLING + FR_SHADE_OF_BASE);
        found = found < 0 ? 0 : found;
        found = found > FR_SHADES - 1 ? FR_SHADES - 1 : found;
        shades[i] = counts[i] ? (uint32_t)found : FR_SHADES;
    }
}
