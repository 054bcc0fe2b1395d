/* Convert, call, croak. Only Fractal's own modules call these, with values they have checked. */
#include "glue.h"

#include "audio.h"
#include "cpus.h"
#include "field/resolution.h"
#include "field/survey.h"
#include "picture/oklab.h"
#include "picture/png.h"

typedef AV *optional_array;
typedef SV *mortal_sv;

MODULE = Fractal    PACKAGE = Fractal::Core

PROTOTYPES: DISABLE

const char *
kernel_name(unsigned position)
  CODE:
    const fr_kernel *kernel = fr_kernel_at(position);
    RETVAL = kernel ? kernel->name : NULL;
  OUTPUT:
    RETVAL

unsigned
usable_cpus()
  CODE:
    RETVAL = fr_usable_cpus();
  OUTPUT:
    RETVAL

SV *
double(SV *value)
  CODE:
    SvGETMAGIC(value);
    RETVAL = glue_new_number(aTHX_ glue_double(aTHX_ value));
  OUTPUT:
    RETVAL

void
undisturbed(SV *sub)
  CODE:
    glue_invoke_undisturbed(aTHX_ sub);

uint32_t
png_crc(const char *bytes, STRLEN length(bytes))
  CODE:
    RETVAL = fr_png_crc(bytes, XSauto_length_of_bytes);
  OUTPUT:
    RETVAL

fr_colour
palette_at(fr_palette palette, double position)
  CODE:
    RETVAL = fr_palette_at(&palette, position);
  OUTPUT:
    RETVAL

mortal_sv
refine_palette(fr_palette palette, size_t steps)
  CODE:
    RETVAL = glue_buffer(aTHX_ (palette.count - 1) * steps + 1, sizeof(fr_colour));
    fr_palette_refine(&palette, steps, (void *)SvPVX(RETVAL));
  OUTPUT:
    RETVAL

bool
has_mpfr()
  CODE:
    RETVAL = fr_has_mpfr();
  OUTPUT:
    RETVAL

void
binary_parts(const char *decimal)
  PPCODE:
    fr_wide value = fr_wide_from_decimal(decimal);
    mXPUSHn(value.re);
    mXPUSHn(value.exponent);

void
trace_reference(fr_call *call, fr_orbit_seed seed, fr_orbit_use use)
  PPCODE:
    SV *points = glue_buffer(aTHX_ 0, 1), *grazes = glue_buffer(aTHX_ 0, 1), *creases = glue_buffer(aTHX_ 0, 1);
    const fr_orbit_sinks sinks = {glue_sink(points), glue_sink(grazes), glue_sink(creases)};
    bool is_trapped;
    glue_check(aTHX_ call, fr_reference_trace(call, &seed, &use, &sinks, &is_trapped));
    mXPUSHs(newRV_inc(points));
    mXPUSHs(newRV_inc(grazes));
    mXPUSHs(newRV_inc(creases));
    mXPUSHu(is_trapped);

bool
has_settled(fr_orbit_points orbit, double view_exponent)
  CODE:
    RETVAL = fr_reference_has_settled(&orbit, view_exponent);
  OUTPUT:
    RETVAL

void
build_shortcuts(fr_call *call, fr_orbit_points orbit, fr_orbit_use use, double widest)
  PPCODE:
    SV *shortcuts = glue_buffer(aTHX_ 0, 1);
    fr_shortcuts_build(call, &orbit, &use, widest, glue_sink(shortcuts));
    mXPUSHs(newRV_inc(shortcuts));

void
sight_nucleus(fr_call *call, fr_patch patch, uint32_t after, uint32_t limit)
  PPCODE:
    fr_sighting sighting;
    glue_check(aTHX_ call, fr_nucleus_sight(call, &patch, after, limit, &sighting));
    mXPUSHu(sighting.steps);
    mXPUSHu(sighting.may_return);
    mXPUSHu(sighting.is_sharp);

void
find_nucleus(fr_call *call, fr_patch patch, uint32_t period)
  PPCODE:
    fr_nucleus nucleus;
    glue_check(aTHX_ call, fr_nucleus_find(call, &patch, period, &nucleus));
    if (nucleus.is_found) {
        mXPUSHn(nucleus.offset_re);
        mXPUSHn(nucleus.offset_im);
    }
    if (nucleus.is_copy) {
        mXPUSHu(true);
        mXPUSHn(nucleus.size.re);
        mXPUSHn(nucleus.size.exponent);
        mXPUSHs(newSVpv(nucleus.re, 0));
        mXPUSHs(newSVpv(nucleus.im, 0));
    }

