/* The parts of reference.h that need MPFR. */
#include "deep/watch.h"

#ifdef FR_HAVE_MPFR
#include "deep/precise.h"
#include "deep/trap.h"

bool fr_has_mpfr(void)
{
    return true;
}

fr_wide fr_wide_from_decimal(const char *text)
{
    MPFR_DECL_INIT(value, 53);
    mpfr_set_str(value, text, 10, MPFR_RNDN);
    return fr_real_wide(value);
}

static fr_wide plain_unless_tiny(fr_wide value)
{
    return value.exponent < FR_TINY_EXPONENT ? value : fr_wide_at(value, 0);
}

typedef struct {
    mpfr_t x, y, c_re, c_im, kept_x, kept_y, one, other;
} numbers;

static fr_wide rounded_point(const numbers *z)
{
    return plain_unless_tiny(fr_complex_wide(z->x, z->y));
}

static bool make_numbers(fr_call *call, numbers *z, const fr_orbit_seed *seed)
{
    mpfr_ptr all[] = {z->x, z->y, z->c_re, z->c_im, z->kept_x, z->kept_y, z->one, z->other};
    const char *texts[] = {
        seed->start_re, seed->start_im, seed->c_re, seed->c_im, "0", "0", "0", "0"};
    for (size_t i = 0; i < sizeof texts / sizeof *texts; i++)
        if (!fr_make_number(call, all[i], seed->bits, texts[i]))
            return false;
    return true;
}

static void take_step(numbers *z, const char *move, fr_wide *creases)
{
    for (; *move != FR_ADD_C; move++) {
        mpfr_ptr part = *move == FR_ABS_X || *move == FR_NEGATE_X ? z->x : z->y;
        if (*move == FR_SQUARE) {
            fr_square(z->x, z->y, z->one, z->other);
        } else if (*move == FR_MULTIPLY) {
            fr_multiply(z->x, z->y, z->kept_x, z->kept_y, z->one, z->other);
        } else if (*move == FR_REMEMBER) {
            (mpfr_set)(z->kept_x, z->x, MPFR_RNDN);
            (mpfr_set)(z->kept_y, z->y, MPFR_RNDN);
        } else if (*move == FR_ABS_X || *move == FR_ABS_Y) {
            *creases++ = plain_unless_tiny(fr_real_wide(part));
            mpfr_abs(part, part, MPFR_RNDN);
        } else {
            mpfr_neg(part, part, MPFR_RNDN);
        }
    }
    mpfr_add(z->x, z->x, z->c_re, MPFR_RNDN);
    mpfr_add(z->y, z->y, z->c_im, MPFR_RNDN);
}

static fr_wide excess_over(numbers *z, double bound)
{
    mpfr_sqr(z->one, z->x, MPFR_RNDN);
    mpfr_sub_d(z->one, z->one, bound, MPFR_RNDN);
    mpfr_sqr(z->other, z->y, MPFR_RNDN);
    mpfr_add(z->one, z->one, z->other, MPFR_RNDN);
    return fr_real_wide(z->one);
}

fr_status fr_reference_trace(fr_call *call, const fr_orbit_seed *seed, const fr_orbit_use *use,
                             const fr_orbit_sinks *sinks, bool *is_trapped)
{
    const fr_folded *formula = &seed->formula;
    numbers z;
    if (!make_numbers(call, &z, seed))
        return FR_NO_MEMORY;

    const uint32_t steps_between_ticks =
        FR_BITS_BETWEEN_TICKS / seed->bits / (uint32_t)(fr_highest_degree(formula) / 2) + 1;
    fr_watch spreading = fr_watch_start(use, formula->bound);
    fr_wide point = rounded_point(&z), creases[FR_MOST_CREASES] = {{0, 0, 0}};
    sinks->points.add(sinks->points.store, &point, sizeof point);
    fr_trap trap = fr_trap_set(use, formula, point);
    *is_trapped = false;

    for (uint32_t at = 1; at <= use->limit; at++) {
        const fr_step step = {fr_step_after(formula, seed->phase + at - 1), point, creases};
        take_step(&z, step.rule->moves, creases);
        point = rounded_point(&z);

        sinks->points.add(sinks->points.store, &point, sizeof point);
        if (formula->creases)
            sinks->creases.add(sinks->creases.store, creases, formula->creases * sizeof *creases);
        if (fr_is_grazing(point, formula->bound))
            sinks->grazes.add(sinks->grazes.store, &(fr_graze){at, excess_over(&z, formula->bound)},
                              sizeof(fr_graze));
        *is_trapped = fr_trap_closes_at(&trap, at, point);
        if (*is_trapped || fr_watch_ends_at(&spreading, &step, point))
            break;
        if (at % steps_between_ticks == 0)
            call->tick(call->host, (double)at / use->limit);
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
                             const fr_orbit_sinks *sinks, bool *is_trapped)
{
    (void)call, (void)seed, (void)use, (void)sinks;
    *is_trapped = false;
    return FR_OK;
}

#endif
