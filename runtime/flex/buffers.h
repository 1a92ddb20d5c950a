// Making, freeing and switching buffers.
#ifndef MINLEX_FLEX_BUFFERS_H
#define MINLEX_FLEX_BUFFERS_H

#include "flex/parts.h"

/* Leaves the current buffer whole and knowing its place, so that another can take over. */
#define YYM_SAVE_BUFFER()                                                                          \
    ((void) (YYM_BUFFER_IF_ANY &&                                                                  \
             (*G(yy_c_buf_p) = G(yy_hold_char), YYM_BUFFER->yy_n_chars = G(yy_n_chars),            \
              YYM_BUFFER->yy_buf_pos = G(yy_c_buf_p))))

STATIC YYM_COLD void METHOD yy_load_buffer_state(SCANNER)
{
    GUTS;
    YY_BUFFER_STATE yym_buffer = YYM_BUFFER;

#if MINLEX_CAPTURES
    if (!MY(yym_left_token))
        MY(yym_left_token) = yytext;
#endif
#if MINLEX_LOCATIONS
    yym_track_buffer(YYM_TRACKING, yym_buffer, &YYM_FULL(yym_buffer)->yym_saved_position);
#endif
#if MINLEX_SKIP_BOM
    if (!yym_buffer->yy_fill_buffer && !YYM_MARK_SEEN(yym_buffer))
        yym_buffer->yy_buf_pos = yym_pass_mark(yym_buffer, yym_buffer->yy_buf_pos AND_OWN);
#endif
    TOKEN_START = G(yy_c_buf_p) = yym_buffer->yy_buf_pos;
    G(yy_hold_char) = *yym_buffer->yy_buf_pos;
#if MINLEX_LOOK_BEHIND
    YYM_PAST.yym_before_token = YYM_PAST.yym_before;
#endif
    YYM_LOAD_LENGTH(yym_buffer);
    MY(yym_slow_path) |= YYM_MOVED;
    MY(yym_input_count) = MY(yym_failed_inputs) = 0;
#if MINLEX_YYMORE && !MINLEX_ARRAY
    YY_MORE_ADJ = 0;
#endif
#if MINLEX_PUSH
    MY(yym_paused_length) = 0;
#endif
    SET_YYIN(yym_buffer->yy_input_file);
}

#define YYM_STACK_HAS_ROOM() (G(yy_buffer_stack_top) + 1 < G(yy_buffer_stack_max))
#define YYM_RESERVE_SLOT() (yyensure_buffer_stack(SELF), YYM_STACK_HAS_ROOM())

/* Tries to make room for one more buffer on the stack. */
STATIC YYM_COLD void METHOD yyensure_buffer_stack(SCANNER)
{
    GUTS;
    const size_t yym_old = G(yy_buffer_stack_max), yym_new = 2 * yym_old + 4;
    const size_t yym_size = yym_new * sizeof(YY_BUFFER_STATE);
    YY_BUFFER_STATE *yym_stack = G(yy_buffer_stack);

    if (YYM_STACK_HAS_ROOM())
        return;
    yym_stack = (YY_BUFFER_STATE *) (yym_stack ? yyrealloc(yym_stack, yym_size AND_SELF)
                                               : yyalloc(yym_size AND_SELF));
    if (!yym_stack) {
        YYM_FAIL(NO_MEMORY);
        return;
    }
    memset(yym_stack + yym_old, 0, (yym_new - yym_old) * sizeof(YY_BUFFER_STATE));
    G(yy_buffer_stack) = yym_stack;
    G(yy_buffer_stack_max) = yym_new;
}

/* A buffer at the start of yym_memory, or of memory of its own if that is NULL. */
static YYM_COLD YY_BUFFER_STATE yym_allocate_buffer(char *yym_memory, int yym_size AND_OWNER)
{
    GUTS;
    YY_BUFFER_STATE yym_buffer = (YY_BUFFER_STATE) yyalloc(sizeof(struct yym_full_buffer) AND_SELF);

    if (!yym_buffer)
        return NULL;
    memset((void *) yym_buffer, 0, sizeof(struct yym_full_buffer));
    yym_buffer->yy_is_our_buffer = !yym_memory;
    if (!yym_memory)
        yym_memory = (char *) yyalloc((size_t) yym_size + 2 AND_SELF);
    if (!yym_memory) {
        yyfree(yym_buffer AND_SELF);
        return NULL;
    }
    yym_buffer->yy_buf_pos = yym_buffer->yy_ch_buf = yym_memory;
    yym_buffer->yy_buf_size = yym_size;
    yym_buffer->yy_at_bol = yym_buffer->yy_bs_lineno = 1;
    return yym_buffer;
}

