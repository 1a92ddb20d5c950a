// tracker_type.h states the rule that these functions follow.
#ifndef MINLEX_FLEX_FEATURES_TRACKER_H
#define MINLEX_FLEX_FEATURES_TRACKER_H

#include "flex/own_fields.h"
#include "text/positions.h"

#define YYM_HISTORY(yym_index) yym_self->yym_history[(yym_index) % YYM_HISTORY_SIZE]

/* Returns the position of the cursor, which may then move without the token. */
static struct yym_position *yym_detach(struct yym_tracker *yym_self, const yy_location_t *yym_token)
{
    if (!yym_self->yym_is_detached)
        yym_self->yym_now.yym_span = *yym_token;
    yym_self->yym_is_detached = 1;
    return &yym_self->yym_now;
}

/* Makes the token end at the cursor. Anything that the next token must heed keeps it detached. */
static void yym_attach(struct yym_tracker *yym_self, yy_location_t *yym_token)
{
    const struct yym_position *const yym_now = &yym_self->yym_now;

    *yym_token = yym_now->yym_span;
    yym_self->yym_is_detached = yym_now->yym_inserted || yym_self->yym_inserted_in_token ||
                                yym_now->yym_is_padded || yym_now->yym_is_preset;
}

/* The text before the cursor is no longer the text that leads to its position. */
static YYM_COLD void yym_forget_history(struct yym_tracker *yym_self)
{
    yym_collapse(&yym_self->yym_now.yym_span);
    yym_self->yym_history_start = yym_self->yym_history_end;
}

static YYM_COLD void yym_begin_input(struct yym_tracker *yym_self)
{
    struct yym_position *const yym_now = &yym_self->yym_now;

    yym_start_input(&yym_now->yym_span);
    yym_now->yym_inserted = yym_now->yym_padding_passed = 0;
    yym_now->yym_failed_reads = 0;
    yym_now->yym_is_padded = yym_now->yym_has_ended = yym_now->yym_is_preset = 0;
    yym_now->yym_has_begun = 1;
    yym_forget_history(yym_self);
}

/* Does what yym_extend does, and keeps the history. */
static void yym_count_text(struct yym_tracker *yym_self, yy_location_t *yym_span, const char *yym_p,
                           const char *yym_limit, const char *yym_readable)
{
    yym_add_length(yym_span, yym_p, yym_limit);
    for (; (yym_p = yym_find_special(yym_p, yym_limit, yym_readable)) < yym_limit; yym_p++) {
        const int yym_column = yym_column_at(yym_span, yym_p, yym_limit);

        yym_count_special(yym_span, yym_p, yym_limit);
#if MINLEX_UNICODE
        if (!YYM_RESETS_COLUMN(*yym_p))
            continue;
#endif
        YYM_HISTORY(yym_self->yym_history_end++) = yym_column;
    }
}

/* Moves the detached cursor over some text. Returns how many of its bytes were inserted ones. */
static int yym_move_forward(struct yym_tracker *yym_self, const char *yym_p, const char *yym_limit)
{
    struct yym_position *const yym_now = &yym_self->yym_now;
    const int yym_inserted = yym_now->yym_inserted < yym_limit - yym_p ? yym_now->yym_inserted
                                                                       : (int) (yym_limit - yym_p);

    if (yym_p < yym_limit)
        yym_now->yym_is_preset = 0;
    yym_now->yym_inserted -= yym_inserted;
    yym_p += yym_inserted;
    if (yym_now->yym_is_padded) {
        const yy_offset_t yym_left = yym_now->yym_end_offset - yym_now->yym_span.last_offset;

        for (; (yy_offset_t) (yym_limit - yym_p) > yym_left; yym_limit--)
            yym_now->yym_padding_passed++;
    }
    yym_count_text(yym_self, &yym_now->yym_span, yym_p, yym_limit, yym_limit);
    return yym_inserted;
}

/* Returns the column in which a span ends, by counting its last line in the text of its token. */
static int yym_recount_column(const struct yym_tracker *yym_self, const yy_location_t *yym_span,
                              const char *yym_text, size_t yym_size)
{
    const size_t yym_first = (size_t) yym_self->yym_inserted_in_token;
    const yy_offset_t yym_wanted = yym_first + (yym_span->last_offset - yym_span->first_offset);
    const size_t yym_last = yym_wanted < yym_size ? (size_t) yym_wanted : yym_size;
    size_t yym_at = yym_last;
    yy_location_t yym_line = *yym_span;

    while (yym_at > yym_first && yym_text[--yym_at] != '\n')
        continue;
    yym_line.last_column = yym_line.first_column;
    yym_extend(&yym_line, yym_text + yym_at, yym_text + yym_last, yym_text + yym_last);
    return yym_line.last_column;
}

