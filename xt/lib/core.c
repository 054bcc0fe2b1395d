/* The core without Perl, for other compilers and other CPUs. For each kernel it prints a line: its
 * name, the counts and levels of a shallow view and a deep one, some points of a system, and the
 * counts and levels of a hybrid. */
#include <stdio.h>
#include <string.h>

#include "field/field.h"
#include "points/ifs.h"

enum { WIDTH = 37, HEIGHT = 23, PIXELS = WIDTH * HEIGHT, ORBIT_STEPS = 1500, POINTS = 50 };

static char emitted[1 << 16];
static size_t emitted_size;

static void tick(void *host, double done)
{
    (void)host, (void)done;
}

static void emit(void *host, const void *bytes, size_t size)
{
    (void)host;
    memcpy(emitted + emitted_size, bytes, size);
    emitted_size += size;
}

static void print_field(fr_call *call, const fr_field *field)
{
    static uint32_t counts[PIXELS];
    static double levels[PIXELS];
    fr_field_sample_rows(call, field, 0, HEIGHT, (fr_samples){counts, levels, NULL});
    printf("|");
    for (size_t i = 0; i < PIXELS; i++)
        printf("%u ", counts[i] ? counts[i] : field->max_iterations);
    printf("|");
    for (size_t i = 0; i < PIXELS; i++)
        printf("%a ", levels[i]);
}

/* The orbit of i is exact in doubles, so this needs no MPFR. The range is 2^-1400. */
static void print_deep_field(fr_call *call, fr_field field)
{
    static fr_wide orbit[ORBIT_STEPS + 1] = {{0, 0, FR_EXPONENT_OF_ZERO}, {0, 1, 0}};
    static fr_shortcut shortcuts[ORBIT_STEPS];
    for (size_t step = 2; step <= ORBIT_STEPS; step++)
        orbit[step] = step % 2 ? (fr_wide){0, -1, 0} : (fr_wide){-1, 1, 0};

    emitted_size = 0;
    const fr_orbit_points points = {orbit, ORBIT_STEPS + 1, .formula = field.formula};
    const fr_orbit_use use = {FR_MANDELBROT_ORBIT, -1400, .limit = ORBIT_STEPS};
    fr_shortcuts_build(call, &points, &use, 1, (fr_sink){emit, NULL});
    memcpy(shortcuts, emitted, emitted_size);
    const fr_reference reference = {points, shortcuts, emitted_size / sizeof *shortcuts};

    field.is_deep = true;
    field.deep =
        (fr_deep_rule){reference, &reference, .c = {0, 1}, .exponent = -1400, .steps = field.steps};
    field.deep_spacing = (fr_spacing){0, 0, 1.0 / HEIGHT, 1.0 / HEIGHT};
    print_field(call, &field);
}

static void print_hybrid(fr_call *call, fr_field field)
{
    static const fr_folded_step steps[] = {{"xysc", 2, 0}, {"rsmYc", 3, 0}};
    field.formula = (fr_folded){steps, 2, 2, 1, 4, false};
    field.spacing = (fr_spacing){-0.5, -0.4, 2.0 / HEIGHT, 2.0 / HEIGHT};
    print_field(call, &field);
}

static void print_points(fr_call *call)
{
    static const double maps[] = {0.5, -0.4, 0.4, 0.5, 0, 0, 0.3, 0.1, -0.1, 0.3, 1, 1},
                        weights[] = {2, 1};
    const fr_ifs ifs = {2, 2, maps, weights, NULL, 7, false};
    fr_points points = {.count = POINTS};
    double x[POINTS];

    emitted_size = 0;
    fr_ifs_open(call, &ifs, &points);
    fr_points_emit(call, &points);
    memcpy(x, emitted, sizeof x);
    printf("|");
    for (size_t i = 0; i < POINTS; i++)
        printf("%.17g ", x[i]);
}

int main(void)
{
    const fr_field field = {{-0.7435, 0.1314, 0.002 / HEIGHT, 0.002 / HEIGHT},
                            .turn = {1, 0, 0, 1},
                            .width = WIDTH,
                            .height = HEIGHT,
                            .formula = fr_plain_square(4),
                            .max_iterations = ORBIT_STEPS,
                            .steps = ORBIT_STEPS - 1,
                            .is_folded = true};
    for (size_t position = 0; fr_kernel_at(position); position++) {
        fr_call call = {fr_kernel_at(position), 2, .tick = tick, .emit = emit};
        printf("%s", call.kernel->name);
        print_field(&call, &field);
        print_deep_field(&call, field);
        print_points(&call);
        print_hybrid(&call, field);
        printf("\n");
        fr_call_end(&call);
    }
    return 0;
}
