/* Entries of a plan: a hash whose values Perl has already checked. */
#ifndef GLUE_HASH_H
#define GLUE_HASH_H

/* NULL if absent or undefined. */
static inline SV *hash_optional(pTHX_ SV *plan, const char *key)
{
    if (!SvROK(plan) || SvTYPE(SvRV(plan)) != SVt_PVHV)
        croak("Fractal: a plan must be a hash");
    SV **entry = hv_fetch((HV *)SvRV(plan), key, (I32)strlen(key), 0);
    return entry && SvOK(*entry) ? *entry : NULL;
}

static inline SV *hash_required(pTHX_ SV *plan, const char *key)
{
    SV *entry = hash_optional(aTHX_ plan, key);
    if (!entry)
        croak("Fractal: a plan lacks '%s'", key);
    return entry;
}

/* These read the variable `plan`. */
#define PLAN_HAS(key) hash_optional(aTHX_ plan, key)
#define PLAN_SV(key) hash_required(aTHX_ plan, key)
#define PLAN_DOUBLE(key) glue_double(aTHX_ PLAN_SV(key))
#define PLAN_DOUBLE_OR_0(key) (PLAN_HAS(key) ? PLAN_DOUBLE(key) : 0)
#define PLAN_U32(key) ((uint32_t)PLAN_DOUBLE(key))
#define PLAN_U64(key) ((uint64_t)PLAN_DOUBLE(key))
#define PLAN_TRUE(key) (PLAN_HAS(key) && sv_true(PLAN_SV(key)))
#define PLAN_BYTES(key) ((const void *)sv_2pv_flags(PLAN_SV(key), NULL, 0))
#define PLAN_SIZE(key) sv_len(PLAN_SV(key))

/* The names are in the order of their enum, and end with NULL. */
static inline int position_of(pTHX_ const char *name, const char *const *names)
{
    for (int position = 0; names[position]; position++)
        if (strEQ(names[position], name))
            return position;
    croak("Fractal: a plan has the unknown name '%s'", name);
}

#define PLAN_ENUM(key, ...)                                                                        \
    position_of(aTHX_ PLAN_BYTES(key), (const char *const[]){__VA_ARGS__, NULL})

#endif
