/* What the XS files share: the C that knows both Perl and the core. */
#ifndef GLUE_H
#define GLUE_H

#define PERL_NO_GET_CONTEXT
#include "EXTERN.h"
#include "perl.h"
#include "XSUB.h"

#include "deep/nucleus.h"
#include "field/book.h"
#include "field/colouring.h"
#include "field/frame.h"
#include "flame/render.h"
#include "points/pen.h"
#include "points/turtle.h"

/* numbers.c: these take a value that has had its get-magic */

double glue_double(pTHX_ SV *value);

/* False if the value is no number. */
bool glue_number(pTHX_ SV *value, double *number);

SV *glue_new_number(pTHX_ double number);

#include "hash.h"

/* host.c: the core's way back to Perl */

/* Ends with the XSUB's scope, whether that returns or dies. */
fr_call *glue_call(pTHX_ SV *run);

/* Calls a sub in scalar context. The result lasts until the next FREETMPS. */
SV *glue_invoke(pTHX_ SV *sub, SV *first, SV *second);

/* Raises the error of that name in Fractal::Core. Details may be NULL. */
void glue_fail(pTHX_ const char *error, SV *first, SV *second) __attribute__noreturn__;

void glue_check(pTHX_ const fr_call *call, fr_status status);

/* A mortal string of zeros, or an error if memory runs out. */
SV *glue_buffer(pTHX_ size_t count, size_t size);

/* Adds to a string from glue_buffer. */
fr_sink glue_sink(SV *string);

/* Calls a sub. Signals that arrive meanwhile wait until it has returned or died. */
void glue_invoke_undisturbed(pTHX_ SV *sub);

/* The sub is given a first row and a number of rows, and returns their packed colours. */
fr_painter glue_painter(SV *sub);

/* field_plans.c, point_plans.c and flame_plans.c: plans from Perl, as the core's structs */

typedef struct {
    fr_batch rows;
    unsigned columns;
} glue_block;

fr_field glue_fr_field(pTHX_ SV *plan);
fr_orbit_points glue_fr_orbit_points(pTHX_ SV *plan);
fr_orbit_seed glue_fr_orbit_seed(pTHX_ SV *plan);
fr_orbit_use glue_fr_orbit_use(pTHX_ SV *plan);
fr_patch glue_fr_patch(pTHX_ SV *plan);
fr_book_view glue_fr_book_view(pTHX_ SV *plan);
fr_palette glue_fr_palette(pTHX_ SV *packed);
fr_colouring glue_fr_colouring(pTHX_ SV *plan);
fr_frame glue_fr_frame(pTHX_ SV *plan);
fr_picture glue_fr_picture(pTHX_ SV *plan);
fr_canvas glue_fr_canvas(pTHX_ SV *plan);
fr_lsystem glue_fr_lsystem(pTHX_ SV *plan);
fr_program glue_fr_program(pTHX_ SV *plan);
fr_flame glue_fr_flame(pTHX_ SV *plan);
fr_shot glue_fr_shot(pTHX_ SV *plan);
glue_block glue_block_of(pTHX_ SV *plan);
fr_points glue_points(pTHX_ fr_call *call, SV *plan);

/* rows.c: the caller's arrays */

/* As a block of x, y and perhaps i. Each element is also pushed on `kept`, unless that is NULL. */
HV *glue_read_points(pTHX_ AV *points, bool with_index, AV *kept);

HV *glue_array_extremes(pTHX_ AV *points);
HV *glue_extremes(pTHX_ const fr_extremes *extremes, unsigned columns);

/* A number or a row, for one of a block's points. */
SV *glue_new_point(pTHX_ const glue_block *block, size_t row, bool read_only);

/* hooks.c: a colour for each point, by rgbindex and rgb */

SV *glue_colour_points(pTHX_ const glue_block *block, AV *kept, SV *plan);

#endif
