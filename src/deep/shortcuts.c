#include "deep/shortcuts.h"

#include "kernel/kernel.h"

enum { NODES_BETWEEN_TICKS = 1 << 12 };

/* The relative error that one skipped step may make, and that all may make together: near a
 * parabolic point they add up. These move a pixel by far less than a thousandth of its width. */
#define STEP_TOLERANCE 0x1p-40
#define TOTAL_TOLERANCE 0x1p-26
#define ROUNDING 0x1p-52

typedef struct {
    fr_wide a, b, radius;
} bilinear;

typedef struct {
    fr_call *call;
    const fr_wide *orbit;
    fr_wide widest;
    double tolerance;
    uint32_t emitted;
} builder;

/* The radius also keeps the pixel from escaping unseen, where the orbit runs close to 2. */
static bilinear single_step(const builder *self, fr_wide point)
{
    fr_wide size = fr_wide_modulus(point);
    double room = fmax(2 - size.re, ROUNDING);
    double radius = size.re > 2 ? 0 : fmin(size.re * self->tolerance, room);
    return (bilinear){
        fr_wide_twice(point), {1, 0, 0}, fr_wide_normal((fr_wide){radius, 0, size.exponent})};
}

/* How large z may be before `first`, so that it is within `radius` afterwards. */
static fr_wide radius_before(const builder *self, const bilinear *first, fr_wide radius)
{
    fr_wide drift = fr_wide_multiply(fr_wide_modulus(first->b), self->widest);
    fr_wide left = fr_wide_add(radius, (fr_wide){-drift.re, 0, drift.exponent});
    fr_wide gain = fr_wide_modulus(first->a);
    if (left.re <= 0 || gain.re == 0)
        return FR_WIDE_ZERO;
    return fr_wide_normal((fr_wide){left.re / gain.re, 0, left.exponent - gain.exponent});
}

static fr_wide lesser(fr_wide a, fr_wide b)
{
    return a.exponent < b.exponent || (a.exponent == b.exponent && a.re < b.re) ? a : b;
}

static bilinear joined(const builder *self, const bilinear *first, const bilinear *second)
{
    return (bilinear){fr_wide_normal(fr_wide_multiply(second->a, first->a)),
                      fr_wide_add(fr_wide_multiply(second->a, first->b), second->b),
                      lesser(first->radius, radius_before(self, first, second->radius))};
}

/* The kernel rescales z only between legs, so z must not shrink too much within one. */
static bool is_one_leg(const fr_wide *orbit, uint32_t from, uint32_t to)
{
    if (to - from > FR_LONGEST_LEG)
        return false;
    double shrinking = 0;
    for (uint32_t at = from; at < to; at++)
        shrinking += fr_wide_normal(orbit[at]).exponent;
    return shrinking >= FR_TINY_EXPONENT + FR_LONGEST_LEG;
}

static bilinear build(builder *self, uint32_t from, uint32_t to)
{
    fr_shortcut node = {.from = from, .to = to};
    bool is_leg = is_one_leg(self->orbit, from, to);
    bilinear whole;

    if (is_leg || to - from == 1) {
        node.is_delicate = !is_leg;
        whole = single_step(self, self->orbit[from]);
        for (uint32_t at = from + 1; at < to; at++) {
            bilinear next = single_step(self, self->orbit[at]);
            whole = joined(self, &whole, &next);
        }
    } else {
        uint32_t unit = to - from > FR_LONGEST_LEG ? FR_LONGEST_LEG : 1;
        uint32_t middle = from + (uint32_t)fr_divide_up(to - from, unit) / 2 * unit;
        bilinear first = build(self, from, middle);
        uint32_t through_first = self->emitted;
        bilinear second = build(self, middle, to);
        node.earlier_child = self->emitted - through_first + 1;
        whole = joined(self, &first, &second);
    }

    node.a = fr_wide_normal(whole.a), node.b = whole.b, node.reach = whole.radius.exponent - 1;
    self->call->emit(self->call->host, &node, sizeof node);
    if (++self->emitted % NODES_BETWEEN_TICKS == 0)
        self->call->tick(self->call->host, 0);
    return whole;
}

void fr_shortcuts_build(fr_call *call, const fr_wide *orbit, uint32_t steps, fr_wide widest)
{
    builder self = {call, orbit, fr_wide_normal(widest),
                    fmin(STEP_TOLERANCE, TOTAL_TOLERANCE / steps), 0};
    if (steps > 1)
        build(&self, 1, steps);
}
