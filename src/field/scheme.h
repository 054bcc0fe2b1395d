/* A colouring, and the colour that it gives each shade. */
#ifndef FR_SCHEME_H
#define FR_SCHEME_H

#include "field/tones.h"

typedef enum {
    FR_SMOOTH,
    FR_COUNT,
    FR_HISTOGRAM,
    FR_DISTANCE,
    FR_RELIEF,
    FR_ROOT,
    FR_NUMBERED /* a sample's tag is the number of its colour */
} fr_colouring_method;

enum { FR_COUNT_SHADES = 256 };

/* For FR_NUMBERED, a shade is a colour's number, plus this for the inside. */
enum { FR_NUMBERED_COLOURS = 256 };

typedef struct {
    fr_colouring_method method;
    fr_tones tones; /* for all but FR_COUNT, FR_DISTANCE and FR_NUMBERED */
    fr_palette palette;
    fr_colour inside;
    bool has_inside; /* for FR_NUMBERED: `inside` replaces the numbers of the inside */
    double
        cycles; /* passes through the palette over the view's tones; 0 for the method's own pace */
    double offset;  /* where in the palette the first begins, 0 to 1 */
    double light;   /* for FR_RELIEF: degrees anticlockwise from the right */
    uint32_t roots; /* for FR_ROOT: how many there are */
} fr_colouring;

/* For FR_ROOT the shades are shared out: each of some roots has a coarser copy of those near the
 * base. Further roots take them again. */
enum {
    FR_ROOT_TONES = 256,
    FR_ROOT_HUES = FR_SHADES / FR_ROOT_TONES,
    FR_SHADES_PER_TONE = 6,
    FR_FIRST_ROOT_SHADE = FR_SHADE_OF_BASE - FR_SHADES_PER_DOUBLING / 2,
};

static inline uint32_t fr_root_shade(uint32_t root, uint32_t shade)
{
    const uint64_t tone =
        (fr_max(shade, FR_FIRST_ROOT_SHADE) - FR_FIRST_ROOT_SHADE) / FR_SHADES_PER_TONE;
    return root % FR_ROOT_HUES * FR_ROOT_TONES + (uint32_t)fr_min(tone, FR_ROOT_TONES - 1);
}

static inline size_t fr_plain_shade(size_t root_shade)
{
    return FR_FIRST_ROOT_SHADE + root_shade % FR_ROOT_TONES * FR_SHADES_PER_TONE +
           FR_SHADES_PER_TONE / 2;
}

/* Fills FR_SHADES + 1 colours, the last for the inside. */
void fr_colours_of_shades(const fr_colouring *colouring, fr_colour *colours);

/* For a picture that shows this share of the side of the one that its marks were made for. */
fr_inking fr_inking_for(const fr_tones *tones, double share);

#endif
