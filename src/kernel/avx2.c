#include "kernel/kernel.h"

#ifdef FR_X86_KERNELS
#include <immintrin.h>

#define KERNEL fr_kernel_avx2
#define KERNEL_NAME "avx2"
#define TARGET __attribute__((target("avx2,fma")))
#define LANES 4
#define GROUP 6

typedef __m256d vec;
typedef uint64_t words __attribute__((vector_size(32)));
typedef __m256d mask;

#define v_at_most(a, b) _mm256_cmp_pd(a, b, _CMP_LE_OQ)
#define v_equal(a, b) _mm256_cmp_pd(a, b, _CMP_EQ_OQ)
#define v_both(m, n) _mm256_and_pd(m, n)
#define v_select(m, a, b) _mm256_blendv_pd(b, a, m)
#define v_twice_plus(a, b) _mm256_fmadd_pd(a, _mm256_set1_pd(2), b)
#define v_tally(m, w) ((w) - (words)(m))
#define v_greater(a, b) _mm256_max_pd(a, b)
#define v_lesser(a, b) _mm256_min_pd(a, b)
#define v_root(a) _mm256_sqrt_pd(a)
#define SLEEF(name, error) Sleef_cinz_##name##d4_##error##avx
#define v_bits(m) ((unsigned)_mm256_movemask_pd(m))
#define v_turn_three_bytes(w)                                                                      \
    (words) _mm256_shuffle_epi8((__m256i)(w),                                                      \
                                (__m256i)(words){0x0403020100070605, 0x0C0B0A09080F0E0D,           \
                                                 0x0403020100070605, 0x0C0B0A09080F0E0D})
#define v_compress(bits, a) compressed(bits, a)

static inline TARGET vec compressed(unsigned chosen, vec value)
{
#define L(lane) ((uint64_t)(2 * (lane) + 1) << 32 | 2 * (lane)) /* its two halves */
    static const _Alignas(32) uint64_t orders[16][LANES] = {{0},
                                                            {L(0)},
                                                            {L(1)},
                                                            {L(0), L(1)},
                                                            {L(2)},
                                                            {L(0), L(2)},
                                                            {L(1), L(2)},
                                                            {L(0), L(1), L(2)},
                                                            {L(3)},
                                                            {L(0), L(3)},
                                                            {L(1), L(3)},
                                                            {L(0), L(1), L(3)},
                                                            {L(2), L(3)},
                                                            {L(0), L(2), L(3)},
                                                            {L(1), L(2), L(3)},
                                                            {L(0), L(1), L(2), L(3)}};
#undef L
    return (vec)_mm256_permutevar8x32_ps((__m256)value,
                                         _mm256_load_si256((const void *)orders[chosen]));
}

#include "kernel/template.h"
#endif
