/* A Perl value as a double, the same on every perl. */
#include "glue.h"

#include "decimal.h"

/* A value may hold text and a number at once. Text that does not give that number was printed from
 * it, and has lost digits. */
double glue_double(pTHX_ SV *value)
{
    double number;
    bool is_text = SvPOKp(value) && (!SvNOKp(value) || Atof(SvPVX_const(value)) == SvNVX(value));
    if (is_text && fr_read_decimal(SvPVX_const(value), SvCUR(value), &number))
        return number;
    return (double)SvNV_nomg(value);
}

bool glue_number(pTHX_ SV *value, double *number)
{
    if (SvAMAGIC(value)) {
        SV *converted = AMG_CALLunary(value, numer_amg);
        if (converted)
            SvGETMAGIC(converted);
        value = converted ? converted : value;
    }
    if (SvROK(value) || !looks_like_number(value))
        return false;
    *number = glue_double(aTHX_ value);
    return true;
}

SV *glue_new_number(pTHX_ double number)
{
    bool is_whole = fabs(number) < fmin(0x1p53, (double)IV_MAX) && number == trunc(number);
    return is_whole ? newSViv((IV)number) : newSVnv(number);
}
