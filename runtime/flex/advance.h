#ifndef MINLEX_FLEX_ADVANCE_H
#define MINLEX_FLEX_ADVANCE_H

#include "flex/token.h"

/* The slow path: a match that may meet NULs, the end of the buffer, or the memo. Across a read it
 * keeps its state, so that a long token takes linear time. Returns its label, and leaves yytext at
 * its start and the cursor at its end. */
STATIC PER_READ int METHOD yym_advance(SCANNER)
{
    GUTS;
    char *yy_bp;
    const char *yym_p;
#if MINLEX_MEMO
    const char *yym_stop;
#endif
    size_t yym_first, yym_state;
#if MINLEX_LOOK_AHEAD
    size_t yym_last_case = 0; /* what the end of the input has decided */
#endif
    int yym_result;

    if (MY(yym_slow_path)) { /* or else yylex has done this */
#if MINLEX_NO_EXIT
        if (MY(yym_error))
            return YYM_FAILED;
#endif
        if (!YYM_HAS_BUFFER())
            return YYM_FAILED;
        MY(yym_slow_path) = MY(yym_input_count) = MY(yym_failed_inputs) = 0;
        yy_bp = G(yy_c_buf_p);
        *yy_bp = G(yy_hold_char);
#if MINLEX_YYMORE && !MINLEX_ARRAY
        YYM_CONTINUE_TOKEN();
#endif
    }
    MY(yym_end) = YYM_BUFFER->yy_ch_buf + G(yy_n_chars);
#if MINLEX_PUSH && MINLEX_SKIP_BOM
    if (!yym_pass_fed_mark(yyscanner))
        return YYM_PAUSED;
#endif
    yym_p = yy_bp = G(yy_c_buf_p);
    yym_state = yym_first = YYM_START_STATE;
#if MINLEX_PUSH
    yym_state = yym_resume(yym_first, &yym_p, yyscanner);
#endif
#if MINLEX_LOOK_BEHIND
    YYM_NOTE_TOKEN_START();
#endif
#if MINLEX_LOCATIONS
    yym_track_no_token(YYM_TRACKING, KEPT_FOR_MATCH);
#endif
#if MINLEX_MEMO
    if (yym_p == yy_bp && yym_knows_failures(YYM_BUFFER, yym_p AND_OWN)) {
        yym_state = yym_run_with_memo(&MY(yym_failures), yym_state, &yym_p, MY(yym_end));
        if (yym_p < MY(yym_end))
            goto yym_stopped;
    }
#endif

    for (;;) {
        yym_state = yym_run(yym_state, &yym_p, MY(yym_end));
#if MINLEX_MAX_TOKEN
        if (yym_p - yy_bp > YYM_MAX_TOKEN - KEPT_FOR_MATCH)
            goto yym_stopped;
#endif
#if MINLEX_DEBUG
#if MINLEX_BATCH
        if (yy_flex_debug && !*yym_p)
#else
        if (yy_flex_debug && !*yym_p && YYM_CAN_MOVE(yym_state))
#endif
            YYM_DEBUG_NOTE("--(end of buffer or a NUL)\n");
#endif
        if (yym_p < MY(yym_end)) {
            const size_t yym_next = *yym_p ? 0 : yym_step(yym_state, 0);
            if (!yym_next)
                goto yym_stopped;
            yym_state = yym_next;
            yym_p++;
#if !MINLEX_BATCH || MINLEX_PUSH
#if MINLEX_LOOK_AHEAD
        } else if (!YYM_CAN_MOVE(yym_state) && !YYM_CASE_AT_END(yym_state)) {
#else
        } else if (!YYM_CAN_MOVE(yym_state)) {
#endif
            goto yym_stopped; /* the token is certain, and a read might block */
#endif
        } else {
            const int yym_length = (int) (yym_p - yy_bp);

            // All is left as it should be found if YY_INPUT never returns. As in flex, yyleng
            // counts the NUL that ends the buffer.
            TOKEN_START = yy_bp - YY_MORE_ADJ;
            G(yy_c_buf_p) = yy_bp;
            G(yy_hold_char) = *yy_bp;
#if MINLEX_PUSH
            if (yym_pause(yym_first, yym_state, yym_length, yyscanner))
                return YYM_PAUSED;
#endif
#if MINLEX_ARRAY
            KEPT_IN_TOKEN = KEPT_FOR_MATCH;
            (void) yym_copy_text(yytext, KEPT_FOR_MATCH, yy_bp, yym_p);
#endif
            yyleng = YY_MORE_ADJ + yym_length + 1;
            yym_result = yy_get_next_buffer(SELF);
            if (yym_result == YYM_EOB_FAILED)
                return YYM_FAILED;
            if (yym_result == EOB_ACT_END_OF_FILE)
                return YYM_AT_END;
            yy_bp = G(yy_c_buf_p);
            yym_p = yy_bp + yym_length;
            if (YYM_RARELY(yym_first != YYM_START_STATE || MY(yym_slow_path) & YYM_MOVED)) {
                /* YY_INPUT has changed the start condition or the buffer. */
                MY(yym_slow_path) = YYM_WATCHED;
                yym_state = yym_first = YYM_START_STATE;
                yym_p = yy_bp;
            } else if (yym_result == EOB_ACT_LAST_MATCH) {
#if MINLEX_LOOK_AHEAD
                yym_last_case = YYM_CASE_AT_END(yym_state);
#endif
                goto yym_stopped;
            }
        }
    }

yym_stopped:
#if MINLEX_MAX_TOKEN
    if (yym_p - yy_bp > YYM_MAX_TOKEN - KEPT_FOR_MATCH) {
        YYM_FAIL(TOKEN_TOO_LONG);
        return YYM_FAILED;
    }
#endif
#if MINLEX_LOOK_AHEAD
    if (yym_last_case) {
#if MINLEX_MEMO
        yym_forget_failures(YYM_BUFFER AND_OWN);
#endif
        TOKEN_START = yy_bp - YY_MORE_ADJ;
        G(yy_c_buf_p) = MY(yym_end);
        yym_result = (int) yym_last_case;
        return yym_result;
    }
#endif
#if MINLEX_DEBUG
    if (yy_flex_debug && !yym_label_of(yym_state))
        YYM_DEBUG_NOTE("--scanner backing up\n");
#endif
#if MINLEX_MEMO
    yym_stop = yym_p;
#endif
#if MINLEX_BACKS_UP
    if (!yym_label_of(yym_state))
        yym_state = yym_back_up(yym_first, yy_bp, &yym_p);
#endif
#if MINLEX_MEMO
    yym_note_match(YYM_BUFFER, yy_bp, yym_p, yym_stop, yym_state AND_OWN);
#endif
    TOKEN_START = yy_bp - YY_MORE_ADJ;
    G(yy_c_buf_p) = yy_bp + (yym_p - yy_bp);
    yym_result = (int) yym_resolve(yym_label_of(yym_state), yy_bp, yym_p);
    return yym_result;
}

#endif
