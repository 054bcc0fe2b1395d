/* The named maps. They are chaotic, so the order of every operation is part of the result. */
#include "points/orbit.h"

#include <math.h>
#include <string.h>

static bool move_to(double *point, double x, double y)
{
    point[0] = x;
    point[1] = y;
    return true;
}

static bool logistic(const double *a, double *p)
{
    p[0] = a[0] * p[0] * (1 - p[0]);
    return true;
}

static bool henon(const double *a, double *p)
{
    return move_to(p, a[0] - p[0] * p[0] + a[1] * p[1], p[0]);
}

static bool mandelbrot(const double *c, double *p)
{
    move_to(p, p[0] * p[0] - p[1] * p[1] + c[0], 2 * p[0] * p[1] + c[1]);
    return p[0] * p[0] + p[1] * p[1] <= 4;
}

static double quadratic_of(const double *a, double x, double y)
{
    return a[0] + a[1] * x + a[2] * x * x + a[3] * x * y + a[4] * y + a[5] * y * y;
}

static bool quadratic(const double *a, double *p)
{
    return move_to(p, quadratic_of(a, p[0], p[1]), quadratic_of(a + 6, p[0], p[1]));
}

static bool clifford(const double *a, double *p)
{
    return move_to(p, sin(a[0] * p[1]) + a[2] * cos(a[0] * p[0]),
                   sin(a[1] * p[0]) + a[3] * cos(a[1] * p[1]));
}

static bool de_jong(const double *a, double *p)
{
    return move_to(p, sin(a[0] * p[1]) - cos(a[1] * p[0]), sin(a[2] * p[0]) - cos(a[3] * p[1]));
}

static bool hopalong(const double *a, double *p)
{
    double sign = (p[0] > 0) - (p[0] < 0);
    return move_to(p, p[1] - sign * sqrt(fabs(a[1] * p[0] - a[2])), a[0] - p[0]);
}

static bool gingerbread(const double *a, double *p)
{
    (void)a;
    return move_to(p, 1 - p[1] + fabs(p[0]), p[0]);
}

/* The Lorenz flow at p + time * drift. */
static void lorenz_flow(const double *a, const double *p, double time, const double *drift,
                        double *flow)
{
    double x = p[0] + time * drift[0], y = p[1] + time * drift[1], z = p[2] + time * drift[2];
    flow[0] = a[0] * (y - x);
    flow[1] = x * (a[1] - z) - y;
    flow[2] = x * y - a[2] * z;
}

/* One step of the classical Runge-Kutta method. */
static bool lorenz(const double *a, double *p)
{
    const double dt = a[3], still[3] = {0};
    double k[4][3];
    lorenz_flow(a, p, 0, still, k[0]);
    lorenz_flow(a, p, dt / 2, k[0], k[1]);
    lorenz_flow(a, p, dt / 2, k[1], k[2]);
    lorenz_flow(a, p, dt, k[2], k[3]);
    for (size_t i = 0; i < 3; i++)
        p[i] += dt / 6 * (k[0][i] + 2 * k[1][i] + 2 * k[2][i] + k[3][i]);
    return true;
}

const fr_map *fr_map_named(const char *name)
{
    static const fr_map maps[] = {
        {"logistic", 1, logistic},     {"henon", 2, henon},
        {"mandelbrot", 2, mandelbrot}, {"quadratic", 2, quadratic},
        {"clifford", 2, clifford},     {"de_jong", 2, de_jong},
        {"hopalong", 2, hopalong},     {"gingerbread", 2, gingerbread},
        {"lorenz", 3, lorenz},
    };
    for (size_t i = 0; i < sizeof maps / sizeof *maps; i++)
        if (strcmp(maps[i].name, name) == 0)
            return &maps[i];
    return NULL;
}
