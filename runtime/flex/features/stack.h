// %option stack: yy_push_state and its kin.
#ifndef MINLEX_FLEX_FEATURES_STACK_H
#define MINLEX_FLEX_FEATURES_STACK_H

#include "flex/defaults.h"

#if MINLEX_KEEP_yy_push_state
STATIC void METHOD yy_push_state(int yym_condition AND_SCANNER)
{
    GUTS;

    if (G(yy_start_stack_ptr) >= G(yy_start_stack_depth)) {
        /* By flex's steps, until those would take quadratic time. */
        const size_t yym_old = (size_t) G(yy_start_stack_depth);
        const size_t yym_depth =
            yym_old + (yym_old < 4096 ? (size_t) (YY_START_STACK_INCR) : yym_old);
        int *yym_stack = G(yy_start_stack);

        if (yym_depth > YYM_INT_MAX / sizeof(int))
            yym_stack = NULL;
        else if (yym_stack)
            yym_stack = (int *) yyrealloc(yym_stack, yym_depth * sizeof(int) AND_SELF);
        else
            yym_stack = (int *) yyalloc(yym_depth * sizeof(int) AND_SELF);
        if (!yym_stack) {
            YYM_FAIL(NO_MEMORY);
            return;
        }
        G(yy_start_stack) = yym_stack;
        G(yy_start_stack_depth) = (int) yym_depth;
    }
    G(yy_start_stack)[G(yy_start_stack_ptr)++] = YY_START;
    BEGIN(yym_condition);
}
#endif
#if MINLEX_KEEP_yy_pop_state

STATIC void METHOD yy_pop_state(SCANNER)
{
    GUTS;

    if (G(yy_start_stack_ptr) > 0)
        BEGIN(G(yy_start_stack)[--G(yy_start_stack_ptr)]);
    else
        YYM_FAIL(STACK_UNDERFLOW);
}
#endif
#if MINLEX_KEEP_yy_top_state

STATIC int METHOD yy_top_state(SCANNER)
{
    GUTS;

    return G(yy_start_stack_ptr) > 0 ? G(yy_start_stack)[G(yy_start_stack_ptr) - 1] : YY_START;
}
#endif

#endif
