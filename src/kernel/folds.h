/* Part of template.h: a step of a folded power. Each move is made on a whole group of vectors,
 * which shares the cost of choosing it. */

#define FOR_EACH(v, group) UNROLLED for (size_t v = 0; (v) < (group); (v)++)

INLINE void multiply(vec *x, vec *y, vec by_x, vec by_y)
{
    vec next_x = *x * by_x - *y * by_y;
    *y = *x * by_y + *y * by_x;
    *x = next_x;
}

INLINE void square(vec *x, vec *y)
{
    vec next_x = *x * *x - *y * *y;
    *y = (*x + *x) * *y;
    *x = next_x;
}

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

INLINE void take_folded_step(const char *move, size_t group, vec *x, vec *y, const double *cx,
                             const double *cy, double *remembered)
{
    for (; *move != FR_ADD_C; move++) {
        if (*move == FR_SQUARE) {
            FOR_EACH (v, group)
                square(&x[v], &y[v]);
        } else if (*move == FR_ABS_Y) {
            FOR_EACH (v, group)
                y[v] = modulus_of(y[v]);
        } else if (*move == FR_ABS_X) {
            FOR_EACH (v, group)
                x[v] = modulus_of(x[v]);
        } else if (*move == FR_MULTIPLY) {
            FOR_EACH (v, group)
                multiply(&x[v], &y[v], v_load(remembered + 2 * v * LANES),
                         v_load(remembered + (2 * v + 1) * LANES));
        } else if (*move == FR_REMEMBER) {
            FOR_EACH (v, group) {
                v_store(remembered + 2 * v * LANES, x[v]);
                v_store(remembered + (2 * v + 1) * LANES, y[v]);
            }
        } else if (*move == FR_NEGATE_Y) {
            FOR_EACH (v, group)
                y[v] = -y[v];
        } else {
            FOR_EACH (v, group)
                x[v] = -x[v];
        }
    }
    FOR_EACH (v, group)
        x[v] += v_load(cx + v * LANES), y[v] += v_load(cy + v * LANES);
}
