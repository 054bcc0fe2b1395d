#include "deep/shortcuts.h"

#include "kernel/kernel.h"

enum { NODES_BETWEEN_TICKS = 1 << 12 };

/* The relative error that one skipped step may make, and that all may make together: near a
 * parabolic point they add up. These move a pixel by far less than a thousandth of its width. */
#define STEP_TOLERANCE 0x1p-40
#define TOTAL_TOLERANCE 0x1p-26

typedef struct {
    fr_wide a, b, radius;
} bilinear;

typedef struct {
    fr_call *call;
    const fr_orbit_points *orbit;
    fr_sink tree;
    fr_wide widest;
    double tolerance;
    uint32_t emitted;
} builder;

static fr_wide lesser(fr_wide a, fr_wide b)
{
    return a.exponent < b.exponent || (a.exponent == b.exponent && a.re < b.re) ? a : b;
}

/* How far inside the circle of escape a point is, at the least. */
static fr_wide room_at(const fr_orbit_points *orbit, uint32_t position)
{
    fr_wide excess = fr_reference_excess(orbit, position);
    return excess.re < 0 ? (fr_wide){-excess.re, 0, excess.exponent - 2} : FR_WIDE_ZERO;
}

/* The radius also keeps the pixel from escaping unseen, where the orbit runs close to 2. */
static bilinear single_step(const builder *self, uint32_t position)
{
    const fr_wide point = self->orbit->points[position], size = fr_wide_modulus(point);
    fr_wide radius = fr_wide_normal((fr_wide){size.re * self->tolerance, 0, size.exponent});
    if (size.re > 2 - FR_GRAZING)
        radius = lesser(radius, room_at(self->orbit, position));
    return (bilinear){fr_wide_twice(point), {1, 0, 0}, radius};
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
    bool is_leg = is_one_leg(self->orbit->points, from, to);
    bilinear whole;

    if (is_leg || to - from == 1) {
        node.is_delicate = !is_leg;
        whole = single_step(self, from);
        node.is_grazing = fr_is_grazing(self->orbit->points[from]);
        for (uint32_t at = from + 1; at < to; at++) {
            bilinear next = single_step(self, at);
            node.is_grazing |= fr_is_grazing(self->orbit->points[at]);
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
    self->tree.add(self->tree.store, &node, sizeof node);
    if (++self->emitted % NODES_BETWEEN_TICKS == 0)
        self->call->tick(self->call->host, 0);
    return whole;
}

void fr_shortcuts_build(fr_call *call, const fr_orbit_points *orbit, uint32_t steps, fr_wide widest,
                        fr_sink tree)
{
    builder self = {
        call, orbit, tree, fr_wide_normal(widest), fmin(STEP_TOLERANCE, TOTAL_TOLERANCE / steps),
        0};
    if (steps > 1)
        build(&self, 1, steps);
}
