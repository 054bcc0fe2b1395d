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
    /* Each lane is two halves, and each nibble here is the number of one, from the low end. */
    static const uint32_t halves[16] = {0,      0x10,     0x32,     0x3210,    0x54,   0x5410,
                                        0x5432, 0x543210, 0x76,     0x7610,    0x7632, 0x763210,
                                        0x7654, 0x765410, 0x765432, 0x76543210};
    return (vec)_mm256_permutevar8x32_ps(
        (__m256)value, _mm256_srlv_epi32(_mm256_set1_epi32((int)halves[chosen]),
                                         _mm256_setr_epi32(0, 4, 8, 12, 16, 20, 24, 28)));
}

#include "kernel/template.h"
#endif
