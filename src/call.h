/* One call into the core: who made it, how to reach them, and what to release when it ends.
 *
 * The host's callbacks run on the calling thread only. They need not return: a host that
 * unwinds must run fr_call_end first, while the core's stack frames still exist. */
#ifndef FR_CALL_H
#define FR_CALL_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef enum {
    FR_OK,
    FR_FINISHED, /* a source ended early; never leaves the core */
    FR_NO_MEMORY,
    FR_DIVERGED, /* see failed_step */
    FR_FORKED,
} fr_status;

typedef struct fr_kernel fr_kernel;
typedef struct fr_cleanup fr_cleanup;

typedef struct {
    const fr_kernel *kernel;
    unsigned threads;

    void *host;
    void (*tick)(void *host, double fraction_done); /* many times a second */
    void (*emit)(void *host, const void *bytes, size_t size);

    uint64_t allowance, spent; /* of effort: see fr_task_spend. An allowance of 0 has no end */
    uint64_t failed_step;
    double done_before, left_after; /* shares of the progress that are not the next job's */
    fr_cleanup *cleanups;
} fr_call;

/* A place of the host's for results whose size is not known beforehand. Like a callback, `add` need
 * not return. */
typedef struct {
    void (*add)(void *store, const void *bytes, size_t size);
    void *store;
} fr_sink;

/* Zeroed, aligned for any vector, and held until the call ends. NULL when memory runs out. */
void *fr_alloc(fr_call *call, size_t count, size_t size);

/* Asks for huge pages behind a large block that is about to be filled: far fewer page faults. */
void fr_expect_use(void *block, size_t size);

/* Arranges for release(resource) to run when the call ends, latest first. */
bool fr_defer(fr_call *call, void (*release)(void *), void *resource);

void fr_call_end(fr_call *call);

/* The part of the call's progress, within 0 to 1, that the jobs which follow will cover. */
static inline void fr_call_span(fr_call *call, double from, double to)
{
    call->done_before = from, call->left_after = 1 - to;
}

static inline uint64_t fr_min(uint64_t a, uint64_t b)
{
    return a < b ? a : b;
}

static inline uint64_t fr_max(uint64_t a, uint64_t b)
{
    return a > b ? a : b;
}

static inline uint64_t fr_divide_up(uint64_t total, uint64_t part)
{
    return (total + part - 1) / part;
}

#endif
