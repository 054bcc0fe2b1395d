/* A picture is painted, averaged and encoded a band of rows at a time, and never held whole. */
#ifndef FR_PICTURE_H
#define FR_PICTURE_H

#include "job.h"
#include "picture/colour.h"

typedef enum {
    FR_PNG_RGB, /* these two give the IDAT chunks alone */
    FR_PNG_RGBA,
    FR_RAW_COLOURS, /* fr_colour, in the machine's byte order */
    FR_RAW_RGB,
    FR_RAW_GREY,
    FR_RAW_BITS,   /* 1 for dark, high bit first, each row padded to a byte */
    FR_RAW_SHADES, /* not colours but numbers: two bytes each, the low one first */
    FR_RAW_MARKS,  /* the same in four bytes */
} fr_encoding;

typedef struct {
    uint32_t width, height;
    uint32_t antialias; /* samples along each side of a pixel */
    fr_encoding encoding;
} fr_picture;

/* In samples, which may lie beyond the picture. */
typedef struct {
    int32_t left, top;
    uint32_t width, height;
} fr_area;

enum { FR_AREA_SAMPLES = 2048, FR_AREA_SIDE = 512 }; /* the most that a painter is asked for */

typedef struct {
    const void *subject;
    size_t workspace_size;

    /* Fills `colours` row by row. Each worker has a zeroed workspace of its own. */
    void (*paint)(const void *subject, void *workspace, fr_area area, fr_colour *colours,
                  const fr_task *task);

    /* A painter that calls the host gets whole rows instead, in order, on the calling thread. */
    bool calls_host;
} fr_painter;

/* Emits the encoded pixels. The bytes do not depend on the kernel or the thread count. */
fr_status fr_picture_write(fr_call *call, const fr_picture *picture, const fr_painter *painter);

#endif
