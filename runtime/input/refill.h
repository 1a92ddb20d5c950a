/* Reads more text into the current buffer, keeping the token and all after it. */
MINLEX_STATIC MINLEX_PER_READ int MINLEX_METHOD yy_get_next_buffer(MINLEX_SCANNER)
{
    MINLEX_GUTS;
    YY_BUFFER_STATE yym_buffer = YYM_BUFFER;

    yym_buffer->yy_n_chars = MINLEX_G(yy_n_chars);
    if (yym_buffer->yy_buffer_status == YY_BUFFER_NEW) { /* the user may have set yyin since */
        yym_buffer->yy_buffer_status = YY_BUFFER_NORMAL;
#if MINLEX_CXX
        yym_buffer->yy_input_file = yyin.rdbuf();
#else
        yym_buffer->yy_input_file = yyin;
#endif
    }

    if (yym_buffer->yy_fill_buffer && yym_buffer->yy_buffer_status != YY_BUFFER_EOF_PENDING) {
        int yym_kept, yym_room, yym_count = 0;
        size_t yym_cursor_at;

        /* A program can see how much is asked for, so one byte stays free, as with flex. */
        if (MINLEX_TEXT != yym_buffer->yy_ch_buf || !yym_buffer->yy_is_our_buffer ||
            yym_buffer->yy_buf_size - yym_buffer->yy_n_chars < 2)
            YYM_MAKE_ROOM(0, 2, return YYM_EOB_FAILED);
        yym_kept = yym_buffer->yy_n_chars;
        yym_room = yym_buffer->yy_buf_size - yym_kept - 1;
        if (yym_room > (int) (YY_READ_BUF_SIZE))
            yym_room = (int) (YY_READ_BUF_SIZE);
        yym_cursor_at = (size_t) (MINLEX_G(yy_c_buf_p) - yym_buffer->yy_ch_buf);
        {
            YY_INPUT((YYM_BUFFER->yy_ch_buf + yym_kept), yym_count, yym_room);
        }

        /* It may have restarted the buffer, or switched to another. */
        yym_count = yym_count > 0 ? yym_count : 0;
        yym_buffer = YYM_BUFFER_IF_ANY;
        if (!yym_buffer || yym_count > yym_buffer->yy_buf_size - yym_kept) {
            YYM_FAIL(READ);
            return YYM_EOB_FAILED;
        }
        yym_set_length(yym_buffer, yym_kept + yym_count);
        YYM_LOAD_LENGTH(yym_buffer);
        MINLEX_G(yy_c_buf_p) = yym_buffer->yy_ch_buf + yym_cursor_at;
        MINLEX_G(yy_hold_char) = *MINLEX_G(yy_c_buf_p);
#include "event/input_read"
        if (yym_count)
            return EOB_ACT_CONTINUE_SCAN;
        yym_buffer->yy_buffer_status = YY_BUFFER_EOF_PENDING;
    }
    return MINLEX_G(yym_end) - YYM_TOKEN > YY_MORE_ADJ ? EOB_ACT_LAST_MATCH : EOB_ACT_END_OF_FILE;
}
