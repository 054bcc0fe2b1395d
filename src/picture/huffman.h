/* Prefix codes as RFC 1951 defines them. */
#ifndef FR_HUFFMAN_H
#define FR_HUFFMAN_H

#include "call.h"

enum { FR_MOST_SYMBOLS = 286 };

typedef struct {
    uint16_t bits; /* reversed, ready to be written low bit first */
    uint16_t length;
} fr_code;

/* A complete code, none of it longer than `longest`, for the symbols that occur: two or more. */
void fr_huffman_codes(const uint32_t *counts, size_t symbols, unsigned longest, fr_code *codes);

#endif
