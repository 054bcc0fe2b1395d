/* Rows as strokes: the dots and straight lines that a pen would make of them, in order. */
#ifndef FR_PEN_H
#define FR_PEN_H

#include "points/canvas.h"

/* In samples, and within the window. A dot ends where it begins. */
typedef struct {
    double from_x, from_y, to_x, to_y, width;
    fr_colour mark; /* for FR_CELLS_INK a colour, else an index */
    uint32_t is_line;
} fr_stroke;

typedef struct {
    void (*take)(void *context, const fr_stroke *stroke, const fr_task *task);
    void *context;
} fr_stroke_reader;

/* On the calling thread. `colours` is as for fr_canvas_brush. */
fr_status fr_pen_trace(fr_call *call, const fr_canvas *canvas, const fr_points *points,
                       const fr_colour *colours, const fr_stroke_reader *reader);

/* The same, adding each to a sink. */
fr_status fr_pen_collect(fr_call *call, const fr_canvas *canvas, const fr_points *points,
                         const fr_colour *colours, fr_sink strokes);

#endif
