/* Part of template.h: the chaos game, with an independent run in each lane. */

enum { CHAOS_GROUP = 2 };

/* xoroshiro128+ (Blackman and Vigna); its top 52 bits become a double in [1, 2). */
INLINE words next_draw(words *s0, words *s1)
{
    words sum = *s0 + *s1, mixed = *s0 ^ *s1;
    *s0 = (*s0 << 24 | *s0 >> 40) ^ mixed ^ mixed << 16;
    *s1 = mixed << 37 | mixed >> 27;
    return sum >> 12 | UINT64_C(0x3FF0000000000000);
}

/* With no more maps than lanes, a vector can hold one coefficient of them all. Failing that, it is
 * cheapest to offer each map to every lane. */
#ifdef v_lookup
INLINE vec choose_among_few(const fr_chaos_rule *rule, size_t size, words draw_bits, vec *chosen)
{
    vec draw = with_bits(draw_bits), number = v_all(0x1p52); /* so its low bits are its excess */
    for (size_t map = 1; map < rule->map_count; map++)
        number = v_select(v_at_most(v_all(rule->thresholds[map - 1]), draw), number + 1, number);
    UNROLLED
    for (size_t k = 0; k < size; k++)
        chosen[k] = v_lookup(v_load(rule->of_first_maps[k]), bits_of(number));
    return number - 0x1p52;
}
#else
INLINE vec choose_among_few(const fr_chaos_rule *rule, size_t size, words draw_bits, vec *chosen)
{
    vec draw = with_bits(draw_bits), number = v_all(0);
    UNROLLED
    for (size_t k = 0; k < size; k++)
        chosen[k] = v_all(rule->coefficients[k]);
    for (size_t map = 1; map < rule->map_count; map++) {
        mask reached = v_at_most(v_all(rule->thresholds[map - 1]), draw);
        number = v_select(reached, number + 1, number);
        UNROLLED
        for (size_t k = 0; k < size; k++)
            chosen[k] = v_select(reached, v_all(rule->coefficients[map * size + k]), chosen[k]);
    }
    return number;
}
#endif

/* A vector that was put together in memory would have to wait for each of its parts to be stored.
 */
#if LANES > 1
#define LANE_OF(vector, lane) (vector)[lane]
#else
#define LANE_OF(vector, lane) (vector)
#endif

INLINE vec choose_by_lane(const fr_chaos_rule *rule, size_t size, words draw_bits, vec *chosen)
{
    uint64_t bits[LANES];
    double draws[LANES];
    size_t maps[LANES];
    vec numbers = v_all(0);
    memcpy(bits, &draw_bits, sizeof bits);
    memcpy(draws, &draw_bits, sizeof draws);

    UNROLLED
    for (size_t lane = 0; lane < LANES; lane++) {
        unsigned map = rule->guide[bits[lane] << 12 >> (64 - FR_GUIDE_BITS)];
        while (rule->thresholds[map] <= draws[lane])
            map++;
        maps[lane] = map;
        LANE_OF(numbers, lane) = map;
    }
    UNROLLED
    for (size_t k = 0; k < size; k++) {
        vec coefficient = v_all(0);
        UNROLLED
        for (size_t lane = 0; lane < LANES; lane++)
            LANE_OF(coefficient, lane) = rule->coefficients[maps[lane] * size + k];
        chosen[k] = coefficient;
    }
    return numbers;
}

INLINE void apply_map(size_t dimensions, const vec *map, vec *position)
{
    vec next[3];
    UNROLLED
    for (size_t row = 0; row < dimensions; row++) {
        next[row] = map[row * dimensions] * position[0];
        UNROLLED
        for (size_t column = 1; column < dimensions; column++)
            next[row] += map[row * dimensions + column] * position[column];
    }
    UNROLLED
    for (size_t row = 0; row < dimensions; row++)
        position[row] = next[row] + map[dimensions * dimensions + row];
}

INLINE void play(const fr_chaos_rule *rule, size_t dimensions, fr_chaos_runs *runs, size_t steps,
                 double *restrict x, double *restrict y, double *restrict map)
{
    const size_t size = dimensions * (dimensions + 1);
    const bool are_few = rule->map_count <= LANES;

    for (size_t first = 0; first < FR_RUNS; first += (size_t)CHAOS_GROUP * LANES) {
        words random[2][CHAOS_GROUP];
        vec position[CHAOS_GROUP][3];
        for (size_t k = 0; k < 2; k++)
            memcpy(random[k], runs->random[k] + first, sizeof random[k]);
        for (size_t v = 0; v < CHAOS_GROUP; v++)
            for (size_t k = 0; k < dimensions; k++)
                position[v][k] = v_load(runs->position[k] + first + v * LANES);

        for (size_t step = 0; step < steps; step++) {
            UNROLLED
            for (size_t v = 0; v < CHAOS_GROUP; v++) {
                size_t at = step * FR_RUNS + first + v * LANES;
                words draw = next_draw(&random[0][v], &random[1][v]);
                vec chosen[FR_MOST_COEFFICIENTS];
                v_store(map + at, are_few ? choose_among_few(rule, size, draw, chosen)
                                          : choose_by_lane(rule, size, draw, chosen));
                apply_map(dimensions, chosen, position[v]);
                v_store(x + at, position[v][0]);
                v_store(y + at, position[v][1]);
            }
        }

        for (size_t k = 0; k < 2; k++)
            memcpy(runs->random[k] + first, random[k], sizeof random[k]);
        for (size_t v = 0; v < CHAOS_GROUP; v++)
            for (size_t k = 0; k < dimensions; k++)
                v_store(runs->position[k] + first + v * LANES, position[v][k]);
    }
}

static TARGET void chaos(const fr_chaos_rule *rule, fr_chaos_runs *runs, size_t steps, double *x,
                         double *y, double *map)
{
    if (rule->dimensions == 2)
        play(rule, 2, runs, steps, x, y, map);
    else
        play(rule, 3, runs, steps, x, y, map);
}
