// The macros that flex gives the user's code, from the first section on.
#ifndef MINLEX_FLEX_MACROS_H
#define MINLEX_FLEX_MACROS_H

#include "flex/api.h"
#include "base/compiler.h"
#include "flex/pragmas.h"

YYM_OWN_CODE_BEGINS
#include "spec/counts.h"

#define YY_NULL 0
#define YY_END_OF_BUFFER_CHAR 0
#define YY_STATE_BUF_SIZE ((YY_BUF_SIZE + 2) * sizeof(yy_state_type))
#define YY_STATE_EOF(yym_condition) (YY_END_OF_BUFFER + 1 + (yym_condition))
#define YY_SC_TO_UI(yym_c) ((YY_CHAR) (yym_c))

typedef unsigned char YY_CHAR;

/* A buffer's status: not read from yet, being read, and read to its end. */
#ifndef YY_BUFFER_NEW
#define YY_BUFFER_NEW 0
#define YY_BUFFER_NORMAL 1
#define YY_BUFFER_EOF_PENDING 2
#endif

/* What came of yy_get_next_buffer: more text; none; none, but a match is under way; an error. */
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
#define BEGIN G(yy_start) = 1 + 2 *
#define YY_START ((G(yy_start) - 1) / 2)
#define YYSTATE YY_START

#define YYM_BUFFER G(yy_buffer_stack)[G(yy_buffer_stack_top)]
#define YYM_BUFFER_IF_ANY (G(yy_buffer_stack) ? YYM_BUFFER : NULL)
#if MINLEX_PLAIN
#define YY_CURRENT_BUFFER_LVALUE yym_show_stack()[yy_buffer_stack_top]
#else
#define YY_CURRENT_BUFFER_LVALUE YYM_BUFFER
#endif
#define YY_CURRENT_BUFFER (G(yy_buffer_stack) ? YY_CURRENT_BUFFER_LVALUE : NULL)
#define YY_NEW_FILE yyrestart(yyin AND_SELF)
#define YY_FLUSH_BUFFER yy_flush_buffer(YYM_BUFFER_IF_ANY AND_SELF)
#define yy_new_buffer yy_create_buffer

// Makes a buffer if none is current, and is false if that fails.
#if MINLEX_CXX
#define YYM_HAS_BUFFER_FOR(yym_file)                                                               \
    (YYM_BUFFER_IF_ANY ||                                                                          \
     (yy_switch_to_buffer(yym_adopt(yy_create_buffer(yym_file, (int) (YY_BUF_SIZE)) AND_OWN)),     \
      YYM_BUFFER_IF_ANY))
#else
#define YYM_HAS_BUFFER_FOR(yym_file) (YYM_BUFFER_IF_ANY || yym_make_buffer(yym_file AND_SELF))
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

#undef yytext_ptr /* the header of any scanner may have defined it */
#if MINLEX_ARRAY
#if MINLEX_ASKS_YYMORE && MINLEX_YYMORE
#define YY_NEED_STRLEN
#endif
#if MINLEX_YYMORE
#define yymore() (G(yy_more_offset) = yym_length_to_keep(SELF))
#endif
#define YY_MORE_ADJ 0
#define YY_RESTORE_YY_MORE_OFFSET                                                                  \
    {                                                                                              \
        G(yy_more_offset) = G(yy_prev_more_offset);                                                \
        yyleng -= G(yy_more_offset);                                                               \
    }

/* Makes the text from yy_bp to yy_cp the token. */
#define YY_DO_BEFORE_ACTION                                                                        \
    G(yytext_ptr) = yy_bp;                                                                         \
    G(yy_prev_more_offset) = G(yy_more_offset);                                                    \
    G(yy_more_offset) = 0;                                                                         \
    yyleng = yym_copy_text(yytext, G(yy_prev_more_offset), yy_bp, yy_cp);                          \
    G(yy_c_buf_p) = yy_cp;                                                                         \
    G(yy_hold_char) = *yy_cp;                                                                      \
    *yy_cp = '\0';
