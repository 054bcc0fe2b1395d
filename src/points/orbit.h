/* Points that each follow from the one before, by a named map. */
#ifndef FR_ORBIT_H
#define FR_ORBIT_H

#include "points/points.h"

enum { FR_MOST_PARAMETERS = 12 };

typedef struct {
    const char *name;
    unsigned columns;

    /* Moves the point on. False if the orbit ends instead. */
    bool (*advance)(const double *parameters, double *point);
} fr_map;

/* NULL for an unknown name. */
const fr_map *fr_map_named(const char *name);

typedef struct {
    const fr_map *map;
    double parameters[FR_MOST_PARAMETERS];
    double start[FR_MOST_COLUMNS];
    bool gives_hues; /* for a map of the plane: a third column, the length of each step */
} fr_orbit;

/* Completes `points`, whose skip and count are set. `orbit` must outlive it. */
void fr_orbit_open(const fr_orbit *orbit, fr_points *points);

#endif
