/* The histogram of a flame: for each cell, the sums of red, green, blue and hits. They are whole
 * numbers, so that the order in which threads add to them does not matter. */
#ifndef FR_FILM_H
#define FR_FILM_H

#include "flame/game.h"

enum { FR_HITS = 3, FR_SUMS = 4, FR_CARRY_BITS = 28, FR_CELLS_PER_MARK = 4096, FR_HUES = 256 };

typedef struct {
    uint32_t sum[FR_SUMS];
} fr_cell;

typedef struct {
    uint32_t width, height; /* in cells, with any margin */
    fr_affine camera;       /* from the plane to cells */
    const float
        *palette;    /* FR_HUES of red, green, blue and alpha, the first three times the last */
    bool is_blended; /* a colour between two hues is a mixture */
} fr_lens;

typedef struct fr_bins fr_bins;

/* A sum is that in `cells`, plus that in `carries` shifted up. Few cells ever have a carry, so the
 * pages of those are seldom touched, and `marks` says near which cells they have been. */
typedef struct {
    const fr_lens *lens;
    fr_cell *cells, *carries;
    bool *marks;
    double unit;   /* the sum that one hit makes */
    double points; /* how many were made, seen or not */
    fr_bins *bins;
} fr_film;

/* With room for an exposure of so many points. NULL if memory runs out. */
fr_film *fr_film_new(fr_call *call, const fr_flame *flame, const fr_lens *lens, uint64_t points);

/* Replaces what it holds. Each pass makes other points. */
fr_status fr_film_expose(fr_call *call, fr_film *film, uint32_t pass);

#endif
