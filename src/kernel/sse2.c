#include "kernel/kernel.h"

#ifdef FR_X86_KERNELS
#include <emmintrin.h>

#define KERNEL fr_kernel_sse2
#define KERNEL_NAME "sse2"
#define TARGET
#define LANES 2
#define GROUP 5

typedef __m128d vec;
typedef uint64_t words __attribute__((vector_size(16)));
typedef __m128d mask;

#define v_at_most(a, b) _mm_cmple_pd(a, b)
#define v_equal(a, b) _mm_cmpeq_pd(a, b)
#define v_both(m, n) _mm_and_pd(m, n)
#define v_select(m, a, b) _mm_or_pd(_mm_and_pd(m, a), _mm_andnot_pd(m, b))
#define v_tally(m, w) ((w) - (words)(m))
#define v_greater(a, b) _mm_max_pd(a, b)
#define v_lesser(a, b) _mm_min_pd(a, b)
#define v_root(a) _mm_sqrt_pd(a)
#define SLEEF(name, error) Sleef_cinz_##name##d2_##error##sse2
#define v_bits(m) ((unsigned)_mm_movemask_pd(m))

#include "kernel/template.h"
#endif
