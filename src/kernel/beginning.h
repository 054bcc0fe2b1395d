/* Part of template.h: which of a tile's points need orbits, and where those begin. */

enum { GLANCE = 16 }; /* steps */

typedef struct {
    const fr_escape_rule *rule;
    fr_escape_tile *tile;
    uint32_t *counts;
    double *levels;
    size_t live, escaped;
    uint32_t steps_made;
} escape_state;

/* The margin dwarfs the rounding of the test and of the orbit. */
INLINE unsigned in_cardioid_or_bulb(vec re, vec im)
{
    const double margin = 1e-9;
    vec from_cusp = re - 0.25, from_bulb = re + 1, im2 = im * im;
    vec q = from_cusp * from_cusp + im2;
    return v_bits(v_at_most(q * (q + from_cusp), im2 * 0.25 - margin)) |
           v_bits(v_at_most(from_bulb * from_bulb + im2, v_all(0.0625 - margin)));
}

INLINE unsigned known_inside(const fr_escape_rule *rule, vec re, vec im)
{
    const bool is_the_set = rule->formula.is_square && !rule->is_julia && rule->constant.re == 0 &&
                            rule->constant.im == 0 && rule->formula.bound > FR_NEARLY_FOUR;
    return is_the_set ? in_cardioid_or_bulb(re, im) : 0;
}

INLINE void start_orbits(escape_state *state, const fr_escape_rule *rule, size_t at,
                         unsigned chosen)
{
    static const double lane_numbers[8] = {0, 1, 2, 3, 4, 5, 6, 7};
    fr_orbits *live = &state->tile->live;
    const vec own_re = v_all(rule->constant.re), own_im = v_all(rule->constant.im);
    const vec re = v_load(state->tile->re + at), im = v_load(state->tile->im + at);
    const size_t to = state->live;
    v_store_chosen(live->x + to, chosen, rule->is_julia ? re : own_re);
    v_store_chosen(live->y + to, chosen, rule->is_julia ? im : own_im);
    v_store_chosen(live->cx + to, chosen, rule->is_julia ? own_re : re);
    v_store_chosen(live->cy + to, chosen, rule->is_julia ? own_im : im);
    v_store_chosen(live->place + to, chosen, v_load(lane_numbers) + (double)(int32_t)at);
    state->live += lanes_in(chosen);
}

INLINE void start_all(escape_state *state, size_t n)
{
    const fr_escape_rule rule = *state->rule;
    const fr_escape_tile *tile = state->tile;
    for (size_t at = 0; at < n; at += LANES)
        start_orbits(state, &rule, at,
                     lanes_before(n, at) &
                         ~known_inside(&rule, v_load(tile->re + at), v_load(tile->im + at)));
    for (size_t i = 0; i < n; i++) {
        state->counts[i] = 0;
        state->levels[i] = FR_LEVEL_NEVER_ESCAPES;
    }
}

INLINE bool leaves_at_once(const fr_escape_rule *rule, const fr_escape_tile *tile, size_t place)
{
    const fr_complex point = {tile->re[place], tile->im[place]};
    const fr_complex c = rule->is_julia ? rule->constant : point;
    fr_complex z = rule->is_julia ? point : rule->constant;
    for (unsigned step = 0; step < GLANCE - 4; step++)
        z = (fr_complex){z.re * z.re - z.im * z.im + c.re, 2 * z.re * z.im + c.im};
    return !(z.re * z.re + z.im * z.im <= rule->formula.bound);
}

INLINE bool can_glance(const fr_escape_rule *rule)
{
    return rule->formula.is_square && !rule->keeps_ends && rule->steps >= GLANCE;
}

/* Far from the set, most points leave within a few steps. Those are finished where they lie, with
 * no packing, and only the others are started. */
INLINE void start_with_a_glance(escape_state *state, size_t n, double far)
{
    const fr_escape_rule rule = *state->rule;
    fr_escape_tile *tile = state->tile;
    double *far_counts = tile->escaped.x, *sizes = tile->escaped.y;
    double own_re[ENDING_LANES], own_im[ENDING_LANES];
    for (size_t i = 0; i < ENDING_LANES; i++)
        own_re[i] = rule.constant.re, own_im[i] = rule.constant.im;
    for (size_t i = n; i % ENDING_LANES; i++)
        tile->re[i] = tile->re[n - 1], tile->im[i] = tile->im[n - 1];

    for (size_t first = 0; first < n; first += ENDING_LANES) {
        const double *re = tile->re + first, *im = tile->im + first;
        unsigned inside[ENDING_GROUP], all_inside = ALL_LANES;
        endings found;
        FOR_EACH (v, ENDING_GROUP) {
            inside[v] = known_inside(&rule, v_load(re + v * LANES), v_load(im + v * LANES));
            all_inside &= inside[v];
            found.x[v] = v_load((rule.is_julia ? re : own_re) + v * LANES);
            found.y[v] = v_load((rule.is_julia ? im : own_im) + v * LANES);
        }
        follow_to_the_end(
            (ending_rule){&rule.formula, far, all_inside == ALL_LANES ? 0 : GLANCE, true, false},
            rule.is_julia ? own_re : re, rule.is_julia ? own_im : im, &found);
        FOR_EACH (v, ENDING_GROUP) {
            const size_t at = first + v * LANES;
            const mask is_near = v_at_most(found.size[v], v_all(far));
            const unsigned unfinished = v_bits(is_near) & ~inside[v] & lanes_before(n, at);
            v_store(tile->steps_made + at, v_select(is_near, v_all(0), found.steps_to_leave[v]));
            v_store(far_counts + at, found.steps_to_far[v]);
            v_store(sizes + at, found.size[v]);
            if (unfinished)
                start_orbits(state, &rule, at, unfinished);
        }
    }

    if (rule.smooth)
        smooth_levels(rule.formula, far_counts, sizes, n);
    uint32_t *restrict counts = state->counts;
    double *restrict levels = state->levels;
    for (size_t i = 0; i < n; i++) {
        const double count = tile->steps_made[i], level = sizes[i];
        counts[i] = (uint32_t)(int32_t)count;
        levels[i] = count > 0 ? level : FR_LEVEL_NEVER_ESCAPES;
    }
}
