/* Leaves the current buffer whole and knowing its place, so that another can take over. */
#define YYM_SAVE_BUFFER()                                                                          \
    ((void) (YYM_BUFFER_IF_ANY && (*MINLEX_G(yy_c_buf_p) = MINLEX_G(yy_hold_char),                 \
                                   YYM_BUFFER->yy_n_chars = MINLEX_G(yy_n_chars),                  \
                                   YYM_BUFFER->yy_buf_pos = MINLEX_G(yy_c_buf_p))))

MINLEX_STATIC YYM_COLD void MINLEX_METHOD yy_load_buffer_state(MINLEX_SCANNER)
{
    MINLEX_GUTS;
    YY_BUFFER_STATE yym_buffer = YYM_BUFFER;

#include "event/leaving_text"
    MINLEX_TEXT = MINLEX_G(yy_c_buf_p) = yym_buffer->yy_buf_pos;
    MINLEX_G(yy_hold_char) = *yym_buffer->yy_buf_pos;
    YYM_LOAD_LENGTH(yym_buffer);
    MINLEX_G(yym_unusual) |= YYM_MOVED;
    MINLEX_G(yym_taken) = MINLEX_MY(yym_overdrawn) = 0;
#include "event/buffer_loaded"
#if MINLEX_CXX
    yyin.rdbuf(yym_buffer->yy_input_file);
#else
    yyin = yym_buffer->yy_input_file;
#endif
}

#define YYM_STACK_HAS_ROOM() (MINLEX_G(yy_buffer_stack_top) + 1 < MINLEX_G(yy_buffer_stack_max))

/* Tries to make room for one more buffer on the stack. */
MINLEX_STATIC YYM_COLD void MINLEX_METHOD yyensure_buffer_stack(MINLEX_SCANNER)
{
    MINLEX_GUTS;
    const size_t yym_old = MINLEX_G(yy_buffer_stack_max), yym_new = 2 * yym_old + 4;
    const size_t yym_size = yym_new * sizeof(YY_BUFFER_STATE);
    YY_BUFFER_STATE *yym_stack = MINLEX_G(yy_buffer_stack);

    if (YYM_STACK_HAS_ROOM())
        return;
    yym_stack = (YY_BUFFER_STATE *) (yym_stack ? yyrealloc(yym_stack, yym_size MINLEX_AND_SELF)
                                               : yyalloc(yym_size MINLEX_AND_SELF));
    if (!yym_stack) {
        YYM_FAIL(NO_MEMORY);
        return;
    }
    memset(yym_stack + yym_old, 0, (yym_new - yym_old) * sizeof(YY_BUFFER_STATE));
    MINLEX_G(yy_buffer_stack) = yym_stack;
    MINLEX_G(yy_buffer_stack_max) = yym_new;
}

/* A buffer at the start of yym_memory, or of memory of its own if that is NULL. */
static YYM_COLD YY_BUFFER_STATE yym_allocate_buffer(char *yym_memory, int yym_size MINLEX_AND_OWNER)
{
    MINLEX_GUTS;
    YY_BUFFER_STATE yym_buffer =
        (YY_BUFFER_STATE) yyalloc(sizeof(struct yym_full_buffer) MINLEX_AND_SELF);

    if (!yym_buffer)
        return NULL;
    memset((void *) yym_buffer, 0, sizeof(struct yym_full_buffer));
    yym_buffer->yy_is_our_buffer = !yym_memory;
    if (!yym_memory)
        yym_memory = (char *) yyalloc((size_t) yym_size + 2 MINLEX_AND_SELF);
    if (!yym_memory) {
        yyfree(yym_buffer MINLEX_AND_SELF);
        return NULL;
    }
    yym_buffer->yy_buf_pos = yym_buffer->yy_ch_buf = yym_memory;
    yym_buffer->yy_buf_size = yym_size;
    yym_buffer->yy_at_bol = yym_buffer->yy_bs_lineno = 1;
#include "event/buffer_made"
    return yym_buffer;
}

static YYM_COLD void yym_free_buffer(YY_BUFFER_STATE yym_buffer MINLEX_AND_OWNER)
{
    MINLEX_GUTS;

#include "event/buffer_freed"
    if (yym_buffer->yy_is_our_buffer)
        yyfree(yym_buffer->yy_ch_buf MINLEX_AND_SELF);
    yyfree(yym_buffer MINLEX_AND_SELF);
}

YYM_COLD void MINLEX_METHOD yy_flush_buffer(YY_BUFFER_STATE yym_buffer MINLEX_AND_SCANNER)
{
    MINLEX_GUTS;

    if (!yym_buffer)
        return;
    if (yym_buffer->yy_is_our_buffer)
        yym_set_length(yym_buffer, 0);
    yym_buffer->yy_buf_pos = yym_buffer->yy_ch_buf + yym_buffer->yy_n_chars;
    yym_buffer->yy_at_bol = 1;
    yym_buffer->yy_buffer_status = YY_BUFFER_NEW;
#include "event/text_lost"
    if (yym_buffer == YYM_BUFFER_IF_ANY)
        yy_load_buffer_state(MINLEX_SELF);
}

MINLEX_STATIC YYM_COLD void MINLEX_METHOD yy_init_buffer(YY_BUFFER_STATE yym_buffer,
                                                         MINLEX_FILE yym_file MINLEX_AND_SCANNER)
{
    yym_rearm(yym_buffer, yym_file MINLEX_AND_OWN);
    yy_flush_buffer(yym_buffer MINLEX_AND_SELF);
}

