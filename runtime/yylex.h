/* The buffer is left as it is, so that yytext lives on, but the next read tries yyin afresh. */
static YYM_COLD void yym_rearm(YY_BUFFER_STATE yym_buffer)
{
    yym_buffer->yy_fill_buffer = yym_buffer->yy_at_bol = 1;
    yym_buffer->yy_buffer_status = YY_BUFFER_NEW;
    yym_buffer->yy_is_interactive = yym_buffer->yym_knows_if_interactive = 0;
    yym_buffer->yym_doomed_count = 0;
}

/* At the end of the input, asks yywrap. True if there is no more. */
#if MINLEX_PUSH
#define YYM_WRAP_UP() 1
#else
#define YYM_WRAP_UP()                                                                              \
    (YY_CURRENT_BUFFER_LVALUE->yy_fill_buffer ? yym_rearm(YY_CURRENT_BUFFER_LVALUE) : (void) 0,    \
     YYM_G(yy_did_buffer_switch_on_eof) = 0,                                                       \
     yywrap(MINLEX_SELF) ? 1                                                                       \
     : YYM_G(yy_did_buffer_switch_on_eof) || !YY_CURRENT_BUFFER                                    \
         ? 0                                                                                       \
         : (yym_rearm(YY_CURRENT_BUFFER_LVALUE), 0))
#endif

YY_DECL
{
    MINLEX_GUTS;
    char *yy_bp, *yy_cp; /* the start of the match, and how far it has got */
    size_t yym_byte;     /* the one at yy_cp, when the matcher starts */
    size_t yym_state, yym_case;
    int yym_wary;
#if MINLEX_REJECT
    size_t yym_choice = 0;
    int yym_reach = 0; /* the length of the match that yym_choice is about */
#endif
#ifdef YYM_RULE_NUMBER
    int yy_act YYM_UNUSED = 0;
#endif
#if MINLEX_BISON_BRIDGE && !MINLEX_REENTRANT
    YYSTYPE *yylval YYM_UNUSED = yylval_param;
#endif
#if MINLEX_BISON_LOCATIONS && !MINLEX_REENTRANT
    YYLTYPE *yylloc YYM_UNUSED = yylloc_param;
#endif

#if MINLEX_BISON_BRIDGE && MINLEX_REENTRANT
    yylval = yylval_param;
#endif
#if MINLEX_BISON_LOCATIONS && MINLEX_REENTRANT
    yylloc = yylloc_param;
#endif
    if (YYM_RARELY(!YYM_G(yym_ready))) {
        if (!YYM_G(yy_init)) {
            YYM_G(yy_init) = 1;
#ifdef YY_USER_INIT
            YY_USER_INIT;
#endif
#if !MINLEX_CXX
#if !MINLEX_PUSH
            if (!yyin && !YY_CURRENT_BUFFER)
                yyin = stdin;
#endif
            yyout = yyout ? yyout : stdout;
#endif
        }
#if MINLEX_NO_EXIT
        if (YYM_G(yym_error) || !YYM_HAS_BUFFER())
            return YY_SCAN_ERROR;
#else
        (void) YYM_HAS_BUFFER();
#endif
    }

    {
#include "slot/yylex_prologue"

#if defined YY_USER_ACTION || defined YY_BREAK
#define YYM_IS_HOOKED 1
#else
#define YYM_IS_HOOKED 0
#endif
#ifndef YY_USER_ACTION
#define YY_USER_ACTION
#endif
#ifndef YY_BREAK
#define YY_BREAK break;
#endif

        for (;;) {
#include "match.h"

#include "token.h"

            do { /* so that a break in the hook skips the action */
#if !MINLEX_HOOK_PER_CASE
                YY_USER_ACTION
#endif
#if MINLEX_RETURNS

#include "slot/returns"
#endif

            yym_dispatch:
                switch (yym_case) {
#include "slot/actions"
                }
            } while (0);
            continue;

#include "detours.h"
        }
    }
}
