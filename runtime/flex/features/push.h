// %option push: the program feeds one buffer. A match that comes to its end pauses, and goes on in
// the same state after the next chunk.
#ifndef MINLEX_FLEX_FEATURES_PUSH_H
#define MINLEX_FLEX_FEATURES_PUSH_H

#include "flex/room.h"

/* Whether a match that has come to the end of the buffer must wait for yyfeed. If so, notes where
 * it is: yym_length bytes on from the start state yym_first, in yym_state. */
static int yym_pause(size_t yym_first, size_t yym_state, int yym_length, yyscan_t yyscanner)
{
    GUTS;

    if (YYM_BUFFER != MY(yym_fed) || YYM_BUFFER->yy_buffer_status == YY_BUFFER_EOF_PENDING)
        return 0;
    MY(yym_paused_first) = yym_first;
    MY(yym_paused_state) = yym_state;
    MY(yym_paused_length) = yym_length;
    MY(yym_slow_path) |= YYM_WATCHED;
#if MINLEX_YYMORE && !MINLEX_ARRAY
    G(yy_more_flag) = YY_MORE_ADJ > 0;
#endif
    return 1;
}

/* Goes on with a paused match, unless the start condition has changed since. Returns its state. */
static size_t yym_resume(size_t yym_first, const char **yym_cursor, yyscan_t yyscanner)
{
    GUTS;
    const int yym_length = MY(yym_paused_length);

    MY(yym_paused_length) = 0;
    if (!yym_length || MY(yym_paused_first) != yym_first)
        return yym_first;
    *yym_cursor += yym_length;
    return MY(yym_paused_state);
}

/* The buffer that is fed, made if need be; NULL once its input has ended. */
static YY_BUFFER_STATE yym_open_feed(yyscan_t yyscanner)
{
    GUTS;

#if MINLEX_NO_EXIT
    if (MY(yym_error))
        return NULL;
#endif
    if (!MY(yym_fed))
        (void) YYM_HAS_BUFFER_FOR(NULL);
    if (!MY(yym_fed) || MY(yym_fed)->yy_buffer_status == YY_BUFFER_EOF_PENDING)
        return NULL;
    return MY(yym_fed);
}

int yyfeed(const char *yym_bytes, size_t yym_length, yyscan_t yyscanner)
{
    GUTS;
    YY_BUFFER_STATE yym_buffer = yym_open_feed(yyscanner);
    char *yym_tail;

    if (!yym_buffer)
        return -1;
    if (yym_length > (size_t) (yym_buffer->yy_buf_size - yym_buffer->yy_n_chars) ||
        !yym_buffer->yy_is_our_buffer) {
        /* Spare room in proportion to the text that has to move keeps the cost of each byte
         * constant. While an action has another buffer current, this one has no token. */
        const int yym_is_current = yym_buffer == YYM_BUFFER_IF_ANY;
        const char *yym_kept = yym_is_current ? YYM_TOKEN : yym_buffer->yy_buf_pos;
        const size_t yym_spare =
            (size_t) (yym_buffer->yy_ch_buf + yym_buffer->yy_n_chars - yym_kept) / 2;
        const size_t yym_back = yym_length > YYM_MAX_BUFFER ? yym_length : yym_length + yym_spare;

        yym_tail = yym_buffer->yy_buf_pos;
        if (yym_is_current) {
            MY(yym_slow_path) |= YYM_MOVED;
            YYM_MAKE_ROOM(0, yym_back, return -1);
        } else if (yym_relocate(yym_buffer, &yym_tail, &yym_buffer->yy_buf_pos, 0, yym_back,
                                yyscanner) != YYM_HAS_ROOM) {
            YYM_FAIL(NO_MEMORY);
            return -1;
        }
    }

    yym_tail = yym_buffer->yy_ch_buf + yym_buffer->yy_n_chars;
    if (yym_length)
        yym_move(yym_tail, yym_bytes, yym_length);
    yym_set_length(yym_buffer, yym_buffer->yy_n_chars + (int) yym_length);
    if (yym_buffer == YYM_BUFFER_IF_ANY) {
        YYM_LOAD_LENGTH(yym_buffer);
        if (G(yy_c_buf_p) == yym_tail) { /* the last token's yytext ends here */
            G(yy_hold_char) = *yym_tail;
            *yym_tail = '\0';
        }
    }
    return 0;
}

int yyfeed_end(yyscan_t yyscanner)
{
    YY_BUFFER_STATE yym_buffer = yym_open_feed(yyscanner);

    if (!yym_buffer)
        return -1;
    yym_buffer->yy_buffer_status = YY_BUFFER_EOF_PENDING;
    return 0;
}

#endif
