#include "call.h"

#include <stdlib.h>
#include <sys/mman.h>

enum { ALIGNMENT = 64, HUGE_PAGE = 1 << 21 };

struct fr_cleanup {
    fr_cleanup *earlier;
    void (*release)(void *);
    void *resource;
};

bool fr_defer(fr_call *call, void (*release)(void *), void *resource)
{
    fr_cleanup *cleanup = malloc(sizeof *cleanup);
    if (!cleanup)
        return false;
    *cleanup = (fr_cleanup){call->cleanups, release, resource};
    call->cleanups = cleanup;
    return true;
}

void *fr_alloc(fr_call *call, size_t count, size_t size)
{
    if (size && count > (SIZE_MAX - ALIGNMENT) / size)
        return NULL;

    /* Unlike aligned_alloc and memset, calloc leaves pages alone until they are used. */
    char *block = calloc(1, count * size + ALIGNMENT);
    if (!block || !fr_defer(call, free, block)) {
        free(block);
        return NULL;
    }
    return block + (ALIGNMENT - (uintptr_t)block % ALIGNMENT);
}

void fr_expect_use(void *block, size_t size)
{
#ifdef MADV_HUGEPAGE
    size_t lead = HUGE_PAGE - (uintptr_t)block % HUGE_PAGE;
    if (size >= lead + HUGE_PAGE)
        (void)madvise((char *)block + lead, (size - lead) / HUGE_PAGE * HUGE_PAGE, MADV_HUGEPAGE);
#else
    (void)block, (void)size;
#endif
}

void fr_call_end(fr_call *call)
{
    while (call->cleanups) {
        fr_cleanup *cleanup = call->cleanups;
        call->cleanups = cleanup->earlier;
        cleanup->release(cleanup->resource);
        free(cleanup);
    }
}
