#include "field/scheme.h"

#include <math.h>

#include "kernel/level.h"

#define DOUBLINGS_PER_SWEEP 5.0 /* of the palette, in smooth colouring */

/* Relief keeps clear of the palette's ends, which ink and light need for themselves. A palette that
 * ends brightly goes there and back, or ink would only undo it. */
#define RELIEF_START 0.1
#define RELIEF_SPAN 0.78
#define THERE_AND_BACK 1.6

enum { FEW_ROOTS = 12 };

/* Where the ranks lie, in doublings, and a little apart even if they are equal. */
typedef struct {
    double at[FR_RANKS + 1];
    double top; /* of the view's tones, which a few stray levels do not stretch */
} ladder;

static ladder ladder_of(const fr_tones *tones)
{
    ladder self;
    for (size_t rank = 0; rank <= FR_RANKS; rank++)
        self.at[rank] = (tones->unit > 0 ? log2(1 + tones->ranks[rank] / tones->unit) : 0) +
                        1e-6 * (double)rank;
    self.top = tones->ranks[FR_RANKS] > 0 ? (3 * self.at[FR_RANKS - 1] + self.at[FR_RANKS]) / 4
                                          : DOUBLINGS_PER_SWEEP;
    return self;
}

/* Each of these says how far along the view's tones a shade is: mostly from 0 to 1. */

static double along_counts(const ladder *ranks, size_t shade)
{
    (void)ranks;
    return (double)shade / (FR_COUNT_SHADES - 1);
}

static double along_distances(const ladder *ranks, size_t shade)
{
    (void)ranks;
    return (double)shade / (FR_SHADES - 1);
}

static double along_levels(const ladder *ranks, size_t shade)
{
    return fr_doublings_of(shade) / ranks->top;
}

static double along_ranks(const ladder *ranks, size_t shade)
{
    const double doublings = fr_doublings_of(shade), *at = ranks->at;
    if (doublings <= at[0] || doublings >= at[FR_RANKS])
        return doublings > at[0];
    size_t rank = 0;
    while (doublings > at[rank + 1])
        rank++;
    return ((double)rank + (doublings - at[rank]) / (at[rank + 1] - at[rank])) / FR_RANKS;
}

/* Half by level, so that the heights stand out, and half by rank, so that the plains are not all
 * one colour. The ranks are blurred, or their corners would show as rings. */
static double along_relief(const ladder *ranks, size_t shade)
{
    enum { STRIDE = 4, STEPS = FR_RANKS / STRIDE };
    const double level = along_levels(ranks, shade), per_top = 1 / ranks->top;
    if (level < -0.25 || level > 1.5)
        return 0.6 * level + (level > 0 ? 0.4 : 0);

    double rank = 0;
    for (size_t step = 0; step < STEPS; step++) {
        double from = ranks->at[step * STRIDE] * per_top - 0.06;
        double to = fmin(ranks->at[(step + 1) * STRIDE] * per_top, 1) + 0.06;
        double along = fmin(fmax((level - from) / (to - from), 0), 1);
        rank += along * along * (3 - 2 * along) / STEPS;
    }
    return 0.6 * level + 0.4 * rank;
}

/* To and fro, so that any palette joins itself without a seam; round and round if it ends as it
 * begins. */
static fr_colour colour_after(const fr_palette *palette, double passes)
{
    if (palette->colours[0] == palette->colours[palette->count - 1])
        return fr_palette_at(palette, passes - floor(passes));
    double along = fabs(passes) - 2 * (double)(int64_t)(fabs(passes) / 2);
    return fr_palette_at(palette, along > 1 ? 2 - along : along);
}

static bool ends_brightly(const fr_palette *palette)
{
    return fr_brightness(palette->colours[palette->count - 1]) >
           fr_brightness(palette->colours[0]) + 96;
}

