/* The plain loop for one formula, named when this is compiled: -DSTEP=... -DBAILOUT=...
 *   formula RE IM RANGE LIMIT
 * counts a view of 1920x1080 on one thread, and prints the sum. It makes no picture. */
#include <complex.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#ifndef STEP
#define STEP (z * z + c)
#define BAILOUT 2
#endif

enum { WIDTH = 1920, HEIGHT = 1080 };

static inline double complex folded(double complex z)
{
    return __builtin_complex(fabs(creal(z)), fabs(cimag(z)));
}

static long count_at(double complex c, long limit)
{
    double complex z = 0;
    for (long count = 1; count < limit; count++) {
        z = STEP;
        if (!(creal(z) * creal(z) + cimag(z) * cimag(z) <= BAILOUT * BAILOUT))
            return count;
    }
    return limit;
}

int main(int count, char **words)
{
    if (count != 5)
        return 2;
    const double complex center = strtod(words[1], NULL) + I * strtod(words[2], NULL);
    const double step = strtod(words[3], NULL) / HEIGHT;
    const long limit = strtol(words[4], NULL, 10);
    long total = 0;
    for (int row = 0; row < HEIGHT; row++)
        for (int column = 0; column < WIDTH; column++)
            total += count_at(
                center + step * (column + 0.5 - WIDTH / 2.0 - I * (row + 0.5 - HEIGHT / 2.0)),
                limit);
    printf("%ld\n", total);
    return 0;
}
