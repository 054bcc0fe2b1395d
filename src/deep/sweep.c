/* A tile's pixels sweep along the reference orbit together, so that a vector of them shares each of
 * its points. A pixel that comes much nearer to 0 than the orbit, or reaches its end, is rebased
 * (Zhuoran's method): it waits, and starts from 0 with the next sweep. */
#include "deep/sweep.h"

#include "deep/leaving.h"

/* Efforts, as for fr_task_spend: for each pixel, and for a node however few cross it. */
enum { STEP_EFFORT = 4, LEAP_EFFORT = 12, RESTART_EFFORT = 100, NODE_EFFORT = 400 };
enum { EFFORT_BETWEEN_POLLS = 1 << 21 };

/* A pixel whose power is 2^this times nearer to 0 than the orbit's, in squares, is rebased. Doing
 * so whenever it is nearer at all would save ten bits, and scatter the pixels over many more
 * sweeps. */
#define TOO_NEAR_EXPONENT (-20)

static fr_wide stepped(const sweep *self, uint32_t at, fr_wide z, fr_wide c)
{
    const fr_step step = fr_step_at(self->orbit, at);
    return fr_step_difference(&step, z, c);
}

static fr_wide live_difference(const sweep *self, size_t i)
{
    const fr_differences *live = &self->tile->live;
    return (fr_wide){live->re[i], live->im[i], live->exponent[i]};
}

static void set_difference(const sweep *self, size_t i, fr_wide z)
{
    fr_differences *live = &self->tile->live;
    if (z.exponent < self->least_exponent)
        z = fr_wide_at(z, self->least_exponent);
    live->re[i] = z.re, live->im[i] = z.im, live->exponent[i] = z.exponent;
}

static void swap_values(double *values, size_t i, size_t j)
{
    double held = values[i];
    values[i] = values[j], values[j] = held;
}

static void swap(fr_differences *live, size_t i, size_t j)
{
    swap_values(live->re, i, j);
    swap_values(live->im, i, j);
    swap_values(live->exponent, i, j);
    swap_values(live->c_re, i, j);
    swap_values(live->c_im, i, j);
    uint16_t place = live->place[i];
    live->place[i] = live->place[j], live->place[j] = place;
}

/* The last live pixel fills the gap, so callers work from the end backwards. */
static void retire(sweep *self, size_t i, uint32_t at)
{
    leave(self, self->tile->live.place[i], at, live_difference(self, i));
    swap(&self->tile->live, i, --self->live);
}

static void take_delicate_step(sweep *self, size_t first, uint32_t at)
{
    const fr_wide point = fr_wide_normal(self->orbit->points[at]);
    for (size_t i = self->live; i-- > first;) {
        fr_wide z = fr_wide_normal(live_difference(self, i)), whole = fr_wide_add(point, z);
        bool is_too_near =
            whole.exponent <= point.exponent &&
            squared(fr_wide_at(whole, point.exponent)) < self->too_near * squared(point);
        if (is_too_near || squared(fr_wide_at(whole, 0)) > self->bound)
            retire(self, i, at);
        else
            set_difference(self, i, stepped(self, at, z, c_of(self, self->tile->live.place[i])));
    }
}

/* A pixel that is outside the circle by a hair has its count. It goes on, to get its level. */
static void count_crossings(const sweep *self, size_t first, uint32_t from)
{
    const fr_differences *live = &self->tile->live;
    for (size_t i = first; i < self->live; i++) {
        const size_t place = live->place[i];
        const double at = live->crossed_at[i] + from,
                     count = at + self->tile->pixels[place].steps_made;
        if (count <= self->rule->steps &&
            count_escape(self, place, (uint64_t)count, self->orbit->points[(size_t)at]))
            self->levels[place] = self->rule->steps;
    }
}

static void walk_leg(sweep *self, size_t first, const fr_shortcut *leaf)
{
    fr_leg_move moves[FR_LONGEST_LEG * FR_MOST_MOVES], *next_move = moves;
    fr_leg leg;
    leg.steps = leaf->to - leaf->from;
    leg.c_exponent = self->least_exponent;
    leg.bound = self->bound;
    leg.calm = leaf->calm;
    leg.is_grazing = leaf->is_grazing;
    leg.moves = self->formula->is_square ? NULL : moves;
    for (unsigned step = 0; step < leg.steps; step++) {
        fr_wide point = self->orbit->points[leaf->from + step];
        leg.re[step] = point.re, leg.im[step] = point.im;
        leg.too_near[step] = self->too_near * squared(point);
        if (leg.moves) {
            const fr_step folded = fr_step_at(self->orbit, leaf->from + step);
            next_move = fr_step_moves(&folded, next_move);
        }
        if (leg.is_grazing)
            leg.excess[step] = fr_reference_excess(self->orbit, leaf->from + step);
    }

    fr_stop *stops = self->tile->stops;
    size_t n = self->kernel->perturb(&leg, &self->tile->live, first, self->live, stops);
    if (leg.is_grazing)
        count_crossings(self, first, leaf->from);
    while (n--)
        retire(self, stops[n].position, leaf->from + stops[n].steps_made);
}

