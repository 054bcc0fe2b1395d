/* Plans of fields and pictures, as the core's structs. These borrow the plans' packed strings. */
#include "glue.h"

/* These come by reference: Perl cannot survive running out of memory while it copies a string. */
#define LONG_BYTES(key) ((const void *)SvPV_nolen(SvRV(PLAN_SV(key))))
#define LONG_SIZE(key) SvCUR(SvRV(PLAN_SV(key)))

static fr_spacing spacing_of(pTHX_ SV *plan, double steps)
{
    return (fr_spacing){PLAN_DOUBLE("center_re"), PLAN_DOUBLE("center_im"),
                        PLAN_DOUBLE("range_across") / steps, PLAN_DOUBLE("range_down") / steps};
}

static fr_folded formula_of(pTHX_ SV *plan)
{
    return (fr_folded){PLAN_BYTES("steps"),  PLAN_SIZE("steps") / sizeof(fr_folded_step),
                       PLAN_U32("creases"),  PLAN_DOUBLE("doublings"),
                       PLAN_DOUBLE("bound"), PLAN_TRUE("is_square")};
}

fr_orbit_points glue_fr_orbit_points(pTHX_ SV *plan)
{
    return (fr_orbit_points){LONG_BYTES("points"),  LONG_SIZE("points") / sizeof(fr_wide),
                             LONG_BYTES("grazes"),  LONG_SIZE("grazes") / sizeof(fr_graze),
                             LONG_BYTES("creases"), formula_of(aTHX_ PLAN_SV("formula")),
                             PLAN_U32("phase")};
}

static fr_reference reference_of(pTHX_ SV *plan)
{
    return (fr_reference){glue_fr_orbit_points(aTHX_ plan), LONG_BYTES("shortcuts"),
                          LONG_SIZE("shortcuts") / sizeof(fr_shortcut)};
}

static const fr_reference *homes_of(pTHX_ SV *plans, size_t phases)
{
    fr_reference *homes = (void *)SvPVX(glue_buffer(aTHX_ phases, sizeof *homes));
    for (size_t phase = 0; phase < phases; phase++)
        homes[phase] = reference_of(aTHX_ * av_fetch((AV *)SvRV(plans), (SSize_t)phase, 1));
    return homes;
}

static void deepen(pTHX_ SV *plan, fr_field *field, double steps)
{
    field->is_deep = true;
    field->deep_spacing = spacing_of(aTHX_ plan, steps);
    field->deep = (fr_deep_rule){.first = reference_of(aTHX_ PLAN_SV("first")),
                                 .homes = homes_of(aTHX_ PLAN_SV("homes"), field->formula.phases),
                                 .c = {PLAN_DOUBLE("c_re"), PLAN_DOUBLE("c_im")},
                                 .exponent = PLAN_DOUBLE("exponent"),
                                 .is_julia = field->is_julia,
                                 .is_inside = PLAN_TRUE("is_inside"),
                                 .steps = field->steps};
}

static fr_plane_list planes_of(pTHX_ SV *plan, const char *key)
{
    return (fr_plane_list){PLAN_BYTES(key), PLAN_SIZE(key) / sizeof(uint16_t)};
}

fr_program glue_fr_program(pTHX_ SV *plan)
{
    return (fr_program){.code = PLAN_BYTES("code"),
                        .routines = PLAN_BYTES("routines"),
                        .phases = PLAN_SIZE("routines") / sizeof(fr_routine) - FR_FIRST_STEP,
                        .plane_count = PLAN_U32("planes"),
                        .lasting = planes_of(aTHX_ plan, "lasting"),
                        .reported = planes_of(aTHX_ plan, "reported"),
                        .constant = planes_of(aTHX_ plan, "constant"),
                        .constants = PLAN_BYTES("constants"),
                        .table = PLAN_BYTES("table"),
                        .table_size = PLAN_SIZE("table") / sizeof(double)};
}

