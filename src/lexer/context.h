/* How a match of r/s is cut back to r. */
#ifndef MINLEX_LEXER_CONTEXT_H
#define MINLEX_LEXER_CONTEXT_H

#include "spec/spec.h"

typedef enum {
    CUT_NONE,
    CUT_KEEP_HEAD, /* r has one length */
    CUT_DROP_TAIL, /* s has one length, or each alternative has, and gives back any surplus */
    CUT_SEARCH,    /* neither has: automata for r, and for s backwards, find the place */
} CutKind;

typedef struct {
    CutKind kind;
    uint32_t length; /* of whichever part is fixed */
} Cut;

static inline Cut cut_of(const Pattern *pattern)
{
    if (!pattern->context)
        return (Cut){CUT_NONE, 0};
    if (has_variable_context(pattern))
        return (Cut){CUT_SEARCH, 0};
    if (regex_has_fixed_length(pattern->head) && !regex_has_fixed_length(pattern->context))
        return (Cut){CUT_KEEP_HEAD, pattern->head->min_length};
    return (Cut){CUT_DROP_TAIL, pattern->context->min_length};
}

#endif
