/* Part of template.h: the chaos game, with an independent run in each lane. */

#include "kernel/menu.h"

enum { CHAOS_GROUP = 4 * LANES <= FR_RUNS ? 4 : 2, CHAOS_LANES = CHAOS_GROUP * LANES };

#ifndef v_turn_three_bytes
#define v_turn_three_bytes(w) ((w) << 24 | (w) >> 40)
#endif

/* xoroshiro128+ (Blackman and Vigna); its top 52 bits become a double in [1, 2). */
INLINE vec next_draw(words *s0, words *s1)
{
    words sum = *s0 + *s1, mixed = *s0 ^ *s1;
    *s0 = v_turn_three_bytes(*s0) ^ mixed ^ mixed << 16;
    *s1 = mixed << 37 | mixed >> 27;
    return with_bits(sum >> 12 | UINT64_C(0x3FF0000000000000));
}

/* All the choices are made before any point moves, so that no move waits for its map. */
INLINE void choose_maps(const fr_chaos_rule *shared_rule, bool has_menu, fr_chaos_runs *runs,
                        size_t first, choice (*choices)[CHAOS_GROUP])
{
    const chooser rule = chooser_for(shared_rule);
    words random[2][CHAOS_GROUP];
    FOR_EACH (v, CHAOS_GROUP)
        FOR_EACH (k, 2)
            memcpy(&random[k][v], runs->random[k] + first + v * LANES, sizeof(words));
    for (size_t step = 0; step < FR_SLICE; step++)
        FOR_EACH (v, CHAOS_GROUP)
            choose(&rule, has_menu, next_draw(&random[0][v], &random[1][v]), &choices[step][v]);
    FOR_EACH (v, CHAOS_GROUP)
        FOR_EACH (k, 2)
            memcpy(runs->random[k] + first + v * LANES, &random[k][v], sizeof(words));
}

INLINE void apply_map(size_t dimensions, const vec *map, vec *position)
{
    vec next[3];
    FOR_EACH (row, dimensions) {
        next[row] = map[row * dimensions] * position[0];
        UNROLLED
        for (size_t column = 1; column < dimensions; column++)
            next[row] += map[row * dimensions + column] * position[column];
    }
    FOR_EACH (row, dimensions)
        position[row] = next[row] + map[dimensions * dimensions + row];
}

INLINE void play(const fr_chaos_rule *rule, size_t dimensions, bool has_menu, fr_chaos_runs *runs,
                 double *restrict x, double *restrict y, double *restrict map)
{
    const size_t size = dimensions * (dimensions + 1);
    const double *items = has_menu ? rule->menu : rule->coefficients;

    for (size_t first = 0; first < FR_RUNS; first += CHAOS_LANES) {
        choice choices[FR_SLICE][CHAOS_GROUP];
        choose_maps(rule, has_menu, runs, first, choices);

        vec position[CHAOS_GROUP][3];
        FOR_EACH (v, CHAOS_GROUP)
            FOR_EACH (k, dimensions)
                position[v][k] = v_load(runs->position[k] + first + v * LANES);

        for (size_t step = 0; step < FR_SLICE; step++) {
            FOR_EACH (v, CHAOS_GROUP) {
                const size_t at = step * FR_RUNS + first + v * LANES;
                vec chosen[FR_MOST_COEFFICIENTS];
                v_store(map + at, has_menu ? fetch_from_menu(items, size, &choices[step][v], chosen)
                                           : fetch_by_lane(items, size, &choices[step][v], chosen));
                apply_map(dimensions, chosen, position[v]);
                v_store(x + at, position[v][0]);
                v_store(y + at, position[v][1]);
            }
        }

        FOR_EACH (v, CHAOS_GROUP)
            FOR_EACH (k, dimensions)
                v_store(runs->position[k] + first + v * LANES, position[v][k]);
    }
}

static TARGET void chaos(const fr_chaos_rule *rule, fr_chaos_runs *runs, double *x, double *y,
                         double *map)
{
    if (rule->dimensions == 2 && rule->menu)
        play(rule, 2, true, runs, x, y, map);
    else if (rule->dimensions == 2)
        play(rule, 2, false, runs, x, y, map);
    else
        play(rule, 3, rule->menu, runs, x, y, map);
}
