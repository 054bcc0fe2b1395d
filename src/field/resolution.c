#include "field/resolution.h"

#include <math.h>

enum { PROBES_ACROSS = 5, STEPS_BETWEEN_TICKS = 1 << 18 };

#define SAFE_EXPONENT (-28) /* a step whose power is 2^this is still far above the finest */
#define HARMLESS 0x1p-24    /* an error this small at the escape changes no count */
#define ROUNDING 0x1p-52
#define SPREAD_OUT 0.5 /* a disc this wide no longer moves as one */

/* A disc that holds the true orbits of the points that it began with. */
typedef struct {
    double x, y, radius;
} disc;

typedef struct {
    fr_call *call;
    const fr_field *field;
    disc at, seen;
    double size; /* of the disc's centre */
    uint64_t steps, seen_after;
} journey;

static journey set_out(fr_call *call, const fr_field *field, disc start)
{
    return (journey){call, field, start, start, sqrt(start.x * start.x + start.y * start.y), 0, 0};
}

static double size_of_c(const fr_field *field)
{
    return fabs(field->constant.re) + fabs(field->constant.im);
}

static bool has_left(const journey *self)
{
    return self->at.radius > SPREAD_OUT ||
           (self->steps && self->size * self->size > self->field->formula.bound);
}

static double degree_of(const journey *self)
{
    return fr_step_after(&self->field->formula, self->steps)->degree;
}

static double power_of(double base, double exponent)
{
    double power = base;
    for (int i = 1; i < (int)exponent; i++)
        power *= base;
    return power;
}

/* How many times wider the next step makes a disc of this radius round the journey's point. */
static double widening(const journey *self, double radius)
{
    return degree_of(self) * power_of(self->size + radius / 2, degree_of(self) - 1);
}

/* False once the disc is known to stay inside: at the limit, or back within its earlier self. */
static bool advance(journey *self)
{
    const disc from = self->at;
    const fr_folded *formula = &self->field->formula;
    const double rounding =
        ROUNDING * (power_of(self->size, degree_of(self)) + size_of_c(self->field));
    const fr_complex to = fr_stepped(fr_step_after(formula, self->steps),
                                     (fr_complex){from.x, from.y}, self->field->constant);
    self->at = (disc){to.re, to.im, from.radius * widening(self, from.radius) + rounding};
    self->size = sqrt(self->at.x * self->at.x + self->at.y * self->at.y);

    if (self->at.x == self->seen.x && self->at.y == self->seen.y &&
        self->at.radius <= self->seen.radius &&
        (self->steps + 1 - self->seen_after) % formula->phases == 0)
        return false;
    if ((self->steps & (self->steps + 1)) == 0)
        self->seen = self->at, self->seen_after = self->steps + 1;
    if (++self->steps % STEPS_BETWEEN_TICKS == 0)
        self->call->tick(self->call->host, 0);
    return self->steps < self->field->max_iterations;
}

/* Of one sample, whose radius is the distance to its neighbours. Those that stay inside the set
 * all run together, and it does not matter. */
static bool is_squeezed(fr_call *call, const fr_field *field, disc sample)
{
    journey self = set_out(call, field, sample);
    double apart = sample.radius;
    bool was_too_close = false;
    while (!has_left(&self)) {
        apart *= fmax(widening(&self, 0), power_of(apart, degree_of(&self) - 1));
        if (!advance(&self))
            return false;
        was_too_close |= apart < fr_finest_step(field->formula.is_square) *
                                     fmax(self.size, fmin(size_of_c(field), 1));
        apart = was_too_close ? 0 : apart;
    }
    return was_too_close && (field->formula.is_square || self.at.radius > HARMLESS);
}

/* The worst samples lie round the first point of the view to land on 0, between any probes. */
static bool is_squeezed_at_zero(fr_call *call, const fr_field *field, disc view, double apart)
{
    journey self = set_out(call, field, view);
    while (self.size > self.at.radius) {
        apart *= widening(&self, 0);
        if (!advance(&self) || has_left(&self))
            return false;
    }
    return is_squeezed(call, field, (disc){0.4 * apart, 0.3 * apart, apart}) ||
           is_squeezed(call, field, (disc){-3 * apart, 4 * apart, apart});
}

/* From the middle, in samples. */
static double probe_offset(uint32_t probe, uint32_t probes, uint32_t samples)
{
    return floor((probe + 0.5) / probes * samples) + 0.5 - samples / 2.0;
}

bool fr_julia_is_squeezed(fr_call *call, const fr_field *field)
{
    const fr_spacing *grid = &field->spacing;
    const fr_turn *turn = &field->turn;
    const double stretch =
        fr_matrix_gain((fr_matrix){turn->xx, turn->xy, turn->yx, turn->yy, 0}).re;
    const double step = fmax(grid->step_across, grid->step_down) / stretch;
    if (step > exp2(SAFE_EXPONENT / fr_highest_degree(&field->formula)))
        return false;

    const double reach =
        stretch * hypot(grid->step_across * field->width, grid->step_down * field->height);
    if (is_squeezed_at_zero(call, field, (disc){grid->center_re, grid->center_im, reach / 2}, step))
        return true;

    const uint32_t columns = (uint32_t)fr_min(PROBES_ACROSS, field->width);
    const uint32_t rows = (uint32_t)fr_min(PROBES_ACROSS, field->height);
    for (uint32_t probe = 0; probe < columns * rows; probe++) {
        double right = probe_offset(probe % columns, columns, field->width) * grid->step_across;
        double up = probe_offset(probe / columns, rows, field->height) * grid->step_down;
        disc sample = {grid->center_re + (right * turn->xx + up * turn->xy),
                       grid->center_im + (right * turn->yx + up * turn->yy), step};
        if (is_squeezed(call, field, sample))
            return true;
    }
    return false;
}
