#define YY_MAX_BUFFER (INT_MAX - 2)

static YY_COLD void yy_set_length(YY_BUFFER_STATE yy_buffer, int yy_length)
{
    yy_buffer->yy_n_chars = yy_length;
    yy_buffer->yy_ch_buf[yy_length] = yy_buffer->yy_ch_buf[yy_length + 1] = '\0';
}

#define YY_LOAD_LENGTH(yy_buffer)                                                                  \
    (YY_G(yy_n_chars) = (yy_buffer)->yy_n_chars,                                                   \
     YY_G(yy_end) = (yy_buffer)->yy_ch_buf + YY_G(yy_n_chars))

/* Drops the text before yy_text and yy_cursor, moves the rest to offset yy_front, and leaves room
 * for yy_back bytes after it. Both pointers move along. Memory that belongs to the user is copied,
 * not changed. Returns 0, or what went wrong: 1 for no memory, 2 for too much text. */
static YY_COLD int yy_relocate(YY_BUFFER_STATE yy_buffer, char **yy_text, char **yy_cursor,
                               size_t yy_front, size_t yy_back MINLEX_AND_SCANNER)
{
    char *yy_memory = yy_buffer->yy_ch_buf;
    const size_t yy_text_at = (size_t) (*yy_text - yy_memory);
    const size_t yy_cursor_at = (size_t) (*yy_cursor - yy_memory);
    const size_t yy_dropped = yy_text_at < yy_cursor_at ? yy_text_at : yy_cursor_at;
    const size_t yy_kept = (size_t) yy_buffer->yy_n_chars - yy_dropped;
    size_t yy_size = (size_t) yy_buffer->yy_buf_size;

    if (yy_front > YY_MAX_BUFFER - yy_kept || yy_back > YY_MAX_BUFFER - yy_kept - yy_front)
        return 2;
    if (!yy_buffer->yy_is_our_buffer || yy_front + yy_kept + yy_back > yy_size) {
        yy_size = yy_buffer->yy_is_our_buffer ? 2 * yy_size : (size_t) (YY_BUF_SIZE);
        yy_size = yy_size > YY_MAX_BUFFER ? YY_MAX_BUFFER : yy_size;
        yy_size = yy_size < yy_front + yy_kept + yy_back ? yy_front + yy_kept + yy_back : yy_size;
        yy_memory = (char *) (yy_buffer->yy_is_our_buffer
                                  ? yyrealloc(yy_memory, yy_size + 2 MINLEX_AND_SELF)
                                  : yyalloc(yy_size + 2 MINLEX_AND_SELF));
        if (!yy_memory)
            return 1;
    }
    if (!yy_buffer->yy_is_our_buffer)
        memcpy(yy_memory + yy_front, yy_buffer->yy_ch_buf + yy_dropped, yy_kept);
    else if (yy_front != yy_dropped)
        memmove(yy_memory + yy_front, yy_memory + yy_dropped, yy_kept);

    yy_buffer->yy_ch_buf = yy_memory;
    yy_buffer->yy_buf_size = (int) yy_size;
    yy_buffer->yy_is_our_buffer = 1;
    yy_set_length(yy_buffer, (int) (yy_front + yy_kept));
    *yy_text = yy_memory + yy_front + (yy_text_at - yy_dropped);
    *yy_cursor = yy_memory + yy_front + (yy_cursor_at - yy_dropped);
#if MINLEX_DOOMED
    if ((size_t) yy_buffer->yy_doomed_at < yy_dropped)
        yy_buffer->yy_doomed_count = 0;
    else if (yy_buffer->yy_doomed_count)
        yy_buffer->yy_doomed_at += (int) yy_front - (int) yy_dropped;
#endif
    return 0;
}

/* yy_relocate for the current buffer, or else the statement yy_on_failure. */
#define YY_RELOCATE(yy_front, yy_back, yy_on_failure)                                              \
    do {                                                                                           \
        const int yy_problem = yy_relocate(yy_buffer, &yytext_ptr, &YY_G(yy_c_buf_p), yy_front,    \
                                           yy_back MINLEX_AND_SELF);                               \
        if (yy_problem == 1)                                                                       \
            YY_FAIL(NO_MEMORY);                                                                    \
        if (yy_problem == 2)                                                                       \
            YY_FAIL(TOKEN_TOO_LONG);                                                               \
        if (yy_problem)                                                                            \
            yy_on_failure;                                                                         \
        YY_LOAD_LENGTH(yy_buffer);                                                                 \
    } while (0)

/* Reads more text into the current buffer, keeping the token and all after it. Returns how many
 * bytes came: 0 at the end of the input, and -1 after an error. */
MINLEX_STATIC YY_COLD int MINLEX_METHOD yy_get_next_buffer(MINLEX_SCANNER)
{
    MINLEX_GUTS;
    YY_BUFFER_STATE yy_buffer = YY_CURRENT_BUFFER_LVALUE;
    int yy_room, yy_count = 0;
    char *yy_to;

    if (!yy_buffer->yy_fill_buffer || yy_buffer->yy_buffer_status == YY_BUFFER_EOF_PENDING)
        return 0;
    if (yy_buffer->yy_buffer_status == YY_BUFFER_NEW) { /* the user may have set yyin since */
        yy_buffer->yy_buffer_status = YY_BUFFER_NORMAL;
#if MINLEX_CXX
        yy_buffer->yy_input_file = yyin.rdbuf();
        yyin.clear();
#else
        yy_buffer->yy_input_file = yyin;
#endif
    }
#if !MINLEX_CXX
    yyin = yyin ? yyin : stdin;
    if (!yy_buffer->yy_knows_if_interactive) {
        const int yy_errno = errno;
        yy_buffer->yy_is_interactive = YY_IS_INTERACTIVE(yyin);
        yy_buffer->yy_knows_if_interactive = 1;
        errno = yy_errno;
    }
#endif

    YY_RELOCATE(0, 1, return -1);
    yy_room = yy_buffer->yy_buf_size - yy_buffer->yy_n_chars;
    if (yy_room > (int) (YY_READ_BUF_SIZE))
        yy_room = (int) (YY_READ_BUF_SIZE);
    yy_to = YY_G(yy_end);
    {
        YY_INPUT(yy_to, yy_count, yy_room);
    }
    if (yy_count <= 0) {
        yy_count = 0;
        yy_buffer->yy_buffer_status = YY_BUFFER_EOF_PENDING;
    }
    yy_set_length(yy_buffer, yy_buffer->yy_n_chars + yy_count);
    if (YY_G(yy_c_buf_p) == YY_G(yy_end))
        YY_G(yy_hold_char) = *YY_G(yy_c_buf_p);
    YY_LOAD_LENGTH(yy_buffer);
#if MINLEX_NO_EXIT
    if (YY_G(yy_error))
        return -1;
#endif
    return yy_count;
}
