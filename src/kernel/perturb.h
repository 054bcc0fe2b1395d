/* Part of template.h: the pixels of a deep view, as differences from its reference orbit. */

enum { PERTURB_GROUP = LANES == 8 ? 4 : 3, PERTURB_LANES = PERTURB_GROUP * LANES };
enum { CALM_GROUP = LANES == 8 ? 4 : 6, CALM_LANES = CALM_GROUP * LANES };

#define LEAST_PLAIN_EXPONENT (-300.0)

/* Added to a whole number, this leaves it as a biased exponent in a double's low bits. */
#define EXPONENT_SHIFTER (0x1p52 + FR_EXPONENT_BIAS)

#define CLEARLY_OUTSIDE (1 + 0x1p-18) /* times the bound */

/* As fr_weight. */
INLINE vec weight_of(vec exponent)
{
    vec power = with_bits(bits_of(exponent + EXPONENT_SHIFTER) << FR_FRACTION_BITS);
    return v_select(v_at_most(v_all(FR_NEGLIGIBLE_EXPONENT), exponent), power, v_all(0));
}

/* As fr_wide_normal, but never to an exponent below that of c, which must fit beside z. */
INLINE void make_normal(vec *re, vec *im, vec *exponent, double c_exponent)
{
    words biased = bits_of(modulus_of(*re) + modulus_of(*im)) >> FR_FRACTION_BITS;
    vec excess = with_bits(biased | bits_of(v_all(0x1p52))) - EXPONENT_SHIFTER;
    vec normal = v_greater(*exponent + excess, v_all(c_exponent));
    vec scale = weight_of(*exponent - normal);
    *re = *re * scale, *im = *im * scale, *exponent = normal;
}

static TARGET void leap(const fr_leap *shared_leap, fr_differences *live, size_t first, size_t end)
{
    const fr_leap by = *shared_leap;
    const vec from_c = v_all(by.b.exponent + by.c_exponent);

    for (size_t at = first; at < end; at += LANES) {
        vec x = v_load(live->re + at), y = v_load(live->im + at);
        vec c_x = v_load(live->c_re + at), c_y = v_load(live->c_im + at);
        vec before = v_load(live->exponent + at), from_z = before + by.a.exponent;

        vec exponent = v_greater(from_z, from_c);
        vec z_weight = weight_of(from_z - exponent), c_weight = weight_of(from_c - exponent);
        vec re =
            (x * by.a.xx + y * by.a.xy) * z_weight + (c_x * by.b.xx + c_y * by.b.xy) * c_weight;
        vec im =
            (x * by.a.yx + y * by.a.yy) * z_weight + (c_x * by.b.yx + c_y * by.b.yy) * c_weight;
        make_normal(&re, &im, &exponent, by.c_exponent);

        mask leaps = v_at_most(before, v_all(by.reach));
        v_store(live->re + at, v_select(leaps, re, x));
        v_store(live->im + at, v_select(leaps, im, y));
        v_store(live->exponent + at, v_select(leaps, exponent, before));
    }
}

INLINE size_t note_stops(fr_stop *stops, size_t at, unsigned stopped, vec steps_made)
{
    double lanes[LANES];
    v_store(lanes, steps_made);
    size_t n = 0;
    for (unsigned lane = 0; lane < LANES; lane++)
        if (stopped >> lane & 1)
            stops[n++] = (fr_stop){(uint16_t)(at + lane), (uint16_t)lanes[lane]};
    return n;
}

/* |Z + z|^2 less the bound is the point's own excess plus (2Z + z) . z, which is `gain` times
 * 2^exponent. */
INLINE void note_crossings(fr_differences *live, size_t at, const fr_leg *leg, unsigned step,
                           mask going, vec gain)
{
    const fr_wide excess = leg->excess[step];
    vec shift =
        v_lesser(excess.exponent - v_load(live->exponent + at), v_all(-FR_NEGLIGIBLE_EXPONENT));
    mask is_outside = v_at_most(v_all(DBL_MIN), excess.re * weight_of(shift) + gain);
    vec now = v_select(v_both(going, is_outside), v_all(step), v_all(INFINITY));
    v_store(live->crossed_at + at, v_lesser(now, v_load(live->crossed_at + at)));
}

/* 2^exponent, or else something large enough to dwarf any difference. */
INLINE vec capped_weight_of(vec exponent)
{
    return weight_of(v_lesser(exponent, v_all(-FR_NEGLIGIBLE_EXPONENT + 200)));
}

