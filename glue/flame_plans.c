/* Plans of flames, as the core's structs. These borrow the plans' packed strings. */
#include "glue.h"

static const fr_program *programs_of(pTHX_ SV *plans, size_t count)
{
    fr_program *programs = (void *)SvPVX(glue_buffer(aTHX_ count, sizeof *programs));
    for (size_t i = 0; i < count; i++) {
        SV *plan = *av_fetch((AV *)SvRV(plans), (SSize_t)i, 1);
        if (SvOK(plan))
            programs[i] = glue_fr_program(aTHX_ plan);
    }
    return programs;
}

fr_flame glue_fr_flame(pTHX_ SV *plan)
{
    const size_t all = PLAN_SIZE("transforms") / sizeof(fr_transform);
    const bool has_final = PLAN_TRUE("has_final");
    return (fr_flame){.transforms = PLAN_BYTES("transforms"),
                      .programs = programs_of(aTHX_ PLAN_SV("programs"), all),
                      .count = all - has_final,
                      .has_final = has_final,
                      .weights = PLAN_BYTES("weights"),
                      .has_xaos = PLAN_TRUE("has_xaos"),
                      .seed = PLAN_U64("seed"),
                      .phase = PLAN_DOUBLE_OR_0("phase"),
                      .blur = PLAN_DOUBLE_OR_0("blur")};
}

fr_shot glue_fr_shot(pTHX_ SV *plan)
{
    fr_shot shot = {.width = PLAN_U32("width"),
                    .height = PLAN_U32("height"),
                    .margin = PLAN_U32("margin"),
                    .points = PLAN_U64("points"),
                    .passes = PLAN_U32("passes"),
                    .brightness = PLAN_DOUBLE("brightness"),
                    .cells_per_area = PLAN_DOUBLE("cells_per_area"),
                    .lens = {PLAN_U32("across"), PLAN_U32("down"), .palette = PLAN_BYTES("palette"),
                             .is_blended = PLAN_TRUE("is_blended")},
                    .blur = {PLAN_U32("supersample"), PLAN_BYTES("filter"),
                             PLAN_SIZE("filter") / sizeof(double), PLAN_BYTES("radii"),
                             PLAN_BYTES("limits"), PLAN_SIZE("radii") / sizeof(double)},
                    .toning = {PLAN_DOUBLE("gamma"), PLAN_DOUBLE("gamma_threshold"),
                               PLAN_DOUBLE("vibrancy"), PLAN_DOUBLE("highlight_power"),
                               .is_transparent = PLAN_TRUE("is_transparent")}};
    memcpy(&shot.lens.camera, PLAN_BYTES("camera"), sizeof shot.lens.camera);
    memcpy(shot.toning.background, PLAN_BYTES("background"), sizeof shot.toning.background);
    return shot;
}
