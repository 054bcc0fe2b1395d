#include "picture/raw.h"

#include <string.h>

static size_t pack_bits(const fr_colour *pixels, size_t width, size_t rows, uint8_t *out)
{
    size_t row_size = fr_divide_up(width, 8);
    memset(out, 0, row_size * rows);
    for (size_t row = 0; row < rows; row++)
        for (size_t column = 0; column < width; column++)
            if (fr_brightness(*pixels++) < 128)
                out[row * row_size + column / 8] |= 0x80 >> column % 8;
    return row_size * rows;
}

size_t fr_raw_pack(const fr_picture *picture, const fr_colour *pixels, uint32_t rows, uint8_t *out)
{
    size_t count = (size_t)picture->width * rows;
    switch (picture->encoding) {
    case FR_RAW_BITS:
        return pack_bits(pixels, picture->width, rows, out);
    case FR_RAW_GREY:
        for (size_t i = 0; i < count; i++)
            out[i] = (uint8_t)fr_brightness(pixels[i]);
        return count;
    case FR_RAW_SHADES:
        for (size_t i = 0; i < count; i++) {
            *out++ = (uint8_t)pixels[i];
            *out++ = (uint8_t)(pixels[i] >> 8);
        }
        return count * 2;
    case FR_RAW_MARKS:
        for (size_t i = 0; i < count; i++)
            for (unsigned byte = 0; byte < 4; byte++)
                *out++ = (uint8_t)(pixels[i] >> 8 * byte);
        return count * 4;
    case FR_RAW_RGB:
        for (size_t i = 0; i < count; i++) {
            *out++ = (uint8_t)fr_channel(pixels[i], FR_RED);
            *out++ = (uint8_t)fr_channel(pixels[i], FR_GREEN);
            *out++ = (uint8_t)fr_channel(pixels[i], FR_BLUE);
        }
        return count * 3;
    default:
        memcpy(out, pixels, count * sizeof *pixels);
        return count * sizeof *pixels;
    }
}
