/* Part of template.h: escape-time counts, equal to those of the plain loop.
 *
 * The tile's live orbits advance together in strides, with no test inside a stride. After each,
 * those still live are packed together, so no lane idles. One that got out is set aside as it
 * was before its last leg of the stride, and at the end all those are replayed with a test at every
 * step. Every leg starts at a hybrid's first phase. */

enum {
    GROUP_LANES = GROUP * LANES,
    LEG = 8,
    MOST_LEGS = 4,
    LONGEST_STRIDE = MOST_LEGS * LEG,
    STEPS_BEFORE_CYCLES = 128, /* few orbits repeat exactly any sooner */
    STRIDES_BETWEEN_POLLS = 64,
    FEWEST_PAID_FOR = 24, /* orbits: fewer take just as long */
};

/* The last two are for any folded power, and the others for z^2 + c. */
typedef enum { TESTING_EVERY_STEP, PLAIN, QUICK, FOLDED_TESTING_EVERY_STEP, FOLDED } pace;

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
    unsigned may_return = formula->bound <= FR_NEARLY_FOUR, is_on_axis = 0;
    for (size_t i = 0; i < state->live; i += LANES) {
        vec cx = v_load(live->cx + i), cy = v_load(live->cy + i);
        unsigned used = lanes_before(state->live, i);
        may_return |= used & v_bits(v_at_most(v_all(FR_NEARLY_FOUR), cx * cx + cy * cy));
        is_on_axis |= used & v_bits(v_at_most(cy * cy, v_all(1e-200)));
    }
    if (!formula->is_square)
        return may_return ? FOLDED_TESTING_EVERY_STEP : FOLDED;
    return may_return ? TESTING_EVERY_STEP : is_on_axis ? PLAIN : QUICK;
}

/* Where a group's orbits were before each leg of a stride. */
typedef struct {
    vec x[MOST_LEGS][GROUP], y[MOST_LEGS][GROUP];
    unsigned legs, leg_length;
} trail;

INLINE void set_aside(escape_state *state, size_t from, unsigned chosen, const trail *way, size_t v)
{
    const fr_orbits *live = &state->tile->live;
    fr_orbits *escaped = &state->tile->escaped;
    const size_t to = state->escaped;

    vec x = way->x[0][v], y = way->y[0][v], steps_made = v_all(state->steps_made);
    for (unsigned leg = 1; leg < way->legs; leg++) {
        const vec later_x = way->x[leg][v], later_y = way->y[leg][v];
        const mask was_within =
            v_at_most(later_x * later_x + later_y * later_y, v_all(state->rule->formula.bound));
        x = v_select(was_within, later_x, x), y = v_select(was_within, later_y, y);
        steps_made = v_select(was_within, steps_made + (double)way->leg_length, steps_made);
    }
    v_store_chosen(escaped->x + to, chosen, x);
    v_store_chosen(escaped->y + to, chosen, y);
    v_store_chosen(escaped->cx + to, chosen, v_load(live->cx + from));
    v_store_chosen(escaped->cy + to, chosen, v_load(live->cy + from));
    v_store_chosen(escaped->place + to, chosen, v_load(live->place + from));
    v_store_chosen(state->tile->steps_made + to, chosen, steps_made);
    state->escaped += lanes_in(chosen);
}

INLINE void keep_live(fr_escape_tile *tile, size_t to, size_t from, unsigned chosen, vec x, vec y,
                      bool has_seen)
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
    if (!has_seen)
        return;
    v_store_chosen(tile->seen_x + to, chosen, v_load(tile->seen_x + from));
    v_store_chosen(tile->seen_y + to, chosen, v_load(tile->seen_y + from));
}

