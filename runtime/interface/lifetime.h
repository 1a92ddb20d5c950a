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
#if !MINLEX_CXX
#if defined YY_STDINIT || defined YYM_STDINIT
#define YYM_FIRST_STREAMS() (yyin = stdin, yyout = stdout)
#else
#define YYM_FIRST_STREAMS() (yyin = yyout = NULL)
#endif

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
    YYM_FIRST_STREAMS();
#include "event/created"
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

#endif
#if !MINLEX_CXX
/* The next call of yylex starts afresh. Nothing is freed. */
static int yy_init_globals(MINLEX_SCANNER)
{
    MINLEX_GUTS;

    MINLEX_G(yy_buffer_stack) = NULL;
    MINLEX_G(yy_buffer_stack_top) = MINLEX_G(yy_buffer_stack_max) = 0;
    MINLEX_G(yy_c_buf_p) = MINLEX_G(yym_end) = NULL;
    MINLEX_G(yy_start) = MINLEX_G(yy_init) = MINLEX_G(yym_taken) = MINLEX_MY(yym_has_run) = 0;
    YYM_FIRST_STREAMS();
#include "event/reset"
    return 0;
}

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
    YY_BUFFER_STATE *yym_stack = MINLEX_G(yy_buffer_stack);
    size_t yym_i;

    for (yym_i = 0; yym_stack && yym_i <= MINLEX_G(yy_buffer_stack_top); yym_i++)
        if (yym_stack[yym_i] &&
            (yym_i == MINLEX_G(yy_buffer_stack_top) || yym_stack[yym_i] != yym_stack[yym_i + 1]))
            yym_free_buffer(yym_stack[yym_i] MINLEX_AND_OWN);
    YYM_RELEASE(MINLEX_G(yy_buffer_stack));
#include "event/destroyed"
#if MINLEX_CXX
    delete YYM_ANNEX;
#elif MINLEX_REENTRANT
    yyfree(yyscanner, yyscanner);
    return 0;
#else
    return yy_init_globals();
#endif
}
