/* Part of template.h: escape-time counts, equal to those of the plain loop.
 *
 * The tile's live orbits advance together in strides, with no test inside a stride. After each,
 * those still live are packed together, so no lane idles. One that got out is set aside as it
 * was before the stride, and at the end all those are replayed with a test at every step. Every
 * stride starts at a hybrid's first phase. */

enum {
    GROUP_LANES = GROUP * LANES,
    FIRST_STRIDE = 8,
    LONGEST_STRIDE = 32,
    REPLAY_GROUP = 3,
    REPLAY_LANES = REPLAY_GROUP * LANES,
    STRIDES_BETWEEN_POLLS = 64,
};

#define NEARLY_FOUR 3.999

/* The last two are for any folded power, and the others for z^2 + c. */
typedef enum { TESTING_EVERY_STEP, PLAIN, QUICK, FOLDED_TESTING_EVERY_STEP, FOLDED } pace;

typedef struct {
    const fr_escape_rule *rule;
    fr_escape_tile *tile;
    uint32_t *counts;
    double *levels;
    size_t live, escaped;
    uint32_t steps_made;
} escape_state;

INLINE void iterate(vec *x, vec *y, vec cx, vec cy)
{
    square(x, y);
    *x += cx, *y += cy;
}

/* One operation fewer. Doubling is exact, so the result is the same unless x*y is subnormal, and
 * even then unless cy is nearly so. */
INLINE void iterate_quickly(vec *x, vec *y, vec cx, vec cy)
{
#ifdef v_twice_plus
    vec next_x = *x * *x - *y * *y + cx;
    *y = v_twice_plus(*x * *y, cy);
    *x = next_x;
#else
    iterate(x, y, cx, cy);
#endif
}

/* The margin dwarfs the rounding of the test and of the orbit. */
INLINE unsigned in_cardioid_or_bulb(vec re, vec im)
{
    const double margin = 1e-9;
    vec from_cusp = re - 0.25, from_bulb = re + 1, im2 = im * im;
    vec q = from_cusp * from_cusp + im2;
    return v_bits(v_at_most(q * (q + from_cusp), im2 * 0.25 - margin)) |
           v_bits(v_at_most(from_bulb * from_bulb + im2, v_all(0.0625 - margin)));
}

INLINE void start_orbits(escape_state *state, size_t n)
{
    static const double lane_numbers[8] = {0, 1, 2, 3, 4, 5, 6, 7};
    const fr_escape_rule *rule = state->rule;
    fr_escape_tile *tile = state->tile;
    fr_orbits *live = &tile->live;

    const vec own_re = v_all(rule->constant.re), own_im = v_all(rule->constant.im);
    const bool is_the_set = rule->formula.is_square && !rule->is_julia && rule->constant.re == 0 &&
                            rule->constant.im == 0 && rule->formula.bound > NEARLY_FOUR;
    size_t kept = 0;
    for (size_t i = 0; i < n; i += LANES) {
        vec re = v_load(tile->re + i), im = v_load(tile->im + i);
        unsigned keep = lanes_before(n, i) & ~(is_the_set ? in_cardioid_or_bulb(re, im) : 0);
        v_store_chosen(live->x + kept, keep, rule->is_julia ? re : own_re);
        v_store_chosen(live->y + kept, keep, rule->is_julia ? im : own_im);
        v_store_chosen(live->cx + kept, keep, rule->is_julia ? own_re : re);
        v_store_chosen(live->cy + kept, keep, rule->is_julia ? own_im : im);
        v_store_chosen(live->place + kept, keep, v_load(lane_numbers) + (double)i);
        kept += lanes_in(keep);
    }
    state->live = kept;
}

/* An orbit that returns to this very point is a cycle, and can never escape (Brent's method). */
INLINE void remember_positions(const escape_state *state)
{
    memcpy(state->tile->seen_x, state->tile->live.x, state->live * sizeof(double));
    memcpy(state->tile->seen_y, state->tile->live.y, state->live * sizeof(double));
}

/* With |c| near 2 or beyond, or a smaller circle of escape, an orbit can leave and come back within
 * a stride. */
