/* Part of template.h: levels to shades. Plain loops that the compiler turns into vectors. */

static TARGET void shade(const uint32_t *restrict counts, const double *restrict levels, size_t n,
                         double base, double unit, uint32_t *restrict shades)
{
    const float per_unit = (float)(1 / unit);
    for (size_t i = 0; i < n; i++) {
        float above = (float)(levels[i] - base) * per_unit;
        float doublings = copysignf(fr_quick_log2(1 + fabsf(above)), above);
        int32_t found = (int32_t)(doublings * FR_SHADES_PER_DOUBLING + FR_SHADE_OF_BASE);
        found = found < 0 ? 0 : found;
        found = found > FR_SHADES - 1 ? FR_SHADES - 1 : found;
        shades[i] = counts[i] ? (uint32_t)found : FR_SHADES;
    }
}
