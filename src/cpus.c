#ifndef _GNU_SOURCE
#define _GNU_SOURCE /* NOLINT: the C library's own switch for sched_getaffinity */
#endif
#include "cpus.h"

#include <sched.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

static long scheduled_cpus(void)
{
#ifdef CPU_COUNT
    cpu_set_t set;
    if (sched_getaffinity(0, sizeof set, &set) == 0)
        return CPU_COUNT(&set);
#endif
    return sysconf(_SC_NPROCESSORS_ONLN);
}

/* A container sees all the machine's CPUs but may have time on only a few. 0 for no quota. */
static long quota_cpus(void)
{
    char line[64];
    FILE *file = fopen("/sys/fs/cgroup/cpu.max", "r");
    if (!file)
        return 0;
    char *rest = fgets(line, sizeof line, file);
    (void)fclose(file);
    if (!rest)
        return 0;

    long quota = strtol(line, &rest, 10);
    long period = strtol(rest, NULL, 10);
    return quota > 0 && period > 0 ? (quota + period - 1) / period : 0;
}

unsigned fr_usable_cpus(void)
{
    long cpus = scheduled_cpus(), quota = quota_cpus();
    if (quota && quota < cpus)
        cpus = quota;
    return cpus > 1 ? (unsigned)cpus : 1;
}
