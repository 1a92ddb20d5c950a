#ifndef MINLEX_FLEX_YYLEX_H
#define MINLEX_FLEX_YYLEX_H

#include "flex/token.h"
#include "match/shortcuts.h"

#if !MINLEX_CXX
/* Settles which files the scanner starts with. */
static YYM_COLD void yym_choose_files(SCANNER)
{
    GUTS;
    YY_BUFFER_STATE yym_buffer = YYM_BUFFER_IF_ANY;

    if (!yym_buffer) {
#if !MINLEX_PUSH
        yyin = yyin ? yyin : stdin;
#endif
    } else if (yym_buffer->yy_input_file || !yym_buffer->yy_fill_buffer) {
        yyin = yym_buffer->yy_input_file;
    } else if (yyin) { /* it was set after a buffer was needed */
        yym_buffer->yy_is_interactive |= YYM_IS_INTERACTIVE(yyin);
    }
    // Scripts take out this use of stdout, and that in yy_init_globals, by their layout.
    if (!yyout)
        yyout = stdout;
}

#endif
// An action may have moved the pointer yytext, but yyless and REJECT count from the true start.
#define YYM_BEFORE_LESS                                                                            \
    if (yy_cp == G(yy_c_buf_p) && !(MY(yym_slow_path) & YYM_MOVED))                                \
    TOKEN_START = yy_bp - YY_MORE_ADJ
#if MINLEX_OWN_TOKEN
#define YYM_AFTER_LESS                                                                             \
    yy_bp = TOKEN_START + YY_MORE_ADJ;                                                             \
    *(yy_cp = G(yy_c_buf_p)) = G(yy_hold_char);                                                    \
    YY_RESTORE_YY_MORE_OFFSET YY_DO_BEFORE_ACTION
#else
#define YYM_AFTER_LESS (void) (yy_bp = TOKEN_START + YY_MORE_ADJ, yy_cp = G(yy_c_buf_p))
#endif
#undef YYM_IN_STEP
#if MINLEX_LOCATIONS
#define YYM_IN_STEP(yym_statements)                                                                \
    YYM_BEFORE_LESS;                                                                               \
    yym_statements;                                                                                \
    YYM_AFTER_LESS;                                                                                \
    YY_STORE_LOCATION
#else
#define YYM_IN_STEP(yym_statements)                                                                \
    YYM_BEFORE_LESS;                                                                               \
    yym_statements;                                                                                \
    YYM_AFTER_LESS
#endif

/* Each round of the loop matches, makes the token, and acts. A match is tried by the shortcuts,
 * then by the tables, and last by yym_advance, which can also read more input. */