static YYM_COLD void yym_free_buffer(YY_BUFFER_STATE yym_buffer AND_OWNER)
{
    GUTS;
    YY_BUFFER_STATE *yym_link = &MY(yym_own_buffers);

    while (*yym_link && *yym_link != yym_buffer)
        yym_link = &YYM_FULL(*yym_link)->yym_next_own;
    if (*yym_link)
        *yym_link = YYM_FULL(yym_buffer)->yym_next_own;
#if MINLEX_MEMO
    yym_forget_failures(yym_buffer AND_OWN);
#endif
#if MINLEX_LOCATIONS
    yym_track_free(&MY(yym_tracking), &YYM_FULL(yym_buffer)->yym_saved_position);
#endif
#if MINLEX_PUSH
    if (yym_buffer == MY(yym_fed))
        MY(yym_fed) = NULL;
#endif
    if (yym_buffer->yy_is_our_buffer)
        yyfree(yym_buffer->yy_ch_buf AND_SELF);
    yyfree(yym_buffer AND_SELF);
}

YYM_COLD void METHOD yy_flush_buffer(YY_BUFFER_STATE yym_buffer AND_SCANNER)
{
    GUTS;

    if (!yym_buffer)
        return;
    if (yym_buffer->yy_is_our_buffer)
        yym_set_length(yym_buffer, 0);
    yym_buffer->yy_buf_pos = yym_buffer->yy_ch_buf + yym_buffer->yy_n_chars;
    yym_buffer->yy_at_bol = 1;
#if MINLEX_LOOK_BEHIND
    YYM_FULL(yym_buffer)->yym_past.yym_before = 0;
#endif
    yym_buffer->yy_buffer_status = YY_BUFFER_NEW;
#if MINLEX_MEMO
    yym_forget_failures(yym_buffer AND_OWN);
#endif
    if (yym_buffer == YYM_BUFFER_IF_ANY)
        yy_load_buffer_state(SELF);
}

STATIC YYM_COLD void METHOD yy_init_buffer(YY_BUFFER_STATE yym_buffer, STREAM yym_file AND_SCANNER)
{
    yym_reopen(yym_buffer, yym_file AND_OWN);
    yy_flush_buffer(yym_buffer AND_SELF);
}

YYM_COLD YY_BUFFER_STATE METHOD yy_create_buffer(STREAM yym_file, int yym_size AND_SCANNER)
{
    GUTS;
    YY_BUFFER_STATE yym_buffer;

    /* Now, so that making the buffer current cannot fail and lose it. */
    if (!YYM_RESERVE_SLOT())
        return NULL;
    yym_size = yym_size < 1 ? 1 : yym_size > YYM_MAX_BUFFER ? YYM_MAX_BUFFER : yym_size;
    yym_buffer = yym_allocate_buffer(NULL, yym_size AND_OWN);
    if (yym_buffer)
        yy_init_buffer(yym_buffer, yym_file AND_SELF);
    else
        YYM_FAIL(NO_MEMORY);
    return yym_buffer;
}

YYM_COLD void METHOD yy_delete_buffer(YY_BUFFER_STATE yym_buffer AND_SCANNER)
{
    GUTS;
    size_t yym_i;

    if (!yym_buffer)
        return;
    if (yym_buffer == YYM_BUFFER_IF_ANY)
        MY(yym_slow_path) |= YYM_MOVED;
    for (yym_i = 0; G(yy_buffer_stack) && yym_i <= G(yy_buffer_stack_top); yym_i++)
        if (G(yy_buffer_stack)[yym_i] == yym_buffer)
            G(yy_buffer_stack)[yym_i] = NULL;
    yym_free_buffer(yym_buffer AND_OWN);
}

YYM_COLD void METHOD yy_switch_to_buffer(YY_BUFFER_STATE yym_buffer AND_SCANNER)
{
    GUTS;

    if (!G(yy_buffer_stack))
        yyensure_buffer_stack(SELF);
    if (!G(yy_buffer_stack) || yym_buffer == YYM_BUFFER)
        return;
#if MINLEX_NO_EXIT
    if (!yym_buffer && MY(yym_error)) /* it could not be made */
        return;
#endif
    YYM_SAVE_BUFFER();
    YYM_BUFFER = yym_buffer;
    MY(yym_slow_path) |= YYM_MOVED;
    G(yy_did_buffer_switch_on_eof) = 1;
    if (yym_buffer)
        yy_load_buffer_state(SELF);
}

