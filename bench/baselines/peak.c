/* The most unfused iterations a second that all this machine's cores can make: the bare
 * arithmetic in registers, with no test. Build with -march=native; the argument is the threads. */
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

#if defined(__AVX512F__)
enum { LANES = 8, GROUP = 8 };
#elif defined(__AVX__)
enum { LANES = 4, GROUP = 5 };
#else
enum { LANES = 2, GROUP = 5 };
#endif
enum { STEPS = 20 * 1000 * 1000, MOST_THREADS = 1024 };

typedef double vec __attribute__((vector_size(LANES * sizeof(double))));

static void *iterate(void *argument)
{
    double *seed = argument;
    vec x[GROUP], y[GROUP], c = (vec){0} + *seed;
    for (int v = 0; v < GROUP; v++)
        x[v] = y[v] = c / (v + 1);
    for (int step = 0; step < STEPS; step++) {
#pragma GCC unroll 8
        for (int v = 0; v < GROUP; v++) {
            vec next_x = x[v] * x[v] - y[v] * y[v] + c;
            y[v] = (x[v] + x[v]) * y[v] + c;
            x[v] = next_x;
        }
    }
    for (int v = 1; v < GROUP; v++)
        x[0] += x[v];
    for (int lane = 0; lane < LANES; lane++)
        *seed += x[0][lane];
    return NULL;
}

static double now(void)
{
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + (double)time.tv_nsec / 1e9;
}

int main(int count, char **arguments)
{
    static pthread_t threads[MOST_THREADS];
    static double seeds[MOST_THREADS];
    long wanted = count > 1 ? strtol(arguments[1], NULL, 10) : 1;

    double start = now();
    for (long i = 0; i < wanted; i++) {
        seeds[i] = 0.2;
        if (pthread_create(&threads[i], NULL, iterate, &seeds[i]) != 0)
            return 1;
    }
    for (long i = 0; i < wanted; i++)
        pthread_join(threads[i], NULL);
    printf("%.0f\n", (double)wanted * STEPS * GROUP * LANES / (now() - start));
    return 0;
}
