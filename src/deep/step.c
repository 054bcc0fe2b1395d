#include "deep/step.h"

static bool is_a_fold(char move)
{
    return move == FR_ABS_X || move == FR_ABS_Y;
}

static fr_wide moved(char move, fr_wide z, fr_wide *remembered)
{
    if (move == FR_REMEMBER)
        return *remembered = z;
    if (move == FR_SQUARE || move == FR_MULTIPLY)
        return fr_wide_normal(fr_wide_multiply(z, move == FR_SQUARE ? z : *remembered));
    fr_complex unused = {0, 0};
    const fr_complex reflected = fr_moved(move, (fr_complex){z.re, z.im}, &unused);
    return (fr_wide){reflected.re, reflected.im, z.exponent};
}

static fr_matrix reflected(fr_matrix a, char move)
{
    return move == FR_ABS_X || move == FR_NEGATE_X
               ? (fr_matrix){-a.xx, -a.xy, a.yx, a.yy, a.exponent}
               : (fr_matrix){a.xx, a.xy, -a.yx, -a.yy, a.exponent};
}

static fr_matrix times(fr_wide factor, fr_matrix a)
{
    return fr_matrix_multiply(fr_matrix_of(factor), a);
}

fr_tangent fr_folded_tangent(const fr_step *step)
{
    const fr_wide *crease = step->creases;
    fr_wide point = fr_wide_normal(step->point), kept = point, room = {1, 0, 0};
    fr_matrix slope = {1, 0, 0, 1, 0}, kept_slope = slope;

    for (const char *move = step->rule->moves; *move != FR_ADD_C; move++) {
        if (is_a_fold(*move)) {
            const fr_wide half_way = {fabs(crease->re), 0, crease->exponent - 1};
            room = fr_wide_lesser(room, fr_wide_ratio(half_way, fr_matrix_gain(slope)));
            slope = crease++->re < 0 ? reflected(slope, *move) : slope;
        } else if (*move == FR_SQUARE) {
            slope = times(fr_wide_twice(point), slope);
        } else if (*move == FR_MULTIPLY) {
            slope = fr_matrix_add(times(kept, slope), times(point, kept_slope));
        } else if (*move == FR_REMEMBER) {
            kept_slope = slope;
        } else {
            slope = reflected(slope, *move);
        }
        point = moved(*move, point, &kept);
    }
    return (fr_tangent){fr_matrix_normal(slope), room};
}

/* |X + x| - |X|, which subtracting would lose. */
static double folded_difference(fr_wide crease, double x, double exponent)
{
    crease = fr_wide_normal(crease);
    x = crease.re < 0 ? -x : x;
    return fmax(-2 * fabs(crease.re) * fr_weight(crease.exponent - exponent) - x, x);
}

fr_wide fr_step_difference(const fr_step *step, fr_wide z, fr_wide c)
{
    const fr_wide *crease = step->creases;
    fr_wide point = step->point, kept_point = point, kept = z;

    for (const char *move = step->rule->moves;; move++) {
        if (*move == FR_ABS_X)
            z.re = folded_difference(*crease++, z.re, z.exponent);
        else if (*move == FR_ABS_Y)
            z.im = folded_difference(*crease++, z.im, z.exponent);
        else if (*move == FR_SQUARE)
            z = fr_wide_multiply(fr_wide_add(fr_wide_twice(point), z), z);
        else if (*move == FR_MULTIPLY)
            z = fr_wide_add(fr_wide_multiply(z, fr_wide_add(kept_point, kept)),
                            fr_wide_multiply(point, kept));
        else
            z = moved(*move, z, &kept);

        if (move[1] == FR_ADD_C)
            return fr_wide_add(z, c);
        point = moved(*move, point, &kept_point);
    }
}

fr_leg_move *fr_step_moves(const fr_step *step, fr_leg_move *moves)
{
    const fr_wide *crease = step->creases;
    fr_complex point = {step->point.re, step->point.im}, kept = point;
    for (const char *move = step->rule->moves; *move != FR_ADD_C; move++) {
        *moves++ =
            (fr_leg_move){*move, is_a_fold(*move) ? *crease++ : (fr_wide){point.re, point.im, 0}};
        point = fr_moved(*move, point, &kept);
    }
    moves->move = FR_ADD_C;
    return moves + 1;
}
