/* The core's way back to Perl: signals, progress, output and errors. */
#include "glue.h"

#include <pthread.h>
#include <signal.h>

#define PROGRESS_STEP 0.001

typedef struct {
    fr_call call;
    SV *progress, *emit;
    double reported;
} host;

SV *glue_invoke(pTHX_ SV *sub, SV *first, SV *second)
{
    dSP;

    /* On a stack of its own, the sub can neither move ours nor leave by `last` or `goto`. */
    PUSHSTACKi(PERLSI_MAGIC);
    PUSHMARK(SP);
    EXTEND(SP, 2);
    PUSHs(first);
    if (second)
        PUSHs(second);
    PUTBACK;
    call_sv(sub, G_SCALAR);
    SPAGAIN;
    SV *result = POPs;
    PUTBACK;
    POPSTACK;
    return result;
}

void glue_fail(pTHX_ const char *error, SV *first, SV *second)
{
    glue_invoke(aTHX_ sv_2mortal(newSVpvf("Fractal::Core::%s", error)),
                first ? first : &PL_sv_undef, second ? second : &PL_sv_undef);
    croak("Fractal: %s", error);
}

void glue_check(pTHX_ const fr_call *call, fr_status status)
{
    if (status == FR_DIVERGED)
        glue_fail(aTHX_ "diverged", sv_2mortal(newSVnv((NV)call->failed_step)), NULL);
    if (status == FR_FORKED)
        glue_fail(aTHX_ "forked", NULL, NULL);
    if (status != FR_OK)
        glue_fail(aTHX_ "no_memory", NULL, NULL);
}

SV *glue_buffer(pTHX_ size_t count, size_t size)
{
    char *bytes = NULL;
    if (count < SSize_t_MAX / size) {
        /* Without this, Perl exits when an allocation fails. */
        PL_nomemok = TRUE;
        Newxz(bytes, count * size + 1, char);
        PL_nomemok = FALSE;
    }
    if (!bytes)
        glue_fail(aTHX_ "no_memory", NULL, NULL);

    fr_expect_use(bytes, count * size);
    SV *buffer = sv_newmortal();
    sv_usepvn_flags(buffer, bytes, count * size, SV_HAS_TRAILING_NUL);
    return buffer;
}

static void invoke_and_tidy(pTHX_ SV *sub, SV *argument)
{
    ENTER;
    SAVETMPS;
    glue_invoke(aTHX_ sub, sv_2mortal(argument), NULL);
    FREETMPS;
    LEAVE;
}

static void tick(void *context, double fraction_done)
{
    dTHX;
    host *self = context;
    PERL_ASYNC_CHECK();
    if (self->progress && fraction_done >= self->reported + PROGRESS_STEP) {
        self->reported = fraction_done;
        invoke_and_tidy(aTHX_ self->progress, newSVnv(fraction_done));
    }
}

static void emit(void *context, const void *bytes, size_t size)
{
    dTHX;
    const host *self = context;
    if (self->emit && size)
        invoke_and_tidy(aTHX_ self->emit, newSVpvn(bytes, size));
}

static void append(void *context, const void *bytes, size_t size)
{
    dTHX;
    SV *collected = context;
    size_t needed = SvCUR(collected) + size + 1;
    if (needed > SvLEN(collected)) {
        char *grown = SvPVX(collected);
        size_t room = needed + needed / 2;
        PL_nomemok = TRUE;
        Renew(grown, room, char);
        PL_nomemok = FALSE;
        if (!grown)
            glue_fail(aTHX_ "no_memory", NULL, NULL);
        SvPV_set(collected, grown);
        SvLEN_set(collected, room);
    }
    memcpy(SvEND(collected), bytes, size);
    SvCUR_set(collected, needed - 1);
    *SvEND(collected) = 0;
}

fr_sink glue_sink(SV *string)
{
    return (fr_sink){append, string};
}

static void restore_signals(pTHX_ void *before)
{
    PERL_UNUSED_CONTEXT;
    pthread_sigmask(SIG_SETMASK, before, NULL);
    Safefree(before);
}

void glue_invoke_undisturbed(pTHX_ SV *sub)
{
    sigset_t all, *before;
    sigfillset(&all);
    Newx(before, 1, sigset_t);

    ENTER;
    pthread_sigmask(SIG_SETMASK, &all, before);
    SAVEDESTRUCTOR_X(restore_signals, before);
    PERL_ASYNC_CHECK(); /* one may have come already, and be waiting for the next statement */
    glue_invoke(aTHX_ sub, &PL_sv_undef, NULL);
    LEAVE;
}

static void end_call(pTHX_ void *context)
{
    PERL_UNUSED_CONTEXT;
    host *self = context;
    fr_call_end(&self->call);
    Safefree(self);
}

fr_call *glue_call(pTHX_ SV *run)
{
    SV *plan = run;
    host *self;
    Newxz(self, 1, host);
    SAVEDESTRUCTOR_X(end_call, self);

    self->progress = PLAN_HAS("progress");
    self->emit = PLAN_HAS("emit");
    self->call = (fr_call){.kernel = fr_kernel_at(PLAN_U32("kernel")),
                           .threads = PLAN_U32("threads"),
                           .host = self,
                           .tick = tick,
                           .emit = emit};
    return &self->call;
}

static void paint_by_sub(const void *subject, void *workspace, fr_area area, fr_colour *colours,
                         const fr_task *task)
{
    dTHX;
    (void)workspace, (void)task;
    ENTER;
    SAVETMPS;
    SV *packed = glue_invoke(aTHX_(SV *) subject, sv_2mortal(newSViv(area.top)),
                             sv_2mortal(newSVuv(area.height)));
    STRLEN size;
    const char *bytes = SvPV(packed, size);
    memcpy(colours, bytes, fr_min(size, sizeof *colours * area.width * area.height));
    FREETMPS;
    LEAVE;
}

fr_painter glue_painter(SV *sub)
{
    return (fr_painter){.subject = sub, .paint = paint_by_sub, .calls_host = true};
}
