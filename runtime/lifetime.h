#if MINLEX_KEEP_yyalloc
void *yyalloc(yy_size_t yy_size MINLEX_AND_SCANNER)
{
    MINLEX_GUTS;
    return malloc(yy_size);
}

#endif
#if MINLEX_KEEP_yyrealloc
void *yyrealloc(void *yy_memory, yy_size_t yy_size MINLEX_AND_SCANNER)
{
    MINLEX_GUTS;
    return realloc(yy_memory, yy_size);
}

#endif
#if MINLEX_KEEP_yyfree
void yyfree(void *yy_memory MINLEX_AND_SCANNER)
{
    MINLEX_GUTS;
    free(yy_memory);
}

#endif
#if MINLEX_REENTRANT
/* The user's yyalloc may want yyextra, so it is shown a stand-in for the scanner. */
static YY_COLD int yy_make_scanner(struct yyguts_t *yy_model, yyscan_t *yy_result)
{
    struct yyguts_t *yyg;

    if (!yy_result) {
        errno = EINVAL;
        return 1;
    }
    yyg = (struct yyguts_t *) yyalloc(sizeof *yyg, yy_model);
    *yy_result = yyg;
    if (!yyg) {
        errno = ENOMEM;
        return 1;
    }
    memset((void *) yyg, 0, sizeof *yyg);
#if MINLEX_STDINIT
    yyin = stdin;
    yyout = stdout;
#endif
    return 0;
}

YY_COLD int yylex_init(yyscan_t *yy_result)
{
    return yy_make_scanner(NULL, yy_result);
}

YY_COLD int yylex_init_extra(YY_EXTRA_TYPE yy_extra, yyscan_t *yy_result)
{
    struct yyguts_t yy_model;

    memset((void *) &yy_model, 0, sizeof yy_model);
    yy_model.yyextra_r = yy_extra;
    if (yy_make_scanner(&yy_model, yy_result))
        return 1;
    ((struct yyguts_t *) *yy_result)->yyextra_r = yy_extra;
    return 0;
}

#elif MINLEX_STDINIT && !MINLEX_CXX
/* stdin and stdout are not constants. Without this, yylex sets them. */
#ifdef __GNUC__
static __attribute__((__constructor__)) void yy_use_standard_streams(void)
{
    yyin = stdin;
    yyout = stdout;
}
#endif

#endif
#define YY_RELEASE(yy_memory)                                                                      \
    ((yy_memory) ? yyfree(yy_memory MINLEX_AND_SELF) : (void) 0, (void) ((yy_memory) = NULL))

#if MINLEX_CXX
yyFlexLexer::~yyFlexLexer()
#else
YY_COLD int yylex_destroy(MINLEX_SCANNER)
#endif
{
    MINLEX_GUTS;
    YY_BUFFER_STATE *yy_stack = YY_G(yy_buffer_stack);
    size_t yy_i;

    for (yy_i = 0; yy_stack && yy_i <= YY_G(yy_buffer_stack_top); yy_i++)
        if (yy_stack[yy_i] &&
            (yy_i == YY_G(yy_buffer_stack_top) || yy_stack[yy_i] != yy_stack[yy_i + 1]))
            yy_free_buffer(yy_stack[yy_i] MINLEX_AND_SELF);
#if MINLEX_PUSH
    if (YY_G(yy_fed))
        yy_free_buffer(YY_G(yy_fed), yyscanner);
#endif
    YY_RELEASE(YY_G(yy_buffer_stack));
#if MINLEX_STACK
    YY_RELEASE(YY_G(yy_start_stack));
#endif
#if MINLEX_REJECT
    YY_RELEASE(YY_G(yy_path));
#endif
#if MINLEX_CUT_SEARCH
    YY_RELEASE(YY_G(yy_marks));
#endif
#if MINLEX_REENTRANT
    yyfree(yyscanner, yyscanner);
    return 0;
#elif !MINLEX_CXX

    /* The next call of yylex starts afresh. */
    yy_buffer_stack_top = yy_buffer_stack_max = 0;
    yy_c_buf_p = yy_end = NULL;
    yy_start = yy_init = yy_ready = yy_taken = 0;
#if MINLEX_STDINIT
    yyin = stdin;
    yyout = stdout;
#else
    yyin = yyout = NULL;
#endif
#if MINLEX_YYLINENO
    yylineno = 1;
#endif
#if MINLEX_STACK
    yy_start_stack_ptr = yy_start_stack_depth = 0;
#endif
#if MINLEX_YYMORE
    yy_more_flag = yy_more_len = 0;
#endif
#if MINLEX_REJECT
    yy_path_size = 0;
#endif
#if MINLEX_CUT_SEARCH
    yy_marks_size = 0;
#endif
#if MINLEX_NO_EXIT
    yy_error = YY_ERROR_NONE;
#endif
    return 0;
#endif
}
#if MINLEX_MAIN

int main(void)
{
#if MINLEX_REENTRANT
    yyscan_t yyscanner;

    if (yylex_init(&yyscanner))
        return 1;
    yylex(yyscanner);
    yylex_destroy(yyscanner);
#elif MINLEX_CXX
    MINLEX_YYCLASS_NAME yy_lexer;
    yy_lexer.yylex();
#else
    yylex();
#endif
    return 0;
}
#endif
