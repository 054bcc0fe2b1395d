/* The formats that libgd writes. Built into a library of its own, loaded on first use, because
 * linking libgd's fifty dependencies takes longer than drawing most pictures. */
#ifndef FR_LIBGD_H
#define FR_LIBGD_H

#include "picture/colour.h"

typedef struct {
    const char *format; /* "gif", "jpeg" or "webp" */
    int width, height;
    const void *pixels; /* a byte each if is_grey, else fr_colour */
    bool is_grey;       /* GIF only */
    int quality;        /* 1 to 100; 0 for the best the format has */
    unsigned dpi;       /* JPEG only; 0 for libgd's own */
} fr_libgd_picture;

bool fr_libgd_writes(const char *format);

/* Returns bytes for fr_libgd_free, or NULL. */
void *fr_libgd_encode(const fr_libgd_picture *picture, int *size);

/* An animated GIF that repeats for ever: its beginning, each frame, and its end. */
void *fr_libgd_begin_movie(int width, int height, int *size);
void *fr_libgd_encode_frame(const fr_libgd_picture *picture, int centiseconds, int *size);
void *fr_libgd_end_movie(int *size);

/* Writes a line of text across the middle of a zeroed strip, as a byte of ink for each pixel. */
bool fr_libgd_letter(const char *text, int width, int height, uint8_t *ink);

void fr_libgd_free(void *bytes);

#endif