/* Applies the rule to the text from yym_p to yym_limit, which is given back at the detached cursor.
 * Nothing is placed before the start of yym_bound, whose text is the yym_size bytes at yym_text. */
static void yym_move_back(struct yym_tracker *yym_self, const char *yym_p, const char *yym_limit,
                          const yy_location_t *yym_bound, const char *yym_text, size_t yym_size)
{
    struct yym_position *const yym_now = &yym_self->yym_now;
    yy_location_t yym_before = *yym_bound, yym_again;
    const char *yym_from;
    unsigned long yym_entry = yym_self->yym_history_end;
    int yym_column_is_lost = 0;

    if (yym_entry - yym_self->yym_history_start > YYM_HISTORY_SIZE)
        yym_self->yym_history_start = yym_entry - YYM_HISTORY_SIZE;
    yym_now->yym_failed_reads = 0;
    for (; yym_limit > yym_p && yym_now->yym_padding_passed; yym_limit--)
        yym_now->yym_padding_passed--;

    yym_before.last_line = yym_now->yym_span.last_line;
    yym_before.last_column = yym_now->yym_span.last_column;
    yym_before.last_offset = yym_now->yym_span.last_offset;
    for (yym_from = yym_limit; yym_from > yym_p && !yym_now->yym_inserted &&
                               yym_before.last_offset > yym_before.first_offset;) {
        const char yym_c = *--yym_from;

        yym_before.last_offset--;
        YYM_COUNT_UP(yym_before.last_line, -(yym_c == '\n'));
        if (!YYM_RESETS_COLUMN(yym_c))
            YYM_COUNT_UP(yym_before.last_column, -!YYM_IS_SPECIAL(yym_c));
        else if (yym_entry != yym_self->yym_history_start)
            yym_before.last_column = YYM_HISTORY(--yym_entry);
        else
            yym_column_is_lost = 1;
    }
    if (yym_column_is_lost)
        yym_before.last_column = yym_recount_column(yym_self, &yym_before, yym_text, yym_size);

    /* It need not be the text that was there, so the place has to be checked. */
    yym_again = yym_before;
    yym_extend(&yym_again, yym_from, yym_limit, yym_limit);
    if (yym_again.last_column != yym_now->yym_span.last_column ||
        yym_before.last_line < yym_before.first_line ||
        yym_before.last_column <
            (yym_before.last_line == yym_before.first_line ? yym_before.first_column : 1)) {
        yym_now->yym_inserted += (int) (yym_limit - yym_p);
        return;
    }
    yym_now->yym_span.last_line = yym_before.last_line;
    yym_now->yym_span.last_column = yym_before.last_column;
    yym_now->yym_span.last_offset = yym_before.last_offset;
    yym_now->yym_inserted += (int) (yym_from - yym_p);
    yym_self->yym_history_end = yym_entry;
}

/* Locates a match that begins at the detached cursor. */
static YYM_APART void yym_locate(struct yym_tracker *yym_self, yy_location_t *yym_token,
                                 const char *yym_p, const char *yym_limit, int yym_kept)
{
    yy_location_t *const yym_span = &yym_self->yym_now.yym_span;

    if (yym_kept) {
        yym_span->first_line = yym_token->first_line;
        yym_span->first_column = yym_token->first_column;
        yym_span->first_offset = yym_token->first_offset;
    } else {
        yym_collapse(yym_span);
        yym_self->yym_inserted_in_token = 0;
    }
    yym_self->yym_inserted_in_token += yym_move_forward(yym_self, yym_p, yym_limit);
    yym_attach(yym_self, yym_token);
}

/* Locates the token anew, now that it has yym_length bytes and the cursor has been moved to suit.
 */
static void yym_resize_token(struct yym_tracker *yym_self, yy_location_t *yym_token, int yym_length,
                             const char *yym_text, size_t yym_size)
{
    const struct yym_position *const yym_now = &yym_self->yym_now;
    const yy_location_t *const yym_span = &yym_now->yym_span;
    size_t yym_first, yym_last = (size_t) yym_length;

    /* Only the bytes from yym_first to yym_last have a width. */
    if (yym_self->yym_inserted_in_token > yym_length)
        yym_self->yym_inserted_in_token = yym_length;
    yym_first = (size_t) yym_self->yym_inserted_in_token;
    if (yym_now->yym_is_padded &&
        yym_last - yym_first > yym_now->yym_end_offset - yym_token->first_offset)
        yym_last = yym_first + (size_t) (yym_now->yym_end_offset - yym_token->first_offset);

    if (yym_span->first_offset == yym_token->first_offset &&
        yym_span->first_line == yym_token->first_line &&
        yym_span->first_column == yym_token->first_column &&
        yym_span->last_offset - yym_span->first_offset == yym_last - yym_first) {
        yym_attach(yym_self, yym_token);
        return;
    }

    /* The token does not end at the cursor, as after input(), so it is counted again. */
    yym_token->last_line = yym_token->first_line;
    yym_token->last_column = yym_token->first_column;
    yym_token->last_offset = yym_token->first_offset;
    yym_last = yym_last < yym_size ? yym_last : yym_size;
    if (yym_first < yym_last)
        yym_extend(yym_token, yym_text + yym_first, yym_text + yym_last, yym_text + yym_last);
}

