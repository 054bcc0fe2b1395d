#include "deep/nucleus.h"

#ifdef FR_HAVE_MPFR
#include "deep/precise.h"

#define WIDE_ONE ((fr_wide){1, 0, 0})
#define LOG10_OF_2 0.30102999566398120

enum {
    MOST_NEWTON_STEPS = 64,
    SPARE_BITS = 48,       /* Newton's method stops this far short of the precision */
    STRAY_RADII = 3,       /* and gives up this far from the patch */
    COINCIDENT_BITS = 30,  /* two nuclei this much closer than the radius are one */
    DIGITS_PAST_SIZE = 20, /* of a copy's centre */
};

typedef struct {
    mpfr_t x, y, c_re, c_im, slope_re, slope_im, center_re, center_im, range, one, other;
    fr_wide radius;
    fr_call *call;
    uint32_t steps_between_ticks;
} numbers;

static bool make_numbers(fr_call *call, numbers *z, const fr_patch *patch)
{
    mpfr_ptr all[] = {z->center_re, z->center_im, z->range,    z->x,   z->y,    z->c_re,
                      z->c_im,      z->slope_re,  z->slope_im, z->one, z->other};
    const char *texts[] = {patch->center_re, patch->center_im, patch->range};
    for (size_t i = 0; i < sizeof all / sizeof(mpfr_ptr); i++)
        if (!fr_make_number(call, all[i], patch->bits,
                            i < sizeof texts / sizeof *texts ? texts[i] : "0"))
            return false;

    mpfr_mul_d(z->c_re, z->range, patch->offset_re, MPFR_RNDN);
    mpfr_mul_d(z->c_im, z->range, patch->offset_im, MPFR_RNDN);
    mpfr_add(z->c_re, z->c_re, z->center_re, MPFR_RNDN);
    mpfr_add(z->c_im, z->c_im, z->center_im, MPFR_RNDN);
    z->radius =
        fr_wide_normal(fr_wide_multiply(fr_real_wide(z->range), (fr_wide){patch->radius, 0, 0}));
    z->call = call;
    z->steps_between_ticks = FR_BITS_BETWEEN_TICKS / patch->bits + 1;
    return true;
}

static void restart(numbers *z)
{
    mpfr_ptr all[] = {z->x, z->y, z->slope_re, z->slope_im};
    for (size_t i = 0; i < sizeof all / sizeof(mpfr_ptr); i++)
        mpfr_set_zero(all[i], 1);
}

static void step(numbers *z, uint32_t number, double done)
{
    fr_square(z->x, z->y, z->one, z->other);
    mpfr_add(z->x, z->x, z->c_re, MPFR_RNDN);
    mpfr_add(z->y, z->y, z->c_im, MPFR_RNDN);
    if (number % z->steps_between_ticks == 0)
        z->call->tick(z->call->host, done);
}

static fr_wide times(fr_wide a, fr_wide b)
{
    return fr_wide_normal(fr_wide_multiply(a, b));
}

static fr_wide inverse(fr_wide a)
{
    const double square = a.re * a.re + a.im * a.im;
    return square > 0 ? fr_wide_normal((fr_wide){a.re / square, -a.im / square, -a.exponent})
                      : FR_WIDE_ZERO;
}

/* Orbits that draw together for good are inside the set. Those that only squeeze past a cusp draw
 * together too, but by no more than about the square of their steps. */
static bool is_captured(fr_wide spreading, uint32_t steps)
{
    return spreading.exponent < -16 - 3 * fr_exponent_of(steps + 1.0);
}

/* An orbit of the patch is within |slope| * radius + error of the middle one. */
fr_status fr_nucleus_sight(fr_call *call, const fr_patch *patch, uint32_t after, uint32_t limit,
                           fr_sighting *sighting)
{
    numbers z;
    if (!make_numbers(call, &z, patch))
        return FR_NO_MEMORY;

    fr_wide point = FR_WIDE_ZERO, size = FR_WIDE_ZERO, slope = FR_WIDE_ZERO;
    fr_wide error = FR_WIDE_ZERO, reach = FR_WIDE_ZERO, spreading = WIDE_ONE;
    *sighting = (fr_sighting){0};
    while (sighting->steps < limit && !is_captured(spreading, sighting->steps)) {
        error = fr_wide_add(fr_wide_twice(times(size, error)), times(reach, reach));
        slope = fr_wide_add(fr_wide_twice(times(point, slope)), WIDE_ONE);
        step(&z, ++sighting->steps, 0);
        point = fr_complex_wide(z.x, z.y);
        size = fr_wide_size(point);

        const fr_wide linear = times(fr_wide_size(slope), z.radius);
        reach = fr_wide_add(linear, error);
        const bool is_blurred = reach.exponent > 2;
        if (fr_wide_is_less(fr_wide_add(reach, fr_wide_twice(WIDE_ONE)), size))
            break;
        if (is_blurred || (sighting->steps > after && !fr_wide_is_less(reach, size))) {
            sighting->may_return = true;
            sighting->is_sharp =
                sighting->steps > after && fr_wide_is_less(fr_wide_twice(error), linear);
            break;
        }
        spreading = times(spreading, fr_wide_twice(fr_wide_add(size, reach)));
    }
    return FR_OK;
}

