/* Plans of points and canvases, as the core's structs. These borrow the plans' packed strings. */
#include "glue.h"

#include "flame/orbits.h"
#include "points/bifurcation.h"
#include "points/buddhabrot.h"
#include "points/ifs.h"
#include "points/orbit.h"
#include "points/sequence.h"

/* These are made on first use, and live in the plan between calls. */
static void *kept_in(pTHX_ SV *plan, const char *key, size_t count, size_t size)
{
    if (!PLAN_HAS(key))
        hv_store((HV *)SvRV(plan), key, (I32)strlen(key),
                 SvREFCNT_inc(glue_buffer(aTHX_ count, size)), 0);
    SV *kept = PLAN_SV(key);
    return SvPV_force_nolen(kept);
}

fr_canvas glue_fr_canvas(pTHX_ SV *plan)
{
    fr_canvas canvas = {.kind = PLAN_ENUM("kind", "index", "colour", "density", "tint", "ink"),
                        .width = PLAN_U32("width"),
                        .height = PLAN_U32("height"),
                        .antialias = PLAN_U32("antialias"),
                        .margin = (uint32_t)PLAN_DOUBLE_OR_0("margin"),
                        .low = {PLAN_DOUBLE("left"), PLAN_DOUBLE("bottom")},
                        .high = {PLAN_DOUBLE("right"), PLAN_DOUBLE("top")},
                        .keeps_proportions = PLAN_TRUE("keeps_proportions"),
                        .index_low = PLAN_DOUBLE("index_low"),
                        .index_high = PLAN_DOUBLE("index_high"),
                        .is_hazy = PLAN_TRUE("is_hazy"),
                        .point_size = PLAN_DOUBLE_OR_0("point_size"),
                        .line_width = PLAN_DOUBLE_OR_0("lines"),
                        .pen = kept_in(aTHX_ plan, "pen", 1, sizeof(fr_pen))};
    if (PLAN_HAS("palette"))
        canvas.palette = glue_fr_palette(aTHX_ PLAN_SV("palette"));
    const size_t samples =
        (size_t)canvas.antialias * canvas.antialias * canvas.width * canvas.height;
    if (!PLAN_TRUE("is_vector"))
        canvas.cells = kept_in(aTHX_ plan, "cells", samples, fr_cell_size(canvas.kind));
    return canvas;
}

glue_block glue_block_of(pTHX_ SV *plan)
{
    glue_block block = {{.count = PLAN_U64("count"), .position = PLAN_U64("position")},
                        PLAN_U32("columns")};
    const double *values = PLAN_BYTES("values");
    for (size_t c = 0; c < block.columns && c < FR_MOST_COLUMNS; c++)
        block.rows.column[c] = values + c * block.rows.count;
    return block;
}

static void *allocate(pTHX_ fr_call *call, size_t size)
{
    void *memory = fr_alloc(call, 1, size);
    glue_check(aTHX_ call, memory ? FR_OK : FR_NO_MEMORY);
    return memory;
}

static fr_points stored_points(pTHX_ fr_call *call, SV *plan)
{
    glue_block *block = allocate(aTHX_ call, sizeof *block);
    *block = glue_block_of(aTHX_ plan);
    return fr_points_of(&block->rows, (unsigned)fr_min(block->columns, FR_MOST_COLUMNS));
}

static void open_ifs(pTHX_ fr_call *call, SV *plan, fr_points *points)
{
    const fr_ifs ifs = {.dimensions = PLAN_U32("dimensions"),
                        .map_count = (unsigned)(PLAN_SIZE("weights") / sizeof(double)),
                        .coefficients = PLAN_BYTES("coefficients"),
                        .weights = PLAN_BYTES("weights"),
                        .start = PLAN_HAS("start") ? PLAN_BYTES("start") : NULL,
                        .seed = PLAN_U64("seed"),
                        .gives_hues = PLAN_TRUE("gives_hues")};
    glue_check(aTHX_ call, fr_ifs_open(call, &ifs, points));
}

