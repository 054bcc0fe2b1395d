#include "deep/shortcuts.h"

enum { NODES_BETWEEN_TICKS = 1 << 12 };

/* The relative error that one skipped step may make, and that all may make together: near a
 * parabolic point they add up. These move a pixel by far less than a thousandth of its width. */
#define STEP_TOLERANCE 0x1p-40
#define TOTAL_TOLERANCE 0x1p-26

/* Where samples are only to be blended into a frame, they may move by a small part of their width.
 */
#define RESAMPLED_SLACK 0x1p13

#define CALM_SHARE 0.95 /* of the orbit's size: a pixel within this is not too near to 0 */

typedef struct {
    fr_matrix a, b;
    fr_wide radius;
} bilinear;

typedef struct {
    fr_call *call;
    const fr_orbit_points *orbit;
    fr_sink tree;
    fr_wide widest;
    double tolerance;
    uint32_t emitted;
} builder;

/* How far inside the circle of escape a point is, at the least. */
static fr_wide room_at(const fr_orbit_points *orbit, uint32_t position)
{
    const fr_wide excess = fr_reference_excess(orbit, position);
    const fr_wide diameter = {2 * sqrt(orbit->formula.bound), 0, 0};
    return excess.re < 0 ? fr_wide_ratio((fr_wide){-excess.re, 0, excess.exponent}, diameter)
                         : FR_WIDE_ZERO;
}

/* The radius also keeps the pixel from escaping unseen, where the orbit runs close to the circle.
 */
static bilinear single_step(const builder *self, uint32_t position)
{
    const fr_step step = fr_step_at(self->orbit, position);
    const fr_tangent tangent = fr_step_tangent(&step);
    const fr_wide size = fr_wide_modulus(step.point);

    const double tolerance = self->tolerance / (step.rule->degree - 1);
    fr_wide radius = fr_wide_normal((fr_wide){size.re * tolerance, 0, size.exponent});
    radius = fr_wide_lesser(radius, tangent.room);
    if (size.exponent == 0 && size.re * size.re > self->orbit->formula.bound * (1 - 4 * FR_GRAZING))
        radius = fr_wide_lesser(radius, room_at(self->orbit, position));
    return (bilinear){tangent.slope, {1, 0, 0, 1, 0}, radius};
}

/* How large z may be before `first`, so that it is within `radius` afterwards. */
static fr_wide radius_before(const builder *self, const bilinear *first, fr_wide radius)
{
    fr_wide drift = fr_wide_multiply(fr_matrix_gain(first->b), self->widest);
    fr_wide left = fr_wide_add(radius, (fr_wide){-drift.re, 0, drift.exponent});
    return left.re > 0 ? fr_wide_ratio(left, fr_matrix_gain(first->a)) : FR_WIDE_ZERO;
}

static bilinear joined(const builder *self, const bilinear *first, const bilinear *second)
{
    return (bilinear){fr_matrix_normal(fr_matrix_multiply(second->a, first->a)),
                      fr_matrix_add(fr_matrix_multiply(second->a, first->b), second->b),
                      fr_wide_lesser(first->radius, radius_before(self, first, second->radius))};
}

/* The kernel rescales z only between legs, so z must not shrink too much within one. */
static bool is_one_leg(const fr_orbit_points *orbit, uint32_t from, uint32_t to)
{
    if (to - from > FR_LONGEST_LEG)
        return false;
    double shrinking = 0;
    for (uint32_t at = from; at < to; at++) {
        const fr_step step = fr_step_at(orbit, at);
        shrinking += fmin(fr_wide_normal(step.point).exponent, 0) * (step.rule->degree - 1);
    }
    return shrinking >= FR_TINY_EXPONENT + FR_LONGEST_LEG;
}

/* Works backwards through a leg, by |next z| <= (2|Z| + |z|) |z| + |c|. */
static double calm_radius(const builder *self, uint32_t from, uint32_t to)
{
    const double slack = 0.999,
                 edge = slack * sqrt(fmin(self->orbit->formula.bound, FR_LARGEST_SIZE));
    const double pull = fr_wide_at(self->widest, 0).re;
    double radius = edge;
    for (uint32_t at = to; at-- > from;) {
        const double size = fr_wide_modulus(self->orbit->points[at]).re,
                     left = slack * radius - pull;
        if (left <= 0)
            return 0;
        radius =
            fmin(left / (size + sqrt(size * size + left)), fmin(CALM_SHARE * size, edge - size));
    }
    return radius;
}

static bilinear build(builder *self, uint32_t from, uint32_t to)
{
    fr_shortcut node = {.from = from, .to = to};
    bool is_leg = is_one_leg(self->orbit, from, to);
    const double bound = self->orbit->formula.bound;
    bilinear whole;

    if (is_leg || to - from == 1) {
        node.is_delicate = !is_leg;
        whole = single_step(self, from);
        node.is_grazing = fr_is_grazing(self->orbit->points[from], bound);
        for (uint32_t at = from + 1; at < to; at++) {
            bilinear next = single_step(self, at);
            node.is_grazing |= fr_is_grazing(self->orbit->points[at], bound);
            whole = joined(self, &whole, &next);
        }
        if (is_leg && self->orbit->formula.is_square)
            node.calm = calm_radius(self, from, to);
    } else {
        uint32_t unit = to - from > FR_LONGEST_LEG ? FR_LONGEST_LEG : 1;
        uint32_t middle = from + (uint32_t)fr_divide_up(to - from, unit) / 2 * unit;
        bilinear first = build(self, from, middle);
        uint32_t through_first = self->emitted;
        bilinear second = build(self, middle, to);
        node.earlier_child = self->emitted - through_first + 1;
        whole = joined(self, &first, &second);
    }

    node.a = fr_matrix_normal(whole.a), node.b = whole.b, node.reach = whole.radius.exponent - 1;
    self->tree.add(self->tree.store, &node, sizeof node);
    if (++self->emitted % NODES_BETWEEN_TICKS == 0)
        self->call->tick(self->call->host, 0);
    return whole;
}

void fr_shortcuts_build(fr_call *call, const fr_orbit_points *orbit, const fr_orbit_use *use,
                        double widest, fr_sink tree)
{
    const uint32_t steps = fr_reference_steps(call, orbit, use);
    const double tolerance =
        fmin(STEP_TOLERANCE, TOTAL_TOLERANCE / steps) * (use->is_resampled ? RESAMPLED_SLACK : 1);
    builder self = {call,      orbit, tree, fr_wide_normal((fr_wide){widest, 0, use->exponent}),
                    tolerance, 0};
    if (steps > 1)
        build(&self, 1, steps);
}