fr_field glue_fr_field(pTHX_ SV *plan)
{
    fr_field field = {.spacing = spacing_of(aTHX_ plan, PLAN_DOUBLE("steps")),
                      .width = PLAN_U32("width"),
                      .height = PLAN_U32("height"),
                      .max_iterations = PLAN_U32("max_iterations")};
    memcpy(&field.turn, PLAN_BYTES("turn"), sizeof field.turn);
    if (PLAN_HAS("seen"))
        memcpy(&field.seen, PLAN_BYTES("seen"), sizeof field.seen);

    /* An escape at the limit counts as inside. */
    field.steps = field.max_iterations - 1 + (uint32_t)PLAN_DOUBLE_OR_0("uncounted_steps");
    if (PLAN_HAS("program")) {
        field.program = glue_fr_program(aTHX_ PLAN_SV("program"));
        return field;
    }

    if (PLAN_HAS("conclusion"))
        field.program = glue_fr_program(aTHX_ PLAN_SV("conclusion"));
    field.keeps_ends = PLAN_TRUE("keeps_ends");
    field.is_folded = true;
    field.formula = formula_of(aTHX_ PLAN_SV("formula"));
    field.is_julia = PLAN_TRUE("is_julia");
    field.constant = (fr_complex){PLAN_DOUBLE("constant_re"), PLAN_DOUBLE("constant_im")};
    if (PLAN_HAS("deep"))
        deepen(aTHX_ PLAN_SV("deep"), &field, PLAN_DOUBLE("steps"));
    return field;
}

fr_orbit_seed glue_fr_orbit_seed(pTHX_ SV *plan)
{
    return (fr_orbit_seed){PLAN_BYTES("start_re"), PLAN_BYTES("start_im"),
                           PLAN_BYTES("c_re"),     PLAN_BYTES("c_im"),
                           PLAN_U32("bits"),       formula_of(aTHX_ PLAN_SV("formula")),
                           PLAN_U32("phase")};
}

fr_patch glue_fr_patch(pTHX_ SV *plan)
{
    return (fr_patch){PLAN_BYTES("center_re"), PLAN_BYTES("center_im"),  PLAN_BYTES("range"),
                      PLAN_U32("bits"),        PLAN_DOUBLE("offset_re"), PLAN_DOUBLE("offset_im"),
                      PLAN_DOUBLE("radius")};
}

fr_orbit_use glue_fr_orbit_use(pTHX_ SV *plan)
{
    return (fr_orbit_use){.role = PLAN_ENUM("role", "mandelbrot", "julia", "critical"),
                          .exponent = PLAN_DOUBLE("exponent"),
                          .limit = PLAN_U32("limit"),
                          .trap = PLAN_DOUBLE_OR_0("trap"),
                          .is_resampled = PLAN_TRUE("is_resampled")};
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
    return (fr_colouring){.method = PLAN_ENUM("method", "smooth", "count", "histogram", "distance",
                                              "relief", "root", "fractint"),
                          .tones = tones_of(aTHX_ plan),
                          .palette = glue_fr_palette(aTHX_ PLAN_SV("palette")),
                          .inside = PLAN_U32("inside"),
                          .has_inside = PLAN_TRUE("has_inside"),
                          .cycles = PLAN_DOUBLE_OR_0("cycles"),
                          .offset = PLAN_DOUBLE_OR_0("offset"),
                          .light = PLAN_DOUBLE_OR_0("light"),
                          .roots = (uint32_t)PLAN_DOUBLE_OR_0("roots")};
}

fr_picture glue_fr_picture(pTHX_ SV *plan)
{
    return (fr_picture){.width = PLAN_U32("width"),
                        .height = PLAN_U32("height"),
                        .antialias = PLAN_U32("antialias"),
                        .encoding = PLAN_ENUM("encoding", "png_rgb", "png_rgba", "colours", "rgb",
                                              "grey", "bits", "shades", "marks")};
}
