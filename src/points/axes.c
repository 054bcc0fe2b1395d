#include "points/canvas.h"

#include <math.h>

static fr_axis axis_for(const fr_canvas *canvas, size_t axis, uint32_t pixels)
{
    double low = canvas->low[axis], high = canvas->high[axis];
    double scale = high - low < 1e280 ? 1 : 0x1p-64; /* so that nothing overflows */
    double span = high * scale - low * scale;
    return (fr_axis){
        low, high, scale, span > 0 ? span : 1, span > 0 ? pixels - 1 : 0, 0, canvas->antialias};
}

void fr_canvas_axes(const fr_canvas *canvas, fr_axis *across, fr_axis *down)
{
    *across = axis_for(canvas, 0, canvas->width - 2 * canvas->margin);
    *down = axis_for(canvas, 1, canvas->height - 2 * canvas->margin);

    if (canvas->keeps_proportions && across->reach > 0 && down->reach > 0) {
        double shape = across->span / down->span * (down->scale / across->scale);
        if (down->reach * shape < across->reach)
            across->reach = down->reach * shape;
        else
            down->reach = fmin(down->reach, across->reach / shape);
    }
    across->shift = 0.5 + (canvas->width - 1 - across->reach) / 2;
    down->shift = canvas->height - 0.5 - (canvas->height - 1 - down->reach) / 2;
    down->reach = -down->reach;
}
