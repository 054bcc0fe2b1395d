/* The unit T: a thousand million iterations of the textbook loop, on one thread. */
#include <stdio.h>

int main(int count, char **words)
{
    (void)words;
    const double c_re = -0.1 * count, c_im = 0.6; /* inside the set, and unknown to the compiler */
    double x = 0, y = 0;
    long n = 0;
    for (; n < 1000000000 && x * x + y * y <= 4; n++) {
        double next_x = x * x - y * y + c_re;
        y = 2 * x * y + c_im;
        x = next_x;
    }
    printf("%ld\n", n);
    return n != 1000000000;
}
