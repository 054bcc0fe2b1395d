#include "picture/colour.h"

#include <math.h>

fr_colour fr_blend(fr_colour from, fr_colour to, double share)
{
    fr_colour blend = 0;
    for (unsigned channel = 0; channel < FR_CHANNELS; channel++) {
        double start = fr_channel(from, channel), end = fr_channel(to, channel);
        blend |= (fr_colour)(start + (end - start) * share + 0.5) << 8 * channel;
    }
    return blend;
}

fr_colour fr_palette_at(const fr_palette *palette, double position)
{
    size_t last = palette->count - 1;
    if (!(position > 0))
        return palette->colours[0];
    double along = position * (double)last;
    if (along >= (double)last)
        return palette->colours[last];

    size_t below = (size_t)along;
    return fr_blend(palette->colours[below], palette->colours[below + 1], along - (double)below);
}

double fr_light_of(double srgb)
{
    double value = srgb / 255;
    return value <= 0.04045 ? value / 12.92 : pow((value + 0.055) / 1.055, 2.4);
}

unsigned fr_srgb_of(double light)
{
    light = fmin(fmax(light, 0), 1);
    return (unsigned)lround(
        255 * (light <= 0.0031308 ? 12.92 * light : 1.055 * pow(light, 1 / 2.4) - 0.055));
}

void fr_gamma_init(fr_gamma *gamma)
{
    size_t light = 0;
    for (unsigned srgb = 0; srgb < 256; srgb++) {
        gamma->light[srgb] = (uint16_t)lround(FR_LIGHT_STEPS * fr_light_of(srgb));
        double next_begins = FR_LIGHT_STEPS * fr_light_of(srgb + 0.5);
        for (; light <= FR_LIGHT_STEPS && (double)light < next_begins; light++)
            gamma->srgb[light] = (uint8_t)srgb;
    }
}

fr_colour fr_average(const fr_gamma *gamma, const fr_colour *samples, size_t side, size_t stride)
{
    uint32_t light[FR_ALPHA] = {0}, cover = 0, count = (uint32_t)(side * side);
    for (size_t row = 0; row < side; row++) {
        for (size_t column = 0; column < side; column++) {
            fr_colour sample = samples[row * stride + column];
            uint32_t alpha = fr_channel(sample, FR_ALPHA);
            cover += alpha;
            for (unsigned channel = 0; channel < FR_ALPHA; channel++)
                light[channel] += alpha * gamma->light[fr_channel(sample, channel)];
        }
    }
    if (!cover)
        return samples[0];

    fr_colour mean = (cover + count / 2) / count << 8 * FR_ALPHA;
    for (unsigned channel = 0; channel < FR_ALPHA; channel++)
        mean |= (fr_colour)gamma->srgb[(light[channel] + cover / 2) / cover] << 8 * channel;
    return mean;
}
