#define YY_NULL 0
#define YY_END_OF_BUFFER_CHAR 0
#define YY_STATE_BUF_SIZE ((YY_BUF_SIZE + 2) * sizeof(yy_state_type))
#define YY_SC_TO_UI(yym_c) ((YY_CHAR) (yym_c))

typedef unsigned char YY_CHAR;

/* A buffer's status: not read from yet, being read, and read to its end. */
#ifndef YY_BUFFER_NEW
#define YY_BUFFER_NEW 0
#define YY_BUFFER_NORMAL 1
#define YY_BUFFER_EOF_PENDING 2
#endif

/* What came of yy_get_next_buffer: more text; none; none, with a token still to be settled. */
#define EOB_ACT_CONTINUE_SCAN 0
#define EOB_ACT_END_OF_FILE 1
#define EOB_ACT_LAST_MATCH 2
#define YYM_EOB_FAILED 3

#if MINLEX_REENTRANT
#define yyin yyg->yyin_r
#define yyout yyg->yyout_r
#define yytext yyg->yytext_r
#define yyleng yyg->yyleng_r
#define yyextra yyg->yyextra_r
#define yy_flex_debug yyg->yy_flex_debug_r
#define yylineno (YYM_BUFFER->yy_bs_lineno)
#undef yycolumn
#define yycolumn (YYM_BUFFER->yy_bs_column)

#endif
#define BEGIN MINLEX_G(yy_start) = 1 + 2 *
#define YY_START ((MINLEX_G(yy_start) - 1) / 2)
#define YYSTATE YY_START

#define YYM_BUFFER MINLEX_G(yy_buffer_stack)[MINLEX_G(yy_buffer_stack_top)]
#define YYM_BUFFER_IF_ANY (MINLEX_G(yy_buffer_stack) ? YYM_BUFFER : NULL)
#define YY_CURRENT_BUFFER_LVALUE MINLEX_SHOWN_STACK[MINLEX_G(yy_buffer_stack_top)]
#define YY_CURRENT_BUFFER (MINLEX_G(yy_buffer_stack) ? YY_CURRENT_BUFFER_LVALUE : NULL)
#define YY_NEW_FILE yyrestart(yyin MINLEX_AND_SELF)
#define YY_FLUSH_BUFFER yy_flush_buffer(YYM_BUFFER_IF_ANY MINLEX_AND_SELF)
#define yy_new_buffer yy_create_buffer

/* Makes a buffer if none is current; false if that fails. */
#if MINLEX_CXX
#define YYM_HAS_BUFFER_FOR(yym_file)                                                               \
    (YYM_BUFFER_IF_ANY || (yy_switch_to_buffer(yym_adopt(                                          \
                               yy_create_buffer(yym_file, (int) (YY_BUF_SIZE)) MINLEX_AND_OWN)),   \
                           YYM_BUFFER_IF_ANY))
#else
#define YYM_HAS_BUFFER_FOR(yym_file)                                                               \
    (YYM_BUFFER_IF_ANY || (yym_make_buffer(yym_file MINLEX_AND_SELF), YYM_BUFFER_IF_ANY))
#endif
#define YYM_HAS_BUFFER() YYM_HAS_BUFFER_FOR(yyin)

#define YY_AT_BOL() (YYM_BUFFER->yy_at_bol)
#define yy_set_bol(yym_flag)                                                                       \
    {                                                                                              \
        if (YYM_HAS_BUFFER())                                                                      \
            YYM_BUFFER->yy_at_bol = (yym_flag);                                                    \
    }
#define yy_set_interactive(yym_flag)                                                               \
    {                                                                                              \
        if (YYM_HAS_BUFFER())                                                                      \
            YYM_BUFFER->yy_is_interactive = (yym_flag);                                            \
    }

#define unput(yym_c) yyunput(yym_c, MINLEX_TEXT MINLEX_AND_SELF)

/* Inside yylex, the last two also keep yy_bp and yy_cp in step. */
#define yyless(yym_count)                                                                          \
    YYM_STATEMENTS(const int yym_kept = (int) (yym_count); YYM_BEFORE_LESS;                        \
                   YY_LESS_LINENO(yym_kept); yym_less(yym_kept MINLEX_AND_SELF); YYM_AFTER_LESS;   \
                   MINLEX_AFTER_LESS)
#define YYM_BEFORE_LESS (void) 0
#define YYM_AFTER_LESS (void) 0

#undef yytext_ptr /* the header of any scanner may have defined it */
#include "event/macros"

/* What the features that are off have left undefined. */
#if !MINLEX_YYLINENO
#define YY_LESS_LINENO(yym_count)
#define YY_LINENO_REWIND_TO(yym_place)
#endif
#if !MINLEX_REJECT
#ifndef REJECT
#define REJECT yym_needs_option_reject
#endif
#endif
#if !MINLEX_YYMORE
#define yymore() yym_needs_option_yymore
#endif
