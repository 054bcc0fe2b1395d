/* Samples of sound, as floats from -1 to 1 or beyond. */
#ifndef FR_AUDIO_H
#define FR_AUDIO_H

#include <stddef.h>
#include <stdint.h>

double fr_audio_peak(const float *samples, size_t count);

/* To 16 bits, low byte first, with a gain that slides from the first value to the last. */
void fr_audio_to_pcm(const float *samples, size_t count, double first_gain, double last_gain,
                     uint8_t *pcm);

#endif
