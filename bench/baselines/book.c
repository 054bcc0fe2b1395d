/* draw_mandel at 2000x2000 as one plain loop on libgd. */
#include <gd.h>
#include <stdio.h>

enum { SIDE = 2000, LIMIT = 1000, GREYS = 50 };

static int shade_at(double re, double im)
{
    double x = 0, y = 0;
    for (int n = 0; n < LIMIT; n++) {
        double next_x = x * x - y * y + re;
        y = 2 * x * y + im;
        x = next_x;
        if (x * x + y * y >= 4)
            return (int)(x * x + y * y) % GREYS;
    }
    return GREYS;
}

int main(void)
{
    gdImagePtr image = gdImageCreate(SIDE, SIDE);
    FILE *file = fopen("plain.gif", "wb");
    if (!image || !file)
        return 1;

    for (int shade = 0; shade < GREYS; shade++)
        gdImageColorAllocate(image, 4 * shade, 4 * shade, 4 * shade);
    gdImageColorAllocate(image, 255, 255, 255);
    for (int row = 0; row < SIDE; row++)
        for (int column = 0; column < SIDE; column++)
            gdImageSetPixel(image, column, row,
                            shade_at(-1.4 + (double)column / SIDE * 2, 1 - (double)row / SIDE * 2));
    gdImageGif(image, file);
    return fclose(file) != 0;
}
