/* Part of template.h: what each instruction of kernel/instruction.h does. */

/* In the table below, a to f are the operands. The complex operations take them in pairs. */
#define FOR_LANES(at) for (size_t at = 0; (at) < n; (at) += LANES)
#define OPERAND(number) v_load(from[number] + at)
#define OPERANDS                                                                                   \
    const vec a = OPERAND(0), b = OPERAND(1), c = OPERAND(2), d = OPERAND(3), e = OPERAND(4),      \
              f = OPERAND(5);                                                                      \
    (void)a, (void)b, (void)c, (void)d, (void)e, (void)f

#define GIVES(name, result)                                                                        \
    case FR_DO_##name:                                                                             \
        FOR_LANES (at) {                                                                           \
            OPERANDS;                                                                              \
            v_store(to + at, result);                                                              \
        }                                                                                          \
        break

#define GIVES_PAIR(name, result)                                                                   \
    case FR_DO_##name:                                                                             \
        FOR_LANES (at) {                                                                           \
            OPERANDS;                                                                              \
            const vec_pair pair = result;                                                          \
            v_store(to + at, pair.first), v_store(second_to + at, pair.second);                    \
        }                                                                                          \
        break

#define ROOT_TOLERANCE 1e-4

INLINE vec_pair square_of(vec x, vec y)
{
    square(&x, &y);
    return (vec_pair){x, y};
}

INLINE vec_pair product_of(vec x, vec y, vec by_x, vec by_y)
{
    multiply(&x, &y, by_x, by_y);
    return (vec_pair){x, y};
}

INLINE vec_pair plus(vec_pair z, vec x, vec y)
{
    return (vec_pair){z.first + x, z.second + y};
}

/* A divisor whose square overflows or vanishes is first scaled, by a power of 2 to stay exact. */
INLINE vec_pair quotient_of(vec x, vec y, vec by_x, vec by_y)
{
    const vec norm = by_x * by_x + by_y * by_y, per_norm = 1 / norm;
    const mask is_ordinary = v_at_most(norm + per_norm, v_all(0x1p1000));
    if (__builtin_expect(v_bits(is_ordinary) == ALL_LANES, true))
        return product_of(x, y, by_x * per_norm, -by_y * per_norm);

    const vec scale =
        v_select(is_ordinary, v_all(1),
                 v_select(v_at_most(norm, per_norm), v_all(0x1p600), v_all(0x1p-600)));
    by_x *= scale, by_y *= scale;
    const vec per_scaled_norm = 1 / (by_x * by_x + by_y * by_y);
    return product_of(x, y, by_x * per_scaled_norm * scale, -by_y * per_scaled_norm * scale);
}

/* The textbook's quotient: slower, but exact where whole numbers divide. 1e300 stands for infinity.
 */
INLINE vec_pair ratio_of(vec x, vec y, vec by_x, vec by_y)
{
    const vec norm = by_x * by_x + by_y * by_y, huge = v_all(1e300);
    const mask is_by_zero = v_at_most(norm, v_all(DBL_MIN));
    return (vec_pair){v_select(is_by_zero, huge, (x * by_x + y * by_y) / norm),
                      v_select(is_by_zero, huge, (y * by_x - x * by_y) / norm)};
}

/* NaN where x*x + y*y is 0 though (x, y) is not. */
INLINE vec unless_tiny(vec x, vec y, vec value)
{
    const vec zero = v_all(0);
    return v_select(v_equal(x * x + y * y, zero),
                    v_select(v_both(v_equal(x, zero), v_equal(y, zero)), value, v_all(NAN)), value);
}

INLINE vec truth_of(mask holds)
{
    return v_select(holds, v_all(1), v_all(0));
}

