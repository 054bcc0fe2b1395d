#include "audio.h"

#include <math.h>

double fr_audio_peak(const float *samples, size_t count)
{
    float peak = 0;
    for (size_t i = 0; i < count; i++)
        peak = fabsf(samples[i]) > peak ? fabsf(samples[i]) : peak;
    return peak;
}

void fr_audio_to_pcm(const float *samples, size_t count, double first_gain, double last_gain,
                     uint8_t *pcm)
{
    for (size_t i = 0; i < count; i++) {
        double gain = first_gain + (last_gain - first_gain) * (double)i / (double)count;
        uint16_t sample = (uint16_t)lrint(samples[i] * gain * INT16_MAX);
        *pcm++ = (uint8_t)sample;
        *pcm++ = (uint8_t)(sample >> 8);
    }
}