INLINE pace safe_pace(const escape_state *state)
{
    const fr_orbits *live = &state->tile->live;
    const fr_folded *formula = &state->rule->formula;
    unsigned may_return = formula->bound <= NEARLY_FOUR, is_on_axis = 0;
    for (size_t i = 0; i < state->live; i += LANES) {
        vec cx = v_load(live->cx + i), cy = v_load(live->cy + i);
        unsigned used = lanes_before(state->live, i);
        may_return |= used & v_bits(v_at_most(v_all(NEARLY_FOUR), cx * cx + cy * cy));
        is_on_axis |= used & v_bits(v_at_most(cy * cy, v_all(1e-200)));
    }
    if (!formula->is_square)
        return may_return ? FOLDED_TESTING_EVERY_STEP : FOLDED;
    return may_return ? TESTING_EVERY_STEP : is_on_axis ? PLAIN : QUICK;
}

INLINE void set_aside(escape_state *state, size_t from, unsigned chosen)
{
    const fr_orbits *live = &state->tile->live;
    fr_orbits *escaped = &state->tile->escaped;
    size_t to = state->escaped;

    v_store_chosen(escaped->x + to, chosen, v_load(live->x + from));
    v_store_chosen(escaped->y + to, chosen, v_load(live->y + from));
    v_store_chosen(escaped->cx + to, chosen, v_load(live->cx + from));
    v_store_chosen(escaped->cy + to, chosen, v_load(live->cy + from));
    v_store_chosen(escaped->place + to, chosen, v_load(live->place + from));
    v_store(state->tile->steps_made + to, v_all(state->steps_made));
    state->escaped += lanes_in(chosen);
}

INLINE void keep_live(fr_escape_tile *tile, size_t to, size_t from, unsigned chosen, vec x, vec y)
{
    fr_orbits *live = &tile->live;
    if (to == from && chosen == ALL_LANES) {
        v_store(live->x + to, x);
        v_store(live->y + to, y);
        return;
    }
    v_store_chosen(live->x + to, chosen, x);
    v_store_chosen(live->y + to, chosen, y);
    v_store_chosen(live->cx + to, chosen, v_load(live->cx + from));
    v_store_chosen(live->cy + to, chosen, v_load(live->cy + from));
    v_store_chosen(live->place + to, chosen, v_load(live->place + from));
    v_store_chosen(tile->seen_x + to, chosen, v_load(tile->seen_x + from));
    v_store_chosen(tile->seen_y + to, chosen, v_load(tile->seen_y + from));
}

INLINE void advance(escape_state *state, unsigned stride, pace how)
{
    fr_escape_tile *tile = state->tile;
    const fr_orbits *live = &tile->live;
    const fr_folded formula = state->rule->formula;
    const vec bound = v_all(formula.bound);
    const size_t count = state->live;
    /* A hybrid's last stride may end in another phase, where the same point is no cycle. */
    const unsigned in_phase =
        how < FOLDED_TESTING_EVERY_STEP || stride % formula.phases == 0 ? ALL_LANES : 0;
    size_t kept = 0;
    double remembered[2 * GROUP_LANES] = {0};

    for (size_t first = 0; first < count; first += GROUP_LANES) {
        vec x[GROUP], y[GROUP], cx[GROUP], cy[GROUP];
        mask within[GROUP];
        UNROLLED
        for (size_t v = 0; v < GROUP; v++) {
            size_t at = first + v * LANES;
            x[v] = v_load(live->x + at), y[v] = v_load(live->y + at);
            cx[v] = v_load(live->cx + at), cy[v] = v_load(live->cy + at);
            within[v] = v_equal(bound, bound);
        }

        for (unsigned step = 0, phase = 0; step < stride; step++) {
            if (how == FOLDED || how == FOLDED_TESTING_EVERY_STEP) {
                take_folded_step(formula.steps[phase].moves, GROUP, x, y, live->cx + first,
                                 live->cy + first, remembered);
                phase = phase + 1 < formula.phases ? phase + 1 : 0;
            }
            UNROLLED
            for (size_t v = 0; v < GROUP; v++) {
                if (how == QUICK)
                    iterate_quickly(&x[v], &y[v], cx[v], cy[v]);
                else if (how == PLAIN || how == TESTING_EVERY_STEP)
                    iterate(&x[v], &y[v], cx[v], cy[v]);
                if (how == TESTING_EVERY_STEP || how == FOLDED_TESTING_EVERY_STEP)
                    within[v] = v_both(within[v], v_at_most(x[v] * x[v] + y[v] * y[v], bound));
            }
        }

        UNROLLED
        for (size_t v = 0; v < GROUP; v++) {
            size_t at = first + v * LANES;
            unsigned used = lanes_before(count, at);
            unsigned stayed =
                v_bits(v_both(within[v], v_at_most(x[v] * x[v] + y[v] * y[v], bound)));
            unsigned cycled = in_phase & v_bits(v_both(v_equal(x[v], v_load(tile->seen_x + at)),
                                                       v_equal(y[v], v_load(tile->seen_y + at))));
            if (used & ~stayed)
                set_aside(state, at, used & ~stayed);
            keep_live(tile, kept, at, used & stayed & ~cycled, x[v], y[v]);
            kept += lanes_in(used & stayed & ~cycled);
        }
    }
    state->live = kept;
    state->steps_made += stride;
}

