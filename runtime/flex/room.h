// Making room in a buffer, and making it ready for another input.
#ifndef MINLEX_FLEX_ROOM_H
#define MINLEX_FLEX_ROOM_H

#include "flex/defaults.h"

#if MINLEX_MEMO
#include "flex/features/failures.h"

#endif
#define YYM_MAX_BUFFER (YYM_INT_MAX - 2)
#define YYM_LOAD_LENGTH(yym_buffer)                                                                \
    (G(yy_n_chars) = (yym_buffer)->yy_n_chars,                                                     \
     MY(yym_end) = (yym_buffer)->yy_ch_buf + G(yy_n_chars))

// An action may point yytext anywhere, so the token is taken to start at the cursor if need be.
#define YYM_HOLDS(yym_buffer, yym_p)                                                               \
    ((size_t) (yym_p) - (size_t) (yym_buffer)->yy_ch_buf <= (size_t) (yym_buffer)->yy_n_chars)
#define YYM_TOKEN (YYM_HOLDS(YYM_BUFFER, TOKEN_START) ? TOKEN_START : G(yy_c_buf_p))

static YYM_INLINE void yym_set_length(YY_BUFFER_STATE yym_buffer, int yym_length)
{
    char *const yym_after = yym_buffer->yy_ch_buf + yym_length;

    yym_buffer->yy_n_chars = yym_length;
    yym_after[0] = yym_after[1] = '\0';
}

enum { YYM_HAS_ROOM, YYM_NO_MEMORY, YYM_TOO_MUCH_TEXT };

/* Drops the text before yym_text and yym_cursor, moves the rest to offset yym_front, and leaves
 * room for yym_back bytes after it. Both pointers move along. Memory that belongs to the user is
 * copied, not changed. Returns one of the three above. */
static YYM_COLD int yym_relocate(YY_BUFFER_STATE yym_buffer, char **yym_text, char **yym_cursor,
                                 size_t yym_front, size_t yym_back AND_OWNER)
{
    GUTS;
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
        yym_memory = (char *) yyalloc(yym_size + 2 AND_SELF);
    else if (yym_size > (size_t) yym_buffer->yy_buf_size)
        yym_memory = (char *) yyrealloc(yym_memory, yym_size + 2 AND_SELF);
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
#if MINLEX_MEMO
    yym_forget_failures(yym_buffer AND_OWN); /* finding them again costs no more than the move */
#endif
    return YYM_HAS_ROOM;
}

/* yym_relocate for the current buffer, or else the statement yym_on_failure. */
#define YYM_MAKE_ROOM(yym_front, yym_back, yym_on_failure)                                         \
    do {                                                                                           \
        const int yym_problem =                                                                    \
            yym_relocate(YYM_BUFFER, &TOKEN_START, &G(yy_c_buf_p), yym_front, yym_back AND_OWN);   \
        if (yym_problem == YYM_NO_MEMORY)                                                          \
            YYM_FAIL(NO_MEMORY);                                                                   \
        if (yym_problem == YYM_TOO_MUCH_TEXT)                                                      \
            YYM_FAIL(TOKEN_TOO_LONG);                                                              \
        if (yym_problem != YYM_HAS_ROOM)                                                           \
            yym_on_failure;                                                                        \
        YYM_LOAD_LENGTH(YYM_BUFFER);                                                               \
    } while (0)
#if MINLEX_KEEP_unput || MINLEX_ARRAY

// How far to move the text up so that yym_count bytes can go before it: to the end of the buffer,
// and if that must grow, by enough to keep the cost of each byte constant.
static YYM_COLD size_t yym_room_in_front(YY_BUFFER_STATE yym_buffer, int yym_count)
{
    const int yym_spare = yym_buffer->yy_buf_size - yym_buffer->yy_n_chars;

    return yym_spare >= yym_count ? (size_t) yym_spare
                                  : (size_t) yym_count + (size_t) yym_buffer->yy_n_chars / 2 + 64;
}
#endif

/* Makes a buffer read a file afresh, as yyrestart would, but leaves its text: yytext lives on. */
static YYM_COLD void yym_reopen(YY_BUFFER_STATE yym_buffer, STREAM yym_file AND_OWNER)
{
    GUTS;
#if MINLEX_CXX
    yym_buffer->yy_is_interactive = 0;
#else
    const int yym_errno = errno;

    yym_buffer->yy_is_interactive = YYM_IS_INTERACTIVE(yym_file);
    errno = yym_errno;
#endif
    yym_buffer->yy_input_file = SOURCE_OF(yym_file);
    yym_buffer->yy_fill_buffer = yym_buffer->yy_at_bol = 1;
    yym_buffer->yy_buffer_status = YY_BUFFER_NEW;
#if MINLEX_LOOK_BEHIND
    YYM_FULL(yym_buffer)->yym_past.yym_before = 0;
#endif
#if MINLEX_MEMO
    yym_forget_failures(yym_buffer AND_OWN);
#endif
}
#if !MINLEX_PUSH

#if MINLEX_CXX
#define YYM_REOPEN() (yym_clear(yyin), yym_reopen(YYM_BUFFER, yyin AND_OWN))
#else
#define YYM_REOPEN() yym_reopen(YYM_BUFFER, yyin AND_OWN)
#endif

/* Asks yywrap, and is true if there is no more input. yym_ready makes the buffer ready for yyin
 * again: before yywrap, which may rewind the file, and after, unless that has switched buffers. */
#define YYM_WRAPS_UP(yym_ready)                                                                    \
    (YYM_BUFFER->yy_fill_buffer ? (void) (yym_ready) : (void) 0,                                   \
     G(yy_did_buffer_switch_on_eof) = 0,                                                           \
     yywrap(SELF)                                           ? 1                                    \
     : G(yy_did_buffer_switch_on_eof) || !YYM_BUFFER_IF_ANY ? 0                                    \
                                                            : (yym_ready, 0))
#endif

#endif