YYM_COLD void METHOD yypush_buffer_state(YY_BUFFER_STATE yym_buffer AND_SCANNER)
{
    GUTS;

    if (!yym_buffer)
        return;
    if (!YYM_RESERVE_SLOT()) {
        yy_delete_buffer(yym_buffer AND_SELF); /* the stack would have owned it */
        return;
    }
    YYM_SAVE_BUFFER();
    if (YYM_BUFFER)
        G(yy_buffer_stack_top)++;
    YYM_BUFFER = NULL;
    yy_switch_to_buffer(yym_buffer AND_SELF);
}

YYM_COLD void METHOD yypop_buffer_state(SCANNER)
{
    GUTS;
    YY_BUFFER_STATE yym_popped = YYM_BUFFER_IF_ANY;

    if (!yym_popped)
        return;
    YYM_SAVE_BUFFER();
    YYM_BUFFER = NULL;
    MY(yym_slow_path) |= YYM_MOVED;
    if (G(yy_buffer_stack_top) > 0)
        G(yy_buffer_stack_top)--;
    /* The current buffer may have been pushed on itself, to be replaced next. */
    if (yym_popped != YYM_BUFFER)
        yym_free_buffer(yym_popped AND_OWN);
    if (YYM_BUFFER) {
        yy_load_buffer_state(SELF);
        G(yy_did_buffer_switch_on_eof) = 1;
    }
}

/* A buffer that the scanner makes for itself is its own to free, even after a switch to another. */
static YY_BUFFER_STATE yym_adopt(YY_BUFFER_STATE yym_buffer AND_OWNER)
{
    GUTS;

    if (!yym_buffer)
        return NULL;
    YYM_FULL(yym_buffer)->yym_next_own = MY(yym_own_buffers);
    MY(yym_own_buffers) = yym_buffer;
#if MINLEX_PUSH
    if (!yym_buffer->yy_input_file && !MY(yym_fed))
        MY(yym_fed) = yym_buffer;
#endif
    return yym_buffer;
}
#if MINLEX_PLAIN

// This scanner outlives yylex_destroy, so a program that has seen such a buffer may still have a
// use for it then, and becomes its owner.
static YY_BUFFER_STATE *yym_show_stack(void)
{
    if (MY(yym_own_buffers) && MY(yym_own_buffers) == YYM_BUFFER)
        MY(yym_own_buffers) = YYM_FULL(MY(yym_own_buffers))->yym_next_own;
    return yy_buffer_stack;
}
#endif
#if !MINLEX_CXX

/* Makes a buffer for the file, and makes it current. NULL if that fails. */
static YYM_COLD YY_BUFFER_STATE yym_make_buffer(FILE *yym_file AND_SCANNER)
{
    GUTS;
    YY_BUFFER_STATE yym_buffer = yy_create_buffer(yym_file, (int) (YY_BUF_SIZE) AND_SELF);

    if (yym_adopt(yym_buffer AND_OWN))
        yy_switch_to_buffer(yym_buffer AND_SELF);
    return yym_buffer;
}
#endif

YYM_COLD void METHOD yyrestart(STREAM yym_file AND_SCANNER)
{
    GUTS;

#if MINLEX_LOCATIONS
    yym_track_restart(YYM_TRACKING, YYM_RESTARTS_ITSELF);
#endif
#if MINLEX_NO_EXIT
    MY(yym_error) = YY_ERROR_NONE;
#endif
#if MINLEX_PUSH
    if (!yym_file && !MY(yym_fed))
        MY(yym_fed) = YYM_BUFFER_IF_ANY;
    else if (yym_file && MY(yym_fed) == YYM_BUFFER_IF_ANY)
        MY(yym_fed) = NULL;
#endif
#if MINLEX_SKIP_BOM
    if (YYM_BUFFER_IF_ANY)
        YYM_MARK_SEEN(YYM_BUFFER) = 0;
#endif
    if (YYM_BUFFER_IF_ANY)
        yy_init_buffer(YYM_BUFFER, yym_file AND_SELF);
    else
        (void) YYM_HAS_BUFFER_FOR(yym_file);
}

#endif
