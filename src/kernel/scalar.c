#include "kernel/kernel.h"

#define KERNEL fr_kernel_scalar
#define KERNEL_NAME "scalar"
#define TARGET
#define LANES 1
#define GROUP 4

typedef double vec;
typedef uint64_t words;
typedef bool mask;

#define v_at_most(a, b) ((a) <= (b))
#define v_equal(a, b) ((a) == (b))
#define v_both(m, n) ((int)(m) & (int)(n))
#define v_select(m, a, b) ((m) ? (a) : (b))
#define v_root(a) sqrt(a)
#define SLEEF(name, error) Sleef_cinz_##name##d1_##error##purec
#define v_bits(m) ((unsigned)(m))

#include "kernel/template.h"
