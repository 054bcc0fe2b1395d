/* Part of template.h: what a PNG does to every byte before it is compressed. */

INLINE uint8_t change_in(uint32_t pixel, uint32_t earlier, unsigned shift)
{
    return (uint8_t)((pixel >> shift) - (earlier >> shift));
}

INLINE void differ_in(size_t channels, const uint32_t *restrict pixels,
                      const uint32_t *restrict earlier, size_t n, uint8_t *restrict out)
{
    for (size_t i = 0; i < n; i++) {
        out[channels * i] = change_in(pixels[i], earlier[i], 16);
        out[channels * i + 1] = change_in(pixels[i], earlier[i], 8);
        out[channels * i + 2] = change_in(pixels[i], earlier[i], 0);
        if (channels == 4)
            out[channels * i + 3] = change_in(pixels[i], earlier[i], 24);
    }
}

static TARGET void differ(const uint32_t *pixels, const uint32_t *earlier, size_t n,
                          size_t channels, uint8_t *out)
{
    if (channels == 4)
        differ_in(4, pixels, earlier, n, out);
    else
        differ_in(3, pixels, earlier, n, out);
}

/* As RFC 1950 defines it, but a chunk at a time, so that no sum waits for the one before. */
static TARGET uint32_t checksum(const uint8_t *bytes, size_t size)
{
    enum { MODULUS = 65521, CHUNK = 2048 };
    uint32_t low = 1, high = 0;
    for (size_t first = 0; first < size; first += CHUNK) {
        const int32_t n = (int32_t)fr_min(CHUNK, size - first);
        int32_t sum = 0, weighted = 0;
        int16_t weight = (int16_t)n;
        for (int32_t i = 0; i < n; i++, weight = (int16_t)(uint16_t)((uint16_t)weight - 1U)) {
            sum += bytes[first + i];
            weighted += weight * (int16_t)bytes[first + i];
        }
        high = (high + (uint32_t)n * low + (uint32_t)weighted) % MODULUS;
        low = (low + (uint32_t)sum) % MODULUS;
    }
    return high << 16 | low;
}
