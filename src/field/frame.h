/* A movie's frame, cut from a stored picture of shades and given the colours of its moment. */
#ifndef FR_FRAME_H
#define FR_FRAME_H

#include "field/scheme.h"

typedef struct {
    const uint8_t *shades; /* as FR_RAW_SHADES, or for relief FR_RAW_MARKS */
    uint32_t width, height;
    fr_tones tones;   /* that the shades were made with */
    double left, top; /* where the frame's corner lies, in stored samples */
    double step;      /* stored samples to one of the frame's */
} fr_frame;

fr_status fr_frame_draw(fr_call *call, const fr_frame *frame, const fr_colouring *colouring,
                        const fr_picture *picture);

#endif