/* Gives the size of its move. */
static fr_wide newton_step(numbers *z, uint32_t period, unsigned number)
{
    restart(z);
    for (uint32_t at = 1; at <= period; at++) {
        fr_multiply(z->slope_re, z->slope_im, z->x, z->y, z->one, z->other);
        mpfr_mul_2ui(z->slope_re, z->slope_re, 1, MPFR_RNDN);
        mpfr_mul_2ui(z->slope_im, z->slope_im, 1, MPFR_RNDN);
        mpfr_add_ui(z->slope_re, z->slope_re, 1, MPFR_RNDN);
        step(z, at, 1 - exp2(-(number + (double)at / period) / 4));
    }

    mpfr_neg(z->slope_im, z->slope_im, MPFR_RNDN);
    fr_multiply(z->x, z->y, z->slope_re, z->slope_im, z->one, z->other);
    mpfr_sqr(z->one, z->slope_re, MPFR_RNDN);
    mpfr_fma(z->one, z->slope_im, z->slope_im, z->one, MPFR_RNDN);
    if (fr_real_wide(z->one).re == 0)
        return FR_WIDE_ZERO;
    mpfr_div(z->x, z->x, z->one, MPFR_RNDN);
    mpfr_div(z->y, z->y, z->one, MPFR_RNDN);
    mpfr_sub(z->c_re, z->c_re, z->x, MPFR_RNDN);
    mpfr_sub(z->c_im, z->c_im, z->y, MPFR_RNDN);
    return fr_wide_size(fr_complex_wide(z->x, z->y));
}

static double offset_of(numbers *z, mpfr_srcptr part, mpfr_srcptr center)
{
    mpfr_sub(z->one, part, center, MPFR_RNDN);
    mpfr_div(z->one, z->one, z->range, MPFR_RNDN);
    return mpfr_get_d(z->one, MPFR_RNDN);
}

static bool converges(numbers *z, const fr_patch *patch, uint32_t period, fr_nucleus *nucleus)
{
    for (unsigned number = 0; number < MOST_NEWTON_STEPS; number++) {
        const fr_wide move = newton_step(z, period, number);
        nucleus->offset_re = offset_of(z, z->c_re, z->center_re);
        nucleus->offset_im = offset_of(z, z->c_im, z->center_im);
        if (!(hypot(nucleus->offset_re - patch->offset_re, nucleus->offset_im - patch->offset_im) <
              STRAY_RADII * patch->radius))
            return false;
        if (move.exponent < (double)SPARE_BITS - patch->bits)
            return true;
    }
    return false;
}

/* The size and the shape follow from the derivatives of one period, by c and by the z after 0.
 * False if the orbit comes back sooner. */
static bool measure(numbers *z, uint32_t period, fr_nucleus *nucleus)
{
    fr_wide by_c = WIDE_ONE, by_z = WIDE_ONE, by_c_c = FR_WIDE_ZERO, by_c_z = FR_WIDE_ZERO;
    restart(z);
    for (uint32_t at = 1; at < period; at++) {
        step(z, at, 0);
        const fr_wide point = fr_complex_wide(z->x, z->y);
        if (period % at == 0 && fr_wide_size(point).exponent + COINCIDENT_BITS <
                                    times(fr_wide_size(by_c), z->radius).exponent)
            return false;
        by_c_c = fr_wide_twice(fr_wide_add(times(point, by_c_c), times(by_c, by_c)));
        by_c_z = fr_wide_twice(fr_wide_add(times(point, by_c_z), times(by_c, by_z)));
        by_c = fr_wide_add(fr_wide_twice(times(point, by_c)), WIDE_ONE);
        by_z = fr_wide_twice(times(point, by_z));
    }

    /* The shape is about 0 for a cardioid, and -1 for a disc. */
    const fr_wide size = inverse(times(by_c, by_z));
    const fr_wide bend =
        fr_wide_add(times(by_c_c, inverse(fr_wide_twice(by_c))), times(by_c_z, inverse(by_z)));
    nucleus->is_copy = fr_wide_at(times(bend, size), 0).re > -0.5;
    nucleus->size = fr_wide_size(size);
    return true;
}

static char *decimal_of(fr_call *call, mpfr_srcptr number, int places)
{
    const size_t size = (size_t)places + 16;
    char *text = fr_alloc(call, size, 1);
    if (text)
        mpfr_snprintf(text, size, "%.*Rf", places, number);
    return text;
}

fr_status fr_nucleus_find(fr_call *call, const fr_patch *patch, uint32_t period,
                          fr_nucleus *nucleus)
{
    numbers z;
    *nucleus = (fr_nucleus){0};
    if (!make_numbers(call, &z, patch))
        return FR_NO_MEMORY;
    nucleus->is_found = converges(&z, patch, period, nucleus) && measure(&z, period, nucleus);
    if (!nucleus->is_copy)
        return FR_OK;

    const int places =
        DIGITS_PAST_SIZE + (int)(LOG10_OF_2 * fmin(fmax(-nucleus->size.exponent, 0), patch->bits));
    nucleus->re = decimal_of(call, z.c_re, places);
    nucleus->im = decimal_of(call, z.c_im, places);
    return nucleus->re && nucleus->im ? FR_OK : FR_NO_MEMORY;
}

#else

fr_status fr_nucleus_sight(fr_call *call, const fr_patch *patch, uint32_t after, uint32_t limit,
                           fr_sighting *sighting)
{
    (void)call, (void)patch, (void)after, (void)limit;
    *sighting = (fr_sighting){0};
    return FR_OK;
}

fr_status fr_nucleus_find(fr_call *call, const fr_patch *patch, uint32_t period,
                          fr_nucleus *nucleus)
{
    (void)call, (void)patch, (void)period;
    *nucleus = (fr_nucleus){0};
    return FR_OK;
}

#endif
