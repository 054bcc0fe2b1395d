/* A flame's picture. */
#ifndef FR_FLAME_RENDER_H
#define FR_FLAME_RENDER_H

#include "flame/film.h"
#include "flame/spread.h"
#include "flame/tone.h"

typedef struct {
    uint32_t width, height; /* in pixels */
    uint32_t margin;        /* of the histogram, in cells */
    uint64_t points;        /* for each pass */
    uint32_t passes;

    /* A cell's light is brightness * ln(1 + hits * cells_per_area / points). */
    double brightness, cells_per_area;
    fr_lens lens;
    fr_blur blur;
    fr_toning toning;
} fr_shot;

/* Fills `colours`, row by row. They do not depend on the kernel or the thread count. */
fr_status fr_flame_render(fr_call *call, const fr_flame *flame, const fr_shot *shot,
                          fr_colour *colours);

#endif
