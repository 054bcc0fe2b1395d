/* A flame's points in the order that its runs make them, as rows of x, y and colour. One that has
 * no opacity is a row of missing values. */
#ifndef FR_FLAME_ORBITS_H
#define FR_FLAME_ORBITS_H

#include "flame/game.h"
#include "points/points.h"

/* Completes `points`, whose count is set. `flame` must outlive it. */
fr_status fr_flame_open(fr_call *call, const fr_flame *flame, fr_points *points);

#endif
