/* The states of a match:
 *
 *                       +------------------ the action is empty -------------------+
 *                       v                                                          |
 *     next token ---> begin ---> shortcuts -------------------------------> matched ---> action
 *         |                          | restart, or resume                       ^
 *         |                          v                                          | keywords
 *         |                         run, in the tables ------------------> ended
 *         |                          | ^                                     ^
 *         | something unusual        v | stalled                             |
 *         +--------------------> yym_advance --------------------------------+
 *                                    |
 *                                    +---> yywrap, <<EOF>>
 *
 * The run stalls at a NUL, at the end of the buffer, and in a state that does not accept;
 * yym_advance deals with those, and says which way to go on. */
#define YYM_GO_ON 0
#define YYM_MATCHED 1
#define YYM_AT_END 2
#define YYM_FAILED 3

/* gcc makes a table of a switch of returns only if no other statement returns one of its values.
 * One of assignments has no such catch, but needs the type. The value stays a statement, since it
 * may be a macro that has a comma, or brings its own semicolon. */
#if defined YY_DECL_IS_OURS && defined __GNUC__ && !defined __clang__
#define YYM_DECLARE_RESULT int yym_result;
/* clang-format off */
#define YYM_RESULT yym_result = __extension__({
#define YYM_END_RESULT }); break;
/* clang-format on */
#define YYM_RETURN_RESULT return yym_result;
#else
#define YYM_DECLARE_RESULT
#define YYM_RESULT return
#define YYM_END_RESULT
#define YYM_RETURN_RESULT
#endif

#ifdef YYM_RULE_NUMBER
#define YYM_SET_RULE_NUMBER yy_act = (int) YYM_RULE_NUMBER(yym_case)
#else
#define YYM_SET_RULE_NUMBER (void) 0
#endif

#if !MINLEX_HOOKS_IN_YYLEX
#include "match/hooks.h"

