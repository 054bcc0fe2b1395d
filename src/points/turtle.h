/* An L-system, walked by a turtle. Letters are replaced as it meets them, so no long string is ever
 * made. Fractal::Source::LSystem::Grammar writes the systems. */
#ifndef FR_TURTLE_H
#define FR_TURTLE_H

#include "points/points.h"

/* The turtle has two headings: one turns by the system's angle, and the other freely. */
typedef enum {
    FR_REST,
    FR_DRAW,
    FR_MOVE,
    FR_DRAW_FREELY,
    FR_MOVE_FREELY,
    FR_TURN_FREELY, /* by so many degrees */
    FR_SWING,       /* the first heading, by so many degrees, whichever way is left */
    FR_SWAP_SIDES,
    FR_SCALE,
    FR_SET_COLOUR,
    FR_ADD_COLOUR,
    FR_SUBTRACT_COLOUR,
    FR_SAVE,
    FR_RESTORE,
} fr_turtle_action;

/* After so many turns, it is replaced by one of some words; or if it has none, it acts. */
typedef struct {
    double turns, amount;
    uint32_t action, first_word, words, unused;
} fr_letter;

/* Two stretches of the letters: the second is for when the depth is used up. Brackets pair up
 * within each. The first word is the axiom. */
typedef struct {
    uint32_t start[2], end[2];
} fr_word;

typedef enum { FR_HUE_BRANCH, FR_HUE_PATH, FR_HUE_COLOUR } fr_turtle_hue;

typedef struct {
    const fr_letter *letters;
    const fr_word *words;
    uint32_t depth, nesting; /* the most brackets that are open in any one word */
    double angle, heading;
    uint64_t seed;
    fr_turtle_hue hue; /* what the third column holds */
} fr_lsystem;

typedef struct {
    uint64_t rows, segments;
    double length; /* of all the segments */
    fr_extremes extremes;
} fr_turtle_survey;

fr_status fr_turtle_measure(fr_call *call, const fr_lsystem *system, fr_turtle_survey *survey);

/* Completes `points`, whose count is that of a survey. `system` must outlive it. */
void fr_turtle_open(const fr_lsystem *system, fr_points *points);

#endif
