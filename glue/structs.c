/* Plans from Perl, as the core's structs. These borrow the plans' packed strings. */
#include "glue.h"

#include "points/ifs.h"
#include "points/orbit.h"
#include "points/sequence.h"

/* The names are in the order of their enum, and end with NULL. */
static int position_of(pTHX_ const char *name, const char *const *names)
{
    for (int position = 0; names[position]; position++)
        if (strEQ(names[position], name))
            return position;
    croak("Fractal: a plan has the unknown name '%s'", name);
}

#define PLAN_ENUM(key, ...)                                                                        \
    position_of(aTHX_ PLAN_BYTES(key), (const char *const[]){__VA_ARGS__, NULL})

static fr_spacing spacing_of(pTHX_ SV *plan, double steps)
{
    return (fr_spacing){PLAN_DOUBLE("center_re"), PLAN_DOUBLE("center_im"),
                        PLAN_DOUBLE("range_across") / steps, PLAN_DOUBLE("range_down") / steps};
}

/* The orbit comes by reference: it is long, and several plans share it. */
static fr_reference reference_of(pTHX_ SV *plan)
{
    return (fr_reference){(const void *)SvPV_nolen(SvRV(PLAN_SV("orbit"))), PLAN_BYTES("shortcuts"),
                          PLAN_SIZE("shortcuts") / sizeof(fr_shortcut)};
}

static void deepen(pTHX_ SV *plan, fr_field *field, double steps)
{
    field->is_deep = true;
    field->deep_spacing = spacing_of(aTHX_ plan, steps);
    field->deep = (fr_deep_rule){.first = reference_of(aTHX_ PLAN_SV("first")),
                                 .home = reference_of(aTHX_ PLAN_SV("home")),
                                 .exponent = PLAN_DOUBLE("exponent"),
                                 .is_julia = field->is_julia,
                                 .steps = field->max_iterations - 1};
}

fr_field glue_fr_field(pTHX_ SV *plan)
{
    bool is_julia = PLAN_HAS("julia_re");
    fr_field field = {.spacing = spacing_of(aTHX_ plan, PLAN_DOUBLE("steps")),
                      .cosine = PLAN_DOUBLE("cosine"),
                      .sine = PLAN_DOUBLE("sine"),
                      .width = PLAN_U32("width"),
                      .height = PLAN_U32("height"),
                      .max_iterations = PLAN_U32("max_iterations"),
                      .is_julia = is_julia,
                      .julia_re = is_julia ? PLAN_DOUBLE("julia_re") : 0,
                      .julia_im = is_julia ? PLAN_DOUBLE("julia_im") : 0};
    if (PLAN_HAS("deep"))
        deepen(aTHX_ PLAN_SV("deep"), &field, PLAN_DOUBLE("steps"));
    return field;
}

fr_orbit_seed glue_fr_orbit_seed(pTHX_ SV *plan)
{
    return (fr_orbit_seed){PLAN_BYTES("start_re"), PLAN_BYTES("start_im"), PLAN_BYTES("c_re"),
                           PLAN_BYTES("c_im"), PLAN_U32("bits")};
}

fr_orbit_use glue_fr_orbit_use(pTHX_ SV *plan)
{
    return (fr_orbit_use){.role = PLAN_ENUM("role", "mandelbrot", "julia", "critical"),
                          .exponent = PLAN_DOUBLE("exponent"),
                          .limit = PLAN_U32("limit")};
}

fr_book_view glue_fr_book_view(pTHX_ SV *plan)
{
    return (fr_book_view){.width = PLAN_U32("width"),
                          .height = PLAN_U32("height"),
                          .origin_re = PLAN_DOUBLE("origin_re"),
                          .origin_im = PLAN_DOUBLE("origin_im"),
                          .range = PLAN_DOUBLE("range"),
                          .steps = PLAN_U32("steps")};
}

fr_palette glue_fr_palette(pTHX_ SV *packed)
{
    STRLEN size;
    const void *colours = SvPV(packed, size);
    return (fr_palette){colours, size / sizeof(fr_colour)};
}

static fr_tones tones_of(pTHX_ SV *plan)
{
    fr_tones tones = {0};
    if (PLAN_HAS("tones"))
        memcpy(&tones, PLAN_BYTES("tones"), fr_min(PLAN_SIZE("tones"), sizeof tones));
    return tones;
}

fr_frame glue_fr_frame(pTHX_ SV *plan)
{
    return (fr_frame){.shades = (const void *)SvPV_nolen(SvRV(PLAN_SV("shades"))),
                      .width = PLAN_U32("width"),
                      .height = PLAN_U32("height"),
                      .tones = tones_of(aTHX_ plan),
                      .left = PLAN_DOUBLE("left"),
                      .top = PLAN_DOUBLE("top"),
                      .step = PLAN_DOUBLE("step")};
}

fr_colouring glue_fr_colouring(pTHX_ SV *plan)
{
    return (fr_colouring){.method = PLAN_ENUM("method", "smooth", "count", "histogram", "distance"),
                          .tones = tones_of(aTHX_ plan),
                          .palette = glue_fr_palette(aTHX_ PLAN_SV("palette")),
                          .inside = PLAN_U32("inside")};
}

fr_picture glue_fr_picture(pTHX_ SV *plan)
{
    return (fr_picture){.width = PLAN_U32("width"),
                        .height = PLAN_U32("height"),
                        .antialias = PLAN_U32("antialias"),
                        .encoding = PLAN_ENUM("encoding", "png_rgb", "png_rgba", "colours", "rgb",
                                              "grey", "bits", "shades")};
}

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
