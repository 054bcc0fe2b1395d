/* The inner loops, built once for each instruction set. All builds give the same bits. */
#ifndef FR_KERNEL_H
#define FR_KERNEL_H

#include <math.h>

#include "folded.h"
#include "job.h"
#include "kernel/instruction.h"
#include "wide.h"

#if defined(__GNUC__) && defined(__x86_64__)
#define FR_X86_KERNELS
#elif defined(__GNUC__) && defined(__aarch64__)
#define FR_NEON_KERNEL
#endif

/* Escape time */

enum {
    FR_TILE = 2048,                /* the most points in one call of escape */
    FR_PADDED_TILE = FR_TILE + 72, /* room for a part-filled group, and no cache aliasing */
    FR_SHADES_PER_DOUBLING = 256,  /* see shade */
    FR_SHADE_OF_BASE = 8 * FR_SHADES_PER_DOUBLING,
    FR_SHADES = 40 * FR_SHADES_PER_DOUBLING,
};

typedef struct {
    fr_folded formula;
    bool is_julia;
    fr_complex constant; /* a Julia set's c, or else the first z */
    uint32_t steps;      /* the most iterations to make */
    bool smooth;         /* levels are fractional counts, not x*x + y*y at the escape */
    bool keeps_ends;     /* for z^2 + c: the tile's points give way to the z that got out */
} fr_escape_rule;

/* What a point that did not escape has for its level. Its count is 0. */
#define FR_LEVEL_UNDECIDED 0.0
#define FR_LEVEL_NEVER_ESCAPES 1.0

typedef struct {
    double x[FR_PADDED_TILE], y[FR_PADDED_TILE], cx[FR_PADDED_TILE], cy[FR_PADDED_TILE];
    double place[FR_PADDED_TILE];
} fr_orbits;

typedef struct {
    double re[FR_PADDED_TILE], im[FR_PADDED_TILE]; /* the input; the rest is workspace */
    fr_orbits live, escaped;
    double seen_x[FR_PADDED_TILE], seen_y[FR_PADDED_TILE], steps_made[FR_PADDED_TILE];
} fr_escape_tile;

/* Relief */

/* A height is a level, or this for a point that did not escape. */
#define FR_CLIFF 1e12

/* A mark holds all that a sample's colour depends on. From the low end: its shade; its steepness,
 * which is the logarithm of the levels that its slope would climb across the whole view; and how
 * squarely it faces the light. */
enum {
    FR_SHADE_BITS = 14,
    FR_SHADE_MASK = (1 << FR_SHADE_BITS) - 1,
    FR_STEEPNESS_BITS = 10,
    FR_STEEPNESSES = 1 << FR_STEEPNESS_BITS,
    FR_STEEPNESSES_PER_DOUBLING = 24,
    FR_FACING_SHIFT = FR_SHADE_BITS + FR_STEEPNESS_BITS,
    FR_SIDEWAYS = 128, /* the facing of a slope that the light only grazes */
};
_Static_assert((int)FR_SHADES <= (int)FR_SHADE_MASK, "a mark must hold every shade");

typedef struct {
    double base, unit;           /* as for shade */
    float side;                  /* of the view, in samples */
    float light_right, light_up; /* a unit vector towards the light */
} fr_terrain;

/* Steepnesses, in doublings, at which ink begins and at which it is darkest. */
typedef struct {
    float gentle, steep;
    float shift; /* added to each mark's own, for a frame that shows only a part of its picture */
} fr_inking;

/* Deep zoom */

enum { FR_LONGEST_LEG = 16 };

/* Each pixel's z as an fr_wide, and its c, for which all have one exponent. Both are differences
 * from the reference's. No z has a lower exponent than c. */
typedef struct {
    double re[FR_PADDED_TILE], im[FR_PADDED_TILE], exponent[FR_PADDED_TILE];
    double c_re[FR_PADDED_TILE], c_im[FR_PADDED_TILE];
    double crossed_at[FR_PADDED_TILE]; /* see fr_leg */
    uint16_t place[FR_PADDED_TILE];
} fr_differences;

/* A move of a folded power, with the reference's value before it. For an absolute value, that is
 * the one real number that it folds; it has an exponent only if it is tiny. */
typedef struct {
    int move;
    fr_wide before;
} fr_leg_move;

/* Some points of the reference orbit. A pixel stops before a step if its x*x + y*y is then above
 * the bound or below too_near.
 *
 * On a leg that grazes the circle, that sum is too coarse, and a pixel stops only when it is
 * clearly outside. The first step before which it was outside at all, or infinity, is left in
 * crossed_at. */
typedef struct {
    unsigned steps;
    double c_exponent, bound;
    double calm; /* a pixel whose |re| + |im| is less than this will not stop */
    double re[FR_LONGEST_LEG], im[FR_LONGEST_LEG], too_near[FR_LONGEST_LEG];
    bool is_grazing;
    fr_wide excess[FR_LONGEST_LEG]; /* of each point's x*x + y*y over the bound, if it grazes */
    const fr_leg_move *moves;       /* of all the steps; NULL for z^2 + c */
} fr_leg;

typedef struct {
    uint16_t position, steps_made;
} fr_stop;

/* It takes (x, y) to (xx x + xy y, yx x + yy y) * 2^exponent. */
typedef struct {
    double xx, xy, yx, yy, exponent;
} fr_matrix;

/* z = az + bc, for each z whose exponent is at most `reach`. */
typedef struct {
    fr_matrix a, b;
    double reach, c_exponent;
} fr_leap;

/* The chaos game */

enum {
    FR_RUNS = 16,
    FR_SLICE = 64, /* steps made at once: their rows stay in the nearest cache */

