/* The caller's arrays. They may be sparse, tied or overloaded, and reading one element may run
 * code that frees another, so whatever is in hand is held by a mortal reference. */
#include "glue.h"

#include "prefetch.h"

enum { ROWS_BETWEEN_SIGNAL_CHECKS = 4096 };

typedef struct {
    AV *points;
    SSize_t position;
    enum { UNKNOWN, NUMBERS, ROWS } shape;
    SV *element; /* NULL if missing */
    AV *row;     /* NULL among numbers */
} cursor;

static SV *hold(pTHX_ SV *value)
{
    return sv_2mortal(SvREFCNT_inc_simple_NN(value));
}

static bool is_plain_number(SV *value)
{
    return SvNIOK(value) && !SvPOKp(value) && !SvGMAGICAL(value);
}

/* Runs get-magic, once. NULL for a hole or undef. */
static inline SV *fetch(pTHX_ AV *array, SSize_t index)
{
    bool is_at_hand = !SvRMAGICAL(array) && index <= AvFILLp(array);
    SV **slot = is_at_hand ? AvARRAY(array) + index : av_fetch(array, index, 0);
    SV *value = slot ? *slot : NULL;
    if (value && SvGMAGICAL(value))
        value = sv_mortalcopy(hold(aTHX_ value));
    return value && SvOK(value) ? value : NULL;
}

static void fail_at(pTHX_ const cursor *at, const char *error, SSize_t column, SV *value)
{
    SV *place = sv_2mortal(newSVpvf("[%" IVdf "]", (IV)at->position));
    if (column >= 0)
        sv_catpvf(place, "[%" IVdf "]", (IV)column);
    glue_fail(aTHX_ error, place, value);
}

static AV *as_row(pTHX_ SV *element)
{
    if (SvAMAGIC(element))
        element = amagic_deref_call(hold(aTHX_ element), to_av_amg);
    return SvROK(element) && SvTYPE(SvRV(element)) == SVt_PVAV ? (AV *)SvRV(element) : NULL;
}

/* The caller has done SAVETMPS. */
static inline void move_to(pTHX_ cursor *at, SSize_t position)
{
    FREETMPS;
    if (position % ROWS_BETWEEN_SIGNAL_CHECKS == 0)
        PERL_ASYNC_CHECK();

    prefetch_rows(at->points, position);
    at->position = position;
    at->element = fetch(aTHX_ at->points, position);
    at->row = at->element ? as_row(aTHX_ at->element) : NULL;
    if (at->row)
        hold(aTHX_(SV *) at->row);
    if (!at->element)
        return;

    if (at->shape == UNKNOWN)
        at->shape = at->row ? ROWS : NUMBERS;
    if (at->shape == ROWS && !at->row)
        fail_at(aTHX_ at, "not_a_row", -1, at->element);
}

/* NaN if missing. */
static inline double value_at(pTHX_ const cursor *at, SSize_t column)
{
    SV *value = at->shape == ROWS && at->row ? fetch(aTHX_ at->row, column) : at->element;
    double number = NAN;
    if (value && is_plain_number(value))
        number = (double)SvNV_nomg(value);
    else if (value && !glue_number(aTHX_ hold(aTHX_ value), &number))
        fail_at(aTHX_ at, "not_a_number", at->shape == ROWS ? column : -1, value);
    return isfinite(number) ? number : NAN;
}

static void read_point(pTHX_ const cursor *at, bool with_index, double *point)
{
    point[0] = at->shape == ROWS ? value_at(aTHX_ at, 0) : (double)at->position;
    point[1] = value_at(aTHX_ at, 1);
    point[2] = at->shape == ROWS && with_index ? value_at(aTHX_ at, 2) : NAN;
    if (isnan(point[0]) || isnan(point[1]))
        point[0] = point[1] = point[2] = NAN;
}

static HV *new_block(pTHX_ SV *values, SSize_t count, unsigned columns)
{
    HV *block = newHV();
    hv_stores(block, "values", SvREFCNT_inc(values));
    hv_stores(block, "count", newSViv(count));
    hv_stores(block, "columns", newSVuv(columns));
    hv_stores(block, "position", newSViv(0));
    return block;
}

