/* Part of chaos.h: each lane chooses a map by its draw, and fetches the map's coefficients. Among a
 * few maps, the lanes do so together, from a menu that is laid out to suit the instruction set. */

typedef union {
    vec numbers;          /* for a menu that lanes look things up in */
    uint32_t way;         /* for any other */
    uint32_t maps[LANES]; /* with no menu */
} choice;

typedef struct {
    const fr_chaos_rule *rule;
    vec limits[FR_FEW_MAPS - 1];
} chooser;

INLINE chooser chooser_for(const fr_chaos_rule *rule)
{
    chooser self = {.rule = rule};
    FOR_EACH (map, FR_FEW_MAPS - 1)
        self.limits[map] = v_all(rule->thresholds[fr_min(map, rule->map_count - 1)]);
    return self;
}

INLINE size_t coefficient_count(const fr_chaos_rule *rule)
{
    return (size_t)rule->dimensions * (rule->dimensions + 1);
}

/* One of a map's coefficients, or after those its number. */
INLINE double menu_item(const fr_chaos_rule *rule, size_t map, size_t row)
{
    const size_t size = coefficient_count(rule);
    if (map >= rule->map_count)
        return 0;
    return row < size ? rule->coefficients[map * size + row] : (double)map;
}

#ifdef v_lookup
/* With no more maps than lanes, a vector can hold one coefficient of them all. */
static TARGET size_t write_menu(const fr_chaos_rule *rule, double *menu)
{
    const size_t size = rule->map_count > LANES ? 0 : coefficient_count(rule) * LANES;
    for (size_t i = 0; menu && i < size; i++)
        menu[i] = menu_item(rule, i % LANES, i / LANES);
    return size;
}

INLINE void choose_from_menu(const chooser *self, vec draw, choice *made)
{
    vec number = v_all(0x1p52); /* so its low bits are its excess */
    for (size_t map = 1; map < self->rule->map_count; map++)
        number =
            v_select(v_at_most(v_all(self->rule->thresholds[map - 1]), draw), number + 1, number);
    made->numbers = number;
}

INLINE vec fetch_from_menu(const double *menu, size_t size, const choice *made, vec *chosen)
{
    FOR_EACH (k, size)
        chosen[k] = v_lookup(v_load(menu + k * LANES), bits_of(made->numbers));
    return made->numbers - 0x1p52;
}
#else
/* Failing that, the menu has whole vectors ready for every way that the lanes can choose. A way's
 * number has a digit for each lane, in base FR_FEW_MAPS. */
_Static_assert(FR_FEW_MAPS == 4 && LANES <= 4, "a digit is two bits, and a way has up to four");

static TARGET size_t write_menu(const fr_chaos_rule *rule, double *menu)
{
    const size_t rows = coefficient_count(rule) + 1;
    const bool is_of_use =
        LANES > 1 && rule->map_count <= FR_FEW_MAPS; /* one lane is quicker alone */
    const size_t size = is_of_use ? rows * LANES << 2 * LANES : 0;
    for (size_t i = 0; menu && i < size; i++) {
        const size_t lane = i % LANES, row = i / LANES % rows, way = i / LANES / rows;
        menu[i] = menu_item(rule, (way >> 2 * lane) % FR_FEW_MAPS, row);
    }
    return size;
}

INLINE void choose_from_menu(const chooser *self, vec draw, choice *made)
{
    static const uint32_t digits[16] = {0, 1, 4, 5, 16, 17, 20, 21, 64, 65, 68, 69, 80, 81, 84, 85};
    uint32_t way = 0;
    FOR_EACH (map, FR_FEW_MAPS - 1) {
        const unsigned reached = v_bits(v_at_most(self->limits[map], draw));
        way += digits[reached];
    }
    made->way = way;
}

INLINE vec fetch_from_menu(const double *menu, size_t size, const choice *made, vec *chosen)
{
    const double *ready = menu + made->way * (size + 1) * LANES;
    FOR_EACH (k, size)
        chosen[k] = v_load(ready + k * LANES);
    return v_load(ready + size * LANES);
}
#endif

INLINE void choose(const chooser *self, bool has_menu, vec draw, choice *made)
{
    if (has_menu) {
        choose_from_menu(self, draw, made);
        return;
    }
    uint64_t bits[LANES];
    double draws[LANES];
    memcpy(bits, &draw, sizeof bits);
    v_store(draws, draw);
    FOR_EACH (lane, LANES) {
        uint32_t map = self->rule->guide[bits[lane] << 12 >> (64 - FR_GUIDE_BITS)];
        while (self->rule->thresholds[map] <= draws[lane])
            map++;
        made->maps[lane] = map;
    }
}

/* A vector that was put together in memory would have to wait for each part to be stored. */
#if LANES > 1
#define LANE_OF(vector, lane) (vector)[lane]
#else
#define LANE_OF(vector, lane) (vector)
#endif

INLINE vec fetch_by_lane(const double *coefficients, size_t size, const choice *made, vec *chosen)
{
    vec numbers = v_all(0);
    FOR_EACH (lane, LANES)
        LANE_OF(numbers, lane) = (int32_t)made->maps[lane];
    FOR_EACH (k, size) {
        vec coefficient = v_all(0);
        FOR_EACH (lane, LANES)
            LANE_OF(coefficient, lane) = coefficients[made->maps[lane] * size + k];
        chosen[k] = coefficient;
    }
    return numbers;
}
