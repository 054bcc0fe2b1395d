/* Deflate (RFC 1951) for filtered pixels, where runs of zeros are nearly all that repeats. Looking
 * only for those, eight bytes at a time, is several times faster than zlib's fastest setting. */
#ifndef FR_DEFLATE_H
#define FR_DEFLATE_H

#include "call.h"

/* Some bytes as they are, then some zeros. */
typedef struct {
    uint32_t literals, zeros;
} fr_stretch;

static inline size_t fr_most_stretches(size_t size)
{
    return size / 8 + 1;
}

static inline size_t fr_most_deflated(size_t size)
{
    return 2 * size + 512;
}

/* Writes blocks that are not final and end on a byte, so that others may follow. Returns their
 * size. */
size_t fr_deflate(const uint8_t *bytes, size_t size, fr_stretch *workspace, uint8_t *out);

#endif
