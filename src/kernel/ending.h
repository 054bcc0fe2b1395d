/* Part of template.h: the last steps of orbits, with a test at each, and the levels that they give.
 */

enum { ENDING_GROUP = 3, ENDING_LANES = ENDING_GROUP * LANES };

typedef struct {
    vec x[ENDING_GROUP], y[ENDING_GROUP];
    vec steps_to_leave[ENDING_GROUP], steps_to_far[ENDING_GROUP];
    vec size[ENDING_GROUP];                       /* x*x + y*y on getting far, or the latest */
    vec end_x[ENDING_GROUP], end_y[ENDING_GROUP]; /* the z that left, if that is asked for */
} endings;

typedef struct {
    const fr_folded *formula;
    double far;
    unsigned most_steps;
    bool is_square, keeps_ends;
} ending_rule;

INLINE vec as_number(words tally)
{
    return with_bits(tally | bits_of(v_all(0x1p52))) - 0x1p52;
}

/* Steps from x and y until every x*x + y*y has passed `far`. */
INLINE void follow_to_the_end(ending_rule rule, const double *cx, const double *cy, endings *self)
{
    const vec bound = v_all(rule.formula->bound), far = v_all(rule.far);
    double remembered[2 * ENDING_LANES] = {0};
    words to_leave[ENDING_GROUP], to_far[ENDING_GROUP];
    mask within[ENDING_GROUP];
    FOR_EACH (v, ENDING_GROUP) {
        self->size[v] = self->end_x[v] = self->end_y[v] = v_all(0);
        to_leave[v] = to_far[v] = bits_of(v_all(0));
        within[v] = v_equal(bound, bound);
    }

    for (unsigned step = 0; step < rule.most_steps; step++) {
        mask near[ENDING_GROUP];
        unsigned any_near = 0;
        FOR_EACH (v, ENDING_GROUP) {
            near[v] = v_at_most(self->size[v], far);
            any_near |= v_bits(near[v]);
        }
        if (!any_near)
            break;
        if (!rule.is_square)
            take_folded_step(fr_step_after(rule.formula, step)->moves, ENDING_GROUP, self->x,
                             self->y, cx, cy, remembered);
        FOR_EACH (v, ENDING_GROUP) {
            vec x = self->x[v], y = self->y[v];
            if (rule.is_square)
                iterate(&x, &y, v_load(cx + v * LANES), v_load(cy + v * LANES));
            if (rule.keeps_ends) {
                self->end_x[v] = v_select(within[v], x, self->end_x[v]);
                self->end_y[v] = v_select(within[v], y, self->end_y[v]);
            }
            const vec size = x * x + y * y;
            self->x[v] = x, self->y[v] = y;
            self->size[v] = v_select(near[v], size, self->size[v]);
            to_leave[v] = v_tally(within[v], to_leave[v]);
            to_far[v] = v_tally(near[v], to_far[v]);
            within[v] = v_both(within[v], v_at_most(size, bound));
        }
    }
    FOR_EACH (v, ENDING_GROUP) {
        self->steps_to_leave[v] = as_number(to_leave[v]);
        self->steps_to_far[v] = as_number(to_far[v]);
    }
}

/* Finishes n orbits that are about to leave. Each one's count is left in steps_made, the step at
 * which it got far in x, and its x*x + y*y then in y. Its c may give way to the z that left. */
INLINE void replay(ending_rule rule, fr_orbits *orbits, double *steps_made, size_t n)
{
    /* Spare lanes get out at once. */
    for (size_t i = n; i % ENDING_LANES; i++)
        orbits->x[i] = rule.far + FR_FAR_AWAY, orbits->y[i] = orbits->cx[i] = orbits->cy[i] = 0;

    for (size_t first = 0; first < n; first += ENDING_LANES) {
        endings found;
        FOR_EACH (v, ENDING_GROUP) {
            found.x[v] = v_load(orbits->x + first + v * LANES);
            found.y[v] = v_load(orbits->y + first + v * LANES);
        }
        follow_to_the_end(rule, orbits->cx + first, orbits->cy + first, &found);
        FOR_EACH (v, ENDING_GROUP) {
            const size_t at = first + v * LANES;
            const vec before = v_load(steps_made + at);
            v_store(steps_made + at, before + found.steps_to_leave[v]);
            v_store(orbits->x + at, before + found.steps_to_far[v]);
            v_store(orbits->y + at, found.size[v]);
            if (rule.keeps_ends) {
                v_store(orbits->cx + at, found.end_x[v]);
                v_store(orbits->cy + at, found.end_y[v]);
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
