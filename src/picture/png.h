/* A PNG's IDAT chunks. libpng compresses on one thread; here each band is deflated by the
 * worker that painted it, and the pieces join into one zlib stream. */
#ifndef FR_PNG_H
#define FR_PNG_H

#include "picture/picture.h"

typedef struct fr_png_packer fr_png_packer;

typedef struct {
    unsigned long checksum;
} fr_png_stream;

/* The most bytes that so many rows can take, packed or raw. */
size_t fr_png_capacity(const fr_picture *picture, uint32_t rows);

fr_png_packer *fr_png_new_packer(fr_call *call, const fr_picture *picture, uint32_t most_rows);

/* On any thread. Returns the size of the packet. */
size_t fr_png_pack(fr_png_packer *packer, const fr_colour *pixels, uint32_t rows, uint8_t *packet);

/* On the calling thread, with the packets in order. */
void fr_png_begin(fr_png_stream *stream, fr_call *call);
void fr_png_emit(fr_png_stream *stream, fr_call *call, const uint8_t *packet, size_t size);
void fr_png_end(const fr_png_stream *stream, fr_call *call);

/* The CRC that ends a chunk, of its type and data. */
uint32_t fr_png_crc(const void *bytes, size_t size);

#endif
