/* Part of template.h: levels as a landscape, lit from the side, with ink where it is steep.
 *
 * The distance to the set is about 1 / (ln 2 * the slope of the level). Taking that slope from
 * neighbouring samples costs almost nothing, where carrying a derivative would double each step. */

enum { FARTHEST_PULL = 2 * FR_SHADES_PER_DOUBLING };

#define SHADOW 0.36F /* how much the light matters, beside black at 1 */
#define INK 0.76F

/* Detail finer than a sample would be speckle, so a shade is blended with its neighbours. */
INLINE int32_t blended_shade(const int32_t *at, ptrdiff_t stride)
{
    const int32_t most = *at + FARTHEST_PULL;
    int32_t sum = 2 * *at + clamped(at[-1], 0, most) + clamped(at[1], 0, most) +
                  clamped(at[-stride], 0, most) + clamped(at[stride], 0, most);
    return (int32_t)((float)sum * (1.0F / 6));
}

INLINE void mark_row(const fr_terrain *terrain, const double *restrict heights,
                     const int32_t *restrict shades, ptrdiff_t width, uint32_t *restrict marks)
{
    const ptrdiff_t stride = width + 2;
    const float log_side = fr_quick_log2(terrain->side);
    const float to_right = terrain->light_right / 2, to_top = terrain->light_up / 2;

    for (ptrdiff_t i = 0; i < width; i++) {
        const double here = heights[i];
        float left = (float)(heights[i - 1] - here), right = (float)(heights[i + 1] - here);
        float up = (float)(heights[i - stride] - here), down = (float)(heights[i + stride] - here);

        /* Each side counts: a filament between two samples makes a ridge, not a slope. */
        float slope = sqrtf((left * left + right * right + up * up + down * down) / 2 + 1e-20F);
        float facing = ((left - right) * to_right + (down - up) * to_top) / slope;
        float steepness = (fr_quick_log2(slope) + log_side) * FR_STEEPNESSES_PER_DOUBLING;

        uint32_t found =
            (uint32_t)blended_shade(shades + i, stride) |
            (uint32_t)clamped((int32_t)steepness, 0, FR_STEEPNESSES - 1) << FR_SHADE_BITS |
            (uint32_t)(int32_t)(facing * (FR_SIDEWAYS - 2) + FR_SIDEWAYS + 0.5F) << FR_FACING_SHIFT;
        marks[i] = (float)here < (float)FR_CLIFF ? found : FR_SHADES;
    }
}

static TARGET void mark(const fr_terrain *terrain, const double *restrict heights, size_t width,
                        size_t height, int32_t *restrict shades, uint32_t *restrict marks)
{
    const size_t stride = width + 2;
    const double base = terrain->base;
    const float per_unit = (float)(1 / terrain->unit);
    for (size_t i = 0; i < stride * (height + 2); i++)
        shades[i] = shade_of(heights[i], base, per_unit);

    for (size_t row = 0, first = stride + 1; row < height; row++, first += stride)
        mark_row(terrain, heights + first, shades + first, (ptrdiff_t)width, marks + row * width);
}

/* From 0 to 1, with no corner at either end. */
INLINE float eased(float along)
{
    along = along > 0 ? along : 0;
    along = along < 1 ? along : 1;
    return along * along * (3 - 2 * along);
}

/* A channel c becomes c (a + b c), which keeps a shadow rich and a highlight from greying. */
INLINE uint32_t lit_channel(uint32_t colour, unsigned shift, float a, float b)
{
    float channel = (float)(int32_t)(colour >> shift & 0xFF);
    return (uint32_t)(int32_t)(channel * (a + b * channel) + 0.5F) << shift;
}

static TARGET void light(const fr_inking *shared_inking, const uint32_t *restrict marks, size_t n,
                         uint32_t *restrict colours)
{
    const fr_inking inking = *shared_inking;
    const float per_span = 1 / (inking.steep - inking.gentle);

    for (size_t i = 0; i < n; i++) {
        float steepness = (float)(int32_t)(marks[i] >> FR_SHADE_BITS & (FR_STEEPNESSES - 1)) *
                              (1.0F / FR_STEEPNESSES_PER_DOUBLING) +
                          inking.shift;
        float facing = (float)((int32_t)(marks[i] >> FR_FACING_SHIFT) - FR_SIDEWAYS) / FR_SIDEWAYS;
        float ink = eased((steepness - inking.gentle) * per_span);

        /* A plain casts no shadow, and among the filaments a slope's direction is mere noise. */
        float sun = SHADOW * facing * eased(steepness * (1.0F / 6)) * (1 - 0.8F * ink);
        float dark = INK * ink - sun, bright = dark < 0 ? -dark : 0;
        dark += bright;

        float white = 1 - dark * (0.55F + 0.25F * dark);
        float a = white * (1 - dark) + 2 * bright, b = (white - a) * (1.0F / 255);
        uint32_t colour = colours[i];
        uint32_t lit = (colour & 0xFF000000) | lit_channel(colour, 16, a, b) |
                       lit_channel(colour, 8, a, b) | lit_channel(colour, 0, a, b);
        colours[i] = (marks[i] & FR_SHADE_MASK) == FR_SHADES ? colour : lit;
    }
}
