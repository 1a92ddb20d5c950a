// Making and destroying a scanner, and where its memory comes from.
#ifndef MINLEX_FLEX_LIFETIME_H
#define MINLEX_FLEX_LIFETIME_H

#include "flex/buffers.h"

#if MINLEX_KEEP_yyalloc
void *yyalloc(yy_size_t yym_size AND_SCANNER)
{
    GUTS;
    return malloc(yym_size);
}

#endif
#if MINLEX_KEEP_yyrealloc
void *yyrealloc(void *yym_memory, yy_size_t yym_size AND_SCANNER)
{
    GUTS;
    return realloc(yym_memory, yym_size);
}

#endif
#if MINLEX_KEEP_yyfree
void yyfree(void *yym_memory AND_SCANNER)
{
    GUTS;
    free(yym_memory);
}

#endif
#if MINLEX_STDINIT && MINLEX_PLAIN
/* stdin and stdout are not constants. Without this, yylex sets them. */
#if defined __GNUC__ || defined __clang__
static __attribute((__constructor__)) void yym_use_standard_streams(void)
{
    yyin = stdin;
    yyout = stdout;
}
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
    return yy_init_globals(yyg);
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
static int yy_init_globals(SCANNER)
{
    GUTS;

    G(yy_buffer_stack) = NULL;
    G(yy_buffer_stack_top) = G(yy_buffer_stack_max) = 0;
    G(yy_c_buf_p) = NULL;
    G(yy_start) = G(yy_init) = 0;
    memset((void *) &OWN_FIELDS, 0, sizeof OWN_FIELDS);
    // Scripts find these lines by their layout.
#ifdef YY_STDINIT
    yyin = stdin;
    yyout = stdout;
#else
    yyin = NULL;
    yyout = NULL;
#endif
#if MINLEX_STDINIT
    yyin = stdin;
    yyout = stdout;
#endif
#if MINLEX_ARRAY
    G(yy_more_offset) = G(yy_prev_more_offset) = 0;
#elif MINLEX_YYMORE
    G(yy_more_flag) = G(yy_more_len) = 0;
#endif
#if MINLEX_STACK
    G(yy_start_stack) = NULL;
    G(yy_start_stack_ptr) = G(yy_start_stack_depth) = 0;
#endif
#if MINLEX_YYLINENO && MINLEX_PLAIN
    yylineno = 1;
#endif
#if MINLEX_LOCATIONS
    yym_track_reset(YYM_TRACKING);
#endif
    return 0;
}

#endif
#if MINLEX_CXX
yyFlexLexer::~yyFlexLexer()
#else
// Scripts that add to this function find it by the blank after its name.
// clang-format off
YYM_COLD int yylex_destroy (SCANNER)
// clang-format on
#endif
{
    GUTS;
    YY_BUFFER_STATE *yym_stack = G(yy_buffer_stack);
    size_t yym_i;

    for (yym_i = 0; yym_stack && yym_i <= G(yy_buffer_stack_top); yym_i++)
        if (yym_stack[yym_i] &&
            (yym_i == G(yy_buffer_stack_top) || yym_stack[yym_i] != yym_stack[yym_i + 1]))
            yym_free_buffer(yym_stack[yym_i] AND_OWN);
    if (yym_stack)
        yyfree(yym_stack AND_SELF);
    G(yy_buffer_stack) = NULL;
#if MINLEX_PUSH
    if (MY(yym_fed))
        yym_free_buffer(MY(yym_fed), yyscanner);
#endif
    while (MY(yym_own_buffers))
        yym_free_buffer(MY(yym_own_buffers) AND_OWN);
#if MINLEX_REJECT
    yym_free_trail(YYM_TRAIL AND_SELF);
#endif
#if MINLEX_STACK
    if (G(yy_start_stack))
        yyfree(G(yy_start_stack) AND_SELF);
#endif
#if MINLEX_CXX
    delete YYM_OWN;
#elif MINLEX_REENTRANT
    yyfree(yyscanner, yyscanner);
    return 0;
#else
    return yy_init_globals();
#endif
}

#endif
