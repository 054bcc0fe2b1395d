/* Runs a formula's program on many pixels at once. Fractal::Formula::Program writes the programs.
 */
#ifndef FR_MACHINE_H
#define FR_MACHINE_H

#include "kernel/kernel.h"

/* The first planes. The machine fills them: four before `setup`, and two before `finish`. */
enum { FR_RE_PLANE, FR_IM_PLANE, FR_COLUMN_PLANE, FR_ROW_PLANE, FR_STEPS_PLANE, FR_ENDING_PLANE };

typedef enum { FR_AT_THE_LIMIT, FR_BY_A_STEP, FR_BY_A_REVIEW } fr_ending;

/* A stretch of the code. After a step or a review, a pixel goes on while its number in the first
 * of the planes is at most that in the second. After `finish` they hold its count, which is 0 for
 * the inside, its level and its tag. */
typedef struct {
    uint32_t start, length, planes[3];
} fr_routine;

enum { FR_SETUP, FR_FINISH, FR_REVIEW, FR_FIRST_STEP };

typedef struct {
    const uint16_t *planes;
    size_t count;
} fr_plane_list;

typedef struct {
    const fr_instruction *code;
    const fr_routine *routines; /* a review, which looks for cycles, may be empty */
    size_t phases;              /* how many steps take turns */
    size_t plane_count;
    fr_plane_list lasting;  /* those that a pixel keeps from step to step */
    fr_plane_list reported; /* those that `finish` reads */
    fr_plane_list constant;
    const double *constants, *table;
    size_t table_size;
} fr_program;

enum {
    FR_MOST_PLANES = 2048,
    FR_FEWEST_MACHINE_LANES = 16,
    FR_MOST_MACHINE_LANES = 128,
    FR_MACHINE_VALUES = FR_MOST_PLANES * (2 * FR_FEWEST_MACHINE_LANES + FR_MOST_LANES),
};

typedef struct {
    double input[FR_STEPS_PLANE][FR_TILE];
} fr_machine_tile;

/* The bytes of `values` that a run needs. They are many, so a field with no program takes none. */
static inline size_t fr_machine_space(const fr_program *program)
{
    return program->code ? FR_MACHINE_VALUES * sizeof(double) : 0;
}

/* What is found at each of some points. `tags`, such as a root's number, may be NULL. */
typedef struct {
    uint32_t *counts;
    double *levels, *tags;
} fr_samples;

/* As the kernel's escape, with at most so many steps. No pixel's result depends on the others. */
void fr_machine_run(const fr_program *program, uint32_t steps, const fr_kernel *kernel,
                    const fr_machine_tile *tile, double *values, size_t n, fr_samples samples,
                    const fr_task *task);

/* For orbits that a kernel has followed: takes their counts and last points through `setup` and
 * `finish` alone. The levels stay as they are. */
void fr_machine_conclude(const fr_program *program, const fr_kernel *kernel, const double *re,
                         const double *im, double *values, size_t n, fr_samples samples);

typedef struct {
    const char *name;
    unsigned results;
} fr_operation_name;

extern const fr_operation_name fr_operation_names[FR_OPERATION_COUNT];

/* One instruction on one set of numbers, for working out a formula's constants. */
void fr_machine_evaluate(fr_operation operation, const double *operands, double *results);

#endif
