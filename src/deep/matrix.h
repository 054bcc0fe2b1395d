/* Arithmetic on fr_matrix. A fold is a reflection, so a slope cannot be just a complex number. */
#ifndef FR_MATRIX_H
#define FR_MATRIX_H

#include "kernel/kernel.h"

#define FR_MATRIX_ZERO ((fr_matrix){0, 0, 0, 0, FR_EXPONENT_OF_ZERO})

/* The matrix that multiplies by a complex number. */
static inline fr_matrix fr_matrix_of(fr_wide a)
{
    return (fr_matrix){a.re, -a.im, a.im, a.re, a.exponent};
}

static inline fr_matrix fr_matrix_scaled(fr_matrix a, double scale, double exponent)
{
    return (fr_matrix){a.xx * scale, a.xy * scale, a.yx * scale, a.yy * scale, exponent};
}

static inline fr_matrix fr_matrix_normal(fr_matrix a)
{
    const double size = ((fabs(a.xx) + fabs(a.yx)) + (fabs(a.xy) + fabs(a.yy))) / 2;
    if (size < FR_LEAST_NORMAL || a.exponent <= FR_EXPONENT_OF_ZERO)
        return FR_MATRIX_ZERO;
    const double excess = fr_exponent_of(size);
    return fr_matrix_scaled(a, fr_power_of_two(-excess), a.exponent + excess);
}

static inline fr_matrix fr_matrix_add(fr_matrix a, fr_matrix b)
{
    const double exponent = a.exponent > b.exponent ? a.exponent : b.exponent;
    a = fr_matrix_scaled(a, fr_weight(a.exponent - exponent), exponent);
    b = fr_matrix_scaled(b, fr_weight(b.exponent - exponent), exponent);
    return fr_matrix_normal(
        (fr_matrix){a.xx + b.xx, a.xy + b.xy, a.yx + b.yx, a.yy + b.yy, exponent});
}

/* b and then a. Not made normal. */
static inline fr_matrix fr_matrix_multiply(fr_matrix a, fr_matrix b)
{
    return (fr_matrix){a.xx * b.xx + a.xy * b.yx, a.xx * b.xy + a.xy * b.yy,
                       a.yx * b.xx + a.yy * b.yx, a.yx * b.xy + a.yy * b.yy,
                       a.exponent + b.exponent};
}

/* The most that it lengthens anything by. */
static inline fr_wide fr_matrix_gain(fr_matrix a)
{
    const fr_wide turning = {a.xx + a.yy, a.yx - a.xy, 0},
                  mirroring = {a.xx - a.yy, a.yx + a.xy, 0};
    const double rest = mirroring.re == 0 && mirroring.im == 0 ? 0 : fr_wide_modulus(mirroring).re;
    return (fr_wide){(fr_wide_modulus(turning).re + rest) / 2, 0, a.exponent};
}

#endif
