/* Builds one kernel. The file that includes this defines:
 *
 *   KERNEL, KERNEL_NAME   the fr_kernel to define, and its name
 *   TARGET                the attribute that lets a function use the instruction set
 *   LANES                 doubles in a vector
 *   GROUP                 vectors in flight: enough to hide latency, few enough for the registers
 *   vec, words, mask      vectors of doubles, of uint64_t and of truth values
 *   v_at_most(a, b), v_equal(a, b)   comparisons, false for NaN
 *   v_both(m, n)          logical and
 *   v_select(m, a, b)     a where m holds, else b
 *   v_bits(m)             a bit for each lane
 *   v_root(a)             the square root
 *   SLEEF(name, error)    SLEEF's function for such vectors, in its form that never fuses
 *   v_compress(bits, a)   optional: the chosen lanes, moved to the front
 *   v_greater, v_lesser   optional: see below
 *   v_tally(m, w)         optional: each word of w, plus 1 where m holds
 *   v_turn_three_bytes(w) optional: each word, rotated left by 24 bits
 *   v_twice_plus(a, b)    optional: 2a + b in one instruction
 *   v_lookup(table, i)    optional: for each lane, the lane of `table` that the word in i names
 *
 * Arithmetic is written with C's operators, and the build forbids fusing it. */
#include <float.h>
#include <math.h>
#include <string.h>

#include "kernel/level.h"

#ifdef __GNUC__
#define INLINE static inline TARGET __attribute__((always_inline))
#define UNROLLED _Pragma("GCC unroll 16")
#else
#define INLINE static inline
#define UNROLLED
#endif

enum { ALL_LANES = (1U << LANES) - 1 };

INLINE vec v_load(const double *from)
{
    vec value;
    memcpy(&value, from, sizeof value);
    return value;
}

INLINE void v_store(double *to, vec value)
{
    memcpy(to, &value, sizeof value);
}

/* Subtracting zero, unlike adding it, keeps the sign of a zero and so costs nothing. */
INLINE vec v_all(double value)
{
    return value - (vec){0};
}

INLINE words bits_of(vec value)
{
    words bits;
    memcpy(&bits, &value, sizeof bits);
    return bits;
}

INLINE vec with_bits(words bits)
{
    vec value;
    memcpy(&value, &bits, sizeof value);
    return value;
}

INLINE vec modulus_of(vec value)
{
    return with_bits(bits_of(value) & (UINT64_MAX >> 1));
}

/* These two give b where a is NaN. */
#ifndef v_greater
#define v_greater(a, b) v_select(v_at_most(b, a), a, b)
#define v_lesser(a, b) v_select(v_at_most(a, b), a, b)
#endif

#ifndef v_tally
#define v_tally(m, w) ((w) + bits_of(v_select(m, v_all(0x1p-1074), v_all(0))))
#endif

/* Stores the chosen lanes together. May overwrite a whole vector's worth. */
INLINE void v_store_chosen(double *to, unsigned chosen, vec value)
{
#ifdef v_compress
    v_store(to, v_compress(chosen, value));
#else
    if (chosen == ALL_LANES) {
        v_store(to, value);
        return;
    }
    double lanes[LANES];
    v_store(lanes, value);
    UNROLLED
    for (unsigned lane = 0; lane < LANES; lane++) {
        *to = lanes[lane];
        to += chosen >> lane & 1;
    }
#endif
}

INLINE unsigned lanes_in(unsigned bits)
{
    static const uint8_t in_nibble[16] = {0, 1, 1, 2, 1, 2, 2, 3, 1, 2, 2, 3, 2, 3, 3, 4};
    return in_nibble[bits & 15] + in_nibble[bits >> 4];
}

INLINE unsigned lanes_before(size_t end, size_t first)
{
    return first >= end ? 0 : end - first >= LANES ? ALL_LANES : (1U << (end - first)) - 1;
}

#include "kernel/shade.h"
#include "kernel/relief.h"
#include "kernel/folds.h"
#include "kernel/ending.h"
#include "kernel/beginning.h"
#include "kernel/escape.h"
#include "kernel/perturb.h"
#include "kernel/functions.h"
#include "kernel/operate.h"
#include "kernel/chaos.h"
#include "kernel/flame.h"
#include "kernel/place.h"
#include "kernel/pixels.h"

const fr_kernel KERNEL = {KERNEL_NAME, escape, perturb, leap,       operate, find_breaches,
                          shade,       mark,   light,   write_menu, chaos,   map_points,
                          aim,         widen,  place,   tally,      differ,  checksum};
