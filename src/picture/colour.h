#ifndef FR_COLOUR_H
#define FR_COLOUR_H

#include "call.h"

/* sRGB, 0xAARRGGBB, not premultiplied. */
typedef uint32_t fr_colour;

enum { FR_BLUE, FR_GREEN, FR_RED, FR_ALPHA, FR_CHANNELS };

static inline unsigned fr_channel(fr_colour colour, unsigned channel)
{
    return colour >> 8 * channel & 0xFF;
}

/* Rec. 709 weights that sum to 256, so a grey keeps its value. */
static inline unsigned fr_brightness(fr_colour colour)
{
    return (54 * fr_channel(colour, FR_RED) + 183 * fr_channel(colour, FR_GREEN) +
            19 * fr_channel(colour, FR_BLUE) + 128) >>
           8;
}

typedef struct {
    const fr_colour *colours; /* evenly spaced */
    size_t count;
} fr_palette;

/* `share` of the way, 0 to 1, from one colour to the other. */
fr_colour fr_blend(fr_colour from, fr_colour to, double share);

/* The colour at a position from 0 to 1; others are clamped. */
fr_colour fr_palette_at(const fr_palette *palette, double position);

/* The transfer function of IEC 61966-2-1, between 0..255 and linear light from 0 to 1. */
double fr_light_of(double srgb);
unsigned fr_srgb_of(double light);

enum { FR_LIGHT_STEPS = 1 << 14 };

/* Tables between sRGB and linear light. */
typedef struct {
    uint16_t light[256];
    uint8_t srgb[FR_LIGHT_STEPS + 1];
} fr_gamma;

void fr_gamma_init(fr_gamma *gamma);

/* The mean, in linear light, of a square of samples whose rows are `stride` apart. */
fr_colour fr_average(const fr_gamma *gamma, const fr_colour *samples, size_t side, size_t stride);

#endif
