/* The instructions of the machine that runs formulas. A plane holds one real number for each of
 * many pixels, its lanes, and an instruction works on whole planes. Truth is anything but 0. */
#ifndef FR_INSTRUCTION_H
#define FR_INSTRUCTION_H

#include <stddef.h>
#include <stdint.h>

/* The name and the number of results of each. kernel/operate.h says what they do. */
#define FR_OPERATIONS(ENTRY)                                                                       \
    ENTRY(copy, 1)                                                                                 \
    ENTRY(add, 1)                                                                                  \
    ENTRY(subtract, 1)                                                                             \
    ENTRY(multiply, 1)                                                                             \
    ENTRY(multiply_add, 1)                                                                         \
    ENTRY(divide, 1)                                                                               \
    ENTRY(negate, 1)                                                                               \
    ENTRY(abs, 1)                                                                                  \
    ENTRY(copy_sign, 1)                                                                            \
    ENTRY(root, 1)                                                                                 \
    ENTRY(floor, 1)                                                                                \
    ENTRY(lesser, 1)                                                                               \
    ENTRY(greater, 1)                                                                              \
    ENTRY(below, 1)                                                                                \
    ENTRY(at_most, 1)                                                                              \
    ENTRY(equal, 1)                                                                                \
    ENTRY(select, 1)                                                                               \
    ENTRY(norm, 1)                                                                                 \
    ENTRY(square, 2)                                                                               \
    ENTRY(square_plus, 2)                                                                          \
    ENTRY(product, 2)                                                                              \
    ENTRY(product_plus, 2)                                                                         \
    ENTRY(quotient, 2)                                                                             \
    ENTRY(ratio, 2)                                                                                \
    ENTRY(unless_tiny, 1)                                                                          \
    ENTRY(exp, 1)                                                                                  \
    ENTRY(log, 1)                                                                                  \
    ENTRY(rough_log, 1)                                                                            \
    ENTRY(angle, 1)                                                                                \
    ENTRY(sin_cos, 2)                                                                              \
    ENTRY(sinh_cosh, 2)                                                                            \
    ENTRY(find, 1)                                                                                 \
    ENTRY(rank, 1)

#define FR_AS_ENUMERATOR(name, results) FR_DO_##name,
typedef enum { FR_OPERATIONS(FR_AS_ENUMERATOR) FR_OPERATION_COUNT } fr_operation;

enum { FR_MOST_RESULTS = 2, FR_MOST_OPERANDS = 6 };

/* A result may go to the plane of an operand. */
typedef struct {
    uint16_t operation, results[FR_MOST_RESULTS], operands[FR_MOST_OPERANDS];
} fr_instruction;

typedef struct {
    double *values;
    size_t stride;       /* from one plane to the next */
    const double *table; /* for find and rank */
    size_t table_size;
} fr_planes;

#endif
