/* Part of template.h: real functions of vectors. The transcendental ones are SLEEF's, in the forms
 * that give the same bits at every instruction set; or else the C library's, a lane at a time. */

typedef struct {
    vec first, second;
} vec_pair;

#ifdef FR_HAVE_SLEEF

/* Its header declares only those of the instruction set that the whole file is built for. */
TARGET vec SLEEF(exp, u10)(vec), SLEEF(log, u35)(vec), SLEEF(atan2, u35)(vec, vec);
TARGET vec_pair SLEEF(sincos, u35)(vec);

#define exp_of SLEEF(exp, u10)
#define log_of SLEEF(log, u35)
#define angle_of SLEEF(atan2, u35)
#define sin_cos_of SLEEF(sincos, u35)

#else

INLINE vec lane_by_lane(double (*function)(double), vec value)
{
    double lanes[LANES];
    v_store(lanes, value);
    for (size_t lane = 0; lane < LANES; lane++)
        lanes[lane] = function(lanes[lane]);
    return v_load(lanes);
}

#define exp_of(value) lane_by_lane(exp, value)
#define log_of(value) lane_by_lane(log, value)

INLINE vec angle_of(vec y, vec x)
{
    double ys[LANES], xs[LANES];
    v_store(ys, y), v_store(xs, x);
    for (size_t lane = 0; lane < LANES; lane++)
        ys[lane] = atan2(ys[lane], xs[lane]);
    return v_load(ys);
}

INLINE vec_pair sin_cos_of(vec angle)
{
    return (vec_pair){lane_by_lane(sin, angle), lane_by_lane(cos, angle)};
}

#endif

INLINE vec with_sign_of(vec size, vec sign)
{
    return with_bits(bits_of(modulus_of(size)) | (bits_of(sign) & ~(UINT64_MAX >> 1)));
}

/* One exponential serves both. Near 0 their difference would cancel, so sinh takes its series. */
INLINE vec_pair sinh_cosh_of(vec x)
{
    const vec size = modulus_of(x), rising = exp_of(size) * 0.5, falling = 0.25 / rising, s = x * x;
    vec series = 1.0 / 39916800 + s * (1.0 / 6227020800);
    series = 1.0 / 6 + s * (1.0 / 120 + s * (1.0 / 5040 + s * (1.0 / 362880 + s * series)));
    return (vec_pair){v_select(v_at_most(size, v_all(0.5)), x + x * s * series,
                               with_sign_of(rising - falling, x)),
                      rising + falling};
}

/* Adding 2^52 rounds away any fraction. */
INLINE vec floor_of(vec x)
{
    const vec shifter = with_sign_of(v_all(0x1p52), x);
    const vec near = v_select(v_at_most(v_all(0x1p52), modulus_of(x)), x, x + shifter - shifter);
    return with_sign_of(v_select(v_at_most(near, x), near, near - 1), x);
}

/* As fr_quick_log2. */
INLINE vec rough_log2_of(vec x)
{
    const uint64_t fraction = (UINT64_C(1) << FR_FRACTION_BITS) - 1;
    vec t = with_bits((bits_of(x) & fraction) | bits_of(v_all(1))) - 1;
    vec whole =
        with_bits(bits_of(x) >> FR_FRACTION_BITS | bits_of(v_all(0x1p52))) - EXPONENT_SHIFTER;
    return whole + t + t * (1 - t) * (0.43807325 + t * (-0.23669342 + t * 0.08030730));
}