static void open_orbit(pTHX_ fr_call *call, SV *plan, fr_points *points)
{
    fr_orbit *orbit = allocate(aTHX_ call, sizeof *orbit);
    orbit->map = fr_map_named(PLAN_BYTES("name"));
    if (!orbit->map)
        croak("Fractal: a plan has an unknown map");
    memcpy(orbit->parameters, PLAN_BYTES("parameters"),
           fr_min(PLAN_SIZE("parameters"), sizeof orbit->parameters));
    memcpy(orbit->start, PLAN_BYTES("start"), fr_min(PLAN_SIZE("start"), sizeof orbit->start));
    orbit->gives_hues = PLAN_TRUE("gives_hues");
    fr_orbit_open(orbit, points);
}

static void open_sequence(pTHX_ fr_call *call, SV *plan, fr_points *points)
{
    fr_sequence *sequence = allocate(aTHX_ call, sizeof *sequence);
    *sequence = (fr_sequence){.formula = fr_formula_named(PLAN_BYTES("name")),
                              .base = PLAN_U64("base"),
                              .step = PLAN_U64("step"),
                              .start = PLAN_U64("start"),
                              .seed = PLAN_U64("seed")};
    if (!sequence->formula)
        croak("Fractal: a plan has an unknown sequence");
    fr_sequence_open(sequence, points);
}

static void open_bifurcation(pTHX_ fr_call *call, SV *plan, fr_points *points)
{
    fr_bifurcation *diagram = allocate(aTHX_ call, sizeof *diagram);
    *diagram =
        (fr_bifurcation){PLAN_DOUBLE("first_a"), PLAN_DOUBLE("last_a"), PLAN_DOUBLE("start")};
    fr_bifurcation_open(diagram, points);
}

static void open_buddhabrot(pTHX_ fr_call *call, SV *plan, fr_points *points)
{
    fr_buddhabrot *rule = allocate(aTHX_ call, sizeof *rule);
    *rule = (fr_buddhabrot){call->kernel, PLAN_U32("min_iterations"), PLAN_U32("max_iterations"),
                            PLAN_U64("seed"), PLAN_TRUE("gives_hues")};
    fr_buddhabrot_open(rule, points);
}

fr_lsystem glue_fr_lsystem(pTHX_ SV *plan)
{
    return (fr_lsystem){.letters = PLAN_BYTES("letters"),
                        .words = PLAN_BYTES("words"),
                        .depth = PLAN_U32("depth"),
                        .nesting = PLAN_U32("nesting"),
                        .angle = PLAN_DOUBLE("angle"),
                        .heading = PLAN_DOUBLE_OR_0("heading"),
                        .seed = PLAN_U64("seed"),
                        .hue = PLAN_ENUM("hue", "branch", "path", "fractint")};
}

static void open_lsystem(pTHX_ fr_call *call, SV *plan, fr_points *points)
{
    fr_lsystem *system = allocate(aTHX_ call, sizeof *system);
    *system = glue_fr_lsystem(aTHX_ plan);
    fr_turtle_open(system, points);
}

static void open_flame(pTHX_ fr_call *call, SV *plan, fr_points *points)
{
    fr_flame *flame = allocate(aTHX_ call, sizeof *flame);
    *flame = glue_fr_flame(aTHX_ plan);
    glue_check(aTHX_ call, fr_flame_open(call, flame, points));
}

fr_points glue_points(pTHX_ fr_call *call, SV *plan)
{
    static void (*const openers[])(pTHX_ fr_call *, SV *, fr_points *) = {
        open_ifs,        open_orbit,   open_sequence, open_bifurcation,
        open_buddhabrot, open_lsystem, open_flame};
    if (PLAN_HAS("values"))
        return stored_points(aTHX_ call, plan);

    fr_points points = {.skip = PLAN_U64("skip"), .count = PLAN_U64("count")};
    openers[PLAN_ENUM("kind", "ifs", "orbit", "sequence", "bifurcation", "buddhabrot", "lsystem",
                      "flame")](aTHX_ call, plan, &points);
    return points;
}
