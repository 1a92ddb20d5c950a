/* Leaves the current buffer whole and knowing its place, so that another can take over. */
#define YY_SAVE_BUFFER()                                                                           \
    ((void) (YY_CURRENT_BUFFER && (*YY_G(yy_c_buf_p) = YY_G(yy_hold_char),                         \
                                   YY_CURRENT_BUFFER_LVALUE->yy_buf_pos = YY_G(yy_c_buf_p))))

MINLEX_STATIC YY_COLD void MINLEX_METHOD yy_load_buffer_state(MINLEX_SCANNER)
{
    MINLEX_GUTS;
    YY_BUFFER_STATE yy_buffer = YY_CURRENT_BUFFER_LVALUE;

    yytext_ptr = YY_G(yy_c_buf_p) = yy_buffer->yy_buf_pos;
    YY_G(yy_hold_char) = *yy_buffer->yy_buf_pos;
    YY_LOAD_LENGTH(yy_buffer);
    YY_G(yy_ready) = YY_G(yy_taken) = 0;
#if MINLEX_YYMORE
    YY_G(yy_more_len) = 0;
#endif
#if MINLEX_PUSH
    YY_G(yy_paused_length) = 0;
#endif
#if MINLEX_CXX
    yyin.rdbuf(yy_buffer->yy_input_file);
#else
    yyin = yy_buffer->yy_input_file;
#endif
}

#define YY_STACK_HAS_ROOM() (YY_G(yy_buffer_stack_top) + 1 < YY_G(yy_buffer_stack_max))

/* Tries to make room for one more buffer on the stack. */
MINLEX_STATIC YY_COLD void MINLEX_METHOD yyensure_buffer_stack(MINLEX_SCANNER)
{
    MINLEX_GUTS;
    const size_t yy_old = YY_G(yy_buffer_stack_max), yy_new = 2 * yy_old + 4;
    const size_t yy_size = yy_new * sizeof(YY_BUFFER_STATE);
    YY_BUFFER_STATE *yy_stack = YY_G(yy_buffer_stack);

    if (YY_STACK_HAS_ROOM())
        return;
    yy_stack = (YY_BUFFER_STATE *) (yy_stack ? yyrealloc(yy_stack, yy_size MINLEX_AND_SELF)
                                             : yyalloc(yy_size MINLEX_AND_SELF));
    if (!yy_stack) {
        YY_FAIL(NO_MEMORY);
        return;
    }
    memset(yy_stack + yy_old, 0, (yy_new - yy_old) * sizeof(YY_BUFFER_STATE));
    YY_G(yy_buffer_stack) = yy_stack;
    YY_G(yy_buffer_stack_max) = yy_new;
}

/* A buffer at the start of yy_memory, or of memory of its own if that is NULL. */
static YY_COLD YY_BUFFER_STATE yy_allocate_buffer(char *yy_memory, int yy_size MINLEX_AND_SCANNER)
{
    YY_BUFFER_STATE yy_buffer = (YY_BUFFER_STATE) yyalloc(sizeof *yy_buffer MINLEX_AND_SELF);

    if (!yy_buffer)
        return NULL;
    memset(yy_buffer, 0, sizeof *yy_buffer);
    yy_buffer->yy_is_our_buffer = !yy_memory;
    if (!yy_memory)
        yy_memory = (char *) yyalloc((size_t) yy_size + 2 MINLEX_AND_SELF);
    if (!yy_memory) {
        yyfree(yy_buffer MINLEX_AND_SELF);
        return NULL;
    }
    yy_buffer->yy_buf_pos = yy_buffer->yy_ch_buf = yy_memory;
    yy_buffer->yy_buf_size = yy_size;
    yy_buffer->yy_at_bol = yy_buffer->yy_bs_lineno = 1;
    return yy_buffer;
}

static YY_COLD void yy_free_buffer(YY_BUFFER_STATE yy_buffer MINLEX_AND_SCANNER)
{
#if MINLEX_PUSH
    MINLEX_GUTS;
    if (yy_buffer == YY_G(yy_fed))
        YY_G(yy_fed) = NULL;
#endif
#if MINLEX_DOOMED
    if (yy_buffer->yy_doomed)
        yyfree(yy_buffer->yy_doomed MINLEX_AND_SELF);
#endif
    if (yy_buffer->yy_is_our_buffer)
        yyfree(yy_buffer->yy_ch_buf MINLEX_AND_SELF);
    yyfree(yy_buffer MINLEX_AND_SELF);
}

YY_COLD void MINLEX_METHOD yy_flush_buffer(YY_BUFFER_STATE yy_buffer MINLEX_AND_SCANNER)
{
    MINLEX_GUTS;

    if (!yy_buffer)
        return;
    if (yy_buffer->yy_is_our_buffer)
        yy_set_length(yy_buffer, 0);
    yy_buffer->yy_buf_pos = yy_buffer->yy_ch_buf + yy_buffer->yy_n_chars;
    yy_buffer->yy_at_bol = 1;
    yy_buffer->yy_buffer_status = YY_BUFFER_NEW;
    yy_buffer->yy_doomed_count = 0;
    if (yy_buffer == YY_CURRENT_BUFFER)
        yy_load_buffer_state(MINLEX_SELF);
}

MINLEX_STATIC YY_COLD void MINLEX_METHOD yy_init_buffer(YY_BUFFER_STATE yy_buffer,
                                                        MINLEX_FILE yy_file MINLEX_AND_SCANNER)
{
#if MINLEX_CXX
    yy_buffer->yy_input_file = yy_file.rdbuf();
#else
    yy_buffer->yy_input_file = yy_file;
#endif
    yy_rearm(yy_buffer);
    yy_flush_buffer(yy_buffer MINLEX_AND_SELF);
}