/* The rest is the interface, with one function for each thing that happens. In all of them
 * yym_token is yylocation, and yym_kept is how many bytes of yytext yymore has kept. */

/* The scanner is new, or is to be as if it were. */
static YYM_COLD void yym_track_reset(struct yym_tracker *yym_self, yy_location_t *yym_token)
{
    yym_self->yym_home = NULL;
    yym_self->yym_inserted_in_token = 0;
    yym_begin_input(yym_self);
    yym_attach(yym_self, yym_token);
}

/* The text from yym_p to yym_limit is a token. If its rule cannot match a special byte,
 * yym_needs_counting is 0. Memory can be read up to yym_readable. */
static YYM_INLINE void yym_track_token(struct yym_tracker *yym_self, yy_location_t *yym_token,
                                       const char *yym_p, const char *yym_limit,
                                       const char *yym_readable, int yym_needs_counting,
                                       int yym_kept)
{
    if (!yym_kept)
        yym_collapse(yym_token);
    if (YYM_MOSTLY(!(yym_self->yym_is_detached | yym_needs_counting)))
        yym_add_length(yym_token, yym_p, yym_limit);
    else if (yym_self->yym_is_detached)
        yym_locate(yym_self, yym_token, yym_p, yym_limit, yym_kept);
    else
        yym_count_text(yym_self, yym_token, yym_p, yym_limit, yym_readable);
}

/* The same for a token that no action will see, so that only its end matters. */
static YYM_INLINE void yym_track_skip(struct yym_tracker *yym_self, yy_location_t *yym_token,
                                      const char *yym_p, const char *yym_limit,
                                      const char *yym_readable, int yym_needs_counting)
{
    if (YYM_RARELY(yym_self->yym_is_detached))
        yym_locate(yym_self, yym_token, yym_p, yym_limit, 0);
    else if (!yym_needs_counting || (yym_limit == yym_p + 1 && !YYM_IS_SPECIAL(*yym_p)))
        yym_add_length(yym_token, yym_p, yym_limit);
    else
        yym_count_text(yym_self, yym_token, yym_p, yym_limit, yym_readable);
}

/* There is no token yet, but the program may look: at a read, an error or the end of the input.
 * The location is then empty, at the cursor, apart from what yymore has kept. */
static YYM_INLINE void yym_track_no_token(struct yym_tracker *yym_self, yy_location_t *yym_token,
                                          int yym_kept)
{
    const char *const yym_nothing = "";

    if (yym_self->yym_is_detached)
        yym_locate(yym_self, yym_token, yym_nothing, yym_nothing, yym_kept);
    else if (!yym_kept)
        yym_collapse(yym_token);
}

/* yyless has moved the cursor from yym_old to yym_new, and has made yyleng yym_length, which may be
 * negative or more than it was. yym_size bytes can be read at yym_text, which is yytext. */
static YYM_UNUSED void yym_track_less(struct yym_tracker *yym_self, yy_location_t *yym_token,
                                      const char *yym_old, const char *yym_new, int yym_length,
                                      const char *yym_text, size_t yym_size)
{
    const yy_location_t *const yym_span = &yym_detach(yym_self, yym_token)->yym_span;

    if (yym_new > yym_old) {
        yym_self->yym_inserted_in_token += yym_move_forward(yym_self, yym_old, yym_new);
    } else if (yym_length >= 0) {
        yym_move_back(yym_self, yym_new, yym_old, yym_span, yym_text, yym_size);
    } else {
        /* Unlike what unput brings, the text before the token is the input's own. */
        const char *const yym_start =
            yym_length > yym_new - yym_old ? yym_new - yym_length : yym_old;
        yy_location_t yym_input;

        yym_start_input(&yym_input);
        yym_move_back(yym_self, yym_start, yym_old, yym_span, yym_text, yym_size);
        yym_move_back(yym_self, yym_new, yym_start, &yym_input, yym_text, 0);
    }
    yym_resize_token(yym_self, yym_token, yym_length < 0 ? 0 : yym_length, yym_text, yym_size);
}

/* input() has taken a byte. */
static YYM_UNUSED void yym_track_input(struct yym_tracker *yym_self, const yy_location_t *yym_token,
                                       char yym_c)
{
    (void) yym_detach(yym_self, yym_token);
    (void) yym_move_forward(yym_self, &yym_c, &yym_c + 1);
}

