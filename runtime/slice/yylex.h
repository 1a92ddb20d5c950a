#ifndef MINLEX_SLICE_YYLEX_H
#define MINLEX_SLICE_YYLEX_H

#include "slice/token.h"
#include "match/shortcuts.h"

/* Takes a match further in the tables. It began at the lexeme's text, and has come to the cursor in
 * yym_state. Returns its label and leaves the cursor at its end. */
static YYM_APART_FOR_SPEED size_t yym_advance(size_t yym_state YYM_UNUSED, yyslice_t *yyscanner)
{
    const char *yym_p = yyscanner->yym_cursor;
    size_t yym_label = 0;

#ifndef __OPTIMIZE_SIZE__
    if (YYM_MOSTLY(!yyscanner->yym_pending))
        yym_label = yym_match_quickly(YYM_START_STATE, yylexeme.text, yym_state, &yym_p,
                                      yyscanner->yym_limit, MINLEX_UNWATCHED_LOOK_AHEAD);
#endif
    if (YYM_RARELY(!yym_label)) {
        yyscanner->yym_pending = yyscanner->yym_error = 0;
        yym_p = yylexeme.text;
#if MINLEX_MEMO
        yym_label =
            yym_match(YYM_START_STATE, &yym_p, yyscanner->yym_limit, &yyscanner->yym_failures);
        yyscanner->yym_pending = yyscanner->yym_failures.yym_count ? YYM_CAREFUL : 0;
#else
        yym_label = yym_match(YYM_START_STATE, &yym_p, yyscanner->yym_limit);
#endif
    }
    yyscanner->yym_cursor = yym_p;
    return yym_label;
}

/* Each round of the loop matches, makes the token, and acts. */
#ifdef YY_DECL
YY_DECL
#else
static int yym_scan(YYLEX_PARAMETERS)
#endif
{
#if MINLEX_BISON_BRIDGE
    YYSTYPE *const yylval YYM_UNUSED = yylval_param;
#endif
#if MINLEX_BISON_LOCATIONS
    YYLTYPE *const yylloc YYM_UNUSED = yylloc_param;
#endif
#if MINLEX_YYMORE
    const char *yym_token; /* before yym_start, if yymore has kept text */
#endif
    const char *yym_start, *yym_p, *yym_limit YYM_UNUSED;
    size_t yym_case, yym_byte YYM_UNUSED, yym_state;
#ifdef YYM_RULE_NUMBER
    int yy_act YYM_UNUSED = 0;
#endif

#ifdef YY_USER_INIT
    if (!yyscanner->yym_has_run) {
        yyscanner->yym_has_run = 1;
        YY_USER_INIT;
    }
#endif
    {
#include "spec/prologue.h"

        for (;;) {
            yym_start = yyscanner->yym_cursor;
            yym_limit = yyscanner->yym_limit;
#if MINLEX_YYMORE
            yym_token = yyscanner->yym_keeps_lexeme ? yylexeme.text : yym_start;
#endif
            if (YYM_RARELY(yyscanner->yym_pending)) {
#ifndef YY_DECL
                if (yyscanner->yym_pending >= YYM_END_IS_DUE) {
                    yyscanner->yym_pending -= YYM_END_IS_DUE;
                    return 0;
                }
#endif
#if MINLEX_STACK
                if (yyscanner->yym_pending == YYM_ERROR_IS_DUE)
                    goto yym_fail;
#endif
#if MINLEX_YYMORE
                yyscanner->yym_keeps_lexeme = 0;
#endif
                goto yym_restart;
            }
#if MINLEX_YYMORE
            yyscanner->yym_keeps_lexeme = 0;
#endif
        yym_begin:
#ifdef YYM_SHORTCUTS
            yym_p = yym_start;
            if (YYM_RARELY(yym_p == yym_limit))
                YYM_RESTART;
            yym_byte = YYM_BYTE_AT(yym_p);
#include "spec/shortcuts.h"
            YYM_MENTION(yym_resume);
            YYM_MENTION(yym_accept);
            YYM_RESTART;
#endif
        yym_restart:
            yym_p = yym_start;
            yym_state = YYM_START_STATE;
#ifdef YYM_SHORTCUTS
        yym_resume:
#endif
            /* Nothing is kept in a register across the call, so yylex has few to save. */
            yylexeme.text = yym_start;
            yyscanner->yym_cursor = yym_p;
            yym_case = yym_advance(yym_state, yyscanner);
            yym_start = yylexeme.text;
            yym_p = yyscanner->yym_cursor;
            yym_limit = yyscanner->yym_limit;
            if (YYM_RARELY(yym_p == yym_start))
                goto yym_end_of_text;

#ifdef YYM_SHORTCUTS
        yym_accept:
#endif
#if MINLEX_GIVE_BACKS
            YYM_GIVE_BACK(yym_case, yym_p)
#endif
#if MINLEX_CUTS
            if (yym_case >= YYM_FIRST_CUT)
                yym_p =
                    yym_start + yym_head_length(yym_case, yym_start, (size_t) (yym_p - yym_start));
#endif
#if MINLEX_MEMO
            YYM_MAKE_TOKEN(!yyscanner->yym_pending);
#else
            YYM_MAKE_TOKEN(1);
#endif
        yym_act:
#include "spec/actions.h"
            continue;

        yym_end_of_text:
#if MINLEX_LOCATIONS
            YYM_LOCATE_START();
            yym_locate_end(yyscanner);
            YY_STORE_LOCATION;
#endif
            yylexeme.text = YYM_TOKEN_START;
#if MINLEX_YYMORE
            if ((size_t) (yym_start - yym_token) > (size_t) YYM_INT_MAX)
                goto yym_too_long;
            yylexeme.length = (int) (yym_start - yym_token);
#else
            yylexeme.length = 0;
#endif
            yym_case = (size_t) YY_STATE_EOF(YY_START);
#ifdef YYM_RULE_NUMBER
            yy_act = (int) yym_case;
#endif
            goto yym_act;

        yym_too_long:
            yylexeme.length = YYM_INT_MAX;
            yyscanner->yym_error = YY_ERROR_TOKEN_TOO_LONG;
            goto yym_fail;
        yym_unmatched:
            yyscanner->yym_error = YY_ERROR_NO_MATCH;
        yym_fail:
            yyscanner->yym_pending = YYM_CAREFUL;
            YY_RETURN_ERROR;
        }
    }
}
#if MINLEX_LOCATIONS

#undef YYM_AFTER_LESS
#define YYM_AFTER_LESS (void) 0
#endif

#ifndef YY_DECL
YYM_APART int yylex(YYLEX_PARAMETERS)
{
    return yylexeme.kind = yym_scan(YYLEX_ARGUMENTS);
}
#endif

#endif