/* |X + x| - |X|, which subtracting would lose. `per_scale` turns X into the units of x. */
INLINE vec folded_difference(fr_wide crease, vec x, vec per_scale, const double *exponents)
{
    if (crease.exponent != 0)
        per_scale = capped_weight_of(crease.exponent - v_load(exponents));
    x = x * copysign(1, crease.re);
    return v_greater(per_scale * (-2 * fabs(crease.re)) - x, x);
}

/* Takes a group's w through a step, all but the adding of c. Gives the next step's first move. */
INLINE const fr_leg_move *make_moves(const fr_leg_move *at, vec *x, vec *y, const vec *scale,
                                     const vec *per_scale, const double *exponents)
{
    vec kept_x[PERTURB_GROUP] = {0}, kept_y[PERTURB_GROUP] = {0};
    fr_wide kept = {0};
    for (; at->move != FR_ADD_C; at++) {
        const fr_wide before = at->before;
        if (at->move == FR_SQUARE) {
            FOR_EACH (v, PERTURB_GROUP)
                multiply(&x[v], &y[v], 2 * before.re + scale[v] * x[v],
                         2 * before.im + scale[v] * y[v]);
        } else if (at->move == FR_ABS_Y) {
            FOR_EACH (v, PERTURB_GROUP)
                y[v] = folded_difference(before, y[v], per_scale[v], exponents + v * LANES);
        } else if (at->move == FR_ABS_X) {
            FOR_EACH (v, PERTURB_GROUP)
                x[v] = folded_difference(before, x[v], per_scale[v], exponents + v * LANES);
        } else if (at->move == FR_MULTIPLY) { /* (Z + z)(K + k) - ZK = z(K + k) + Zk */
            FOR_EACH (v, PERTURB_GROUP) {
                multiply(&x[v], &y[v], kept.re + scale[v] * kept_x[v],
                         kept.im + scale[v] * kept_y[v]);
                x[v] += before.re * kept_x[v] - before.im * kept_y[v];
                y[v] += before.re * kept_y[v] + before.im * kept_x[v];
            }
        } else if (at->move == FR_REMEMBER) {
            kept = before;
            FOR_EACH (v, PERTURB_GROUP)
                kept_x[v] = x[v], kept_y[v] = y[v];
        } else if (at->move == FR_NEGATE_Y) {
            FOR_EACH (v, PERTURB_GROUP)
                y[v] = -y[v];
        } else {
            FOR_EACH (v, PERTURB_GROUP)
                x[v] = -x[v];
        }
    }
    return at + 1;
}

/* With z = scale * w, a step of z^2 + c is w = (2Z + z) w + c / scale: plain doubles at any
 * depth. */
INLINE size_t walk(const fr_leg *leg, bool is_square, bool is_grazing, fr_differences *live,
                   size_t first, size_t end, fr_stop *stops)
{
    const vec bound = v_all(is_grazing ? CLEARLY_OUTSIDE * leg->bound : leg->bound);
    size_t stop_count = 0;
    for (; first < end; first += PERTURB_LANES) {
        vec x[PERTURB_GROUP], y[PERTURB_GROUP], c_x[PERTURB_GROUP], c_y[PERTURB_GROUP];
        vec scale[PERTURB_GROUP], per_scale[PERTURB_GROUP], steps_made[PERTURB_GROUP];
        mask going[PERTURB_GROUP];
        FOR_EACH (v, PERTURB_GROUP) {
            size_t at = first + v * LANES;
            vec exponent = v_load(live->exponent + at);
            vec c_weight = weight_of(leg->c_exponent - exponent);
            x[v] = v_load(live->re + at), y[v] = v_load(live->im + at);
            c_x[v] = v_load(live->c_re + at) * c_weight,
            c_y[v] = v_load(live->c_im + at) * c_weight;
            scale[v] = weight_of(exponent);
            per_scale[v] = capped_weight_of(-exponent);
            steps_made[v] = v_all(0);
            going[v] = v_equal(steps_made[v], steps_made[v]);
            if (is_grazing)
                v_store(live->crossed_at + at, v_all(INFINITY));
        }

        const fr_leg_move *moves = leg->moves;
        for (unsigned step = 0; step < leg->steps; step++) {
            const vec re = v_all(leg->re[step]), im = v_all(leg->im[step]);
            const vec too_near = v_all(leg->too_near[step]), made = v_all(step + 1);
            vec next_x[PERTURB_GROUP], next_y[PERTURB_GROUP];
            FOR_EACH (v, PERTURB_GROUP)
                next_x[v] = x[v], next_y[v] = y[v];
            if (!is_square)
                moves = make_moves(moves, next_x, next_y, scale, per_scale, live->exponent + first);

            FOR_EACH (v, PERTURB_GROUP) {
                vec whole_x = re + scale[v] * x[v], whole_y = im + scale[v] * y[v];
                vec size = whole_x * whole_x + whole_y * whole_y;
                vec factor_x = whole_x + re, factor_y = whole_y + im;
                if (is_grazing)
                    note_crossings(live, first + v * LANES, leg, step, going[v],
                                   factor_x * x[v] + factor_y * y[v]);
                going[v] =
                    v_both(v_both(going[v], v_at_most(size, bound)), v_at_most(too_near, size));

                if (is_square)
                    multiply(&next_x[v], &next_y[v], factor_x, factor_y);
                x[v] = v_select(going[v], next_x[v] + c_x[v], x[v]);
                y[v] = v_select(going[v], next_y[v] + c_y[v], y[v]);
                steps_made[v] = v_select(going[v], made, steps_made[v]);
            }
        }

        FOR_EACH (v, PERTURB_GROUP) {
            size_t at = first + v * LANES;
            vec exponent = v_load(live->exponent + at);
            make_normal(&x[v], &y[v], &exponent, leg->c_exponent);
            v_store(live->re + at, x[v]);
            v_store(live->im + at, y[v]);
            v_store(live->exponent + at, exponent);

            unsigned stopped = lanes_before(end, at) & ~v_bits(going[v]);
            if (stopped)
                stop_count += note_stops(stops + stop_count, at, stopped, steps_made[v]);
        }
    }
    return stop_count;
}

