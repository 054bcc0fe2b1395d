/* MPFR's numbers, as this folder uses them. */
#ifndef FR_PRECISE_H
#define FR_PRECISE_H

#include <mpfr.h>

#include "call.h"
#include "wide.h"

/* A call's host is told of progress after about so many bits have been worked on. */
enum { FR_BITS_BETWEEN_TICKS = 1 << 20 };

static inline fr_wide fr_real_wide(mpfr_srcptr value)
{
    long exponent;
    double fraction = mpfr_get_d_2exp(&exponent, value, MPFR_RNDN);
    return fr_wide_normal((fr_wide){fraction, 0, (double)exponent});
}

static inline fr_wide fr_complex_wide(mpfr_srcptr re, mpfr_srcptr im)
{
    const fr_wide imaginary = fr_real_wide(im);
    return fr_wide_add(fr_real_wide(re), (fr_wide){0, imaginary.re, imaginary.exponent});
}

/* The digits belong to the call, so an interrupt leaks nothing. */
static inline bool fr_make_number(fr_call *call, mpfr_ptr number, mpfr_prec_t bits,
                                  const char *text)
{
    void *digits = fr_alloc(call, 1, mpfr_custom_get_size(bits));
    if (!digits)
        return false;
    mpfr_custom_init(digits, bits);
    (mpfr_custom_init_set)(number, MPFR_ZERO_KIND, 0, bits, digits);
    mpfr_set_str(number, text, 10, MPFR_RNDN);
    return true;
}

/* (x + y)(x - y) saves one multiplication in three. The last two are for working in. */
static inline void fr_square(mpfr_ptr x, mpfr_ptr y, mpfr_ptr one, mpfr_ptr other)
{
    mpfr_add(one, x, y, MPFR_RNDN);
    mpfr_sub(other, x, y, MPFR_RNDN);
    mpfr_mul(y, x, y, MPFR_RNDN);
    mpfr_mul_2ui(y, y, 1, MPFR_RNDN);
    mpfr_mul(x, one, other, MPFR_RNDN);
}

/* x + iy times re + i im, in place. */
static inline void fr_multiply(mpfr_ptr x, mpfr_ptr y, mpfr_srcptr re, mpfr_srcptr im, mpfr_ptr one,
                               mpfr_ptr other)
{
    mpfr_mul(one, y, im, MPFR_RNDN);
    mpfr_mul(other, x, im, MPFR_RNDN);
    mpfr_mul(x, x, re, MPFR_RNDN);
    mpfr_mul(y, y, re, MPFR_RNDN);
    mpfr_sub(x, x, one, MPFR_RNDN);
    mpfr_add(y, y, other, MPFR_RNDN);
}

#endif
