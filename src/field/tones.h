/* How levels are fitted to a view, and the colour of each shade. */
#ifndef FR_TONES_H
#define FR_TONES_H

#include "field/field.h"

typedef enum { FR_SMOOTH, FR_COUNT, FR_HISTOGRAM, FR_DISTANCE } fr_colouring_method;

enum {
    FR_COUNT_SHADES = 256,
    FR_RANKS = 32, /* more would copy the survey's noise into the gradient */
};

/* Nothing but doubles, so that a movie can blend two of them. */
typedef struct {
    double base, unit;          /* of the scale of shades: see fr_kernel */
    double ranks[FR_RANKS + 1]; /* evenly spaced quantiles of the levels, above the base */
} fr_tones;

typedef struct {
    fr_colouring_method method;
    fr_tones tones; /* for FR_SMOOTH and FR_HISTOGRAM */
    fr_palette palette;
    fr_colour inside;
} fr_colouring;

/* Surveys the grid. The base is 0 if nothing there escapes. */
fr_status fr_tones_fit(fr_call *call, const fr_field *grid, fr_tones *tones);

/* The level in the middle of a shade. */
double fr_tones_level(const fr_tones *tones, size_t shade);

/* Fills FR_SHADES + 1 colours, the last for the inside. */
void fr_colours_of_shades(const fr_colouring *colouring, fr_colour *colours);

#endif
