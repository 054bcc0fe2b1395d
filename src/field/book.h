/* The picture of draw_mandel in "Advanced Perl Programming", section 18.6. */
#ifndef FR_BOOK_H
#define FR_BOOK_H

#include "picture/picture.h"

typedef struct {
    uint32_t width, height;
    double origin_re, origin_im, range;
    uint32_t steps;
} fr_book_view;

/* Emits a byte of grey for each pixel. */
fr_status fr_book_draw(fr_call *call, const fr_book_view *view);

#endif