/* Leaves each escaped orbit's count in steps_made. It is then followed until x*x + y*y passes
 * `far`: x is left holding the step at which it did, and y that value. Its c may give way to
 * the z that got out. */
INLINE void replay(const escape_state *state, double far, bool is_square, bool keeps_ends)
{
    fr_orbits *escaped = &state->tile->escaped;
    double *steps_made = state->tile->steps_made;
    const fr_folded *formula = &state->rule->formula;
    const vec bound = v_all(formula->bound);
    const unsigned most_steps = LONGEST_STRIDE + formula->phases + FR_STEPS_TO_GET_FAR;
    double remembered[2 * REPLAY_LANES] = {0};

    /* Spare lanes get out at once. */
    for (size_t i = state->escaped; i % REPLAY_LANES; i++)
        escaped->x[i] = far + FR_FAR_AWAY, escaped->y[i] = escaped->cx[i] = escaped->cy[i] = 0;

    for (size_t first = 0; first < state->escaped; first += REPLAY_LANES) {
        vec x[REPLAY_GROUP], y[REPLAY_GROUP], size[REPLAY_GROUP];
        vec count[REPLAY_GROUP], far_count[REPLAY_GROUP], end_x[REPLAY_GROUP], end_y[REPLAY_GROUP];
        mask within[REPLAY_GROUP], near[REPLAY_GROUP];
        UNROLLED
        for (size_t v = 0; v < REPLAY_GROUP; v++) {
            size_t at = first + v * LANES;
            x[v] = v_load(escaped->x + at), y[v] = v_load(escaped->y + at);
            size[v] = end_x[v] = end_y[v] = v_all(0);
            count[v] = far_count[v] = v_load(steps_made + at);
            within[v] = near[v] = v_equal(bound, bound);
        }

        unsigned any_near = 1;
        for (unsigned step = 0; any_near && step < most_steps; step++) {
            any_near = 0;
            if (!is_square)
                take_folded_step(fr_step_after(formula, step)->moves, REPLAY_GROUP, x, y,
                                 escaped->cx + first, escaped->cy + first, remembered);
            UNROLLED
            for (size_t v = 0; v < REPLAY_GROUP; v++) {
                size_t at = first + v * LANES;
                if (is_square)
                    iterate(&x[v], &y[v], v_load(escaped->cx + at), v_load(escaped->cy + at));
                if (keeps_ends) {
                    end_x[v] = v_select(within[v], x[v], end_x[v]);
                    end_y[v] = v_select(within[v], y[v], end_y[v]);
                }
                size[v] = v_select(near[v], x[v] * x[v] + y[v] * y[v], size[v]);
                count[v] = v_select(within[v], count[v] + 1, count[v]);
                far_count[v] = v_select(near[v], far_count[v] + 1, far_count[v]);
                within[v] = v_both(within[v], v_at_most(size[v], bound));
                near[v] = v_at_most(size[v], v_all(far));
                any_near |= v_bits(near[v]);
            }
        }

        UNROLLED
        for (size_t v = 0; v < REPLAY_GROUP; v++) {
            v_store(steps_made + first + v * LANES, count[v]);
            v_store(escaped->x + first + v * LANES, far_count[v]);
            v_store(escaped->y + first + v * LANES, size[v]);
            if (keeps_ends) {
                v_store(escaped->cx + first + v * LANES, end_x[v]);
                v_store(escaped->cy + first + v * LANES, end_y[v]);
            }
        }
    }
}

