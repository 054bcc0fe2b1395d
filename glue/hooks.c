/* The article's two steps: rgbindex gives each point an index, and rgb gives each index a colour.
 * Fractal::Draw::Hooks stands between this and rgb, and asks it only once for each index. */
#include "glue.h"

enum { RECENT_SLOTS = 1024 };

typedef struct {
    double index;
    fr_colour colour; /* never 0, since hooks' colours are opaque */
} recent_colour;

static double index_by_hook(pTHX_ SV *hook, SV *point, uint64_t position)
{
    SV *result = glue_invoke(aTHX_ hook, point, NULL);
    SvGETMAGIC(result);
    if (SvIOK_notUV(result))
        return (double)SvIVX(result);

    double index;
    if (!glue_number(aTHX_ result, &index) || !isfinite(index))
        glue_fail(aTHX_ "bad_index", sv_2mortal(newSVnv((NV)position)), result);
    return trunc(index) + 0.0; /* the sum makes -0 into 0 */
}

static fr_colour colour_of(pTHX_ SV *sub, double index, recent_colour *recent)
{
    recent += fabs(index) < I32_MAX ? (uint32_t)(I32)index % RECENT_SLOTS : 0;
    if (!recent->colour || recent->index != index) {
        SV *colour = glue_invoke(aTHX_ sub, sv_2mortal(newSVnv(index)), NULL);
        *recent = (recent_colour){index, (fr_colour)SvUV(colour)};
    }
    return recent->colour;
}

SV *glue_colour_points(pTHX_ const glue_block *block, AV *kept, SV *hooks)
{
    SV *plan = hooks, *rgbindex = PLAN_HAS("rgbindex"), *colour_sub = PLAN_SV("colour_of");
    const double low = PLAN_DOUBLE("index_low"), high = PLAN_DOUBLE("index_high");
    const bool paints_inside = PLAN_HAS("inside");
    const fr_colour inside = paints_inside ? PLAN_U32("inside") : 0;

    const fr_batch *rows = &block->rows;
    SV *buffer = glue_buffer(aTHX_ rows->count, sizeof(fr_colour));
    fr_colour *colours = (void *)SvPVX(buffer);
    recent_colour *recent = (void *)SvPVX(glue_buffer(aTHX_ RECENT_SLOTS, sizeof *recent));

    ENTER;
    SAVETMPS;
    for (size_t row = 0; row < rows->count; row++) {
        SV *point = kept ? sv_2mortal(av_shift(kept)) : NULL;
        if (isnan(rows->column[0][row]) || (block->columns > 1 && isnan(rows->column[1][row])))
            continue;

        double value = block->columns > 2 ? rows->column[2][row] : NAN;
        if (rgbindex && !point)
            point = sv_2mortal(glue_new_point(aTHX_ block, row, false));
        double index = rgbindex ? index_by_hook(aTHX_ rgbindex, point, rows->position + row)
                                : fr_spread_index(value, low, high);
        colours[row] = colour_of(aTHX_ colour_sub, index, recent);
        if (paints_inside && value >= high)
            colours[row] = inside;
        FREETMPS;
    }
    FREETMPS;
    LEAVE;
    return buffer;
}
