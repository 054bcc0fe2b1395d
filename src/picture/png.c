#include "picture/png.h"

#include <arpa/inet.h>
#include <string.h>
#include <zlib.h>

#include "kernel/kernel.h"
#include "picture/deflate.h"

enum { CHUNK_HEAD = 8, CHUNK_FRAME = 12, FILTER_SUB = 1, FILTER_UP = 2 };

struct fr_png_packer {
    const fr_picture *picture;
    const fr_kernel *kernel;
    uint8_t *filtered;
    fr_stretch *stretches;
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
    return sizeof(packet_head) + CHUNK_FRAME + fr_most_deflated(filtered_capacity(picture, rows));
}

uint32_t fr_png_crc(const void *bytes, size_t size)
{
    return (uint32_t)crc32(0, bytes, (uInt)size);
}

static void put_big_endian(uint8_t *to, uint32_t value)
{
    value = htonl(value);
    memcpy(to, &value, sizeof value);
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

fr_png_packer *fr_png_new_packer(fr_call *call, const fr_picture *picture, uint32_t most_rows)
{
    size_t size = filtered_capacity(picture, most_rows);
    fr_png_packer *packer = fr_alloc(call, 1, sizeof *packer);
    if (!packer)
        return NULL;
    *packer = (fr_png_packer){picture, call->kernel, fr_alloc(call, 1, size + 1),
                              fr_alloc(call, fr_most_stretches(size), sizeof(fr_stretch))};
    return packer->filtered && packer->stretches ? packer : NULL;
}

static uint8_t *put_changes(const fr_png_packer *packer, const fr_colour *pixels,
                            const fr_colour *earlier, size_t n, uint8_t *out)
{
    const size_t channels = packer->picture->encoding == FR_PNG_RGBA ? 4 : 3;
    packer->kernel->differ(pixels, earlier, n, channels, out);
    return out + n * channels;
}

/* A band's first row is told from its left, since the row above is another worker's. */
static size_t filter(const fr_png_packer *packer, const fr_colour *pixels, uint32_t rows)
{
    const size_t width = packer->picture->width;
    const fr_colour nothing = 0;
    uint8_t *out = packer->filtered;

    *out++ = FILTER_SUB;
    out = put_changes(packer, pixels, &nothing, 1, out);
    out = put_changes(packer, pixels + 1, pixels, width - 1, out);
    for (size_t row = 1; row < rows; row++, pixels += width) {
        *out++ = FILTER_UP;
        out = put_changes(packer, pixels + width, pixels, width, out);
    }
    return (size_t)(out - packer->filtered);
}

size_t fr_png_pack(fr_png_packer *packer, const fr_colour *pixels, uint32_t rows, uint8_t *packet)
{
    packet_head head = {.filtered_size = filter(packer, pixels, rows)};
    head.checksum = packer->kernel->checksum(packer->filtered, head.filtered_size);
    memcpy(packet, &head, sizeof head);

    uint8_t *chunk = packet + sizeof head;
    size_t size =
        fr_deflate(packer->filtered, head.filtered_size, packer->stretches, chunk + CHUNK_HEAD);
    return sizeof head + frame_chunk(chunk, size);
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