YY_COLD YY_BUFFER_STATE MINLEX_METHOD yy_create_buffer(MINLEX_FILE yy_file,
                                                       int yy_size MINLEX_AND_SCANNER)
{
    MINLEX_GUTS;
    YY_BUFFER_STATE yy_buffer;

    /* Now, so that making the buffer current cannot fail and lose it. */
    yyensure_buffer_stack(MINLEX_SELF);
    if (!YY_STACK_HAS_ROOM())
        return NULL;
    yy_size = yy_size < 1 ? 1 : yy_size > YY_MAX_BUFFER ? YY_MAX_BUFFER : yy_size;
    yy_buffer = yy_allocate_buffer(NULL, yy_size MINLEX_AND_SELF);
    if (yy_buffer)
        yy_init_buffer(yy_buffer, yy_file MINLEX_AND_SELF);
    else
        YY_FAIL(NO_MEMORY);
    return yy_buffer;
}

YY_COLD void MINLEX_METHOD yy_delete_buffer(YY_BUFFER_STATE yy_buffer MINLEX_AND_SCANNER)
{
    MINLEX_GUTS;
    size_t yy_i;

    if (!yy_buffer)
        return;
    if (yy_buffer == YY_CURRENT_BUFFER)
        YY_G(yy_ready) = 0;
    for (yy_i = 0; YY_G(yy_buffer_stack) && yy_i <= YY_G(yy_buffer_stack_top); yy_i++)
        if (YY_G(yy_buffer_stack)[yy_i] == yy_buffer)
            YY_G(yy_buffer_stack)[yy_i] = NULL;
    yy_free_buffer(yy_buffer MINLEX_AND_SELF);
}

YY_COLD void MINLEX_METHOD yy_switch_to_buffer(YY_BUFFER_STATE yy_buffer MINLEX_AND_SCANNER)
{
    MINLEX_GUTS;

    if (!YY_G(yy_buffer_stack))
        yyensure_buffer_stack(MINLEX_SELF);
    if (!YY_G(yy_buffer_stack) || yy_buffer == YY_CURRENT_BUFFER_LVALUE)
        return;
#if MINLEX_NO_EXIT
    if (!yy_buffer && YY_G(yy_error))
        return;
#endif
    YY_SAVE_BUFFER();
    YY_CURRENT_BUFFER_LVALUE = yy_buffer;
    YY_G(yy_ready) = 0;
    YY_G(yy_did_buffer_switch_on_eof) = 1;
    if (yy_buffer)
        yy_load_buffer_state(MINLEX_SELF);
}

YY_COLD void MINLEX_METHOD yypush_buffer_state(YY_BUFFER_STATE yy_buffer MINLEX_AND_SCANNER)
{
    MINLEX_GUTS;

    if (!yy_buffer)
        return;
    yyensure_buffer_stack(MINLEX_SELF);
    if (!YY_STACK_HAS_ROOM()) {
        /* The stack would have owned it. */
        yy_delete_buffer(yy_buffer MINLEX_AND_SELF);
        return;
    }
    YY_SAVE_BUFFER();
    if (YY_CURRENT_BUFFER_LVALUE)
        YY_G(yy_buffer_stack_top)++;
    YY_CURRENT_BUFFER_LVALUE = NULL;
    yy_switch_to_buffer(yy_buffer MINLEX_AND_SELF);
}

YY_COLD void MINLEX_METHOD yypop_buffer_state(MINLEX_SCANNER)
{
    MINLEX_GUTS;
    YY_BUFFER_STATE yy_popped = YY_CURRENT_BUFFER;

    if (!yy_popped)
        return;
    YY_SAVE_BUFFER();
    YY_CURRENT_BUFFER_LVALUE = NULL;
    YY_G(yy_ready) = 0;
    if (YY_G(yy_buffer_stack_top) > 0)
        YY_G(yy_buffer_stack_top)--;
    /* The current buffer may have been pushed on itself, to be replaced next. */
    if (yy_popped != YY_CURRENT_BUFFER_LVALUE)
        yy_free_buffer(yy_popped MINLEX_AND_SELF);
    if (YY_CURRENT_BUFFER_LVALUE) {
        yy_load_buffer_state(MINLEX_SELF);
        YY_G(yy_did_buffer_switch_on_eof) = 1;
    }
}

YY_COLD void MINLEX_METHOD yyrestart(MINLEX_FILE yy_file MINLEX_AND_SCANNER)
{
    MINLEX_GUTS;

#if MINLEX_NO_EXIT
    YY_G(yy_error) = YY_ERROR_NONE;
#endif
    if (YY_CURRENT_BUFFER) {
        yy_init_buffer(YY_CURRENT_BUFFER_LVALUE, yy_file MINLEX_AND_SELF);
    } else {
        YY_BUFFER_STATE yy_buffer = yy_create_buffer(yy_file, (int) (YY_BUF_SIZE) MINLEX_AND_SELF);
        if (!yy_buffer)
            return;
        YY_CURRENT_BUFFER_LVALUE = yy_buffer;
        yy_load_buffer_state(MINLEX_SELF);
    }
#if MINLEX_PUSH
    if (!yy_file && !YY_G(yy_fed))
        YY_G(yy_fed) = YY_CURRENT_BUFFER_LVALUE;
    else if (yy_file && YY_G(yy_fed) == YY_CURRENT_BUFFER_LVALUE)
        YY_G(yy_fed) = NULL;
#endif
}