/* input() has found the end of the current buffer's input, and returns 0. */
static YYM_INLINE void yym_track_failed_input(struct yym_tracker *yym_self)
{
    yym_self->yym_now.yym_failed_reads++;
}

/* unput has put a byte back. yym_size bytes can be read at yym_text, which is yytext. */
static YYM_UNUSED void yym_track_unput(struct yym_tracker *yym_self, const yy_location_t *yym_token,
                                       char yym_c, const char *yym_text, size_t yym_size)
{
    struct yym_position *const yym_now = yym_detach(yym_self, yym_token);

    if (!yym_c && yym_now->yym_failed_reads) {
        yym_now->yym_failed_reads--;
        yym_now->yym_is_padded = 1;
        yym_now->yym_end_offset = yym_now->yym_span.last_offset;
    } else {
        yym_move_back(yym_self, &yym_c, &yym_c + 1, &yym_now->yym_span, yym_text, yym_size);
    }
}

/* yyset_position has been called. */
static YYM_COLD void yym_track_position(struct yym_tracker *yym_self,
                                        const yy_location_t *yym_token, int yym_line,
                                        int yym_column)
{
    struct yym_position *const yym_now = yym_detach(yym_self, yym_token);

    yym_now->yym_span.last_line = yym_line;
    yym_now->yym_span.last_column = yym_column;
    yym_now->yym_is_preset = 1;
    yym_forget_history(yym_self);
}

/* A read has brought yym_count bytes. They follow yym_unscanned others after the cursor. */
static YYM_UNUSED void yym_track_read(struct yym_tracker *yym_self, const yy_location_t *yym_token,
                                      int yym_count, int yym_unscanned)
{
    struct yym_position *const yym_now = &yym_self->yym_now;

    if (!yym_count) {
        yym_now->yym_has_ended = 1;
        yym_now->yym_is_preset = 0;
    } else if (yym_now->yym_has_ended) {
        const struct yym_position yym_old = *yym_detach(yym_self, yym_token);

        yym_begin_input(yym_self);
        yym_now->yym_inserted = yym_unscanned;
        if (yym_old.yym_is_preset)
            yym_track_position(yym_self, yym_token, yym_old.yym_span.last_line,
                               yym_old.yym_span.last_column);
    }
}

/* A byte-order mark of yym_length bytes has been dropped at the cursor. */
static YYM_COLD void yym_track_bom(struct yym_tracker *yym_self, const yy_location_t *yym_token,
                                   unsigned yym_length)
{
    yym_detach(yym_self, yym_token)->yym_span.last_offset += yym_length;
    yym_forget_history(yym_self);
}

/* yyrestart is about to reopen the current buffer, if there is one. A scanner does that by itself
 * when its input is used up, and then it stays at that end until more text comes. */
static YYM_COLD void yym_track_restart(struct yym_tracker *yym_self, const yy_location_t *yym_token,
                                       int yym_is_at_end)
{
    if (!yym_self->yym_home)
        return;
    yym_detach(yym_self, yym_token)->yym_is_preset = 0;
    if (!yym_is_at_end)
        yym_begin_input(yym_self);
}

/* A buffer has become current, or the current one has been flushed. yym_home is the position that
 * is kept with it. */
static YYM_COLD void yym_track_buffer(struct yym_tracker *yym_self, const yy_location_t *yym_token,
                                      const struct yy_buffer_state *yym_buffer,
                                      struct yym_position *yym_home)
{
    const struct yym_position yym_old = *yym_detach(yym_self, yym_token);
    const int yym_takes_preset = !yym_self->yym_home && yym_old.yym_is_preset;
    const int yym_unscanned =
        yym_buffer->yy_n_chars - (int) (yym_buffer->yy_buf_pos - yym_buffer->yy_ch_buf);
    struct yym_position *const yym_now = &yym_self->yym_now;

    if (yym_self->yym_home)
        *yym_self->yym_home = yym_old;
    yym_self->yym_home = yym_home;
    *yym_now = *yym_home;
    yym_forget_history(yym_self);
    if (!yym_now->yym_has_begun)
        yym_begin_input(yym_self);
    if (yym_takes_preset)
        yym_track_position(yym_self, yym_token, yym_old.yym_span.last_line,
                           yym_old.yym_span.last_column);
    if (yym_now->yym_inserted > yym_unscanned)
        yym_now->yym_inserted = yym_unscanned;
    if (!yym_buffer->yy_fill_buffer)
        yym_now->yym_has_ended = 1;
}

/* The buffer that keeps yym_home is about to be freed. */
static YYM_INLINE void yym_track_free(struct yym_tracker *yym_self,
                                      const struct yym_position *yym_home)
{
    if (yym_self->yym_home == yym_home) {
        yym_self->yym_home = NULL;
        yym_self->yym_now.yym_is_preset = 0;
    }
}

#endif
