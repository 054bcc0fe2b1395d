/* The chaos game of a fractal flame (Draves and Reckase). Fractal::Flame::Game writes the flames.
 */
#ifndef FR_GAME_H
#define FR_GAME_H

#include "machine/machine.h"

typedef struct {
    fr_affine before, after; /* the variations */
    double colour, speed;
    double opacity;       /* the hits that its points count for; of a final one, the chance of it */
    uint32_t is_animated; /* a, b, c and d turn with the phase */
    uint32_t draws;       /* random numbers, in the planes after the machine's own */
} fr_transform;

typedef struct {
    const fr_transform *transforms;
    const fr_program
        *programs; /* for each, the sum of its variations; with no code, the point itself */
    size_t count;  /* any final transform comes after these */
    bool has_final;

    /* A row of weights for the first step, and if has_xaos, one for the step after each transform.
     */
    const double *weights;
    bool has_xaos;

    uint64_t seed;
    double phase,
        blur; /* in turns: each run has a moment of its own, within blur / 2 of the phase */
} fr_flame;

enum { FR_FUSE = 15, FR_LONGEST_RUN = 10000, FR_MOST_RUNS = 1024, FR_SPOTS = 256 };

/* Points are dealt into queues so many at a time: all the loads, and then all the stores. A load
 * may have to wait until the address of every earlier store is known. */
enum { FR_HAND = 8 };

/* `maker` counts the transforms from 1, and is 0 at the start of a run. */
typedef struct {
    uint16_t steps_left, maker, run, failures;
} fr_origin;

/* Points to plot, in no useful order. */
typedef struct {
    double x[FR_SPOTS], y[FR_SPOTS], colour[FR_SPOTS];
    fr_origin origin[FR_SPOTS];
    size_t count;
} fr_spots;

typedef struct {
    void (*take)(void *context, const fr_spots *spots);
    void *context;
} fr_spot_reader;

typedef struct fr_game fr_game;

/* NULL if memory runs out. `flame` must outlive it. */
fr_game *fr_game_new(fr_call *call, const fr_flame *flame, size_t most_runs);

size_t fr_game_space(const fr_game *game);

/* Makes some runs, each of so many points, in a zeroed workspace or one that it has used before.
 * They depend only on the seed and the round's number. */
void fr_game_play(const fr_game *game, void *workspace, uint64_t round, size_t runs, size_t length,
                  const fr_spot_reader *reader, const fr_task *task);

#endif