#endif
YY_DECL
{
    MINLEX_GUTS;
    char *yy_bp, *yy_cp; /* the start of the match, and how far it has got */
    size_t yym_byte;     /* the one at yy_cp, when the run starts */
    size_t yym_state, yym_case;
    char *yym_stop; /* so that yy_cp has no address, and stays in a register */
    int yym_outcome;
#ifdef YYM_RULE_NUMBER
    int yy_act YYM_UNUSED = 0;
#endif
#include "event/locals"

#include "event/called"
    if (YYM_RARELY(!MINLEX_G(yy_init))) {
#include "match/first_call.h"
        MINLEX_G(yym_unusual) |= YYM_WARY;
    }
#if MINLEX_PROLOGUE
    if (YYM_RARELY(MINLEX_G(yym_unusual))) { /* the code below may count on a buffer */
#define MINLEX_GIVE_UP return YY_SCAN_ERROR
#include "event/checking"
        (void) YYM_HAS_BUFFER();
    }
#endif

    {
#include "slot/yylex_prologue"
#include "slot/stand_in_labels"

#if MINLEX_HOOKS_IN_YYLEX
#include "match/hooks.h"
#endif
#undef YYM_BEFORE_LESS
#undef YYM_AFTER_LESS
#define YYM_BEFORE_LESS                                                                            \
    if (yy_cp == MINLEX_G(yy_c_buf_p) && !(MINLEX_G(yym_unusual) & YYM_MOVED))                     \
    MINLEX_TEXT = yy_bp - YY_MORE_ADJ
#if MINLEX_OWN_TOKEN
#define YYM_AFTER_LESS                                                                             \
    yy_bp = MINLEX_TEXT + YY_MORE_ADJ;                                                             \
    *(yy_cp = MINLEX_G(yy_c_buf_p)) = MINLEX_G(yy_hold_char);                                      \
    YY_RESTORE_YY_MORE_OFFSET YY_DO_BEFORE_ACTION
#else
#define YYM_AFTER_LESS (void) (yy_bp = MINLEX_TEXT + YY_MORE_ADJ, yy_cp = MINLEX_G(yy_c_buf_p))
#endif

        for (;;) {
            if (YYM_RARELY(MINLEX_G(yym_unusual))) {
                yym_state = 0;
                goto yym_ask;
            }
            yy_cp = MINLEX_G(yy_c_buf_p);
            yym_byte = (YY_CHAR) MINLEX_G(yy_hold_char);
            *yy_cp = (char) yym_byte;
#include "event/match_begins"

#if MINLEX_SKIPS
#if !YYM_IS_HOOKED
        yym_begin:
#endif
#endif
            yy_bp = yy_cp;
#ifdef YYM_SHORTCUTS
            YYM_MENTION(yym_found);
#include "slot/shortcuts"
        yym_found:
            if (YYM_MOSTLY(*yy_cp))
                goto yym_matched;
            goto yym_restart;
        yym_restart:
            yy_cp = yy_bp;
            yym_byte = YYM_BYTE_AT(yy_cp);
#endif
            yym_state = YYM_START_STATE;

        yym_run_on:
            yym_stop = yy_cp;
            yym_state = yym_run(yym_state, yym_byte, &yym_stop, MINLEX_G(yym_end));
            yy_cp = yym_stop;
            yym_case = YYM_ACCEPT(yym_state);
            if (YYM_RARELY(!*yy_cp || !yym_case))
                goto yym_stalled;

        yym_ended:
            YYM_RESOLVE(yym_case, yy_bp, yy_cp - yy_bp);
#ifdef YYM_SHORTCUTS
        yym_matched:
#endif
#include "event/matched"
#include "event/text_passed"
#if MINLEX_SKIPS
#if !YYM_IS_HOOKED
            if (yym_case <= YYM_LAST_SKIP && !MINLEX_G(yym_unusual)) {
#include "match/skip.h"
            }
#endif
#endif
#include "match/token.h"

            do { /* so that a break in the hook skips the action */
#if MINLEX_HOOK_ONCE
                YY_RULE_SETUP
#endif
#include "slot/returns"
            yym_dispatch:
                switch (yym_case) {
#include "slot/actions"
                }
            } while (0);
            continue;

        yym_stalled:
            if (YYM_CAN_JUST_BACK_UP()) {
                yym_stop = yy_cp;
                yym_state = yym_back_up(YYM_START_STATE, yy_bp, &yym_stop);
                yy_cp = yym_stop;
                yym_case = YYM_ACCEPT(yym_state);
                goto yym_ended;
            }
            MINLEX_TEXT = yy_bp - YY_MORE_ADJ;
            MINLEX_G(yy_c_buf_p) = yy_cp;
        yym_ask:
            MINLEX_G(yym_state_reached) = (int) yym_state;
            yym_outcome = yym_advance(MINLEX_SELF);
            yym_state = (size_t) MINLEX_G(yym_state_reached);
            yy_cp = MINLEX_G(yy_c_buf_p);
            yy_bp = yym_outcome == YYM_FAILED ? yy_cp : MINLEX_TEXT + YY_MORE_ADJ;
            if (yym_outcome == YYM_FAILED)
                goto yym_give_up;
            yym_byte = YYM_BYTE_AT(yy_cp);
            yym_case = YYM_ACCEPT(yym_state);
            if (yym_outcome == YYM_GO_ON)
                goto yym_run_on;
            if (yym_outcome == YYM_MATCHED)
                goto yym_ended;
#include "event/input_ended"
            goto yym_end_of_input;

#include "event/detours"

        yym_give_up:
#include "event/giving_up"
        yym_end_of_input:
            yym_case = (size_t) YY_STATE_EOF(YY_START);
#ifdef YYM_RULE_NUMBER
            yy_act = (int) yym_case;
#endif
            goto yym_dispatch;
        }
    }
}

#undef YYM_BEFORE_LESS
#undef YYM_AFTER_LESS
#define YYM_BEFORE_LESS (void) 0
#define YYM_AFTER_LESS (void) 0
