#include "field/book.h"

#include <math.h>

#include "kernel/kernel.h"

enum { GREYS = 50, GREY_STEP = 4, WHITE = 255 };

typedef struct {
    const fr_book_view *view;
    const fr_kernel *kernel;
} page;

typedef struct {
    fr_escape_tile tile;
    double sizes[FR_AREA_SAMPLES];
    uint32_t counts[FR_AREA_SAMPLES];
} workspace;

static uint32_t grey_of(double size)
{
    return GREY_STEP * ((uint32_t)(size < 0x1p31 ? size : fmod(size, GREYS)) % GREYS);
}

static void paint(const void *subject, void *space, fr_area area, fr_colour *colours,
                  const fr_task *task)
{
    const page *self = subject;
    const fr_book_view *view = self->view;
    workspace *own = space;
    double *re = own->tile.re, *im = own->tile.im;

    for (int32_t column = 0; column < (int32_t)area.width; column++)
        re[column] = view->origin_re + (double)(area.left + column) / view->width * view->range;

    size_t n = 0;
    for (int32_t row = 0; row < (int32_t)area.height; row++) {
        double row_im = view->origin_im - (double)(area.top + row) / view->height * view->range;
        for (size_t column = 0; column < area.width; column++, n++)
            re[n] = re[column], im[n] = row_im;
    }

    /* The book tests for 4 or more. */
    const fr_escape_rule rule = {.formula = fr_plain_square(nextafter(4, 0)), .steps = view->steps};
    self->kernel->escape(&rule, &own->tile, n, own->counts, own->sizes, task);
    for (size_t i = 0; i < n; i++)
        colours[i] = 0x010101 * (own->counts[i] ? grey_of(own->sizes[i]) : WHITE);
}

fr_status fr_book_draw(fr_call *call, const fr_book_view *view)
{
    const page self = {view, call->kernel};
    const fr_painter painter = {
        .subject = &self, .workspace_size = sizeof(workspace), .paint = paint};
    const fr_picture picture = {view->width, view->height, 1, FR_RAW_GREY};
    return fr_picture_write(call, &picture, &painter);
}
