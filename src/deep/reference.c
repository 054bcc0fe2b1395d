#include "deep/reference.h"

#include "deep/watch.h"

enum { STEPS_BETWEEN_TICKS = 1 << 16 };

uint32_t fr_reference_steps(fr_call *call, const fr_orbit_points *orbit, const fr_orbit_use *use)
{
    fr_watch spreading = fr_watch_start(use, orbit->formula.bound);
    uint32_t at = 1;
    for (; at < fr_min(orbit->count - 1, use->limit); at++) {
        const fr_step step = fr_step_at(orbit, at - 1);
        if (fr_watch_ends_at(&spreading, &step, orbit->points[at]))
            break;
        if (at % STEPS_BETWEEN_TICKS == 0)
            call->tick(call->host, 0);
    }
    return at;
}

/* Outside the set, one close pass of 0 can shrink a difference by as much as the view's depth. */
bool fr_reference_has_settled(const fr_orbit_points *orbit, double view_exponent)
{
    fr_matrix gain = {1, 0, 0, 1, 0};
    for (size_t at = 1; at + 1 < orbit->count; at++) {
        const fr_step step = fr_step_at(orbit, at);
        gain = fr_matrix_normal(fr_matrix_multiply(fr_step_tangent(&step).slope, gain));
    }
    return gain.exponent < fr_highest_degree(&orbit->formula) * view_exponent + FR_TINY_EXPONENT;
}

fr_wide fr_reference_excess(const fr_orbit_points *orbit, uint32_t position)
{
    const double bound = orbit->formula.bound;
    size_t first = 0;
    for (size_t end = fr_is_grazing(orbit->points[position], bound) ? orbit->graze_count : 0;
         first < end;) {
        size_t middle = first + (end - first) / 2;
        if (orbit->grazes[middle].position == position)
            return orbit->grazes[middle].excess;
        if (orbit->grazes[middle].position < position)
            first = middle + 1;
        else
            end = middle;
    }
    fr_wide point = fr_wide_at(orbit->points[position], 0);
    return fr_wide_normal((fr_wide){point.re * point.re + point.im * point.im - bound, 0, 0});
}
