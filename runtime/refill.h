#define YYM_MAX_BUFFER (YYM_INT_MAX - 2)

static YYM_COLD void yym_set_length(YY_BUFFER_STATE yym_buffer, int yym_length)
{
    yym_buffer->yy_n_chars = yym_length;
    yym_buffer->yy_ch_buf[yym_length] = yym_buffer->yy_ch_buf[yym_length + 1] = '\0';
}

#define YYM_LOAD_LENGTH(yym_buffer)                                                                \
    (YYM_G(yy_n_chars) = (yym_buffer)->yy_n_chars,                                                 \
     YYM_G(yym_end) = (yym_buffer)->yy_ch_buf + YYM_G(yy_n_chars))

/* Drops the text before yym_text and yym_cursor, moves the rest to offset yym_front, and leaves
 * room for yym_back bytes after it. Both pointers move along. Memory that belongs to the user is
 * copied, not changed. Returns 0, or what went wrong: 1 for no memory, 2 for too much text. */
static YYM_COLD int yym_relocate(YY_BUFFER_STATE yym_buffer, char **yym_text, char **yym_cursor,
                                 size_t yym_front, size_t yym_back MINLEX_AND_SCANNER)
{
    char *yym_memory = yym_buffer->yy_ch_buf;
    const size_t yym_text_at = (size_t) (*yym_text - yym_memory);
    const size_t yym_cursor_at = (size_t) (*yym_cursor - yym_memory);
    const size_t yym_dropped = yym_text_at < yym_cursor_at ? yym_text_at : yym_cursor_at;
    const size_t yym_kept = (size_t) yym_buffer->yy_n_chars - yym_dropped;
    size_t yym_size = (size_t) yym_buffer->yy_buf_size;

    if (yym_front > YYM_MAX_BUFFER - yym_kept || yym_back > YYM_MAX_BUFFER - yym_kept - yym_front)
        return 2;
    if (!yym_buffer->yy_is_our_buffer || yym_front + yym_kept + yym_back > yym_size) {
        yym_size = yym_buffer->yy_is_our_buffer ? 2 * yym_size : (size_t) (YY_BUF_SIZE);
        yym_size = yym_size > YYM_MAX_BUFFER ? YYM_MAX_BUFFER : yym_size;
        yym_size =
            yym_size < yym_front + yym_kept + yym_back ? yym_front + yym_kept + yym_back : yym_size;
        yym_memory = (char *) (yym_buffer->yy_is_our_buffer
                                   ? yyrealloc(yym_memory, yym_size + 2 MINLEX_AND_SELF)
                                   : yyalloc(yym_size + 2 MINLEX_AND_SELF));
        if (!yym_memory)
            return 1;
    }
    if (!yym_buffer->yy_is_our_buffer)
        memcpy(yym_memory + yym_front, yym_buffer->yy_ch_buf + yym_dropped, yym_kept);
    else if (yym_front != yym_dropped)
        memmove(yym_memory + yym_front, yym_memory + yym_dropped, yym_kept);

    yym_buffer->yy_ch_buf = yym_memory;
    yym_buffer->yy_buf_size = (int) yym_size;
    yym_buffer->yy_is_our_buffer = 1;
    yym_set_length(yym_buffer, (int) (yym_front + yym_kept));
    *yym_text = yym_memory + yym_front + (yym_text_at - yym_dropped);
    *yym_cursor = yym_memory + yym_front + (yym_cursor_at - yym_dropped);
#if MINLEX_DOOMED
    if ((size_t) yym_buffer->yym_doomed_at < yym_dropped)
        yym_buffer->yym_doomed_count = 0;
    else if (yym_buffer->yym_doomed_count)
        yym_buffer->yym_doomed_at += (int) yym_front - (int) yym_dropped;
#endif
    return 0;
}

#if MINLEX_ARRAY
#define YYM_MOVE_YYTEXT() ((void) yym_old_token)
#else
#define YYM_MOVE_YYTEXT()                                                                          \
    if ((size_t) yytext - yym_old_token <= (size_t) (YYM_G(yym_end) - YYM_G(yym_token)))           \
    yytext = YYM_G(yym_token) + ((size_t) yytext - yym_old_token)
#endif

/* yym_relocate for the current buffer, or else the statement yym_on_failure. */
#define YYM_RELOCATE(yym_front, yym_back, yym_on_failure)                                          \
    do {                                                                                           \
        const size_t yym_old_token = (size_t) YYM_G(yym_token);                                    \
        const int yym_problem = yym_relocate(yym_buffer, &YYM_G(yym_token), &YYM_G(yy_c_buf_p),    \
                                             yym_front, yym_back MINLEX_AND_SELF);                 \
        if (yym_problem == 1)                                                                      \
            YYM_FAIL(NO_MEMORY);                                                                   \
        if (yym_problem == 2)                                                                      \
            YYM_FAIL(TOKEN_TOO_LONG);                                                              \
        if (yym_problem)                                                                           \
            yym_on_failure;                                                                        \
        YYM_LOAD_LENGTH(yym_buffer);                                                               \
        YYM_MOVE_YYTEXT();                                                                         \
    } while (0)

/* Reads more text into the current buffer, keeping the token and all after it. Returns how many
 * bytes came: 0 at the end of the input, and -1 after an error. */
MINLEX_STATIC YYM_COLD int MINLEX_METHOD yy_get_next_buffer(MINLEX_SCANNER)
{
    MINLEX_GUTS;
    YY_BUFFER_STATE yym_buffer = YY_CURRENT_BUFFER_LVALUE;
    int yym_room, yym_count = 0;
    char *yym_to;

    if (!yym_buffer->yy_fill_buffer || yym_buffer->yy_buffer_status == YY_BUFFER_EOF_PENDING)
        return 0;
    if (yym_buffer->yy_buffer_status == YY_BUFFER_NEW) { /* the user may have set yyin since */
        yym_buffer->yy_buffer_status = YY_BUFFER_NORMAL;
#if MINLEX_CXX
        yym_buffer->yy_input_file = yyin.rdbuf();
        yyin.clear();
#else
        yym_buffer->yy_input_file = yyin;
#endif
    }
#if !MINLEX_CXX
    if (!yym_buffer->yym_knows_if_interactive) {
        const int yym_errno = errno;
        yym_buffer->yy_is_interactive |= YYM_IS_INTERACTIVE(yyin ? yyin : stdin);
        yym_buffer->yym_knows_if_interactive = 1;
        errno = yym_errno;
    }
#endif

    YYM_RELOCATE(0, 1, return -1);
    yym_room = yym_buffer->yy_buf_size - yym_buffer->yy_n_chars;
    if (yym_room > (int) (YY_READ_BUF_SIZE))
        yym_room = (int) (YY_READ_BUF_SIZE);
    yym_to = YYM_G(yym_end);
    {
        YY_INPUT(yym_to, yym_count, yym_room);
    }
    if (yym_count <= 0) {
        yym_count = 0;
        yym_buffer->yy_buffer_status = YY_BUFFER_EOF_PENDING;
    }
    yym_set_length(yym_buffer, yym_buffer->yy_n_chars + yym_count);
    if (YYM_G(yy_c_buf_p) == YYM_G(yym_end))
        YYM_G(yy_hold_char) = *YYM_G(yy_c_buf_p);
    YYM_LOAD_LENGTH(yym_buffer);
#if MINLEX_NO_EXIT
    if (YYM_G(yym_error))
        return -1;
#endif
    return yym_count;
}
