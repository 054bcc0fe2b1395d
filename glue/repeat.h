/* One sub, called many times with one argument.
 *
 * Perl's MULTICALL enters the sub once and reruns its body, which saves a third of a short hook's
 * time. It leaves two things to its user, done here: filling @_, and clearing `my` variables after
 * each run. It cannot run an XSUB, a `goto` or an lvalue sub, so those go through call_sv. */
#ifndef GLUE_REPEAT_H
#define GLUE_REPEAT_H

static bool holds_goto(const OP *op)
{
    if (op->op_type == OP_GOTO || op->op_type == OP_ENTEREVAL)
        return true;
    const OP *replacement =
        op->op_type == OP_SUBST ? cPMOPx(op)->op_pmreplrootu.op_pmreplroot : NULL;
    if (replacement && holds_goto(replacement))
        return true;
    for (const OP *kid = op->op_flags & OPf_KIDS ? cUNOPx(op)->op_first : NULL; kid;
         kid = OpSIBLING(kid))
        if (holds_goto(kid))
            return true;
    return false;
}

static bool can_repeat(pTHX_ CV *sub)
{
    return SvTYPE(sub) == SVt_PVCV && !CvISXSUB(sub) && !CvLVALUE(sub) && !PL_perldb &&
           CvROOT(sub) && !holds_goto(CvROOT(sub));
}

/* The caller has localised @_. If the sub kept a reference to it, the next run gets a new one. */
static inline void pass_argument(pTHX_ SV *argument)
{
    AV *arguments = GvAV(PL_defgv);
    if (!arguments || SvREFCNT(arguments) > 1 || SvFLAGS(arguments) != (SVt_PVAV | SVpav_REAL) ||
        AvFILLp(arguments) > 0 || !AvALLOC(arguments)) {
        GvAV(PL_defgv) = newAV();
        sv_2mortal((SV *)arguments);
        av_push(GvAV(PL_defgv), SvREFCNT_inc_simple_NN(argument));
        return;
    }

    /* Undoes the sub's `shift`, or replaces the last argument. */
    if (AvFILLp(arguments) == 0) {
        sv_2mortal(AvARRAY(arguments)[0]);
        AvARRAY(arguments)[0] = NULL;
    }
    AvMAX(arguments) += AvARRAY(arguments) - AvALLOC(arguments);
    AvARRAY(arguments) = AvALLOC(arguments);
    AvARRAY(arguments)[0] = SvREFCNT_inc_simple_NN(argument);
    AvFILLp(arguments) = 0;
}

#endif