YYM_COLD YY_BUFFER_STATE MINLEX_METHOD yy_create_buffer(MINLEX_FILE yym_file,
                                                        int yym_size MINLEX_AND_SCANNER)
{
    MINLEX_GUTS;
    YY_BUFFER_STATE yym_buffer;

    /* Now, so that making the buffer current cannot fail and lose it. */
    yyensure_buffer_stack(MINLEX_SELF);
    if (!YYM_STACK_HAS_ROOM())
        return NULL;
    yym_size = yym_size < 1 ? 1 : yym_size > YYM_MAX_BUFFER ? YYM_MAX_BUFFER : yym_size;
    yym_buffer = yym_allocate_buffer(NULL, yym_size MINLEX_AND_OWN);
    if (yym_buffer)
        yy_init_buffer(yym_buffer, yym_file MINLEX_AND_SELF);
    else
        YYM_FAIL(NO_MEMORY);
    return yym_buffer;
}

YYM_COLD void MINLEX_METHOD yy_delete_buffer(YY_BUFFER_STATE yym_buffer MINLEX_AND_SCANNER)
{
    MINLEX_GUTS;
    size_t yym_i;

    if (!yym_buffer)
        return;
    if (yym_buffer == YYM_BUFFER_IF_ANY)
        MINLEX_G(yym_unusual) |= YYM_MOVED;
    for (yym_i = 0; MINLEX_G(yy_buffer_stack) && yym_i <= MINLEX_G(yy_buffer_stack_top); yym_i++)
        if (MINLEX_G(yy_buffer_stack)[yym_i] == yym_buffer)
            MINLEX_G(yy_buffer_stack)[yym_i] = NULL;
    yym_free_buffer(yym_buffer MINLEX_AND_OWN);
}

YYM_COLD void MINLEX_METHOD yy_switch_to_buffer(YY_BUFFER_STATE yym_buffer MINLEX_AND_SCANNER)
{
    MINLEX_GUTS;

    if (!MINLEX_G(yy_buffer_stack))
        yyensure_buffer_stack(MINLEX_SELF);
    if (!MINLEX_G(yy_buffer_stack) || yym_buffer == YYM_BUFFER)
        return;
#include "event/switching"
    YYM_SAVE_BUFFER();
    YYM_BUFFER = yym_buffer;
    MINLEX_G(yym_unusual) |= YYM_MOVED;
    MINLEX_G(yy_did_buffer_switch_on_eof) = 1;
    if (yym_buffer)
        yy_load_buffer_state(MINLEX_SELF);
}

YYM_COLD void MINLEX_METHOD yypush_buffer_state(YY_BUFFER_STATE yym_buffer MINLEX_AND_SCANNER)
{
    MINLEX_GUTS;

    if (!yym_buffer)
        return;
    yyensure_buffer_stack(MINLEX_SELF);
    if (!YYM_STACK_HAS_ROOM()) {
        /* The stack would have owned it. */
        yy_delete_buffer(yym_buffer MINLEX_AND_SELF);
        return;
    }
    YYM_SAVE_BUFFER();
    if (YYM_BUFFER)
        MINLEX_G(yy_buffer_stack_top)++;
    YYM_BUFFER = NULL;
    yy_switch_to_buffer(yym_buffer MINLEX_AND_SELF);
}

YYM_COLD void MINLEX_METHOD yypop_buffer_state(MINLEX_SCANNER)
{
    MINLEX_GUTS;
    YY_BUFFER_STATE yym_popped = YYM_BUFFER_IF_ANY;

    if (!yym_popped)
        return;
    YYM_SAVE_BUFFER();
    YYM_BUFFER = NULL;
    MINLEX_G(yym_unusual) |= YYM_MOVED;
    if (MINLEX_G(yy_buffer_stack_top) > 0)
        MINLEX_G(yy_buffer_stack_top)--;
    /* The current buffer may have been pushed on itself, to be replaced next. */
    if (yym_popped != YYM_BUFFER)
        yym_free_buffer(yym_popped MINLEX_AND_OWN);
    if (YYM_BUFFER) {
        yy_load_buffer_state(MINLEX_SELF);
        MINLEX_G(yy_did_buffer_switch_on_eof) = 1;
    }
}

/* Takes note of a buffer that the program did not ask for, or of NULL. */
static YYM_COLD YY_BUFFER_STATE yym_adopt(YY_BUFFER_STATE yym_buffer MINLEX_AND_OWNER)
{
    MINLEX_GUTS;

    if (!yym_buffer)
        return NULL;
#include "event/own_buffer_made"
    return yym_buffer;
}
#if !MINLEX_CXX

static YYM_COLD void yym_make_buffer(FILE *yym_file MINLEX_AND_SCANNER)
{
    YY_BUFFER_STATE yym_buffer = yy_create_buffer(yym_file, (int) (YY_BUF_SIZE) MINLEX_AND_SELF);

    if (yym_adopt(yym_buffer MINLEX_AND_OWN))
        yy_switch_to_buffer(yym_buffer MINLEX_AND_SELF);
}
#endif

YYM_COLD void MINLEX_METHOD yyrestart(MINLEX_FILE yym_file MINLEX_AND_SCANNER)
{
    MINLEX_GUTS;

#include "event/restarting"
    if (YYM_BUFFER_IF_ANY)
        yy_init_buffer(YYM_BUFFER, yym_file MINLEX_AND_SELF);
    else
        (void) YYM_HAS_BUFFER_FOR(yym_file);
}
