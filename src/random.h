/* SplitMix64 (Steele, Lea and Flood). Seeded points are a promise: these bits never change. */
#ifndef FR_RANDOM_H
#define FR_RANDOM_H

#include <stdint.h>

#define FR_GOLDEN_STEP UINT64_C(0x9E3779B97F4A7C15)

static inline uint64_t fr_mix_bits(uint64_t bits)
{
    bits = (bits ^ (bits >> 30)) * UINT64_C(0xBF58476D1CE4E5B9);
    bits = (bits ^ (bits >> 27)) * UINT64_C(0x94D049BB133111EB);
    return bits ^ (bits >> 31);
}

/* Any word of a seed's stream, without those before it. */
static inline uint64_t fr_random_word(uint64_t seed, uint64_t position)
{
    return fr_mix_bits(fr_mix_bits(seed) + (position + 1) * FR_GOLDEN_STEP);
}

#endif
