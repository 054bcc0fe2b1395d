#ifndef FR_RAW_H
#define FR_RAW_H

#include "picture/picture.h"

/* Packs rows in one of the FR_RAW encodings, and returns the size. */
size_t fr_raw_pack(const fr_picture *picture, const fr_colour *pixels, uint32_t rows, uint8_t *out);

#endif