double
finest_step(bool is_square)
  CODE:
    RETVAL = fr_finest_step(is_square);
  OUTPUT:
    RETVAL

bool
julia_is_squeezed(fr_call *call, fr_field field)
  CODE:
    RETVAL = fr_julia_is_squeezed(call, &field);
  OUTPUT:
    RETVAL

void
survey(fr_call *call, fr_field grid, double allowance)
  PPCODE:
    fr_survey survey;
    call->allowance = (uint64_t)allowance;
    glue_check(aTHX_ call, fr_survey_take(call, &grid, &survey));
    mXPUSHn((double)call->spent);
    mXPUSHu(survey.undecided);
    mXPUSHp((const char *)survey.levels, survey.escaped * sizeof *survey.levels);

mortal_sv
field_counts(fr_call *call, fr_field field, uint32_t top, uint32_t rows)
  CODE:
    RETVAL = glue_buffer(aTHX_ (size_t)rows * field.width, sizeof(uint32_t));
    glue_check(aTHX_ call, fr_field_counts(call, &field, top, rows, (void *)SvPVX(RETVAL), NULL));
  OUTPUT:
    RETVAL

mortal_sv
pixel_counts(fr_call *call, fr_field field, const char *pixels, STRLEN length(pixels))
  CODE:
    const size_t n = XSauto_length_of_pixels / sizeof(fr_pixel);
    RETVAL = glue_buffer(aTHX_ n, sizeof(uint32_t));
    glue_check(aTHX_ call, fr_field_counts_at(call, &field, (const void *)pixels, n, (void *)SvPVX(RETVAL)));
  OUTPUT:
    RETVAL

mortal_sv
field_columns(fr_call *call, fr_field field, uint32_t top, uint32_t rows, unsigned columns)
  CODE:
    RETVAL = glue_buffer(aTHX_ (size_t)rows * field.width, columns * sizeof(double));
    glue_check(aTHX_ call, fr_field_columns(call, &field, top, rows, columns > 3, (void *)SvPVX(RETVAL)));
  OUTPUT:
    RETVAL

void
field_samples(fr_call *call, fr_field field)
  PPCODE:
    const size_t n = (size_t)field.width * field.height;
    SV *counts = glue_buffer(aTHX_ n, sizeof(uint32_t)), *levels = glue_buffer(aTHX_ n, sizeof(double));
    SV *tags = glue_buffer(aTHX_ n, sizeof(double));
    const fr_samples samples = {(void *)SvPVX(counts), (void *)SvPVX(levels), (void *)SvPVX(tags)};
    glue_check(aTHX_ call, fr_field_sample_rows(call, &field, 0, field.height, samples));
    XPUSHs(counts);
    XPUSHs(levels);
    XPUSHs(tags);

void
operations()
  PPCODE:
    for (size_t i = 0; i < FR_OPERATION_COUNT; i++) {
        mXPUSHs(newSVpv(fr_operation_names[i].name, 0));
        mXPUSHu(fr_operation_names[i].results);
    }

SV *
evaluate(unsigned operation, const char *operands)
  CODE:
    double results[FR_MOST_RESULTS];
    fr_machine_evaluate(operation, (const void *)operands, results);
    RETVAL = newSVpvn((const char *)results, sizeof results);
  OUTPUT:
    RETVAL

SV *
fit_tones(fr_call *call, fr_field grid, bool with_slopes)
  CODE:
    fr_tones tones;
    glue_check(aTHX_ call, fr_tones_fit(call, &grid, with_slopes, &tones));
    RETVAL = newSVpvn((const char *)&tones, sizeof tones);
  OUTPUT:
    RETVAL

fr_status
draw_frame(fr_call *call, fr_frame frame, fr_colouring colouring, fr_picture picture)
  CODE:
    RETVAL = fr_frame_draw(call, &frame, &colouring, &picture);
  OUTPUT:
    RETVAL

fr_status
draw_field(fr_call *call, fr_field field, fr_colouring colouring, fr_picture picture)
  CODE:
    RETVAL = fr_field_draw(call, &field, &colouring, &picture);
  OUTPUT:
    RETVAL

fr_status
draw_book(fr_call *call, fr_book_view view)
  CODE:
    RETVAL = fr_book_draw(call, &view);
  OUTPUT:
    RETVAL

fr_status
draw_painted(fr_call *call, fr_painter painter, fr_picture picture)
  CODE:
    RETVAL = fr_picture_write(call, &picture, &painter);
  OUTPUT:
    RETVAL