YY_DECL
{
    GUTS;
    char *yy_bp = NULL, *yy_cp = NULL; /* the start and the end of the match */
    size_t yym_case;                   /* which action is to run */
    const char *yym_p, *yym_stop;      /* only the second has an address */
    size_t yym_byte YYM_UNUSED, yym_state;
    int yym_outcome;
#ifdef YYM_RULE_NUMBER
    int yy_act YYM_UNUSED = 0;
#endif
#if MINLEX_REJECT
    struct yym_choice yym_chosen = {0, 0, 0, 0};
#endif
#if MINLEX_BISON_BRIDGE && !MINLEX_REENTRANT
    YYSTYPE *yylval YYM_UNUSED = yylval_param;
#if MINLEX_BISON_LOCATIONS
    YYLTYPE *yylloc YYM_UNUSED = yylloc_param;
#endif
#elif MINLEX_BISON_BRIDGE

    yylval = yylval_param;
#if MINLEX_BISON_LOCATIONS
    yylloc = yylloc_param;
#endif
#endif

    if (YYM_RARELY(!G(yy_init))) {
        G(yy_init) = 1;
#ifdef YY_USER_INIT
        YY_USER_INIT;
#endif
        if (!G(yy_start))
            BEGIN 0;
        if (YYM_BUFFER_IF_ANY && MY(yym_has_run)) { /* the program has cleared yy_init */
            *G(yy_c_buf_p) = G(yy_hold_char);
            yy_load_buffer_state(SELF);
        }
        MY(yym_has_run) = 1;
        MY(yym_slow_path) |= YYM_WATCHED;
#if MINLEX_CXX
        if (YYM_BUFFER_IF_ANY || !yyin)
            yyin.rdbuf(YYM_BUFFER_IF_ANY ? YYM_BUFFER->yy_input_file : std::cin.rdbuf());
        if (!yyout)
            yyout.rdbuf(std::cout.rdbuf());
#else
        yym_choose_files(SELF);
#endif
    }
#if MINLEX_PROLOGUE && MINLEX_NO_EXIT
    if (YYM_RARELY(MY(yym_slow_path)) && (MY(yym_error) || !YYM_HAS_BUFFER()))
        goto yym_give_up;
#elif MINLEX_PROLOGUE
    if (YYM_RARELY(MY(yym_slow_path))) /* the code below may count on a buffer */
        (void) YYM_HAS_BUFFER();
#endif

    {
#include "spec/prologue.h"

        YYM_OWN_CODE_BEGINS
        for (;;) {
            if (YYM_RARELY(MY(yym_slow_path)))
                goto yym_slowly;
            yy_bp = G(yy_c_buf_p);
            yym_byte = (YY_CHAR) G(yy_hold_char);
            *yy_bp = (char) yym_byte;
#if MINLEX_YYMORE && !MINLEX_ARRAY
            YYM_CONTINUE_TOKEN();
#endif
        yym_begin:
#ifdef YYM_SHORTCUTS
#define yym_start yy_bp
#define yym_limit MY(yym_end)
            yym_p = yym_start;
#include "spec/shortcuts.h"
#undef yym_start
#undef yym_limit
#if MINLEX_SHORTCUTS_RESUME
            YYM_MENTION(yym_resume);
#endif
#if MINLEX_SHORTCUTS_ACCEPT
            YYM_MENTION(yym_accept);
        yym_accept:
            if (YYM_MOSTLY(*yym_p))
                goto yym_matched;
#endif
            YYM_RESTART;
        yym_restart:
#ifdef __clang__
            __asm__(""); /* or what follows is done before each jump that may lead here */
#endif
#endif
            yym_p = yy_bp;
            yym_state = YYM_START_STATE;
#if MINLEX_SHORTCUTS_RESUME && defined YYM_SHORTCUTS
        yym_resume:
#endif
            yym_stop = yym_p;
            yym_case = yym_match_quickly(YYM_START_STATE, yy_bp, yym_state, &yym_stop, MY(yym_end),
                                         MINLEX_UNWATCHED_LOOK_AHEAD);
            yym_p = yym_stop;
            if (YYM_MOSTLY(yym_case))
                goto yym_matched;
            TOKEN_START = yy_bp - YY_MORE_ADJ;
            G(yy_c_buf_p) = yy_bp;
        yym_slowly:
            yym_outcome = yym_advance(SELF);
            if (YYM_RARELY(yym_outcome <= 0))
                goto yym_no_match;
            yym_case = (size_t) yym_outcome;
            yym_p = G(yy_c_buf_p);
            yy_bp = TOKEN_START + YY_MORE_ADJ;

        yym_matched:
            yy_cp = yy_bp + (yym_p - yy_bp);
#if MINLEX_MAX_TOKEN
            if (YYM_RARELY(yy_cp - yy_bp > YYM_MAX_TOKEN - KEPT_FOR_MATCH))
                goto yym_too_long;
#endif
#if MINLEX_REJECT
            /* An action that is empty or a plain return will hardly reject, or change the text. */
            yym_chosen.yym_index = yym_case;
            yym_chosen.yym_first = YYM_START_STATE;
            yym_chosen.yym_length = (int) (yy_cp - yy_bp);
            yym_chosen.yym_is_copied = YYM_TELLS_RULES_APART || !MY(yym_trail) ||
                                       yym_tables.yym_choices[yym_case] > YYM_LAST_RETURN;
            if (yym_chosen.yym_is_copied && !yym_copy_match(yy_bp, yym_chosen.yym_length AND_OWN))
                goto yym_no_memory;
        yym_try_choice:
            yym_case = yym_tables.yym_choices[yym_chosen.yym_index];
#endif
#if MINLEX_GIVE_BACKS
            YYM_GIVE_BACK(yym_case, yy_cp)
#endif
#if MINLEX_CUTS
            if (yym_case >= YYM_FIRST_CUT) {
                char *const yym_cut =
                    yy_bp + yym_head_length(yym_case, yy_bp, (size_t) (yy_cp - yy_bp));
#if MINLEX_OWN_REWIND
                /* flex counts the context's lines, and takes them back with the spec's macro. */
                for (yym_p = yy_bp; yym_p < yy_cp && *yym_p != '\n';)
                    yym_p++;
                if (yym_p < yy_cp) {
#if MINLEX_YYLINENO
                    YYM_ADD_LINES(yym_count_lines(yym_cut, yy_cp));
#endif
                    YY_LINENO_REWIND_TO(yym_cut);
                }
#endif
                yy_cp = yym_cut;
            }
#endif
            YYM_MAKE_TOKEN(!MY(yym_slow_path));
#if MINLEX_DEBUG
            if (yy_flex_debug && yy_act < YY_NUM_RULES)
                YYM_DEBUG_RULE((long) yy_rule_linenum[yy_act]);
            else if (yy_flex_debug)
                YYM_DEBUG_DEFAULT();
#endif

            YYM_OWN_CODE_ENDS
        yym_act:
#include "spec/actions.h"
            continue;
            YYM_OWN_CODE_BEGINS

#if MINLEX_REJECT
            YYM_MENTION(yym_reject);
        yym_reject:
            yym_outcome = KEPT_IN_TOKEN;
            YYM_BEFORE_LESS;
#if MINLEX_YYLINENO
            YYM_UNCOUNT_FROM(yym_outcome);
#endif
            yym_less(yym_outcome AND_SELF);
#if MINLEX_ARRAY
            KEPT_FOR_MATCH = KEPT_IN_TOKEN;
#endif
            yy_bp = G(yy_c_buf_p);
            *yy_bp = G(yy_hold_char);
            if (!yym_chosen.yym_is_copied && MY(yym_end) - yy_bp < yym_chosen.yym_length)
                yym_chosen.yym_length = (int) (MY(yym_end) - yy_bp);
            if (!yym_chosen.yym_is_copied && !yym_copy_match(yy_bp, yym_chosen.yym_length AND_OWN))
                goto yym_no_memory;
            yym_chosen.yym_is_copied = 1;
            yym_choose_next(&yym_chosen, YYM_TRAIL);
            yy_cp = MY(yym_end) - yy_bp < yym_chosen.yym_length ? MY(yym_end)
                                                                : yy_bp + yym_chosen.yym_length;
            goto yym_try_choice;
        yym_no_memory:
            YYM_FAIL(NO_MEMORY);
            goto yym_give_up;
#endif
#if MINLEX_MAX_TOKEN || MINLEX_ARRAY
        yym_too_long:
#if MINLEX_LOCATIONS
            yym_track_no_token(YYM_TRACKING, KEPT_FOR_MATCH);
#endif
            YYM_FAIL(TOKEN_TOO_LONG);
            goto yym_give_up;
#endif
        yym_no_match:
            yy_bp = yy_cp = G(yy_c_buf_p);
            (void) (yy_cp - yy_bp); /* an <<EOF>> action may read them */
            if (yym_outcome == YYM_FAILED)
                goto yym_give_up;
#if MINLEX_LOCATIONS
            yym_track_no_token(YYM_TRACKING, KEPT_FOR_MATCH);
            YY_STORE_LOCATION;
#endif
#if MINLEX_PUSH
            if (yym_outcome == YYM_PAUSED)
                return YY_NEED_INPUT;
#else
            /* The restart is a whole one if no text is to be kept. */
            if (!YYM_WRAPS_UP(YY_MORE_ADJ || MY(yym_slow_path) & YYM_WATCHED
                                  ? YYM_REOPEN()
                                  : (void) (YY_NEW_FILE)))
                continue;
#endif
#if MINLEX_DEBUG
            if (yy_flex_debug)
                YYM_DEBUG_EOF();
#endif
#if !MINLEX_NO_EXIT
        yym_give_up:
#endif
            yym_case = (size_t) YY_STATE_EOF(YY_START);
#ifdef YYM_RULE_NUMBER
            yy_act = (int) yym_case;
#endif
            goto yym_act;
        }
    }
#if MINLEX_NO_EXIT
yym_give_up:
    return YY_SCAN_ERROR;
#endif
}

#undef YYM_IN_STEP
#define YYM_IN_STEP(yym_statements) yym_statements

#endif
