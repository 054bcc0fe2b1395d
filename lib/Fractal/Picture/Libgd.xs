#define PERL_NO_GET_CONTEXT
#include "EXTERN.h"
#include "perl.h"
#include "XSUB.h"

#include "picture/libgd.h"

/* Undefined for NULL. */
static SV *taken(pTHX_ void *bytes, const int *size)
{
    SV *copy = newSVpvn(bytes, bytes ? *size : 0);
    fr_libgd_free(bytes);
    return copy;
}

MODULE = Fractal::Picture::Libgd    PACKAGE = Fractal::Picture::Libgd

PROTOTYPES: DISABLE

bool
writes(const char *format)
  CODE:
    RETVAL = fr_libgd_writes(format);
  OUTPUT:
    RETVAL

SV *
encode(const char *format, int width, int height, const char *pixels, bool is_grey, int quality, unsigned dpi)
  CODE:
    const fr_libgd_picture picture = {format, width, height, pixels, is_grey, quality, dpi};
    int size;
    RETVAL = taken(aTHX_ fr_libgd_encode(&picture, &size), &size);
  OUTPUT:
    RETVAL

SV *
begin_movie(int width, int height)
  CODE:
    int size;
    RETVAL = taken(aTHX_ fr_libgd_begin_movie(width, height, &size), &size);
  OUTPUT:
    RETVAL

SV *
encode_frame(int width, int height, const char *pixels, int centiseconds)
  CODE:
    const fr_libgd_picture picture = {"gif", width, height, pixels, false, 0, 0};
    int size;
    RETVAL = taken(aTHX_ fr_libgd_encode_frame(&picture, centiseconds, &size), &size);
  OUTPUT:
    RETVAL

SV *
end_movie()
  CODE:
    int size;
    RETVAL = taken(aTHX_ fr_libgd_end_movie(&size), &size);
  OUTPUT:
    RETVAL

SV *
lettering(const char *text, int width, int height)
  CODE:
    RETVAL = newSV((size_t)width * height);
    if (fr_libgd_letter(text, width, height, (uint8_t *)SvPVX(RETVAL))) {
        SvPOK_on(RETVAL);
        SvCUR_set(RETVAL, (size_t)width * height);
        *SvEND(RETVAL) = 0;
    }
  OUTPUT:
    RETVAL
