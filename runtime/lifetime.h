#if MINLEX_KEEP_yyalloc
void *yyalloc(yy_size_t yym_size MINLEX_AND_SCANNER)
{
    MINLEX_GUTS;
    return malloc(yym_size);
}

#endif
#if MINLEX_KEEP_yyrealloc
void *yyrealloc(void *yym_memory, yy_size_t yym_size MINLEX_AND_SCANNER)
{
    MINLEX_GUTS;
    return realloc(yym_memory, yym_size);
}

#endif
#if MINLEX_KEEP_yyfree
void yyfree(void *yym_memory MINLEX_AND_SCANNER)
{
    MINLEX_GUTS;
    free(yym_memory);
}

#endif
#if MINLEX_REENTRANT
/* The user's yyalloc may want yyextra, so it is shown a stand-in for the scanner. */
static YYM_COLD int yym_make_scanner(struct yyguts_t *yym_model, yyscan_t *yym_result)
{
    struct yyguts_t *yyg;

    if (!yym_result) {
        errno = EINVAL;
        return 1;
    }
    yyg = (struct yyguts_t *) yyalloc(sizeof *yyg, yym_model);
    *yym_result = yyg;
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

YYM_COLD int yylex_init(yyscan_t *yym_result)
{
    return yym_make_scanner(NULL, yym_result);
}

YYM_COLD int yylex_init_extra(YY_EXTRA_TYPE yym_extra, yyscan_t *yym_result)
{
    struct yyguts_t yym_model;

    memset((void *) &yym_model, 0, sizeof yym_model);
    yym_model.yyextra_r = yym_extra;
    if (yym_make_scanner(&yym_model, yym_result))
        return 1;
    ((struct yyguts_t *) *yym_result)->yyextra_r = yym_extra;
    return 0;
}

#elif MINLEX_STDINIT && !MINLEX_CXX
/* stdin and stdout are not constants. Without this, yylex sets them. */
#ifdef __GNUC__
static __attribute__((__constructor__)) void yym_use_standard_streams(void)
{
    yyin = stdin;
    yyout = stdout;
}
#endif

#endif
#define YYM_RELEASE(yym_memory)                                                                    \
    ((yym_memory) ? yyfree(yym_memory MINLEX_AND_SELF) : (void) 0, (void) ((yym_memory) = NULL))

#if MINLEX_CXX
yyFlexLexer::~yyFlexLexer()
#else
YYM_COLD int yylex_destroy(MINLEX_SCANNER)
#endif
{
    MINLEX_GUTS;
    YY_BUFFER_STATE *yym_stack = YYM_G(yy_buffer_stack);
    size_t yym_i;

    for (yym_i = 0; yym_stack && yym_i <= YYM_G(yy_buffer_stack_top); yym_i++)
        if (yym_stack[yym_i] &&
            (yym_i == YYM_G(yy_buffer_stack_top) || yym_stack[yym_i] != yym_stack[yym_i + 1]))
            yym_free_buffer(yym_stack[yym_i] MINLEX_AND_SELF);
#if MINLEX_PUSH
    if (YYM_G(yym_fed))
        yym_free_buffer(YYM_G(yym_fed), yyscanner);
#endif
    YYM_RELEASE(YYM_G(yy_buffer_stack));
#if MINLEX_STACK
    YYM_RELEASE(YYM_G(yy_start_stack));
#endif
#if MINLEX_REJECT
    YYM_RELEASE(YYM_G(yym_path));
#endif
#if MINLEX_CUT_SEARCH
    YYM_RELEASE(YYM_G(yym_marks));
#endif
#if MINLEX_REENTRANT
    yyfree(yyscanner, yyscanner);
    return 0;
#elif !MINLEX_CXX

    /* The next call of yylex starts afresh. */
    yy_buffer_stack_top = yy_buffer_stack_max = 0;
    yy_c_buf_p = yym_end = NULL;
    yy_start = yy_init = yym_ready = yym_taken = 0;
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
    yym_path_size = 0;
#endif
#if MINLEX_CUT_SEARCH
    yym_marks_size = 0;
#endif
#if MINLEX_NO_EXIT
    yym_error = YY_ERROR_NONE;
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
    MINLEX_YYCLASS_NAME yym_lexer;
    yym_lexer.yylex();
#else
    yylex();
#endif
    return 0;
}
#endif
