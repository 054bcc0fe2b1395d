/* Part of template.h: levels to shades. Plain loops that the compiler turns into vectors. */

INLINE int32_t clamped(int32_t value, int32_t least, int32_t most)
{
    value = value < least ? least : value;
    return value > most ? most : value;
}

INLINE int32_t shade_of(double level, double base, float per_unit)
{
    float above = (float)(level - base) * per_unit;
    float doublings = copysignf(fr_quick_log2(1 + fabsf(above)), above);
    return clamped((int32_t)(doublings * FR_SHADES_PER_DOUBLING + FR_SHADE_OF_BASE), 0,
                   FR_SHADES - 1);
}

static TARGET void shade(const uint32_t *restrict counts, const double *restrict levels, size_t n,
                         double base, double unit, uint32_t *restrict shades)
{
    const float per_unit = (float)(1 / unit);
    for (size_t i = 0; i < n; i++) {
        int32_t found = shade_of(levels[i], base, per_unit);
        shades[i] = counts[i] ? (uint32_t)found : FR_SHADES;
    }
}
