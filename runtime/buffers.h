/* Leaves the current buffer whole and knowing its place, so that another can take over. */
#define YYM_SAVE_BUFFER()                                                                          \
    ((void) (YY_CURRENT_BUFFER && (*YYM_G(yy_c_buf_p) = YYM_G(yy_hold_char),                       \
                                   YY_CURRENT_BUFFER_LVALUE->yy_buf_pos = YYM_G(yy_c_buf_p))))

MINLEX_STATIC YYM_COLD void MINLEX_METHOD yy_load_buffer_state(MINLEX_SCANNER)
{
    MINLEX_GUTS;
    YY_BUFFER_STATE yym_buffer = YY_CURRENT_BUFFER_LVALUE;

    YYM_SET_TOKEN(YYM_G(yy_c_buf_p) = yym_buffer->yy_buf_pos);
    YYM_G(yy_hold_char) = *yym_buffer->yy_buf_pos;
    YYM_LOAD_LENGTH(yym_buffer);
    YYM_G(yym_ready) = YYM_G(yym_taken) = 0;
#if MINLEX_YYMORE
    YYM_G(yy_more_len) = 0;
#endif
#if MINLEX_PUSH
    YYM_G(yym_paused_length) = 0;
#endif
#if MINLEX_CXX
    yyin.rdbuf(yym_buffer->yy_input_file);
#else
    yyin = yym_buffer->yy_input_file;
#endif
}

#define YYM_STACK_HAS_ROOM() (YYM_G(yy_buffer_stack_top) + 1 < YYM_G(yy_buffer_stack_max))

/* Tries to make room for one more buffer on the stack. */
MINLEX_STATIC YYM_COLD void MINLEX_METHOD yyensure_buffer_stack(MINLEX_SCANNER)
{
    MINLEX_GUTS;
    const size_t yym_old = YYM_G(yy_buffer_stack_max), yym_new = 2 * yym_old + 4;
    const size_t yym_size = yym_new * sizeof(YY_BUFFER_STATE);
    YY_BUFFER_STATE *yym_stack = YYM_G(yy_buffer_stack);

    if (YYM_STACK_HAS_ROOM())
        return;
    yym_stack = (YY_BUFFER_STATE *) (yym_stack ? yyrealloc(yym_stack, yym_size MINLEX_AND_SELF)
                                               : yyalloc(yym_size MINLEX_AND_SELF));
    if (!yym_stack) {
        YYM_FAIL(NO_MEMORY);
        return;
    }
    memset(yym_stack + yym_old, 0, (yym_new - yym_old) * sizeof(YY_BUFFER_STATE));
    YYM_G(yy_buffer_stack) = yym_stack;
    YYM_G(yy_buffer_stack_max) = yym_new;
}

/* A buffer at the start of yym_memory, or of memory of its own if that is NULL. */
static YYM_COLD YY_BUFFER_STATE yym_allocate_buffer(char *yym_memory,
                                                    int yym_size MINLEX_AND_SCANNER)
{
    YY_BUFFER_STATE yym_buffer = (YY_BUFFER_STATE) yyalloc(sizeof *yym_buffer MINLEX_AND_SELF);

    if (!yym_buffer)
        return NULL;
    memset(yym_buffer, 0, sizeof *yym_buffer);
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
    return yym_buffer;
}

static YYM_COLD void yym_free_buffer(YY_BUFFER_STATE yym_buffer MINLEX_AND_SCANNER)
{
#if MINLEX_PUSH
    MINLEX_GUTS;
    if (yym_buffer == YYM_G(yym_fed))
        YYM_G(yym_fed) = NULL;
#endif
#if MINLEX_DOOMED
    if (yym_buffer->yym_doomed)
        yyfree(yym_buffer->yym_doomed MINLEX_AND_SELF);
#endif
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
    yym_buffer->yym_doomed_count = 0;
    if (yym_buffer == YY_CURRENT_BUFFER)
        yy_load_buffer_state(MINLEX_SELF);
}

