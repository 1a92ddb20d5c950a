#ifndef MINLEX_FLEX_REFILL_H
#define MINLEX_FLEX_REFILL_H

#include "flex/parts.h"

/* Reads more text into the current buffer, keeping the token and all after it. */
STATIC PER_READ int METHOD yy_get_next_buffer(SCANNER)
{
    GUTS;
    YY_BUFFER_STATE yym_buffer = YYM_BUFFER;

    yym_buffer->yy_n_chars = G(yy_n_chars);
    if (yym_buffer->yy_buffer_status == YY_BUFFER_NEW) { /* the user may have set yyin since */
        yym_buffer->yy_buffer_status = YY_BUFFER_NORMAL;
        yym_buffer->yy_input_file = SOURCE_OF(yyin);
    }

    if (yym_buffer->yy_fill_buffer && yym_buffer->yy_buffer_status != YY_BUFFER_EOF_PENDING) {
        int yym_kept, yym_room, yym_count = 0;
        size_t yym_cursor_at;
#if MINLEX_SKIP_BOM
        int yym_mark_at;
#endif

        // A program can see how much is asked for, so one byte stays free, as with flex.
        if (TOKEN_START != yym_buffer->yy_ch_buf || !yym_buffer->yy_is_our_buffer ||
            yym_buffer->yy_buf_size - yym_buffer->yy_n_chars < 2)
            YYM_MAKE_ROOM(0, 2, return YYM_EOB_FAILED);
        yym_kept = yym_buffer->yy_n_chars;
        yym_room = yym_buffer->yy_buf_size - yym_kept - 1;
        if (yym_room > (int) (YY_READ_BUF_SIZE))
            yym_room = (int) (YY_READ_BUF_SIZE);
        yym_cursor_at = (size_t) (G(yy_c_buf_p) - yym_buffer->yy_ch_buf);
        {
            YYM_OWN_CODE_ENDS
            YY_INPUT((YYM_BUFFER->yy_ch_buf + yym_kept), yym_count, yym_room);
            YYM_OWN_CODE_BEGINS
        }

        /* It may have restarted the buffer, or switched to another. */
        yym_count = yym_count > 0 ? yym_count : 0;
        yym_buffer = YYM_BUFFER_IF_ANY;
        if (!yym_buffer ||
            (size_t) yym_count + (size_t) yym_kept > (size_t) yym_buffer->yy_buf_size) {
            YYM_FAIL(READ);
            return YYM_EOB_FAILED;
        }
        yym_set_length(yym_buffer, yym_kept + yym_count);
#if MINLEX_LOCATIONS
        yym_track_read(YYM_TRACKING, yym_count, yym_kept - (int) yym_cursor_at);
#endif
#if MINLEX_SKIP_BOM
        yym_mark_at = yym_drop_mark(yym_buffer, yym_count AND_OWN);
#endif
        YYM_LOAD_LENGTH(yym_buffer);
        G(yy_c_buf_p) = yym_buffer->yy_ch_buf + yym_cursor_at;
        G(yy_hold_char) = *G(yy_c_buf_p);
#if MINLEX_NO_EXIT
        if (MY(yym_error))
            return YYM_EOB_FAILED;
#endif
#if MINLEX_SKIP_BOM
        if (yym_mark_at >= 0) { /* if the input ends here, the start of a mark is text after all */
            const int yym_result = yy_get_next_buffer(SELF);
            if (yym_result == YYM_EOB_FAILED ||
                MY(yym_end) - G(yy_c_buf_p) == yym_mark_at - (int) yym_cursor_at)
                return yym_result;
        }
#endif
        if (yym_count)
            return EOB_ACT_CONTINUE_SCAN;
        yym_buffer->yy_buffer_status = YY_BUFFER_EOF_PENDING;
    }
    return MY(yym_end) - YYM_TOKEN > YY_MORE_ADJ ? EOB_ACT_LAST_MATCH : EOB_ACT_END_OF_FILE;
}

#endif