INLINE void smooth_levels(fr_folded formula, const double *restrict far_counts,
                          double *restrict sizes, size_t n)
{
    if (fr_has_plain_levels(&formula))
        for (size_t i = 0; i < n; i++)
            sizes[i] = fr_smooth_level(far_counts[i], sizes[i]);
    else
        for (size_t i = 0; i < n; i++)
            sizes[i] = fr_folded_level(&formula, far_counts[i], sizes[i]);
    for (size_t i = 0; formula.phases > 1 && i < n; i++)
        sizes[i] += fr_lead_at(&formula, far_counts[i]);
}

INLINE void report(const escape_state *state, size_t n)
{
    fr_escape_tile *tile = state->tile;
    for (size_t i = 0; i < n; i++) {
        state->counts[i] = 0;
        state->levels[i] = FR_LEVEL_NEVER_ESCAPES;
    }
    for (size_t i = 0; i < state->live; i++)
        state->levels[(int32_t)tile->live.place[i]] = FR_LEVEL_UNDECIDED;
    for (size_t i = 0; i < state->escaped; i++) {
        int32_t place = (int32_t)tile->escaped.place[i];
        state->counts[place] = (uint32_t)tile->steps_made[i];
        state->levels[place] = tile->escaped.y[i];
    }
    for (size_t i = 0; state->rule->keeps_ends && i < state->escaped; i++) {
        int32_t place = (int32_t)tile->escaped.place[i];
        tile->re[place] = tile->escaped.cx[i], tile->im[place] = tile->escaped.cy[i];
    }
}

static TARGET void escape(const fr_escape_rule *rule, fr_escape_tile *tile, size_t n,
                          uint32_t *counts, double *levels, const fr_task *task)
{
    escape_state state = {.rule = rule, .tile = tile, .counts = counts, .levels = levels};
    const fr_folded *formula = &rule->formula;
    start_orbits(&state, n);

    pace how = TESTING_EVERY_STEP;
    uint32_t remember_at = 0;
    for (unsigned strides = 0; state.live && state.steps_made < rule->steps; strides++) {
        if (state.steps_made >= remember_at) {
            remember_positions(&state);
            remember_at = state.steps_made + state.steps_made / 2;
            how = how == QUICK || how == FOLDED ? how : safe_pace(&state);
        }
        if (strides % STRIDES_BETWEEN_POLLS == STRIDES_BETWEEN_POLLS - 1 && fr_task_cancelled(task))
            break;

        uint64_t stride = fr_min(fr_max(state.steps_made, FIRST_STRIDE), LONGEST_STRIDE);
        if (formula->phases > 1)
            stride = fr_divide_up(stride, formula->phases) * formula->phases;
        stride = fr_min(stride, rule->steps - state.steps_made);
        if (how == QUICK)
            advance(&state, (unsigned)stride, QUICK);
        else if (how == PLAIN)
            advance(&state, (unsigned)stride, PLAIN);
        else if (how == TESTING_EVERY_STEP)
            advance(&state, (unsigned)stride, TESTING_EVERY_STEP);
        else if (how == FOLDED)
            advance(&state, (unsigned)stride, FOLDED);
        else
            advance(&state, (unsigned)stride, FOLDED_TESTING_EVERY_STEP);
    }

    const double far = rule->smooth ? fr_far_for(formula->bound) : formula->bound;
    if (!formula->is_square)
        replay(&state, far, false, false);
    else if (rule->keeps_ends)
        replay(&state, far, true, true);
    else
        replay(&state, far, true, false);
    if (rule->smooth)
        smooth_levels(*formula, tile->escaped.x, tile->escaped.y, state.escaped);
    report(&state, n);
}
