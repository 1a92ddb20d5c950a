#if MINLEX_LEX_COMPAT
#define YY_FLEX_LEX_COMPAT
#endif
#if MINLEX_DEBUG
#define FLEX_DEBUG
#endif
#if MINLEX_NO_YYWRAP
#define YY_SKIP_YYWRAP
#endif
#define YYM_INT_MAX ((int) (~0U >> 1)) /* <limits.h> would take many names */
#define YY_NULL 0
#define YY_END_OF_BUFFER_CHAR 0
#define YY_SC_TO_UI(yym_c) ((YY_CHAR) (yym_c))

/* A buffer's status: not read from yet, being read, and read to its end. */
#define YY_BUFFER_NEW 0
#define YY_BUFFER_NORMAL 1
#define YY_BUFFER_EOF_PENDING 2

/* What runs once for a buffer, not once for a token, is YYM_COLD: compiled for size. */
#ifdef __GNUC__
#define YYM_UNUSED __attribute__((__unused__))
#define YYM_INLINE __inline__ __attribute__((__always_inline__))
#define YYM_COLD __attribute__((__cold__, __noinline__, __unused__))
#define YYM_RARELY(yym_condition) __builtin_expect(!!(yym_condition), 0)
#define YYM_MOSTLY(yym_condition) __builtin_expect(!!(yym_condition), 1)
#define yynoreturn __attribute__((__noreturn__))
#else
#define YYM_UNUSED
#define YYM_INLINE
#define YYM_COLD
#define YYM_RARELY(yym_condition) (yym_condition)
#define YYM_MOSTLY(yym_condition) (yym_condition)
#define yynoreturn
#endif

#if MINLEX_REENTRANT
#define YYM_G(yym_field) (yyg->yym_field)
#define yyin yyg->yyin_r
#define yyout yyg->yyout_r
#define yytext yyg->yytext_r
#define yyleng yyg->yyleng_r
#define yyextra yyg->yyextra_r
#define yy_flex_debug yyg->yy_flex_debug_r
#define yylineno (YY_CURRENT_BUFFER_LVALUE->yy_bs_lineno)
#define yycolumn (YY_CURRENT_BUFFER_LVALUE->yy_bs_column)
#else
#define YYM_G(yym_field) (yym_field)
#endif

/* An action may point yytext anywhere, so the scanner keeps its own pointer to the token. */
#if MINLEX_ARRAY
#define YYM_SET_TOKEN(yym_p) (YYM_G(yym_token) = (yym_p))
#else
#define YYM_SET_TOKEN(yym_p) (yytext = YYM_G(yym_token) = (yym_p))
#endif
#define yytext_ptr yytext

#define BEGIN YYM_G(yy_start) =
#define YY_START (YYM_G(yy_start) + 0)
#define YYSTATE YY_START

#define YY_CURRENT_BUFFER_LVALUE YYM_G(yy_buffer_stack)[YYM_G(yy_buffer_stack_top)]
#define YY_CURRENT_BUFFER (YYM_G(yy_buffer_stack) ? YY_CURRENT_BUFFER_LVALUE : NULL)
#define YY_NEW_FILE yyrestart(yyin MINLEX_AND_SELF)
#define YY_FLUSH_BUFFER yy_flush_buffer(YY_CURRENT_BUFFER MINLEX_AND_SELF)
#define yy_new_buffer yy_create_buffer

/* Makes a buffer for yyin if none is current; false if that fails. */
#if MINLEX_NO_EXIT
#define YYM_HAS_BUFFER()                                                                           \
    (YY_CURRENT_BUFFER || (!YYM_G(yym_error) && (YY_NEW_FILE, YY_CURRENT_BUFFER)))
#else
#define YYM_HAS_BUFFER() (YY_CURRENT_BUFFER || (YY_NEW_FILE, YY_CURRENT_BUFFER))
#endif

#define YY_AT_BOL() (YY_CURRENT_BUFFER_LVALUE->yy_at_bol)
#define yy_set_bol(yym_flag)                                                                       \
    {                                                                                              \
        if (YYM_HAS_BUFFER())                                                                      \
            YY_AT_BOL() = !!(yym_flag);                                                            \
    }
#define yy_set_interactive(yym_flag)                                                               \
    {                                                                                              \
        if (YYM_HAS_BUFFER()) {                                                                    \
            YY_CURRENT_BUFFER_LVALUE->yy_is_interactive = !!(yym_flag);                            \
            YY_CURRENT_BUFFER_LVALUE->yym_knows_if_interactive = 1;                                \
        }                                                                                          \
    }

#define yyless(yym_count) ((void) yym_less((int) (yym_count) MINLEX_AND_SELF))
#define unput(yym_c) yyunput(yym_c, yytext_ptr MINLEX_AND_SELF)
#if MINLEX_YYMORE
#define yymore() (YYM_G(yy_more_flag) = 1)
#define YY_MORE_ADJ YYM_G(yy_more_len)
#else
#define YY_MORE_ADJ 0
#endif
#if MINLEX_REJECT
#define REJECT                                                                                     \
    {                                                                                              \
        goto yym_reject;                                                                           \
    }
#endif

typedef unsigned char YY_CHAR;
