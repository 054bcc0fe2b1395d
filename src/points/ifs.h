/* An iterated function system, by Barnsley's chaos game. Rows are x, y and the map's number. */
#ifndef FR_IFS_H
#define FR_IFS_H

#include "points/points.h"

typedef struct {
    unsigned dimensions, map_count;
    const double *coefficients; /* as in fr_chaos_rule */
    const double *weights;      /* none negative, and not all 0 */
    const double *start;        /* or NULL */
    uint64_t seed;
    bool gives_hues; /* the third column runs from 0 to 1, and is not the number of the map */
} fr_ifs;

/* Completes `points`, whose skip and count are set. */
fr_status fr_ifs_open(fr_call *call, const fr_ifs *ifs, fr_points *points);

#endif
