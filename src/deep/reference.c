#include "deep/reference.h"

#include "kernel/level.h"

enum { NEARNESS_BITS = 8, STEPS_BETWEEN_TICKS = 1 << 16 };

/* Follows how far the view's pixels have spread from the orbit: its derivative times the range. */
typedef struct {
    fr_wide spread, added;
} watch;

static watch start_watching(const fr_orbit_use *use)
{
    const fr_wide range = {1, 0, use->exponent};
    return (watch){use->role == FR_JULIA_ORBIT ? range : FR_WIDE_ZERO,
                   use->role == FR_MANDELBROT_ORBIT ? range : FR_WIDE_ZERO};
}

/* Once the orbit is about as near to 0 as the pixels are to it, they lose nothing by starting again
 * from 0, and the rest of it is not needed. Near a small copy of the set that takes one period. */
static bool ends_at(watch *self, fr_wide previous, fr_wide point)
{
    self->spread =
        fr_wide_add(fr_wide_multiply(fr_wide_twice(previous), self->spread), self->added);
    return fr_wide_normal(point).exponent <= self->spread.exponent + NEARNESS_BITS ||
           point.re * point.re + point.im * point.im > FR_FAR_AWAY;
}

uint32_t fr_reference_steps(fr_call *call, const fr_orbit_points *orbit, const fr_orbit_use *use)
{
    watch spreading = start_watching(use);
    uint32_t step = 1;
    for (; step < fr_min(orbit->count - 1, use->limit); step++) {
        if (ends_at(&spreading, orbit->points[step - 1], orbit->points[step]))
            break;
        if (step % STEPS_BETWEEN_TICKS == 0)
            call->tick(call->host, 0);
    }
    return step;
}

/* Outside the set, one close pass of 0 can shrink a difference by as much as the view's depth. */
bool fr_reference_has_settled(const fr_orbit_points *orbit, double view_exponent)
{
    fr_wide gain = {1, 0, 0};
    for (size_t at = 1; at < orbit->count; at++)
        gain = fr_wide_normal(fr_wide_multiply(fr_wide_twice(orbit->points[at]), gain));
    return gain.exponent < 2 * view_exponent + FR_TINY_EXPONENT;
}

fr_wide fr_reference_excess(const fr_orbit_points *orbit, uint32_t position)
{
    size_t first = 0;
    for (size_t end = fr_is_grazing(orbit->points[position]) ? orbit->graze_count : 0;
         first < end;) {
        size_t middle = first + (end - first) / 2;
        if (orbit->grazes[middle].position == position)
            return orbit->grazes[middle].excess;
        if (orbit->grazes[middle].position < position)
            first = middle + 1;
        else
            end = middle;
    }
    fr_wide point = fr_wide_at(orbit->points[position], 0);
    return fr_wide_normal((fr_wide){point.re * point.re + point.im * point.im - 4, 0, 0});
}

#ifdef FR_HAVE_MPFR
#include <mpfr.h>

enum { BITS_BETWEEN_TICKS = 1 << 20 };

bool fr_has_mpfr(void)
{
    return true;
}

static fr_wide real_wide(mpfr_srcptr value)
{
    long exponent;
    double fraction = mpfr_get_d_2exp(&exponent, value, MPFR_RNDN);
    return fr_wide_normal((fr_wide){fraction, 0, (double)exponent});
}

fr_wide fr_wide_from_decimal(const char *text)
{
    MPFR_DECL_INIT(value, 53);
    mpfr_set_str(value, text, 10, MPFR_RNDN);
    return real_wide(value);
}

static fr_wide rounded_point(mpfr_srcptr x, mpfr_srcptr y)
{
    fr_wide im = real_wide(y);
    fr_wide point = fr_wide_add(real_wide(x), (fr_wide){0, im.re, im.exponent});
    return point.exponent < FR_TINY_EXPONENT ? point : fr_wide_at(point, 0);
}

/* The digits belong to the call, so an interrupt leaks nothing. */
static bool make_number(fr_call *call, mpfr_ptr number, mpfr_prec_t bits, const char *text)
{
    void *digits = fr_alloc(call, 1, mpfr_custom_get_size(bits));
    if (!digits)
        return false;
    mpfr_custom_init(digits, bits);
    (mpfr_custom_init_set)(number, MPFR_ZERO_KIND, 0, bits, digits);
    mpfr_set_str(number, text, 10, MPFR_RNDN);
    return true;
}

fr_status fr_reference_trace(fr_call *call, const fr_orbit_seed *seed, const fr_orbit_use *use,
                             fr_sink points, fr_sink grazes)
{
    const mpfr_prec_t bits = seed->bits;
    mpfr_t x, y, c_re, c_im, sum, difference;
    if (!make_number(call, x, bits, seed->start_re) ||
        !make_number(call, y, bits, seed->start_im) || !make_number(call, c_re, bits, seed->c_re) ||
        !make_number(call, c_im, bits, seed->c_im) || !make_number(call, sum, bits, "0") ||
        !make_number(call, difference, bits, "0"))
        return FR_NO_MEMORY;

    const uint32_t steps_between_ticks = BITS_BETWEEN_TICKS / seed->bits + 1;
    watch spreading = start_watching(use);
    fr_wide point = rounded_point(x, y);
    points.add(points.store, &point, sizeof point);

    for (uint32_t step = 1; step <= use->limit; step++) {
        /* (x + y)(x - y) saves one multiplication in three. */
        mpfr_add(sum, x, y, MPFR_RNDN);
        mpfr_sub(difference, x, y, MPFR_RNDN);
        mpfr_mul(y, x, y, MPFR_RNDN);
        mpfr_mul_2ui(y, y, 1, MPFR_RNDN);
        mpfr_add(y, y, c_im, MPFR_RNDN);
        mpfr_mul(x, sum, difference, MPFR_RNDN);
        mpfr_add(x, x, c_re, MPFR_RNDN);

        fr_wide previous = point;
        point = rounded_point(x, y);
        points.add(points.store, &point, sizeof point);
        if (fr_is_grazing(point)) {
            mpfr_sqr(sum, x, MPFR_RNDN);
            mpfr_sub_ui(sum, sum, 4, MPFR_RNDN);
            mpfr_sqr(difference, y, MPFR_RNDN);
            mpfr_add(sum, sum, difference, MPFR_RNDN);
            grazes.add(grazes.store, &(fr_graze){step, real_wide(sum)}, sizeof(fr_graze));
        }
        if (ends_at(&spreading, previous, point))
            break;
        if (step % steps_between_ticks == 0)
            call->tick(call->host, (double)step / use->limit);
    }
    return FR_OK;
}

#else

bool fr_has_mpfr(void)
{
    return false;
}

fr_wide fr_wide_from_decimal(const char *text)
{
    (void)text;
    return FR_WIDE_ZERO;
}

fr_status fr_reference_trace(fr_call *call, const fr_orbit_seed *seed, const fr_orbit_use *use,
                             fr_sink points, fr_sink grazes)
{
    (void)call, (void)seed, (void)use, (void)points, (void)grazes;
    return FR_OK;
}

#endif
