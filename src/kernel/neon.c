#include "kernel/kernel.h"

#ifdef FR_NEON_KERNEL
#include <arm_neon.h>

#define KERNEL fr_kernel_neon
#define KERNEL_NAME "neon"
#define TARGET
#define LANES 2
#define GROUP 6

typedef float64x2_t vec;
typedef uint64x2_t words;
typedef uint64x2_t mask;

#define v_at_most(a, b) vcleq_f64(a, b)
#define v_equal(a, b) vceqq_f64(a, b)
#define v_both(m, n) vandq_u64(m, n)
#define v_select(m, a, b) vbslq_f64(m, a, b)
#define v_twice_plus(a, b) vfmaq_n_f64(b, a, 2)
#define v_root(a) vsqrtq_f64(a)
#define SLEEF(name, error) Sleef_cinz_##name##d2_##error##advsimdnofma
#define v_bits(m) ((unsigned)vaddvq_u64(vandq_u64(m, ((mask){1, 2}))))

#include "kernel/template.h"
#endif