#else
#define yytext_ptr TEXT_FIELD
#if MINLEX_YYMORE
#define yymore() (G(yy_more_flag) = 1)
#define YY_MORE_ADJ G(yy_more_len)
#else
#define YY_MORE_ADJ 0
#endif
#define YY_RESTORE_YY_MORE_OFFSET

// The NUL goes first, since a compiler must take it that a store through a char pointer changes any
// variable.
/* Makes the text from yy_bp to yy_cp the token. */
#define YY_DO_BEFORE_ACTION                                                                        \
    G(yy_hold_char) = *yy_cp;                                                                      \
    *yy_cp = '\0';                                                                                 \
    G(yy_c_buf_p) = yy_cp;                                                                         \
    yytext = yy_bp - YY_MORE_ADJ;                                                                  \
    yyleng = (int) (yy_cp - yytext);
#endif
#if !MINLEX_YYMORE
#define yymore() yym_needs_option_yymore
#endif

#define unput(yym_c) yyunput(yym_c, TOKEN_START AND_SELF)

// Within yylex, YYM_IN_STEP also keeps yy_bp and yy_cp in step with the token.
#define yyless(yym_count)                                                                          \
    YYM_STATEMENTS(const int yym_kept = (int) (yym_count);                                         \
                   YYM_IN_STEP(YY_LESS_LINENO(yym_kept); yym_less(yym_kept AND_SELF)))
#define YYM_IN_STEP(yym_statements) yym_statements
#if defined __GNUC__ || defined __clang__
#define YYM_STATEMENTS(yym_statements) __extension__({ yym_statements; })
#else
#define YYM_STATEMENTS(yym_statements)                                                             \
    do {                                                                                           \
        yym_statements;                                                                            \
    } while (0)
#endif

#if MINLEX_YYLINENO
#include "flex/features/lines.h"
#else
#define YY_LESS_LINENO(yym_count)
#define YY_LINENO_REWIND_TO(yym_place)
#endif
#if MINLEX_REJECT
#define REJECT                                                                                     \
    {                                                                                              \
        goto yym_reject;                                                                           \
    }
#else
#ifndef REJECT
#define REJECT yym_needs_option_reject
#endif
#endif
#if MINLEX_LOCATIONS && !MINLEX_PLAIN
#define yylocation MY(yym_location)
#endif
#if MINLEX_CAPTURES
#include "text/captures.h"

#define yycapture(yym_name)                                                                        \
    yym_capture(MY(yym_left_token) ? MY(yym_left_token) : yytext, yym_capture_##yym_name)
#endif

// Options of which flex tells the user's code by a macro.
#if MINLEX_NO_YYWRAP
#define YY_SKIP_YYWRAP
#endif
#if MINLEX_DEBUG
#define FLEX_DEBUG
#endif
#if MINLEX_NO_INPUT
#ifndef YY_NO_INPUT
#define YY_NO_INPUT 1
#endif
#endif
#if !MINLEX_UNISTD
#ifndef YY_NO_UNISTD_H
#define YY_NO_UNISTD_H 1
#endif
#endif
#if MINLEX_YYCLASS
#undef YY_DECL
#define YY_DECL int MINLEX_YYCLASS_NAME::yylex()
#endif

// The user's macros come later, and may ban a name of the library's that flex does not use.
static YYM_INLINE void yym_move(void *yym_to, const void *yym_from, size_t yym_size)
{
    memmove(yym_to, yym_from, yym_size);
}
#if MINLEX_CXX

static YYM_INLINE void yym_clear(std::istream &yym_stream)
{
    yym_stream.clear();
}

static YYM_INLINE int yym_bytes_read(const std::istream &yym_stream)
{
    return static_cast<int>(yym_stream.gcount());
}
#elif MINLEX_INTERACTIVE && !MINLEX_READ

static YYM_INLINE int yym_can_seek(FILE *yym_file)
{
    return ftell(yym_file) >= 0;
}
#endif

#endif
