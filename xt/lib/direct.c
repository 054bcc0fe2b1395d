/* Counts by direct iteration in MPFR, as a check on deep zoom. It shares nothing with Fractal.
 *   direct STEPS BITS LIMIT WIDTH HEIGHT RANGE RE IM [C_RE C_IM]
 * prints each pixel's count, or 0 where a thousandth of a pixel would change it. In STEPS, x and y
 * take a part's absolute value, X and Y negate it, a digit is a power, and c ends a step: the
 * Burning Ship is xy2c. */
#include <stdio.h>
#include <stdlib.h>

#include <mpfr.h>

static mpfr_t step, center_re, center_im, c_re, c_im, x, y, base_x, base_y, spare, other;
static const char *steps;
static long limit;
static int is_julia;

static void raise_to(int power)
{
    mpfr_set(base_x, x, MPFR_RNDN), mpfr_set(base_y, y, MPFR_RNDN);
    while (--power) {
        mpfr_mul(spare, x, base_y, MPFR_RNDN), mpfr_mul(other, y, base_y, MPFR_RNDN);
        mpfr_mul(x, x, base_x, MPFR_RNDN), mpfr_sub(x, x, other, MPFR_RNDN);
        mpfr_mul(y, y, base_x, MPFR_RNDN), mpfr_add(y, y, spare, MPFR_RNDN);
    }
}

/* Gives the step after this one. */
static const char *take(const char *move)
{
    for (; *move != 'c'; move++) {
        mpfr_ptr part = *move == 'x' || *move == 'X' ? x : y;
        if (*move == 'x' || *move == 'y')
            mpfr_abs(part, part, MPFR_RNDN);
        else if (*move == 'X' || *move == 'Y')
            mpfr_neg(part, part, MPFR_RNDN);
        else
            raise_to(*move - '0');
    }
    mpfr_add(x, x, c_re, MPFR_RNDN), mpfr_add(y, y, c_im, MPFR_RNDN);
    return move[1] ? move + 1 : steps;
}

static int has_escaped(void)
{
    const double re = mpfr_get_d(x, MPFR_RNDN), im = mpfr_get_d(y, MPFR_RNDN);
    if (re * re + im * im < 3.99)
        return 0;
    mpfr_sqr(spare, x, MPFR_RNDN), mpfr_sqr(other, y, MPFR_RNDN);
    mpfr_add(spare, spare, other, MPFR_RNDN);
    return mpfr_cmp_ui(spare, 4) > 0;
}

static long count_at(double right, double up)
{
    mpfr_mul_d(x, step, right, MPFR_RNDN), mpfr_add(x, x, center_re, MPFR_RNDN);
    mpfr_mul_d(y, step, up, MPFR_RNDN), mpfr_add(y, y, center_im, MPFR_RNDN);
    if (!is_julia) {
        mpfr_set(c_re, x, MPFR_RNDN), mpfr_set(c_im, y, MPFR_RNDN);
        mpfr_set_zero(x, 1), mpfr_set_zero(y, 1);
    }

    const char *next = steps;
    for (long count = 1; count < limit; count++) {
        next = take(next);
        if (has_escaped())
            return count;
    }
    return limit;
}

/* In a chaotic region five orbits may all stay in by luck, so those must also end near each other.
 */
static long steady_count_at(double right, double up)
{
    static const double nudges[][2] = {{1e-3, 0}, {-1e-3, 0}, {0, 1e-3}, {0, -1e-3}};
    const long count = count_at(right, up);
    const double re = mpfr_get_d(x, MPFR_RNDN), im = mpfr_get_d(y, MPFR_RNDN);
    for (size_t i = 0; i < 4; i++) {
        if (count_at(right + nudges[i][0], up + nudges[i][1]) != count)
            return 0;
        const double across = mpfr_get_d(x, MPFR_RNDN) - re, down = mpfr_get_d(y, MPFR_RNDN) - im;
        if (count == limit && across * across + down * down > 1e-4)
            return 0;
    }
    return count;
}

int main(int count, char **words)
{
    if (count != 9 && count != 11)
        return 2;
    steps = *++words, count--;
    mpfr_inits2(strtol(words[1], NULL, 10), step, center_re, center_im, c_re, c_im, x, y, base_x,
                base_y, spare, other, (mpfr_ptr)NULL);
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
