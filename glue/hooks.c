/* The article's two steps: rgbindex gives each point an index, and rgb gives each index a colour.
 * Fractal::Picture::Hooks stands between this and rgb, and asks it only once for each index. */
#include "glue.h"

#include "prefetch.h"
#include "repeat.h"

enum { RECENT_SLOTS = 1024 };

typedef struct {
    double index;
    fr_colour colour; /* 0 in an empty slot; no real colour is */
} recent_colour;

typedef struct {
    const glue_block *block;
    AV *kept;
    SV *rgbindex, *colour_sub;
    double low, high;
    bool paints_inside;
    fr_colour inside, *colours;
    recent_colour *recent;
} colourist;

/* NULL if the point is missing. */
static SV *point_at(pTHX_ const colourist *self, size_t row)
{
    const fr_batch *rows = &self->block->rows;
    SV *point = NULL;
    if (self->kept) {
        prefetch_rows(self->kept, 0);
        point = sv_2mortal(av_shift(self->kept));
    }
    if (isnan(rows->column[0][row]) || (self->block->columns > 1 && isnan(rows->column[1][row])))
        return NULL;
    if (!self->rgbindex)
        return &PL_sv_undef;
    return point ? point : sv_2mortal(glue_new_point(aTHX_ self->block, row, false));
}

static double third_value(const colourist *self, size_t row)
{
    return self->block->columns > 2 ? self->block->rows.column[2][row] : NAN;
}

static double checked_index(pTHX_ const colourist *self, size_t row, SV *result)
{
    SvGETMAGIC(result);
    if (SvIOK_notUV(result))
        return (double)SvIVX(result);

    double index;
    if (!glue_number(aTHX_ result, &index) || !isfinite(index))
        glue_fail(aTHX_ "bad_index", sv_2mortal(newSVnv((NV)(self->block->rows.position + row))),
                  result);
    return trunc(index) + 0.0; /* the sum makes -0 into 0 */
}

static void set_colour(pTHX_ const colourist *self, size_t row, double index)
{
    recent_colour *recent =
        self->recent + (fabs(index) < I32_MAX ? (uint32_t)(I32)index % RECENT_SLOTS : 0);
    if (!recent->colour || recent->index != index) {
        SV *colour = glue_invoke(aTHX_ self->colour_sub, sv_2mortal(newSVnv(index)), NULL);
        *recent = (recent_colour){index, (fr_colour)SvUV(colour)};
    }
    bool is_inside = self->paints_inside && third_value(self, row) >= self->high;
    self->colours[row] = is_inside ? self->inside : recent->colour;
}

static void colour_one_by_one(pTHX_ const colourist *self)
{
    for (size_t row = 0; row < self->block->rows.count; row++) {
        SV *point = point_at(aTHX_ self, row);
        if (point && self->rgbindex)
            set_colour(
                aTHX_ self, row,
                checked_index(aTHX_ self, row, glue_invoke(aTHX_ self->rgbindex, point, NULL)));
        else if (point)
            set_colour(aTHX_ self, row,
                       fr_spread_index(third_value(self, row), self->low, self->high));
        FREETMPS; // NOLINT(clang-analyzer-core.NullDereference): there is always an interpreter
    }
}

/* See repeat.h. */
static void colour_by_repeating(pTHX_ const colourist *self, CV *rgbindex)
{
    dSP;
    dMULTICALL;
    U8 gimme = G_SCALAR;
    save_ary(PL_defgv);
    PUSH_MULTICALL(rgbindex);
    const I32 scope = PL_savestack_ix;
    COP *const caller = PL_curcop;
    PMOP *const last_match = PL_curpm;

    for (size_t row = 0; row < self->block->rows.count; row++) {
        SV *point = point_at(aTHX_ self, row);
        if (!point)
            continue;
        pass_argument(aTHX_ point);
        PL_stack_sp = PL_stack_base;
        MULTICALL;

        PL_curcop = caller;
        double index = checked_index(aTHX_ self, row,
                                     PL_stack_sp > PL_stack_base ? *PL_stack_sp : &PL_sv_undef);
        PL_curpm = last_match;
        LEAVE_SCOPE(scope);
        set_colour(aTHX_ self, row, index);
        FREETMPS;
    }
    POP_MULTICALL;
    PERL_UNUSED_VAR(sp);
}

SV *glue_colour_points(pTHX_ const glue_block *block, AV *kept, SV *plan)
{
    SV *buffer = glue_buffer(aTHX_ block->rows.count, sizeof(fr_colour));
    const colourist self = {
        .block = block,
        .kept = kept,
        .rgbindex = PLAN_HAS("rgbindex"),
        .colour_sub = PLAN_SV("colour_of"),
        .low = PLAN_DOUBLE("index_low"),
        .high = PLAN_DOUBLE("index_high"),
        .paints_inside = PLAN_HAS("inside"),
        .inside = PLAN_HAS("inside") ? PLAN_U32("inside") : 0,
        .colours = (void *)SvPVX(buffer),
        .recent = (void *)SvPVX(glue_buffer(aTHX_ RECENT_SLOTS, sizeof(recent_colour)))};

    ENTER;
    SAVETMPS;
    if (self.rgbindex && can_repeat(aTHX_(CV *) SvRV(self.rgbindex)))
        colour_by_repeating(aTHX_ & self, (CV *)SvRV(self.rgbindex));
    else
        colour_one_by_one(aTHX_ & self);
    FREETMPS;
    LEAVE;
    return buffer;
}
