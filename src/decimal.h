/* Decimal text as the nearest double. Perl's own reading depends on its release and on the width
 * of its numbers, so every decimal that Fractal computes with is converted here. */
#ifndef FR_DECIMAL_H
#define FR_DECIMAL_H

#include <stdbool.h>
#include <stddef.h>

/* Reads text like "-12.5e3", with white space around it or not. False for anything else. */
bool fr_read_decimal(const char *text, size_t size, double *number);

#endif
