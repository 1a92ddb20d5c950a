// %option stack. The names are in parentheses, since they may be macros too.
#ifndef MINLEX_SLICE_STACK_H
#define MINLEX_SLICE_STACK_H

#include "slice/errors.h"

static void yym_fail_later(int yym_code, yyslice_t *yyscanner)
{
    if (yyscanner->yym_pending != YYM_ERROR_IS_DUE)
        yyscanner->yym_error = (unsigned char) yym_code;
    yyscanner->yym_pending = YYM_ERROR_IS_DUE;
}

static void(yy_push_state)(int yym_condition, yyslice_t *yyscanner)
{
    if (yyscanner->depth == MINLEX_STACK_DEPTH) {
        yym_fail_later(YY_ERROR_STACK_OVERFLOW, yyscanner);
        return;
    }
    yyscanner->stack[yyscanner->depth++] = (MINLEX_STACK_CELL) YY_START;
    BEGIN(yym_condition);
}

static void(yy_pop_state)(yyslice_t *yyscanner)
{
    if (yyscanner->depth > 0)
        BEGIN(yyscanner->stack[--yyscanner->depth]);
    else
        yym_fail_later(YY_ERROR_STACK_UNDERFLOW, yyscanner);
}

static int(yy_top_state)(const yyslice_t *yyscanner)
{
    return yyscanner->depth > 0 ? yyscanner->stack[yyscanner->depth - 1] : YY_START;
}

#endif
