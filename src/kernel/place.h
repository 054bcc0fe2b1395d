/* Part of template.h: where points lie, and where they land. */

enum { WIDEN_GROUP = 4, WIDEN_LANES = WIDEN_GROUP * LANES };

INLINE void widen_by(double value, double *low, double *high)
{
    if (!isfinite(value))
        return;
    *low = value < *low ? value : *low;
    *high = value > *high ? value : *high;
}

static TARGET void widen(const double *values, size_t n, double *low, double *high)
{
    vec lows[WIDEN_GROUP], highs[WIDEN_GROUP];
    for (size_t v = 0; v < WIDEN_GROUP; v++)
        lows[v] = v_all(*low), highs[v] = v_all(*high);

    size_t i = 0;
    for (; i + WIDEN_LANES <= n; i += WIDEN_LANES) {
        UNROLLED
        for (size_t v = 0; v < WIDEN_GROUP; v++) {
            vec value = v_load(values + i + v * LANES);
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

static TARGET void place(const fr_axis *shared_axis, const double *restrict values, size_t n,
                         int32_t *restrict samples)
{
    const fr_axis axis = *shared_axis;
    for (size_t i = 0; i < n; i++) {
        double along = values[i] * axis.scale - axis.low * axis.scale;
        double sample = axis.samples * (axis.shift + axis.reach * along / axis.span);
        sample = values[i] >= axis.low ? sample : -1;
        sample = values[i] <= axis.high ? sample : -1;
        samples[i] = (int32_t)sample;
    }
}