INLINE bool is_calm(const fr_leg *leg, const fr_differences *live, size_t first, size_t end)
{
    unsigned restless = 0;
    FOR_EACH (v, CALM_GROUP) {
        const size_t at = first + v * LANES;
        const vec exponent = v_load(live->exponent + at);
        const vec size = (modulus_of(v_load(live->re + at)) + modulus_of(v_load(live->im + at))) *
                         weight_of(exponent);
        restless |= lanes_before(end, at) &
                    ~v_bits(v_both(v_at_most(size, v_all(leg->calm)),
                                   v_at_most(v_all(LEAST_PLAIN_EXPONENT), exponent)));
    }
    return !restless;
}

/* Pixels that cannot stop need no tests. They need no scale either, and lose no bit by that. */
INLINE void stroll(const fr_leg *leg, fr_differences *live, size_t first)
{
    vec x[CALM_GROUP], y[CALM_GROUP], c_x[CALM_GROUP], c_y[CALM_GROUP];
    FOR_EACH (v, CALM_GROUP) {
        const size_t at = first + v * LANES;
        const vec exponent = v_load(live->exponent + at), scale = weight_of(exponent);
        const vec c_weight = weight_of(leg->c_exponent - exponent) * scale;
        x[v] = v_load(live->re + at) * scale, y[v] = v_load(live->im + at) * scale;
        c_x[v] = v_load(live->c_re + at) * c_weight, c_y[v] = v_load(live->c_im + at) * c_weight;
    }
    for (unsigned step = 0; step < leg->steps; step++) {
        const vec re = v_all(leg->re[step]), im = v_all(leg->im[step]);
        FOR_EACH (v, CALM_GROUP) {
            multiply(&x[v], &y[v], re + x[v] + re, im + y[v] + im);
            x[v] += c_x[v], y[v] += c_y[v];
        }
    }
    FOR_EACH (v, CALM_GROUP) {
        const size_t at = first + v * LANES;
        vec exponent = v_all(0);
        make_normal(&x[v], &y[v], &exponent, leg->c_exponent);
        v_store(live->re + at, x[v]);
        v_store(live->im + at, y[v]);
        v_store(live->exponent + at, exponent);
    }
}

static TARGET size_t perturb(const fr_leg *leg, fr_differences *live, size_t first, size_t end,
                             fr_stop *stops)
{
    if (leg->moves)
        return walk(leg, false, leg->is_grazing, live, first, end, stops);
    if (leg->is_grazing)
        return walk(leg, true, true, live, first, end, stops);

    size_t stop_count = 0;
    for (; first < end; first += CALM_LANES) {
        if (end - first > PERTURB_LANES && is_calm(leg, live, first, end))
            stroll(leg, live, first);
        else
            stop_count += walk(leg, true, false, live, first, fr_min(end, first + CALM_LANES),
                               stops + stop_count);
    }
    return stop_count;
}
