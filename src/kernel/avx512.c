#include "kernel/kernel.h"

#ifdef FR_X86_KERNELS
#include <immintrin.h>

#define KERNEL fr_kernel_avx512
#define KERNEL_NAME "avx512"
#define TARGET __attribute__((target("avx512f,avx512dq")))
#define LANES 8
#define GROUP 6

typedef __m512d vec;
typedef uint64_t words __attribute__((vector_size(64)));
typedef __mmask8 mask;

#define v_at_most(a, b) _mm512_cmp_pd_mask(a, b, _CMP_LE_OQ)
#define v_equal(a, b) _mm512_cmp_pd_mask(a, b, _CMP_EQ_OQ)
#define v_both(m, n) _kand_mask8(m, n)
#define v_select(m, a, b) _mm512_mask_blend_pd(m, b, a)
#define v_greater(a, b) _mm512_max_pd(a, b)
#define v_lesser(a, b) _mm512_min_pd(a, b)
#define v_root(a) _mm512_sqrt_pd(a)
#define SLEEF(name, error) Sleef_cinz_##name##d8_##error##avx512fnofma
#define v_bits(m) ((unsigned)(m))
#define v_twice_plus(a, b) _mm512_fmadd_pd(a, _mm512_set1_pd(2), b)
#define v_lookup(table, i) _mm512_permutexvar_pd((__m512i)(i), table)
#define v_compress(bits, a) _mm512_maskz_compress_pd((mask)(bits), a)

#include "kernel/template.h"
#endif
