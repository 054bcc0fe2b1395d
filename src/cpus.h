#ifndef FR_CPUS_H
#define FR_CPUS_H

/* How many CPUs this process may use: at least 1. */
unsigned fr_usable_cpus(void);

#endif
