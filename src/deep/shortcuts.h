/* Bilinear approximation: while a pixel's difference z from the reference orbit Z is so small that
 * z^2 does not matter, and it crosses no fold, many steps are one step of z = Az + Bc.
 * See Claude Heiland-Allen, "Deep zoom theory and practice (again)", 2022. */
#ifndef FR_SHORTCUTS_H
#define FR_SHORTCUTS_H

#include "deep/reference.h"

/* A node of a binary tree over the orbit's steps from the second on. Children come before their
 * parent, the later child directly before it, so the root is last. */
typedef struct {
    fr_matrix a, b;
    double reach;           /* it holds for a normal z of this exponent or less */
    double calm;            /* in a leaf of z^2 + c, no z this small can escape or need rebasing */
    uint32_t from, to;      /* positions in the orbit */
    uint32_t earlier_child; /* how far back that is; 0 in a leaf */
    bool is_delicate;       /* a leaf of one step, too near 0 for plain doubles */
    bool is_grazing;        /* a leaf with a point that grazes the circle of escape */
} fr_shortcut;

/* Gives the tree for the steps that this use needs, and for any c up to `widest`, in its units. */
void fr_shortcuts_build(fr_call *call, const fr_orbit_points *orbit, const fr_orbit_use *use,
                        double widest, fr_sink tree);

#endif
