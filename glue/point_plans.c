/* Plans of points and canvases, as the core's structs. These borrow the plans' packed strings. */
#include "glue.h"

#include "points/ifs.h"
#include "points/orbit.h"
#include "points/sequence.h"

/* The cells are made on first use, and live in the plan between calls. */
static uint32_t *cells_of(pTHX_ SV *plan, size_t count)
{
    if (!PLAN_HAS("cells"))
        hv_stores((HV *)SvRV(plan), "cells",
                  SvREFCNT_inc(glue_buffer(aTHX_ count, sizeof(uint32_t))));
    SV *cells = PLAN_SV("cells");
    return (void *)SvPV_force_nolen(cells);
}

fr_canvas glue_fr_canvas(pTHX_ SV *plan)
{
    fr_canvas canvas = {.kind = PLAN_ENUM("kind", "index", "colour", "density"),
                        .width = PLAN_U32("width"),
                        .height = PLAN_U32("height"),
                        .antialias = PLAN_U32("antialias"),
                        .low = {PLAN_DOUBLE("left"), PLAN_DOUBLE("bottom")},
                        .high = {PLAN_DOUBLE("right"), PLAN_DOUBLE("top")},
                        .keeps_proportions = PLAN_TRUE("keeps_proportions"),
                        .index_low = PLAN_DOUBLE("index_low"),
                        .index_high = PLAN_DOUBLE("index_high")};
    size_t per_pixel = (size_t)canvas.antialias * canvas.antialias;
    canvas.cells = cells_of(aTHX_ plan, per_pixel * canvas.width * canvas.height);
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
                        .seed = PLAN_U64("seed")};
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

fr_points glue_points(pTHX_ fr_call *call, SV *plan)
{
    static void (*const openers[])(pTHX_ fr_call *, SV *, fr_points *) = {open_ifs, open_orbit,
                                                                          open_sequence};
    if (PLAN_HAS("values"))
        return stored_points(aTHX_ call, plan);

    fr_points points = {.skip = PLAN_U64("skip"), .count = PLAN_U64("count")};
    openers[PLAN_ENUM("kind", "ifs", "orbit", "sequence")](aTHX_ call, plan, &points);
    return points;
}
