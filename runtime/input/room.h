#define YYM_MAX_BUFFER (YYM_INT_MAX - 2)

static YYM_INLINE void yym_set_length(YY_BUFFER_STATE yym_buffer, int yym_length)
{
    char *const yym_after = yym_buffer->yy_ch_buf + yym_length;

    yym_buffer->yy_n_chars = yym_length;
    yym_after[0] = yym_after[1] = '\0';
}

#define YYM_LOAD_LENGTH(yym_buffer)                                                                \
    (MINLEX_G(yy_n_chars) = (yym_buffer)->yy_n_chars,                                              \
     MINLEX_G(yym_end) = (yym_buffer)->yy_ch_buf + MINLEX_G(yy_n_chars))

/* An action may point yytext anywhere. */
#define YYM_HOLDS(yym_buffer, yym_p)                                                               \
    ((size_t) (yym_p) - (size_t) (yym_buffer)->yy_ch_buf <= (size_t) (yym_buffer)->yy_n_chars)
#define YYM_TOKEN (YYM_HOLDS(YYM_BUFFER, MINLEX_TEXT) ? MINLEX_TEXT : MINLEX_G(yy_c_buf_p))

#define YYM_HAS_ROOM 0
#define YYM_NO_MEMORY 1
#define YYM_TOO_MUCH_TEXT 2

/* Drops the text before yym_text and yym_cursor, moves the rest to offset yym_front, and leaves
 * room for yym_back bytes after it. Both pointers move along. Memory that belongs to the user is
 * copied, not changed. Returns one of the three above. */
static YYM_COLD int yym_relocate(YY_BUFFER_STATE yym_buffer, char **yym_text, char **yym_cursor,
                                 size_t yym_front, size_t yym_back MINLEX_AND_OWNER)
{
    MINLEX_GUTS;
    char *yym_memory = yym_buffer->yy_ch_buf;
    const int yym_has_text = YYM_HOLDS(yym_buffer, *yym_text);
    const size_t yym_cursor_at = (size_t) (*yym_cursor - yym_memory);
    const size_t yym_text_at = yym_has_text ? (size_t) (*yym_text - yym_memory) : yym_cursor_at;
    const size_t yym_dropped = yym_text_at < yym_cursor_at ? yym_text_at : yym_cursor_at;
    const size_t yym_kept = (size_t) yym_buffer->yy_n_chars - yym_dropped;
    size_t yym_size = (size_t) yym_buffer->yy_buf_size;

    if (yym_front > YYM_MAX_BUFFER - yym_kept || yym_back > YYM_MAX_BUFFER - yym_kept - yym_front)
        return YYM_TOO_MUCH_TEXT;
    while (yym_size < yym_front + yym_kept + yym_back)
        yym_size = yym_size > YYM_MAX_BUFFER / 2 ? YYM_MAX_BUFFER : 2 * yym_size + !yym_size;
    if (!yym_buffer->yy_is_our_buffer)
        yym_memory = (char *) yyalloc(yym_size + 2 MINLEX_AND_SELF);
    else if (yym_size > (size_t) yym_buffer->yy_buf_size)
        yym_memory = (char *) yyrealloc(yym_memory, yym_size + 2 MINLEX_AND_SELF);
    if (!yym_memory)
        return YYM_NO_MEMORY;
    yym_move(yym_memory + yym_front,
             (yym_buffer->yy_is_our_buffer ? yym_memory : yym_buffer->yy_ch_buf) + yym_dropped,
             yym_kept);

    yym_buffer->yy_ch_buf = yym_buffer->yy_buf_pos = yym_memory;
    yym_buffer->yy_buf_size = (int) yym_size;
    yym_buffer->yy_is_our_buffer = 1;
    yym_set_length(yym_buffer, (int) (yym_front + yym_kept));
    if (yym_has_text)
        *yym_text = yym_memory + yym_front + (yym_text_at - yym_dropped);
    *yym_cursor = yym_memory + yym_front + (yym_cursor_at - yym_dropped);
#include "event/buffer_moved"
    return YYM_HAS_ROOM;
}

/* yym_relocate for the current buffer, or else the statement yym_on_failure. */
#define YYM_MAKE_ROOM(yym_front, yym_back, yym_on_failure)                                         \
    do {                                                                                           \
        const int yym_problem = yym_relocate(YYM_BUFFER, &MINLEX_TEXT, &MINLEX_G(yy_c_buf_p),      \
                                             yym_front, yym_back MINLEX_AND_OWN);                  \
        if (yym_problem == YYM_NO_MEMORY)                                                          \
            YYM_FAIL(NO_MEMORY);                                                                   \
        if (yym_problem == YYM_TOO_MUCH_TEXT)                                                      \
            YYM_FAIL(TOKEN_TOO_LONG);                                                              \
        if (yym_problem != YYM_HAS_ROOM)                                                           \
            yym_on_failure;                                                                        \
        YYM_LOAD_LENGTH(YYM_BUFFER);                                                               \
    } while (0)

/* How far to move the text up so that yym_count bytes can go before it: to the end of the buffer,
 * and if that must grow, by enough to keep the cost of each byte constant. */
static YYM_COLD size_t yym_room_in_front(YY_BUFFER_STATE yym_buffer, int yym_count)
{
    const int yym_spare = yym_buffer->yy_buf_size - yym_buffer->yy_n_chars;

    return yym_spare >= yym_count ? (size_t) yym_spare
                                  : (size_t) yym_count + (size_t) yym_buffer->yy_n_chars / 2 + 64;
}