/* A few roots share the palette evenly. Many go by the golden ratio, so that neighbours differ. */
static fr_colour hue_of_root(const fr_colouring *colouring, size_t root)
{
    const double golden = 0.3819660112501051, cycles = colouring->cycles ? colouring->cycles : 1;
    const double number = (double)((root + FR_ROOT_HUES - 1) % FR_ROOT_HUES);
    const double along = colouring->roots > FEW_ROOTS ? fmod(number * golden, 1)
                                                      : number / fmax(colouring->roots - 1.0, 1);
    return colour_after(&colouring->palette, colouring->offset + cycles * along);
}

/* Pale at the root itself, through the pure hue, to nearly black where the steps are many. */
static fr_colour shaded(fr_colour hue, double along)
{
    const double pure = 0.3, fade = fmax(along - pure, 0) / (1 - pure);
    const double white = 0.55 * pow(fmin(fmax(1 - along / pure, 0), 1), 2);
    const double light = 0.08 + 0.92 * exp(-1.7 * fade * fade);
    fr_colour colour = hue & 0xFF000000;
    for (unsigned shift = 0; shift < 24; shift += 8) {
        const double channel = hue >> shift & 0xFF;
        colour |= (fr_colour)((channel + (255 - channel) * white) * light + 0.5) << shift;
    }
    return colour;
}

static void colour_roots(const fr_colouring *colouring, fr_colour *colours)
{
    const ladder ranks = ladder_of(&colouring->tones);
    for (size_t root = 0; root < FR_ROOT_HUES; root++) {
        const fr_colour hue = hue_of_root(colouring, root);
        for (size_t tone = 0; tone < FR_ROOT_TONES; tone++)
            *colours++ = shaded(hue, along_levels(&ranks, fr_plain_shade(tone)));
    }
}

static void colour_levels(const fr_colouring *colouring, fr_colour *colours)
{
    static double (*const along[])(const ladder *, size_t) = {
        [FR_SMOOTH] = along_levels,      [FR_COUNT] = along_counts,  [FR_HISTOGRAM] = along_ranks,
        [FR_DISTANCE] = along_distances, [FR_RELIEF] = along_relief,
    };
    const bool is_flat =
        colouring->method == FR_HISTOGRAM && !(colouring->tones.ranks[FR_RANKS] > 0);
    const fr_colouring_method method = is_flat ? FR_SMOOTH : colouring->method;
    const ladder ranks = ladder_of(&colouring->tones);

    double start = colouring->offset, cycles = colouring->cycles;
    if (!cycles && method == FR_RELIEF)
        start += RELIEF_START,
            cycles = ends_brightly(&colouring->palette) ? THERE_AND_BACK : RELIEF_SPAN;
    else if (!cycles)
        cycles = method == FR_SMOOTH ? ranks.top / DOUBLINGS_PER_SWEEP : 1;

    for (size_t shade = 0; shade < (method == FR_COUNT ? FR_COUNT_SHADES : FR_SHADES); shade++)
        colours[shade] =
            colour_after(&colouring->palette, start + cycles * along[method](&ranks, shade));
}

/* Round and round, as Fractint cycles its colours. */
static void colour_numbers(const fr_colouring *colouring, fr_colour *colours)
{
    const double cycles = colouring->cycles ? colouring->cycles : 1;
    for (size_t number = 0; number < FR_NUMBERED_COLOURS; number++) {
        const double along = colouring->offset * FR_NUMBERED_COLOURS + cycles * (double)number;
        colours[number] = fr_palette_at(&colouring->palette, fmod(along, FR_NUMBERED_COLOURS) /
                                                                 (FR_NUMBERED_COLOURS - 1));
        colours[FR_NUMBERED_COLOURS + number] =
            colouring->has_inside ? colouring->inside : colours[number];
    }
}

void fr_colours_of_shades(const fr_colouring *colouring, fr_colour *colours)
{
    if (colouring->method == FR_NUMBERED)
        colour_numbers(colouring, colours);
    else
        (colouring->method == FR_ROOT ? colour_roots : colour_levels)(colouring, colours);
    colours[FR_SHADES] = colouring->inside;
}

fr_inking fr_inking_for(const fr_tones *tones, double share)
{
    return (fr_inking){(float)tones->gentle, (float)fmax(tones->steep, tones->gentle + 1),
                       fr_quick_log2((float)share)};
}
