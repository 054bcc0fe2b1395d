#define PERL_NO_GET_CONTEXT
#include "EXTERN.h"
#include "perl.h"
#include "XSUB.h"

#include "picture/libgd.h"

MODULE = Fractal::Libgd    PACKAGE = Fractal::Libgd

PROTOTYPES: DISABLE

bool
writes(const char *format)
  CODE:
    RETVAL = fr_libgd_writes(format);
  OUTPUT:
    RETVAL

SV *
encode(const char *format, int width, int height, const char *pixels, bool is_grey, int quality)
  CODE:
    int size = 0;
    void *bytes = fr_libgd_encode(&(fr_libgd_picture){format, width, height, pixels, is_grey, quality}, &size);
    RETVAL = newSVpvn(bytes, size);
    fr_libgd_free(bytes);
  OUTPUT:
    RETVAL