HV *glue_read_points(pTHX_ AV *points, bool with_index, AV *kept)
{
    const SSize_t count = av_top_index(points) + 1;
    const unsigned columns = with_index ? 3 : 2;
    SV *buffer = glue_buffer(aTHX_(size_t) count, columns * sizeof(double));
    double *values = (void *)SvPVX(buffer);
    if (kept)
        av_extend(kept, count);

    ENTER;
    SAVETMPS;
    cursor at = {.points = points};
    for (SSize_t position = 0; position < count; position++) {
        move_to(aTHX_ & at, position);
        if (kept)
            av_push(kept, at.element ? SvREFCNT_inc_simple_NN(at.element) : newSV(0));

        double point[3];
        read_point(aTHX_ & at, with_index, point);
        for (SSize_t c = 0; c < (SSize_t)columns; c++)
            values[c * count + position] = point[c];
    }
    FREETMPS;
    LEAVE;
    return new_block(aTHX_ buffer, count, columns);
}

static HV *new_extremes(pTHX_ AV *lows, AV *highs, bool of_rows)
{
    HV *extremes = newHV();
    hv_stores(extremes, "low", newRV_inc((SV *)lows));
    hv_stores(extremes, "high", newRV_inc((SV *)highs));
    hv_stores(extremes, "of_rows", newSViv(of_rows));
    return extremes;
}

static void widen(pTHX_ AV *lows, AV *highs, SSize_t column, double value)
{
    while (AvFILLp(lows) < column) {
        av_push(lows, newSV(0));
        av_push(highs, newSV(0));
    }
    SV *low = AvARRAY(lows)[column], *high = AvARRAY(highs)[column];
    if (isfinite(value) && (!SvOK(low) || value < SvNVX(low)))
        sv_setnv(low, value);
    if (isfinite(value) && (!SvOK(high) || value > SvNVX(high)))
        sv_setnv(high, value);
}

HV *glue_array_extremes(pTHX_ AV *points)
{
    AV *lows = (AV *)sv_2mortal((SV *)newAV()), *highs = (AV *)sv_2mortal((SV *)newAV());
    cursor at = {.points = points};

    ENTER;
    SAVETMPS;
    for (SSize_t position = 0, last = av_top_index(points); position <= last; position++) {
        move_to(aTHX_ & at, position);
        SSize_t width = at.shape == ROWS && at.row ? av_top_index(at.row) + 1 : at.element != NULL;
        for (SSize_t column = 0; column < width; column++)
            widen(aTHX_ lows, highs, column, value_at(aTHX_ & at, column));
    }
    FREETMPS;
    LEAVE;
    return new_extremes(aTHX_ lows, highs, at.shape == ROWS);
}

HV *glue_extremes(pTHX_ const fr_extremes *extremes, unsigned columns)
{
    AV *lows = (AV *)sv_2mortal((SV *)newAV()), *highs = (AV *)sv_2mortal((SV *)newAV());
    for (unsigned c = 0; c < columns; c++) {
        widen(aTHX_ lows, highs, c, extremes->low[c]);
        widen(aTHX_ lows, highs, c, extremes->high[c]);
    }
    return new_extremes(aTHX_ lows, highs, columns > 1);
}

static SV *sealed(SV *value, bool read_only)
{
    if (read_only)
        SvREADONLY_on(value);
    return value;
}

static SV *new_value(pTHX_ double value)
{
    if (isnan(value))
        return newSV(0);
    return fabs(value) < I32_MAX && value == (I32)value ? newSViv((IV)value) : newSVnv(value);
}

SV *glue_new_point(pTHX_ const glue_block *block, size_t row, bool read_only)
{
    const double *first = block->rows.column[0] + row;
    if (block->columns == 1)
        return sealed(new_value(aTHX_ * first), read_only);

    AV *point = newAV();
    av_extend(point, block->columns - 1);
    for (size_t c = 0; c < block->columns; c++)
        av_push(point, sealed(new_value(aTHX_ first[c * block->rows.count]), read_only));
    return sealed(newRV_noinc(sealed((SV *)point, read_only)), read_only);
}