INLINE uint64_t whole_turns(uint64_t steps, uint32_t phases)
{
    return phases == 1 ? steps : fr_divide_up(steps, phases) * phases;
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
    const bool has_seen = state->steps_made >= STEPS_BEFORE_CYCLES;
    size_t kept = 0;
    double remembered[2 * GROUP_LANES] = {0};

    /* An orbit that may come back into the circle must be replayed from the stride's start. */
    const bool tests_every_step = how == TESTING_EVERY_STEP || how == FOLDED_TESTING_EVERY_STEP;
    trail way;
    way.leg_length = tests_every_step ? stride : (unsigned)whole_turns(LEG, formula.phases);
    way.legs = (unsigned)fr_divide_up(stride, way.leg_length);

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

        for (unsigned leg = 0, step = 0, phase = 0; leg < way.legs; leg++) {
            FOR_EACH (v, GROUP)
                way.x[leg][v] = x[v], way.y[leg][v] = y[v];
            for (const uint64_t end = fr_min(stride, step + way.leg_length); step < end; step++) {
                if (how == FOLDED || how == FOLDED_TESTING_EVERY_STEP) {
                    take_folded_step(formula.steps[phase].moves, GROUP, x, y, live->cx + first,
                                     live->cy + first, remembered);
                    phase = phase + 1 < formula.phases ? phase + 1 : 0;
                }
                FOR_EACH (v, GROUP) {
                    if (how == QUICK)
                        iterate_quickly(&x[v], &y[v], cx[v], cy[v]);
                    else if (how == PLAIN || how == TESTING_EVERY_STEP)
                        iterate(&x[v], &y[v], cx[v], cy[v]);
                    if (tests_every_step)
                        within[v] = v_both(within[v], v_at_most(x[v] * x[v] + y[v] * y[v], bound));
                }
            }
        }

        UNROLLED
        for (size_t v = 0; v < GROUP; v++) {
            size_t at = first + v * LANES;
            unsigned used = lanes_before(count, at);
            unsigned stayed =
                v_bits(v_both(within[v], v_at_most(x[v] * x[v] + y[v] * y[v], bound)));
            unsigned cycled = 0;
            if (has_seen)
                cycled = in_phase & v_bits(v_both(v_equal(x[v], v_load(tile->seen_x + at)),
                                                  v_equal(y[v], v_load(tile->seen_y + at))));
            if (used & ~stayed)
                set_aside(state, at, used & ~stayed, &way, v);
            keep_live(tile, kept, at, used & stayed & ~cycled, x[v], y[v], has_seen);
            kept += lanes_in(used & stayed & ~cycled);
        }
    }
    state->live = kept;
    state->steps_made += stride;
}

INLINE void report(const escape_state *state)
{
    fr_escape_tile *tile = state->tile;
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
    const double far = rule->smooth ? fr_far_for(formula->bound) : formula->bound;
    if (n && can_glance(rule) &&
        (leaves_at_once(rule, tile, 0) || leaves_at_once(rule, tile, n - 1)))
        start_with_a_glance(&state, n, far);
    else
        start_all(&state, n);

    /* After a glance, or where none was called for, few points are about to leave. */
    const unsigned shortest_stride = can_glance(rule) ? LONGEST_STRIDE : LEG;
    pace how = safe_pace(&state);
    uint32_t remember_at = STEPS_BEFORE_CYCLES;
    for (unsigned strides = 0; state.live && state.steps_made < rule->steps; strides++) {
        const bool is_time_to_remember = state.steps_made >= remember_at;
        if (is_time_to_remember) {
            remember_positions(&state);
            remember_at = state.steps_made + state.steps_made / 2;
        }
        if (how != QUICK && how != FOLDED && (is_time_to_remember || strides == 1))
            how = safe_pace(&state);
        if (strides % STRIDES_BETWEEN_POLLS == STRIDES_BETWEEN_POLLS - 1 &&
            fr_task_spend(task, fr_max(state.live, FEWEST_PAID_FOR) * STRIDES_BETWEEN_POLLS *
                                    LONGEST_STRIDE * fr_step_effort(formula)))
            break;

        const uint64_t wanted = fr_min(fr_max(state.steps_made, shortest_stride), LONGEST_STRIDE);
        const uint64_t stride =
            fr_min(whole_turns(wanted, formula->phases), rule->steps - state.steps_made);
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

    const unsigned most_steps = LONGEST_STRIDE + formula->phases + FR_STEPS_TO_GET_FAR;
    if (!formula->is_square)
        replay((ending_rule){formula, far, most_steps, false, false}, &tile->escaped,
               tile->steps_made, state.escaped);
    else if (rule->keeps_ends)
        replay((ending_rule){formula, far, most_steps, true, true}, &tile->escaped,
               tile->steps_made, state.escaped);
    else
        replay((ending_rule){formula, far, most_steps, true, false}, &tile->escaped,
               tile->steps_made, state.escaped);
    if (rule->smooth)
        smooth_levels(*formula, tile->escaped.x, tile->escaped.y, state.escaped);
    report(&state);
}
