#include "picture/oklab.h"

#include <math.h>

/* Oklab is a linear map of the cube roots of the cones' responses, so blending those is the same.
 */
typedef struct {
    double root[3];
} cones;

static cones cones_of(fr_colour colour)
{
    static const double of_light[3][3] = {{0.4122214708, 0.5363325363, 0.0514459929},
                                          {0.2119034982, 0.6806995451, 0.1073969566},
                                          {0.0883024619, 0.2817188376, 0.6299787005}};
    const double red = fr_light_of(fr_channel(colour, FR_RED)),
                 green = fr_light_of(fr_channel(colour, FR_GREEN)),
                 blue = fr_light_of(fr_channel(colour, FR_BLUE));
    cones self;
    for (size_t i = 0; i < 3; i++)
        self.root[i] = cbrt(of_light[i][0] * red + of_light[i][1] * green + of_light[i][2] * blue);
    return self;
}

static fr_colour blend(const cones *from, const cones *to, double share)
{
    static const double of_cones[3][3] = {{4.0767416621, -3.3077115913, 0.2309699292},
                                          {-1.2684380046, 2.6097574011, -0.3413193965},
                                          {-0.0041960863, -0.7034186147, 1.7076147010}};
    double light[3] = {0};
    for (size_t cone = 0; cone < 3; cone++) {
        double root = from->root[cone] + (to->root[cone] - from->root[cone]) * share;
        for (size_t i = 0; i < 3; i++)
            light[i] += of_cones[i][cone] * root * root * root;
    }
    return 0xFF000000 | fr_srgb_of(light[0]) << 16 | fr_srgb_of(light[1]) << 8 |
           fr_srgb_of(light[2]);
}

void fr_palette_refine(const fr_palette *palette, size_t steps, fr_colour *colours)
{
    for (size_t gap = 0; gap + 1 < palette->count; gap++) {
        const cones from = cones_of(palette->colours[gap]),
                    to = cones_of(palette->colours[gap + 1]);
        for (size_t step = 0; step < steps; step++)
            *colours++ = blend(&from, &to, (double)step / (double)steps);
    }
    *colours = palette->colours[palette->count - 1];
}
