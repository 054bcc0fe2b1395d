/* Counts by perturbation: each pixel iterates only its difference from a reference orbit. */
#ifndef FR_SWEEP_H
#define FR_SWEEP_H

#include "deep/shortcuts.h"
#include "kernel/kernel.h"

typedef struct {
    fr_orbit_points orbit;
    const fr_shortcut *shortcuts;
    size_t shortcut_count;
} fr_reference;

typedef struct {
    fr_reference first;        /* of the point that offsets are measured from */
    const fr_reference *homes; /* of 0, from each phase: for the Mandelbrot set, the same */
    fr_complex c;              /* of those orbits */
    double exponent;           /* offsets are in units of 2^this */
    bool is_julia;
    bool is_inside; /* every pixel is known to be */
    uint32_t steps; /* the most iterations to make */
} fr_deep_rule;

/* A pixel between two sweeps, at the start of an orbit. */
typedef struct {
    fr_wide z, seen;
    uint32_t steps_made, sweeps_made, seen_after;
} fr_deep_pixel;

typedef struct {
    double re[FR_TILE], im[FR_TILE];         /* the input, as offsets */
    double end_re[FR_TILE], end_im[FR_TILE]; /* each z that got out; the rest is workspace */
    fr_deep_pixel pixels[FR_TILE];
    uint16_t waiting[FR_TILE];
    fr_differences live;
    fr_stop stops[FR_TILE];
} fr_deep_tile;

/* As the kernel's escape, with smooth levels. No pixel's result depends on its neighbours. */
void fr_deep_escape(const fr_deep_rule *rule, const fr_kernel *kernel, fr_deep_tile *tile, size_t n,
                    uint32_t *counts, double *levels, const fr_task *task);

#endif