/* Moves the pixels that are within reach to the front, and returns where they end. */
static size_t gather_within(const sweep *self, size_t first, double reach)
{
    fr_differences *live = &self->tile->live;
    if (reach < self->least_exponent)
        return first;

    double low = INFINITY, high = -INFINITY;
    self->kernel->widen(live->exponent + first, self->live - first, &low, &high);
    if (low > reach)
        return first;
    if (high <= reach)
        return self->live;

    for (size_t end = self->live; first < end;) {
        if (live->exponent[first] <= reach)
            first++;
        else if (live->exponent[--end] <= reach)
            swap(live, first++, end);
    }
    return first;
}

static void spend(sweep *self, size_t effort)
{
    self->effort += effort + NODE_EFFORT;
    if (self->effort < EFFORT_BETWEEN_POLLS)
        return;
    if (fr_task_spend(self->task, self->effort))
        self->live = self->waiting = 0;
    self->effort = 0;
}

/* Takes the live pixels from `first` on through a node's steps: at once, or else by its halves. */
static void cross(sweep *self, const fr_shortcut *node, size_t first)
{
    if (node->from >= self->horizon)
        self->live = fr_min(self->live, first);
    if (first >= self->live)
        return;

    size_t rest = gather_within(self, first, node->reach);
    if (rest > first) {
        fr_leap leap = {node->a, node->b, node->reach, self->least_exponent};
        self->kernel->leap(&leap, &self->tile->live, first, rest);
        self->effort += (rest - first) * LEAP_EFFORT;
    }
    if (rest == self->live)
        return;

    if (node->earlier_child) {
        cross(self, node - node->earlier_child, rest);
        cross(self, node - 1, rest);
        return;
    }
    size_t walkers = self->live - rest;
    if (node->is_delicate)
        take_delicate_step(self, rest, node->from);
    else
        walk_leg(self, rest, node);
    spend(self, walkers * fr_step_effort(self->formula) *
                    (node->is_delicate ? RESTART_EFFORT : (node->to - node->from) * STEP_EFFORT));
}

static uint32_t phase_of(const sweep *self, size_t place)
{
    const uint32_t phases = self->formula->phases;
    return phases == 1 ? 0 : self->tile->pixels[place].steps_made % phases;
}

/* Starts the pixels that are in the orbit's phase. The first step is in no shortcut: from 0, the
 * power is all there is. */
static void set_out(sweep *self)
{
    fr_deep_tile *tile = self->tile;
    const size_t candidates = self->waiting;
    const bool squares_from_0 =
        self->formula->is_square && self->orbit->points[0].exponent == FR_EXPONENT_OF_ZERO;
    uint32_t fewest_made = UINT32_MAX;
    self->live = self->waiting = 0;
    for (size_t i = 0; i < candidates; i++) {
        const uint16_t place = tile->waiting[i];
        if (phase_of(self, place) != self->orbit->phase) {
            tile->waiting[self->waiting++] = place;
            continue;
        }
        const size_t seat = self->live++;
        const fr_wide c = c_of(self, place);
        tile->live.place[seat] = place;
        tile->live.c_re[seat] = c.re, tile->live.c_im[seat] = c.im;
        const fr_wide z = tile->pixels[place].z;
        set_difference(self, seat,
                       squares_from_0 ? fr_wide_add(fr_wide_multiply(z, z), c)
                                      : stepped(self, 0, z, c));
        fewest_made = (uint32_t)fr_min(fewest_made, tile->pixels[place].steps_made);
    }
    self->horizon = self->rule->steps - fewest_made + 1;
}

static void sweep_along(sweep *self, const fr_reference *reference)
{
    const fr_shortcut *root =
        reference->shortcut_count ? &reference->shortcuts[reference->shortcut_count - 1] : NULL;
    self->orbit = &reference->orbit;
    self->length = root ? root->to : 1;

    set_out(self);
    const size_t starters = self->live;
    if (root)
        cross(self, root, 0);
    for (size_t i = 0; i < self->live; i++)
        leave(self, self->tile->live.place[i], self->length, live_difference(self, i));
    spend(self, starters * RESTART_EFFORT);
}

void fr_deep_escape(const fr_deep_rule *rule, const fr_kernel *kernel, fr_deep_tile *tile, size_t n,
                    uint32_t *counts, double *levels, const fr_task *task)
{
    const fr_folded *formula = &rule->first.orbit.formula;
    const double bound = fmin(formula->bound, FR_LARGEST_SIZE);
    sweep self = {rule,
                  kernel,
                  tile,
                  counts,
                  levels,
                  task,
                  formula,
                  .too_near = fr_power_of_two(ceil(TOO_NEAR_EXPONENT / fr_highest_degree(formula))),
                  .bound = bound,
                  .safe_exponent = floor(fr_exponent_of(bound) / 2) - 2,
                  .waiting = n,
                  .least_exponent = rule->is_julia ? FR_EXPONENT_OF_ZERO : rule->exponent};
    for (size_t place = 0; place < n; place++) {
        fr_wide z = rule->is_julia ? fr_wide_normal(offset_of(&self, place)) : FR_WIDE_ZERO;
        tile->pixels[place] = (fr_deep_pixel){.z = z, .seen = {.re = NAN}};
        tile->waiting[place] = (uint16_t)place;
        counts[place] = 0;
        levels[place] = rule->is_inside ? FR_LEVEL_NEVER_ESCAPES : FR_LEVEL_UNDECIDED;
    }
    if (rule->is_inside)
        return;

    sweep_along(&self, &rule->first);
    while (self.waiting)
        sweep_along(&self, &rule->homes[phase_of(&self, tile->waiting[0])]);
}
