/* Part of template.h: where points lie, and where they land. */

enum { WIDEN_GROUP = 4, WIDEN_LANES = WIDEN_GROUP * LANES };

INLINE void widen_by(double value, double *low, double *high)
{
    if (!isfinite(value))
        return;
    *low = value < *low ? value : *low;
    *high = value > *high ? value : *high;
}

INLINE void widen_together(const double *values, size_t n, bool minds_infinities, double *low,
                           double *high)
{
    vec lows[WIDEN_GROUP], highs[WIDEN_GROUP];
    for (size_t v = 0; v < WIDEN_GROUP; v++)
        lows[v] = v_all(*low), highs[v] = v_all(*high);

    size_t i = 0;
    for (; i + WIDEN_LANES <= n; i += WIDEN_LANES) {
        UNROLLED
        for (size_t v = 0; v < WIDEN_GROUP; v++) {
            vec value = v_load(values + i + v * LANES);
            if (minds_infinities)
                value += value * 0; /* an infinity becomes NaN, which is passed over */
            lows[v] = v_lesser(value, lows[v]);
            highs[v] = v_greater(value, highs[v]);
        }
    }
    for (; i < n; i++)
        widen_by(values[i], low, high);

    for (size_t v = 1; v < WIDEN_GROUP; v++)
        lows[0] = v_lesser(lows[v], lows[0]), highs[0] = v_greater(highs[v], highs[0]);
    double least[LANES], most[LANES];
    v_store(least, lows[0]);
    v_store(most, highs[0]);
    for (size_t lane = 0; lane < LANES; lane++) {
        *low = least[lane] < *low ? least[lane] : *low;
        *high = most[lane] > *high ? most[lane] : *high;
    }
}

static TARGET void widen(const double *values, size_t n, double *low, double *high)
{
    double least = *low, most = *high;
    widen_together(values, n, false, &least, &most);
    if (isfinite(least) && isfinite(most))
        *low = least, *high = most;
    else
        widen_together(values, n, true, low, high);
}

INLINE int32_t sample_of(const fr_axis *axis, double value)
{
    double along = value * axis->scale - axis->low * axis->scale;
    double sample = axis->samples * (axis->shift + axis->reach * along / axis->span);
    sample = value >= axis->low ? sample : -1;
    sample = value <= axis->high ? sample : -1;
    return (int32_t)sample;
}

static TARGET void place(const fr_axis *shared_axis, const double *restrict values, size_t n,
                         int32_t *restrict samples)
{
    const fr_axis axis = *shared_axis;
    for (size_t i = 0; i < n; i++)
        samples[i] = sample_of(&axis, values[i]);
}

/* As sample_of, for a tally's axes, whose scale and samples are 1. */
INLINE vec samples_of(const fr_axis *axis, vec values)
{
    return axis->shift + axis->reach * (values - axis->low) / axis->span;
}

INLINE mask is_on(const fr_axis *axis, vec values)
{
    return v_both(v_at_most(v_all(axis->low), values), v_at_most(values, v_all(axis->high)));
}

INLINE void count_place(const fr_tally *self, int32_t place)
{
    if (__builtin_expect(!++self->units[place], 0) && place >= 0)
        fr_add_to_cell(self->cells + place, UINT8_MAX + 1);
}

/* Each handful is counted while the next is placed: the one waits for memory, and the other for
 * division. Before the first, there is one that lands nowhere. */
static TARGET void tally(const fr_tally *shared, const double *x, const double *y, size_t n)
{
    enum { HANDFUL = 64 };
    const fr_tally self = *shared;
    double columns[HANDFUL], rows[HANDFUL];
    int32_t places[HANDFUL];
    for (size_t i = 0; i < HANDFUL; i++)
        places[i] = -1;

    for (; n >= HANDFUL; n -= HANDFUL, x += HANDFUL, y += HANDFUL) {
        for (size_t i = 0; i < HANDFUL; i += LANES) {
            const vec across = v_load(x + i), down = v_load(y + i);
            const mask lands = v_both(is_on(&self.across, across), is_on(&self.down, down));
            v_store(columns + i, v_select(lands, samples_of(&self.across, across), v_all(-1)));
            v_store(rows + i, v_select(lands, samples_of(&self.down, down), v_all(0)));
            FOR_EACH (lane, LANES)
                count_place(&self, places[i + lane]);
        }
        for (size_t i = 0; i < HANDFUL; i++)
            places[i] = (int32_t)rows[i] * self.stride + (int32_t)columns[i];
    }
    for (size_t i = 0; i < HANDFUL; i++)
        count_place(&self, places[i]);
    for (size_t i = 0; i < n; i++) {
        const int32_t column = sample_of(&self.across, x[i]), row = sample_of(&self.down, y[i]);
        count_place(&self, (column | row) < 0 ? -1 : row * self.stride + column);
    }
}
