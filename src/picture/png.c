#include "picture/png.h"

#include <string.h>
#include <zlib.h>

enum { CHUNK_HEAD = 8, CHUNK_FRAME = 12, FILTER_SUB = 1, RAW_DEFLATE = -15, MEMORY_LEVEL = 8 };

struct fr_png_packer {
    const fr_picture *picture;
    uint8_t *filtered;
    z_stream zlib;
};

/* A packet is this, then a whole chunk. */
typedef struct {
    unsigned long checksum;
    size_t filtered_size;
} packet_head;

static size_t filtered_capacity(const fr_picture *picture, uint32_t rows)
{
    return ((size_t)picture->width * FR_CHANNELS + 1) * rows;
}

size_t fr_png_capacity(const fr_picture *picture, uint32_t rows)
{
    const size_t flush_and_slack = 64;
    size_t size = filtered_capacity(picture, rows);
    return sizeof(packet_head) + CHUNK_FRAME + size + size / 8 + flush_and_slack;
}

uint32_t fr_png_crc(const void *bytes, size_t size)
{
    return (uint32_t)crc32(0, bytes, (uInt)size);
}

static void put_big_endian(uint8_t *to, uint32_t value)
{
    for (int byte = 0; byte < 4; byte++)
        to[byte] = (uint8_t)(value >> (24 - 8 * byte));
}

/* Wraps the data already at chunk + CHUNK_HEAD. */
static size_t frame_chunk(uint8_t *chunk, size_t size)
{
    static const uint8_t type[] = {'I', 'D', 'A', 'T'};
    put_big_endian(chunk, (uint32_t)size);
    memcpy(chunk + 4, type, sizeof type);
    put_big_endian(chunk + CHUNK_HEAD + size, fr_png_crc(chunk + 4, sizeof type + size));
    return CHUNK_FRAME + size;
}

static voidpf allocate_for_zlib(voidpf call, uInt count, uInt size)
{
    return fr_alloc(call, count, size);
}

static void leave_to_the_call(voidpf call, voidpf block)
{
    (void)call, (void)block;
}

fr_png_packer *fr_png_new_packer(fr_call *call, const fr_picture *picture, uint32_t most_rows)
{
    fr_png_packer *packer = fr_alloc(call, 1, sizeof *packer);
    uint8_t *filtered = fr_alloc(call, 1, filtered_capacity(picture, most_rows));
    if (!packer || !filtered)
        return NULL;

    *packer =
        (fr_png_packer){picture,
                        filtered,
                        {.zalloc = allocate_for_zlib, .zfree = leave_to_the_call, .opaque = call}};

    /* After the Sub filter, runs are nearly all that a search for matches would find. */
    int outcome = deflateInit2(&packer->zlib, 1, Z_DEFLATED, RAW_DEFLATE, MEMORY_LEVEL, Z_RLE);
    return outcome == Z_OK ? packer : NULL;
}

static inline uint8_t *filter_row(const fr_colour *restrict pixels, size_t width, bool with_alpha,
                                  uint8_t *restrict out)
{
    *out++ = FILTER_SUB;
    fr_colour left = 0;
    for (size_t i = 0; i < width; left = pixels[i++]) {
        *out++ = (uint8_t)(fr_channel(pixels[i], FR_RED) - fr_channel(left, FR_RED));
        *out++ = (uint8_t)(fr_channel(pixels[i], FR_GREEN) - fr_channel(left, FR_GREEN));
        *out++ = (uint8_t)(fr_channel(pixels[i], FR_BLUE) - fr_channel(left, FR_BLUE));
        if (with_alpha)
            *out++ = (uint8_t)(fr_channel(pixels[i], FR_ALPHA) - fr_channel(left, FR_ALPHA));
    }
    return out;
}

size_t fr_png_pack(fr_png_packer *packer, const fr_colour *pixels, uint32_t rows, uint8_t *packet)
{
    const size_t width = packer->picture->width;
    uint8_t *end = packer->filtered;
    for (size_t row = 0; row < rows; row++, pixels += width)
        end = packer->picture->encoding == FR_PNG_RGBA ? filter_row(pixels, width, true, end)
                                                       : filter_row(pixels, width, false, end);

    packet_head head = {.filtered_size = (size_t)(end - packer->filtered)};
    head.checksum = adler32(1, packer->filtered, (uInt)head.filtered_size);
    memcpy(packet, &head, sizeof head);

    z_stream *zlib = &packer->zlib;
    uint8_t *chunk = packet + sizeof head;
    if (deflateReset(zlib) != Z_OK)
        return 0;
    zlib->next_in = packer->filtered;
    zlib->avail_in = (uInt)head.filtered_size;
    zlib->next_out = chunk + CHUNK_HEAD;
    zlib->avail_out = (uInt)(fr_png_capacity(packer->picture, rows) - sizeof head - CHUNK_FRAME);
    if (deflate(zlib, Z_SYNC_FLUSH) != Z_OK || !zlib->avail_out)
        return 0;
    return sizeof head + frame_chunk(chunk, zlib->total_out);
}

void fr_png_begin(fr_png_stream *stream, fr_call *call)
{
    uint8_t chunk[CHUNK_FRAME + 2] = {[CHUNK_HEAD] = 0x78, 0x01}; /* the zlib header */
    stream->checksum = 1;
    call->emit(call->host, chunk, frame_chunk(chunk, 2));
}

void fr_png_emit(fr_png_stream *stream, fr_call *call, const uint8_t *packet, size_t size)
{
    packet_head head;
    memcpy(&head, packet, sizeof head);
    stream->checksum =
        adler32_combine(stream->checksum, head.checksum, (z_off_t)head.filtered_size);
    call->emit(call->host, packet + sizeof head, size - sizeof head);
}

void fr_png_end(const fr_png_stream *stream, fr_call *call)
{
    uint8_t chunk[CHUNK_FRAME + 6] = {[CHUNK_HEAD] = 0x03, 0x00}; /* an empty final block */
    put_big_endian(chunk + CHUNK_HEAD + 2, (uint32_t)stream->checksum);
    call->emit(call->host, chunk, frame_chunk(chunk, 6));
}
