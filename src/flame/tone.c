#include "flame/tone.h"

#include <math.h>

/* Below the threshold it is nearly a straight line, or stray points would be too bright. */
static double alpha_of(const fr_toning *toning, double light)
{
    const double power = 1 / toning->gamma, curved = powf((float)light, (float)power),
                 share = light / toning->threshold;
    return light >= toning->threshold
               ? curved
               : (1 - share) * share * powf((float)toning->threshold, (float)power) +
                     share * curved;
}

/* What is too bright fades to white, or is scaled down, or is left to be cut off. */
static void tame(double power, double *colour)
{
    const double greatest = fmax(colour[0], fmax(colour[1], colour[2]));
    if (greatest <= 255 || power <= -1)
        return;
    const double fit = 255 / greatest, whiteness = power >= 0 ? pow(fit, power) : 0;
    for (size_t i = 0; i < 3; i++)
        colour[i] = power >= 0 ? 255 - (255 - fit * colour[i]) * whiteness
                               : colour[i] * (fit * (1 + power) - power);
}

static fr_colour byte_of(double value)
{
    return value > 0 ? value < 255 ? (fr_colour)value : 255 : 0;
}

fr_colour fr_toned(const fr_toning *toning, const float *light)
{
    double colour[3] = {0}, alpha = 0;
    if (light[3] > 0) {
        alpha = alpha_of(toning, light[3]);
        for (size_t i = 0; i < 3; i++)
            colour[i] = 256 * toning->vibrancy * alpha * light[i] / light[3];
        tame(toning->highlight_power, colour);
        for (size_t i = 0; i < 3 && toning->vibrancy != 1; i++)
            colour[i] += light[i] > 0 ? 256 * (1 - toning->vibrancy) *
                                            powf(light[i], (float)(1 / toning->gamma))
                                      : 0;
        alpha = alpha < 1 ? alpha : 1;
    }

    fr_colour toned = toning->is_transparent ? byte_of(255 * alpha) : 255;
    for (size_t i = 0; i < 3; i++)
        toned = toned << 8 | byte_of(!toning->is_transparent
                                         ? colour[i] + 256 * (1 - alpha) * toning->background[i]
                                     : alpha > 0 ? colour[i] / alpha
                                                 : 0);
    return toned;
}