fr_status
draw_canvas(fr_call *call, fr_canvas canvas, fr_palette palette, fr_colour background, fr_picture picture)
  CODE:
    RETVAL = fr_canvas_draw(call, &canvas, &palette, background, &picture);
  OUTPUT:
    RETVAL

fr_status
plot(fr_call *call, fr_canvas canvas, fr_points points, const char *colours = NULL)
  CODE:
    RETVAL = fr_canvas_plot(call, &canvas, &points, (const void *)colours);
  OUTPUT:
    RETVAL

fr_status
brush(fr_call *call, fr_canvas canvas, fr_points points, const char *colours = NULL)
  CODE:
    RETVAL = fr_canvas_brush(call, &canvas, &points, (const void *)colours);
  OUTPUT:
    RETVAL

fr_status
crowd(fr_call *call, fr_canvas canvas, fr_points points)
  CODE:
    RETVAL = fr_canvas_crowd(call, &canvas, &points);
  OUTPUT:
    RETVAL

mortal_sv
strokes(fr_call *call, fr_canvas canvas, fr_points points, const char *colours = NULL)
  CODE:
    RETVAL = glue_buffer(aTHX_ 0, 1);
    glue_check(aTHX_ call, fr_pen_collect(call, &canvas, &points, (const void *)colours, glue_sink(RETVAL)));
  OUTPUT:
    RETVAL

fr_status
emit_points(fr_call *call, fr_points points)
  CODE:
    RETVAL = fr_points_emit(call, &points);
  OUTPUT:
    RETVAL

mortal_sv
render_flame(fr_call *call, fr_flame flame, fr_shot shot)
  CODE:
    SV *colours = glue_buffer(aTHX_ (size_t)shot.width * shot.height, sizeof(fr_colour));
    glue_check(aTHX_ call, fr_flame_render(call, &flame, &shot, (void *)SvPVX(colours)));
    RETVAL = sv_2mortal(newRV_inc(colours));
  OUTPUT:
    RETVAL

void
measure_turtle(fr_call *call, fr_lsystem system)
  PPCODE:
    fr_turtle_survey survey;
    glue_check(aTHX_ call, fr_turtle_measure(call, &system, &survey));
    mXPUSHn((NV)survey.rows);
    mXPUSHn((NV)survey.segments);
    mXPUSHn(survey.length);
    mXPUSHs(newRV_noinc((SV *)glue_extremes(aTHX_ &survey.extremes, FR_MOST_COLUMNS)));

HV *
extremes(fr_call *call, fr_points points)
  CODE:
    fr_extremes found;
    glue_check(aTHX_ call, fr_points_extremes(call, &points, &found));
    RETVAL = glue_extremes(aTHX_ &found, points.columns);
  OUTPUT:
    RETVAL

HV *
array_extremes(AV *points)
  CODE:
    RETVAL = glue_array_extremes(aTHX_ points);
  OUTPUT:
    RETVAL

HV *
read_points(AV *points, bool with_index, optional_array kept)
  CODE:
    RETVAL = glue_read_points(aTHX_ points, with_index, kept);
  OUTPUT:
    RETVAL

mortal_sv
colour_points(glue_block block, optional_array kept, SV *hooks)
  CODE:
    RETVAL = glue_colour_points(aTHX_ &block, kept, hooks);
  OUTPUT:
    RETVAL

void
append_points(AV *points, glue_block block)
  CODE:
    for (size_t row = 0; row < block.rows.count; row++)
        av_push(points, glue_new_point(aTHX_ &block, row, true));

void
seal(AV *points)
  CODE:
    SvREADONLY_on(points);

mortal_sv
buffer(size_t count, size_t size)
  CODE:
    RETVAL = glue_buffer(aTHX_ count, size);
  OUTPUT:
    RETVAL

double
audio_peak(const char *floats, STRLEN length(floats))
  CODE:
    RETVAL = fr_audio_peak((const void *)floats, XSauto_length_of_floats / sizeof(float));
  OUTPUT:
    RETVAL

mortal_sv
audio_to_pcm(SV *floats, double first_gain, double last_gain)
  CODE:
    size_t count = sv_len(floats) / sizeof(float);
    RETVAL = glue_buffer(aTHX_ count, sizeof(int16_t));
    fr_audio_to_pcm((const void *)SvPV_nolen(floats), count, first_gain, last_gain, (void *)SvPVX(RETVAL));
  OUTPUT:
    RETVAL
