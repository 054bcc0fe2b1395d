/* A row of numbers is four pointers away from its array, and the links lie anywhere in memory.
 * Asking for each link a few rows before it is needed hides the wait. */
#ifndef GLUE_PREFETCH_H
#define GLUE_PREFETCH_H

#ifdef __GNUC__
#define PREFETCH(address) __builtin_prefetch(address)
#define FORCED_INLINE static inline __attribute__((always_inline))
#else
#define PREFETCH(address) ((void)(address))
#define FORCED_INLINE static inline
#endif

enum { PREFETCH_GAP = 6 };

static inline AV *plain_row(SV *element)
{
    return element && SvROK(element) && SvTYPE(SvRV(element)) == SVt_PVAV ? (AV *)SvRV(element)
                                                                          : NULL;
}

/* Inlined by force: GCC drops a call to a function that only prefetches. */
FORCED_INLINE void prefetch_rows(AV *points, SSize_t position)
{
    const SSize_t gap = PREFETCH_GAP;
    if (SvRMAGICAL(points) || position + 4 * gap > AvFILLp(points))
        return;

    SV **next = AvARRAY(points) + position;
    PREFETCH(next[4 * gap]);
    if (next[3 * gap] && SvROK(next[3 * gap]))
        PREFETCH(SvRV(next[3 * gap]));

    AV *row = plain_row(next[2 * gap]);
    if (row) {
        PREFETCH(SvANY(row));
        PREFETCH(AvARRAY(row));
    }
    row = plain_row(next[gap]);
    for (SSize_t c = 0; row && c < FR_MOST_COLUMNS && c <= AvFILLp(row); c++)
        PREFETCH(AvARRAY(row)[c]);
}

#endif
