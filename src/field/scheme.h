/* A colouring, and the colour that it gives each shade. */
#ifndef FR_SCHEME_H
#define FR_SCHEME_H

#include "field/tones.h"

typedef enum { FR_SMOOTH, FR_COUNT, FR_HISTOGRAM, FR_DISTANCE, FR_RELIEF } fr_colouring_method;

enum { FR_COUNT_SHADES = 256 };

typedef struct {
    fr_colouring_method method;
    fr_tones tones; /* for all but FR_COUNT and FR_DISTANCE */
    fr_palette palette;
    fr_colour inside;
    double
        cycles; /* passes through the palette over the view's tones; 0 for the method's own pace */
    double offset; /* where in the palette the first begins, 0 to 1 */
    double light;  /* for FR_RELIEF: degrees anticlockwise from the right */
} fr_colouring;

/* Fills FR_SHADES + 1 colours, the last for the inside. */
void fr_colours_of_shades(const fr_colouring *colouring, fr_colour *colours);

/* For a picture that shows this share of the side of the one that its marks were made for. */
fr_inking fr_inking_for(const fr_tones *tones, double share);

#endif
