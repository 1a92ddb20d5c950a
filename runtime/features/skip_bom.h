#if MINLEX_NEVER
/* %option skip-bom: a UTF-8 byte-order mark at the start of an input never reaches the rules. More
 * text is awaited only while what has come could still be one. */
#elif MINLEX_AT_BUFFER_FIELDS
int yym_mark_seen; /* how much of a mark the input starts with; all of it once that is settled */
#elif MINLEX_AT_HELPERS

#define YYM_BOM_LENGTH 3
#define YYM_MARK_SEEN YYM_FULL(YYM_BUFFER)->yym_mark_seen

/* How much of a mark some text starts with, or -1 if it starts otherwise. */
static YYM_COLD int yym_mark_in(const char *yym_p, const char *yym_limit)
{
    static const YY_CHAR yym_mark[YYM_BOM_LENGTH] = {0xEF, 0xBB, 0xBF};
    int yym_i;

    for (yym_i = 0; yym_i < YYM_BOM_LENGTH && yym_i < yym_limit - yym_p; yym_i++)
        if ((YY_CHAR) yym_p[yym_i] != yym_mark[yym_i])
            return -1;
    return yym_i;
}
#elif MINLEX_AT_INPUT_READ
if (!yym_count) {
    YYM_MARK_SEEN = 0; /* any more text starts another input */
} else if (YYM_MARK_SEEN < YYM_BOM_LENGTH) {
    char *const yym_start =
        MINLEX_G(yym_end) - yym_count - (YYM_MARK_SEEN < yym_kept ? YYM_MARK_SEEN : yym_kept);
    const int yym_seen = yym_mark_in(yym_start, MINLEX_G(yym_end));

    YYM_MARK_SEEN = yym_seen < 0 ? YYM_BOM_LENGTH : yym_seen;
    if (yym_seen == YYM_BOM_LENGTH) {
        yym_move(yym_start, yym_start + yym_seen,
                 (size_t) (MINLEX_G(yym_end) - yym_start - yym_seen));
        yym_set_length(yym_buffer, yym_buffer->yy_n_chars - yym_seen);
        YYM_LOAD_LENGTH(yym_buffer);
        MINLEX_G(yy_hold_char) = *MINLEX_G(yy_c_buf_p);
#include "event/bom_dropped"
    }
    if (yym_seen > 0 && (yym_seen < YYM_BOM_LENGTH || yym_start == MINLEX_G(yym_end))) {
        /* There is nothing to show yet. If the input ends here, what came of a mark is text. */
        const int yym_old = (int) (yym_start - MINLEX_G(yy_c_buf_p));
        const int yym_result = yy_get_next_buffer(MINLEX_SELF);
        if (yym_result == YYM_EOB_FAILED || MINLEX_G(yym_end) - MINLEX_G(yy_c_buf_p) == yym_old)
            return yym_result;
    }
}
#elif MINLEX_AT_BUFFER_LOADED
if (!yym_buffer->yy_fill_buffer && !YYM_MARK_SEEN) {
    YYM_MARK_SEEN = YYM_BOM_LENGTH;
    if (yym_mark_in(MINLEX_G(yy_c_buf_p), MINLEX_G(yym_end)) == YYM_BOM_LENGTH) {
        MINLEX_TEXT = MINLEX_G(yy_c_buf_p) = yym_buffer->yy_buf_pos += YYM_BOM_LENGTH;
        MINLEX_G(yy_hold_char) = *MINLEX_G(yy_c_buf_p);
#include "event/bom_dropped"
    }
}
#elif MINLEX_AT_CAREFUL_MATCH && MINLEX_PUSH
if (YYM_BUFFER == MINLEX_MY(yym_fed) && !YYM_MARK_SEEN) {
    const int yym_seen = yym_mark_in(yy_bp, MINLEX_G(yym_end));

    if (yym_seen == YYM_BOM_LENGTH) {
        yy_cp = yy_bp += YYM_BOM_LENGTH;
#include "event/bom_dropped"
    } else if (yym_seen >= 0 && YYM_BUFFER->yy_buffer_status != YY_BUFFER_EOF_PENDING) {
        MINLEX_TEXT = yy_bp;
        MINLEX_G(yym_unusual) |= YYM_WARY;
        return YYM_PAUSED;
    }
    YYM_MARK_SEEN = YYM_BOM_LENGTH;
}
#elif MINLEX_AT_RESTARTING
if (YYM_BUFFER_IF_ANY)
    YYM_MARK_SEEN = 0;
#endif
