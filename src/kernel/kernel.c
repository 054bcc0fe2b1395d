#include "kernel/kernel.h"

extern const fr_kernel fr_kernel_avx512, fr_kernel_avx2, fr_kernel_sse2, fr_kernel_neon,
    fr_kernel_scalar;

const fr_kernel *fr_kernel_at(size_t position)
{
    const fr_kernel *usable[4];
    size_t count = 0;

#ifdef FR_X86_KERNELS
    /* These also check that the operating system saves the wide registers. */
    if (__builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512dq"))
        usable[count++] = &fr_kernel_avx512;
    if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma"))
        usable[count++] = &fr_kernel_avx2;
    usable[count++] = &fr_kernel_sse2;
#endif
#ifdef FR_NEON_KERNEL
    usable[count++] = &fr_kernel_neon;
#endif
    usable[count++] = &fr_kernel_scalar;

    return position < count ? usable[position] : NULL;
}