/* Which of the table's points, counted from 1, is first to be very near to this one; or 0. */
INLINE vec found(const fr_planes *planes, vec x, vec y)
{
    vec number = v_all(0);
    for (size_t i = 0; 2 * i < planes->table_size && v_bits(v_equal(number, v_all(0))); i++) {
        const vec off =
            modulus_of(x - planes->table[2 * i]) + modulus_of(y - planes->table[2 * i + 1]);
        const mask is_it = v_both(v_at_most(off, v_all(ROOT_TOLERANCE)), v_equal(number, v_all(0)));
        number = v_select(is_it, v_all((double)i + 1), number);
    }
    return number;
}

/* How many of the table's numbers, which are in order, are at most this one. */
INLINE vec rank_of(const fr_planes *planes, vec value)
{
    double lanes[LANES];
    size_t first[LANES] = {0};
    v_store(lanes, value);
    for (size_t left = planes->table_size + 1; left > 1; left -= left / 2)
        FOR_EACH (lane, LANES)
            first[lane] += planes->table[first[lane] + left / 2 - 1] <= lanes[lane] ? left / 2 : 0;
    FOR_EACH (lane, LANES)
        lanes[lane] = (int32_t)first[lane];
    return v_load(lanes);
}

static TARGET void operate(const fr_instruction *code, size_t length, const fr_planes *planes,
                           size_t first, size_t end)
{
    double *const values = planes->values + first;
    const size_t stride = planes->stride, n = end - first;

    for (const fr_instruction *next = code; next < code + length; next++) {
        const double *from[FR_MOST_OPERANDS];
        FOR_EACH (i, FR_MOST_OPERANDS)
            from[i] = values + next->operands[i] * stride;

        double *to = values + next->results[0] * stride,
               *second_to = values + next->results[1] * stride;
        switch (next->operation) {
            GIVES(copy, a);
            GIVES(add, a + b);
            GIVES(subtract, a - b);
            GIVES(multiply, a * b);
            GIVES(multiply_add, a * b + c);
            GIVES(divide, a / b);
            GIVES(negate, -a);
            GIVES(abs, modulus_of(a));
            GIVES(copy_sign, with_sign_of(a, b));
            GIVES(root, v_root(a));
            GIVES(floor, floor_of(a));
            GIVES(lesser, v_lesser(a, b));
            GIVES(greater, v_greater(a, b));
            GIVES(below, v_select(v_equal(a, b), v_all(0), truth_of(v_at_most(a, b))));
            GIVES(at_most, truth_of(v_at_most(a, b)));
            GIVES(equal, truth_of(v_equal(a, b)));
            GIVES(select, v_select(v_equal(a, v_all(0)), c, b));
            GIVES(norm, a * a + b * b);
            GIVES_PAIR(square, square_of(a, b));
            GIVES_PAIR(square_plus, plus(square_of(a, b), c, d));
            GIVES_PAIR(product, product_of(a, b, c, d));
            GIVES_PAIR(product_plus, plus(product_of(a, b, c, d), e, f));
            GIVES_PAIR(quotient, quotient_of(a, b, c, d));
            GIVES_PAIR(ratio, ratio_of(a, b, c, d));
            GIVES(unless_tiny, unless_tiny(a, b, c));
            GIVES(exp, exp_of(a));
            GIVES(log, log_of(a));
            GIVES(rough_log, rough_log2_of(a));
            GIVES(angle, angle_of(a, b));
            GIVES_PAIR(sin_cos, sin_cos_of(a));
            GIVES_PAIR(sinh_cosh, sinh_cosh_of(a));
            GIVES(find, found(planes, a, b));
            GIVES(rank, rank_of(planes, a));
        default:
            break;
        }
    }
}

static TARGET size_t find_breaches(const double *low, const double *high, size_t n, uint16_t *lanes)
{
    size_t count = 0;
    FOR_LANES (at) {
        unsigned breached = ALL_LANES ^ v_bits(v_at_most(v_load(low + at), v_load(high + at)));
        for (size_t lane = at; breached; lane++, breached >>= 1) {
            lanes[count] = (uint16_t)lane;
            count += breached & (lane < n);
        }
    }
    return count;
}
