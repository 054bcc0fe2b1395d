/* Folded powers: z^n + c with reflections before or after the power, and hybrids of those. */
#ifndef FR_FOLDED_H
#define FR_FOLDED_H

#include <math.h>

#include "call.h"

/* A step is a string of these, each acting on z in turn. The last is FR_ADD_C. */
enum {
    FR_ABS_X = 'x',
    FR_ABS_Y = 'y',
    FR_NEGATE_X = 'X',
    FR_NEGATE_Y = 'Y',
    FR_SQUARE = 's',
    FR_REMEMBER = 'r',
    FR_MULTIPLY = 'm', /* by what was remembered */
    FR_ADD_C = 'c',
};

enum { FR_MOST_MOVES = 32, FR_MOST_CREASES = 10 };

typedef struct {
    char moves[FR_MOST_MOVES];
    double degree;
    double lead; /* how many steps of the mean degree the phases up to this one are ahead by */
} fr_folded_step;

typedef struct {
    const fr_folded_step *steps; /* one for each phase; they take turns */
    uint32_t phases;
    uint32_t creases; /* the most absolute values that a step takes */
    double doublings; /* the mean of log2(degree) */
    double bound;     /* a point escapes when x*x + y*y exceeds this */
    bool is_square;   /* it is z^2 + c, which has loops of its own */
} fr_folded;

static inline fr_folded fr_plain_square(double bound)
{
    static const fr_folded_step step = {{FR_SQUARE, FR_ADD_C}, 2, 0};
    return (fr_folded){&step, 1, 0, 1, bound, true};
}

static inline const fr_folded_step *fr_step_after(const fr_folded *formula, uint64_t steps_made)
{
    return formula->phases == 1 ? formula->steps : formula->steps + steps_made % formula->phases;
}

static inline double fr_highest_degree(const fr_folded *formula)
{
    double highest = 0;
    for (size_t phase = 0; phase < formula->phases; phase++)
        highest = fmax(highest, formula->steps[phase].degree);
    return highest;
}

/* About how many steps of z^2 + c one step costs. */
static inline uint64_t fr_step_effort(const fr_folded *formula)
{
    return formula->is_square ? 1 : (uint64_t)ceil(2 * formula->doublings);
}

typedef struct {
    double re, im;
} fr_complex;

static inline fr_complex fr_times(fr_complex a, fr_complex b)
{
    return (fr_complex){a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re};
}

/* Any move but FR_ADD_C. */
static inline fr_complex fr_moved(char move, fr_complex z, fr_complex *remembered)
{
    switch (move) {
    case FR_ABS_X:
        return (fr_complex){fabs(z.re), z.im};
    case FR_ABS_Y:
        return (fr_complex){z.re, fabs(z.im)};
    case FR_NEGATE_X:
        return (fr_complex){-z.re, z.im};
    case FR_NEGATE_Y:
        return (fr_complex){z.re, -z.im};
    case FR_SQUARE:
        return fr_times(z, z);
    case FR_MULTIPLY:
        return fr_times(z, *remembered);
    default:
        return *remembered = z;
    }
}

static inline fr_complex fr_stepped(const fr_folded_step *step, fr_complex z, fr_complex c)
{
    fr_complex remembered = z;
    for (const char *move = step->moves; *move != FR_ADD_C; move++)
        z = fr_moved(*move, z, &remembered);
    return (fr_complex){z.re + c.re, z.im + c.im};
}

#endif
