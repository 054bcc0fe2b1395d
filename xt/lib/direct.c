/* Counts by direct iteration in MPFR, as a check on deep zoom. It shares nothing with Fractal.
 *   direct BITS LIMIT WIDTH HEIGHT RANGE RE IM [C_RE C_IM]
 * prints each pixel's count, or 0 where a thousandth of a pixel would change it. */
#include <stdio.h>
#include <stdlib.h>

#include <mpfr.h>

static mpfr_t step, center_re, center_im, c_re, c_im, x, y, xx, yy, size;
static long limit;
static int is_julia;

static long count_at(double right, double up)
{
    mpfr_mul_d(x, step, right, MPFR_RNDN), mpfr_add(x, x, center_re, MPFR_RNDN);
    mpfr_mul_d(y, step, up, MPFR_RNDN), mpfr_add(y, y, center_im, MPFR_RNDN);
    if (!is_julia) {
        mpfr_set(c_re, x, MPFR_RNDN), mpfr_set(c_im, y, MPFR_RNDN);
        mpfr_set_zero(x, 1), mpfr_set_zero(y, 1);
    }
    mpfr_sqr(xx, x, MPFR_RNDN), mpfr_sqr(yy, y, MPFR_RNDN);

    for (long count = 1; count < limit; count++) {
        mpfr_mul(y, x, y, MPFR_RNDN), mpfr_add(y, y, y, MPFR_RNDN), mpfr_add(y, y, c_im, MPFR_RNDN);
        mpfr_sub(x, xx, yy, MPFR_RNDN), mpfr_add(x, x, c_re, MPFR_RNDN);
        mpfr_sqr(xx, x, MPFR_RNDN), mpfr_sqr(yy, y, MPFR_RNDN), mpfr_add(size, xx, yy, MPFR_RNDN);
        if (mpfr_cmp_ui(size, 4) > 0)
            return count;
    }
    return limit;
}

static long steady_count_at(double right, double up)
{
    const double nudge = 1e-3;
    long count = count_at(right, up);
    int is_steady = count_at(right + nudge, up) == count && count_at(right - nudge, up) == count &&
                    count_at(right, up + nudge) == count && count_at(right, up - nudge) == count;
    return is_steady ? count : 0;
}

int main(int count, char **words)
{
    if (count != 8 && count != 10)
        return 2;
    mpfr_inits2(strtol(words[1], NULL, 10), step, center_re, center_im, c_re, c_im, x, y, xx, yy,
                size, (mpfr_ptr)NULL);
    limit = strtol(words[2], NULL, 10);
    long width = strtol(words[3], NULL, 10), height = strtol(words[4], NULL, 10);
    mpfr_ptr numbers[] = {step, center_re, center_im, c_re, c_im};
    for (int i = 5; i < count; i++)
        mpfr_set_str(numbers[i - 5], words[i], 10, MPFR_RNDN);
    mpfr_div_si(step, step, width < height ? width : height, MPFR_RNDN);
    is_julia = count == 10;

    for (long row = 0; row < height; row++)
        for (long column = 0; column < width; column++)
            printf("%ld\n", steady_count_at((double)(2 * column + 1 - width) / 2,
                                            (double)(height - 2 * row - 1) / 2));
    return 0;
}