MINLEX_STATIC YYM_COLD void MINLEX_METHOD yy_init_buffer(YY_BUFFER_STATE yym_buffer,
                                                         MINLEX_FILE yym_file MINLEX_AND_SCANNER)
{
#if MINLEX_CXX
    yym_buffer->yy_input_file = yym_file.rdbuf();
#else
    yym_buffer->yy_input_file = yym_file;
#endif
    yym_rearm(yym_buffer);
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
    yym_buffer = yym_allocate_buffer(NULL, yym_size MINLEX_AND_SELF);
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
    if (yym_buffer == YY_CURRENT_BUFFER)
        YYM_G(yym_ready) = 0;
    for (yym_i = 0; YYM_G(yy_buffer_stack) && yym_i <= YYM_G(yy_buffer_stack_top); yym_i++)
        if (YYM_G(yy_buffer_stack)[yym_i] == yym_buffer)
            YYM_G(yy_buffer_stack)[yym_i] = NULL;
    yym_free_buffer(yym_buffer MINLEX_AND_SELF);
}

YYM_COLD void MINLEX_METHOD yy_switch_to_buffer(YY_BUFFER_STATE yym_buffer MINLEX_AND_SCANNER)
{
    MINLEX_GUTS;

    if (!YYM_G(yy_buffer_stack))
        yyensure_buffer_stack(MINLEX_SELF);
    if (!YYM_G(yy_buffer_stack) || yym_buffer == YY_CURRENT_BUFFER_LVALUE)
        return;
#if MINLEX_NO_EXIT
    if (!yym_buffer && YYM_G(yym_error))
        return;
#endif
    YYM_SAVE_BUFFER();
    YY_CURRENT_BUFFER_LVALUE = yym_buffer;
    YYM_G(yym_ready) = 0;
    YYM_G(yy_did_buffer_switch_on_eof) = 1;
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
    if (YY_CURRENT_BUFFER_LVALUE)
        YYM_G(yy_buffer_stack_top)++;
    YY_CURRENT_BUFFER_LVALUE = NULL;
    yy_switch_to_buffer(yym_buffer MINLEX_AND_SELF);
}

YYM_COLD void MINLEX_METHOD yypop_buffer_state(MINLEX_SCANNER)
{
    MINLEX_GUTS;
    YY_BUFFER_STATE yym_popped = YY_CURRENT_BUFFER;

    if (!yym_popped)
        return;
    YYM_SAVE_BUFFER();
    YY_CURRENT_BUFFER_LVALUE = NULL;
    YYM_G(yym_ready) = 0;
    if (YYM_G(yy_buffer_stack_top) > 0)
        YYM_G(yy_buffer_stack_top)--;
    /* The current buffer may have been pushed on itself, to be replaced next. */
    if (yym_popped != YY_CURRENT_BUFFER_LVALUE)
        yym_free_buffer(yym_popped MINLEX_AND_SELF);
    if (YY_CURRENT_BUFFER_LVALUE) {
        yy_load_buffer_state(MINLEX_SELF);
        YYM_G(yy_did_buffer_switch_on_eof) = 1;
    }
}

YYM_COLD void MINLEX_METHOD yyrestart(MINLEX_FILE yym_file MINLEX_AND_SCANNER)
{
    MINLEX_GUTS;

#if MINLEX_NO_EXIT
    YYM_G(yym_error) = YY_ERROR_NONE;
#endif
    if (YY_CURRENT_BUFFER) {
        yy_init_buffer(YY_CURRENT_BUFFER_LVALUE, yym_file MINLEX_AND_SELF);
    } else {
        YY_BUFFER_STATE yym_buffer =
            yy_create_buffer(yym_file, (int) (YY_BUF_SIZE) MINLEX_AND_SELF);
        if (!yym_buffer)
            return;
        YY_CURRENT_BUFFER_LVALUE = yym_buffer;
        yy_load_buffer_state(MINLEX_SELF);
    }
#if MINLEX_PUSH
    if (!yym_file && !YYM_G(yym_fed))
        YYM_G(yym_fed) = YY_CURRENT_BUFFER_LVALUE;
    else if (yym_file && YYM_G(yym_fed) == YY_CURRENT_BUFFER_LVALUE)
        YYM_G(yym_fed) = NULL;
#endif
}
