/* Complex numbers with a double's precision and an exponent that never runs out. */
#ifndef FR_WIDE_H
#define FR_WIDE_H

#include <math.h>
#include <stdbool.h>
#include <stdint.h>
#include <string.h>

/* (re + i im) * 2^exponent. The exponent is a whole number, held as a double to suit vectors. */
typedef struct {
    double re, im, exponent;
} fr_wide;

#define FR_EXPONENT_OF_ZERO (-1e12)
#define FR_WIDE_ZERO ((fr_wide){0, 0, FR_EXPONENT_OF_ZERO})

/* A term this much smaller than another is dropped, which keeps slow subnormals away. */
#define FR_NEGLIGIBLE_EXPONENT (-600.0)

#define FR_LEAST_NORMAL 0x1p-1000

enum { FR_EXPONENT_BIAS = 1023, FR_FRACTION_BITS = 52 };

static inline double fr_with_biased_exponent(uint64_t biased)
{
    const uint64_t bits = biased << FR_FRACTION_BITS;
    double power;
    memcpy(&power, &bits, sizeof power);
    return power;
}

/* For an exponent that a double can hold. */
static inline double fr_power_of_two(double exponent)
{
    return fr_with_biased_exponent((uint64_t)((int64_t)exponent + FR_EXPONENT_BIAS));
}

static inline double fr_weight(double exponent)
{
    const double greatest = 1000;
    exponent = exponent < greatest ? exponent : greatest;
    return exponent < FR_NEGLIGIBLE_EXPONENT ? 0 : fr_power_of_two(exponent);
}

/* Of a positive number. */
static inline double fr_exponent_of(double size)
{
    int64_t bits;
    memcpy(&bits, &size, sizeof bits);
    return (double)((bits >> FR_FRACTION_BITS) - FR_EXPONENT_BIAS);
}

/* The same number, with |re| + |im| from 1 up to 2. */
static inline fr_wide fr_wide_normal(fr_wide a)
{
    double size = fabs(a.re) + fabs(a.im);
    if (size < FR_LEAST_NORMAL || a.exponent <= FR_EXPONENT_OF_ZERO)
        return FR_WIDE_ZERO;

    uint64_t bits;
    memcpy(&bits, &size, sizeof bits);
    const double scale =
        fr_with_biased_exponent((uint64_t)2 * FR_EXPONENT_BIAS - (bits >> FR_FRACTION_BITS));
    return (fr_wide){a.re * scale, a.im * scale, a.exponent + fr_exponent_of(size)};
}

/* The same number with a greater exponent: with 0, as plain doubles. */
static inline fr_wide fr_wide_at(fr_wide a, double exponent)
{
    double scale = fr_weight(a.exponent - exponent);
    return (fr_wide){a.re * scale, a.im * scale, exponent};
}

static inline fr_wide fr_wide_add(fr_wide a, fr_wide b)
{
    double exponent = a.exponent > b.exponent ? a.exponent : b.exponent;
    a = fr_wide_at(a, exponent), b = fr_wide_at(b, exponent);
    return fr_wide_normal((fr_wide){a.re + b.re, a.im + b.im, exponent});
}

/* Not made normal: a sum follows nearly every product. */
static inline fr_wide fr_wide_multiply(fr_wide a, fr_wide b)
{
    return (fr_wide){a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re, a.exponent + b.exponent};
}

static inline fr_wide fr_wide_twice(fr_wide a)
{
    return (fr_wide){a.re, a.im, a.exponent + 1};
}

/* These three are for real numbers that are normal and not negative. */

static inline bool fr_wide_is_less(fr_wide a, fr_wide b)
{
    return a.exponent < b.exponent || (a.exponent == b.exponent && a.re < b.re);
}

static inline fr_wide fr_wide_lesser(fr_wide a, fr_wide b)
{
    return fr_wide_is_less(a, b) ? a : b;
}

static inline fr_wide fr_wide_ratio(fr_wide a, fr_wide b)
{
    return b.re == 0 ? FR_WIDE_ZERO
                     : fr_wide_normal((fr_wide){a.re / b.re, 0, a.exponent - b.exponent});
}

static inline fr_wide fr_wide_modulus(fr_wide a)
{
    return (fr_wide){sqrt(a.re * a.re + a.im * a.im), 0, a.exponent};
}

/* The same, made normal. */
static inline fr_wide fr_wide_size(fr_wide a)
{
    return fr_wide_normal(fr_wide_modulus(a));
}

#endif