    FR_GUIDE_BITS = 8,
    FR_MOST_COEFFICIENTS = 12,
    FR_MOST_LANES = 8,
    FR_FEW_MAPS = 4
};

typedef struct {
    unsigned dimensions; /* 2 or 3 */
    unsigned map_count;
    const double *coefficients; /* for each map: its matrix by rows, then its shift */
    const double *thresholds;   /* a draw from [1, 2) picks the first map with a greater one */
    uint16_t guide[1 << FR_GUIDE_BITS]; /* where to start looking, by the draw's top bits */
    const double *menu; /* the kernel's own, for choosing among a few maps; or NULL */
} fr_chaos_rule;

typedef struct {
    uint64_t random[2][FR_RUNS];
    double position[3][FR_RUNS];
} fr_chaos_runs;

/* Placing points */

/* A value from low to high lands on sample (int)(samples * (shift + reach * along / span)),
 * where along is value * scale - low * scale. */
typedef struct {
    double low, high, scale, span, reach, shift, samples;
} fr_axis;

/* A sample's count is its byte in `units` plus its cell, to which a byte that overflows carries. So
 * the memory that is busy is small enough for the cache. Threads may share the cells. A point
 * that lands on no sample is counted in units[-1]. The axes' scale and samples must be 1. */
typedef struct {
    fr_axis across, down;
    int32_t stride;
    uint8_t *units;
    uint32_t *cells;
} fr_tally;

/* A full cell stays full. */
static inline void fr_add_to_cell(uint32_t *cell, uint32_t more)
{
    uint32_t before = __atomic_load_n(cell, __ATOMIC_RELAXED);
    while (!__atomic_compare_exchange_n(cell, &before,
                                        (uint32_t)fr_min((uint64_t)before + more, UINT32_MAX), true,
                                        __ATOMIC_RELAXED, __ATOMIC_RELAXED))
        ;
}

/* Flames */

/* (x, y) goes to (a x + c y + e, b x + d y + f). */
typedef struct {
    double a, b, c, d, e, f;
} fr_affine;

typedef struct {
    fr_affine camera; /* from the plane to cells */
    int32_t width, height;
    double shades,
        rounding; /* a colour from 0 to 1 is multiplied by the one, and gains the other */
} fr_sight;

static inline bool fr_is_near(double x, double y)
{
    return (fabs(x) <= 1e10) & (fabs(y) <= 1e10);
}

struct fr_kernel {
    const char *name;

    /* Iterates the tile's first n points. */
    void (*escape)(const fr_escape_rule *rule, fr_escape_tile *tile, size_t n, uint32_t *counts,
                   double *levels, const fr_task *task);

    /* These move the pixels from `first` up to `end`, and may move some beyond it as well.
     * perturb lists, in order, those that stopped, and returns their number. */
    size_t (*perturb)(const fr_leg *leg, fr_differences *live, size_t first, size_t end,
                      fr_stop *stops);
    void (*leap)(const fr_leap *leap, fr_differences *live, size_t first, size_t end);

    /* Carries out instructions on the lanes from `first` up to `end`, and perhaps a few beyond. */
    void (*operate)(const fr_instruction *code, size_t length, const fr_planes *planes,
                    size_t first, size_t end);

    /* Lists, in order, those of n lanes in which `low` is not at most `high`. Gives how many. */
    size_t (*find_breaches)(const double *low, const double *high, size_t n, uint16_t *lanes);

    /* Levels on a logarithmic scale: shade = FR_SHADE_OF_BASE + FR_SHADES_PER_DOUBLING *
     * log2(1 + (level - base) / unit), mirrored below the base. FR_SHADES for a count of 0. */
    void (*shade)(const uint32_t *counts, const double *levels, size_t n, double base, double unit,
                  uint32_t *shades);

    /* Marks an area. `heights` has a border of one sample round it, and `shades` is as large, for
     * workspace. */
    void (*mark)(const fr_terrain *terrain, const double *heights, size_t width, size_t height,
                 int32_t *shades, uint32_t *marks);

    /* Darkens and lightens each colour as its mark says. */
    void (*light)(const fr_inking *inking, const uint32_t *marks, size_t n, uint32_t *colours);

    /* Gives the number of doubles in a rule's menu, and writes them if there is a place for it. */
    size_t (*write_menu)(const fr_chaos_rule *rule, double *menu);

    /* Advances each run by a slice; entry [step * FR_RUNS + run] of x, y and map says where it
     * went. */
    void (*chaos)(const fr_chaos_rule *rule, fr_chaos_runs *runs, double *x, double *y,
                  double *map);

    /* True if every result is near. */
    bool (*map_points)(const fr_affine *map, const double *x, const double *y, size_t n,
                       double *to_x, double *to_y);

    /* The number of each point's cell, or -1, and of its shade. */
    void (*aim)(const fr_sight *sight, const double *x, const double *y, const double *colour,
                size_t n, int32_t *cells, int32_t *shades);

    /* Widens [*low, *high] to hold the finite values. */
    void (*widen)(const double *values, size_t n, double *low, double *high);

    /* Samples along one axis; -1 for a value that is outside it or missing. */
    void (*place)(const fr_axis *axis, const double *values, size_t n, int32_t *samples);

    /* Counts each point that lands on a sample. */
    void (*tally)(const fr_tally *tally, const double *x, const double *y, size_t n);

    /* Each pixel's red, green, blue and perhaps alpha, less those of an earlier one. */
    void (*differ)(const uint32_t *pixels, const uint32_t *earlier, size_t n, size_t channels,
                   uint8_t *out);

    /* Adler-32. */
    uint32_t (*checksum)(const uint8_t *bytes, size_t size);
};

/* The kernels this CPU can run, fastest first; NULL past the last. */
const fr_kernel *fr_kernel_at(size_t position);

#endif
