/* With more text than this ahead, a match is worth handing back to the run. */
#define YYM_WORTH_A_RUN 8

#define YYM_LEAVE(yym_outcome)                                                                     \
    (MINLEX_TEXT = yy_bp - YY_MORE_ADJ, MINLEX_G(yy_c_buf_p) = yy_cp,                              \
     MINLEX_G(yym_state_reached) = (int) yym_state, yym_outcome)

/* Takes a stalled match further. It starts at the token, has come to the cursor and is in
 * yym_state_reached; state 0 asks for a new match at the cursor. All three are left the same way.
 */
MINLEX_STATIC MINLEX_PER_READ int MINLEX_METHOD yym_advance(MINLEX_SCANNER)
{
    MINLEX_GUTS;
    size_t yym_state = (size_t) MINLEX_G(yym_state_reached), yym_first;
    char *yy_bp, *yy_cp, *yym_match_end;

    if (yym_state) {
        yy_bp = MINLEX_TEXT + YY_MORE_ADJ;
        yy_cp = MINLEX_G(yy_c_buf_p);
        yym_first = YYM_START_STATE;
    } else {
#define MINLEX_GIVE_UP return YYM_FAILED
#include "event/checking"
        if (!YYM_HAS_BUFFER())
            return YYM_FAILED;
        MINLEX_G(yym_unusual) = MINLEX_G(yym_taken) = MINLEX_MY(yym_overdrawn) = 0;
        yy_cp = MINLEX_G(yy_c_buf_p);
        *yy_cp = MINLEX_G(yy_hold_char);
#include "event/match_begins"
        yy_bp = yy_cp;
        yym_state = yym_first = YYM_START_STATE;
#include "event/careful_match"
    }
    MINLEX_G(yym_end) = YYM_BUFFER->yy_ch_buf + MINLEX_G(yy_n_chars);

    for (;;) {
#include "event/stalled"
        if (yy_cp < MINLEX_G(yym_end)) {
            const size_t yym_next = YYM_STEP_AT(yym_state, yy_cp);
            if (!yym_next)
                goto yym_settle;
            yym_state = yym_next;
            if (*++yy_cp && MINLEX_G(yym_end) - yy_cp > YYM_WORTH_A_RUN && yym_can_move(yym_state))
                return YYM_LEAVE(YYM_GO_ON);
#if !MINLEX_BATCH || MINLEX_PUSH
        } else if (!yym_can_move(yym_state)) {
            goto yym_settle; /* the token is certain, and a read might block */
#endif
        } else {
            const int yym_length = (int) (yy_cp - yy_bp);
            int yym_result;

#include "event/ran_out"
            /* As it should be found if YY_INPUT never returns. */
            MINLEX_TEXT = yy_bp - YY_MORE_ADJ;
            MINLEX_G(yy_c_buf_p) = yy_bp;
            MINLEX_G(yy_hold_char) = *yy_bp;
#include "event/input_wanted"
            yym_result = yy_get_next_buffer(MINLEX_SELF);
            if (yym_result == YYM_EOB_FAILED)
                return YYM_FAILED;
            if (yym_result == EOB_ACT_END_OF_FILE)
                return YYM_AT_END;
            yy_bp = MINLEX_G(yy_c_buf_p);
            yy_cp = yy_bp + yym_length;
            if (YYM_RARELY(yym_first != YYM_START_STATE || MINLEX_G(yym_unusual) & YYM_MOVED)) {
                /* YY_INPUT has changed the start condition or the buffer. */
                MINLEX_G(yym_unusual) = YYM_WARY;
                yym_state = yym_first = YYM_START_STATE;
                yy_cp = yy_bp;
            } else if (yym_result == EOB_ACT_LAST_MATCH) {
                goto yym_settle;
            }
        }
    }

yym_settle:
#include "event/stopped"
    yym_match_end = yy_cp;
    if (!YYM_ACCEPT(yym_state))
        yym_state = yym_back_up(yym_first, yy_bp, &yym_match_end);
#include "event/backing_up"
    yy_cp = yym_match_end;
    return YYM_LEAVE(YYM_MATCHED);
}
