#ifdef __inline__ /* perhaps as nothing, and then a function cannot insist on being inlined */
#undef YYM_INLINE
#define YYM_INLINE YYM_UNUSED
#endif

#include "interface/sizes.h"

#ifndef yyterminate
#define yyterminate() return YY_NULL
#endif

#ifndef ECHO
#if MINLEX_CXX
#define ECHO LexerOutput(yytext, yyleng)
#else
#define ECHO                                                                                       \
    do {                                                                                           \
        if (fwrite(yytext, (size_t) yyleng, 1, yyout)) {                                           \
        }                                                                                          \
    } while (0)
#endif
#endif

#ifndef YY_DECL
#define YY_DECL_IS_OURS 1
#if MINLEX_CXX
#define YY_DECL int yyFlexLexer::yylex()
#else
#define YY_DECL int yylex(MINLEX_YYLEX_PARAMETERS)
#endif
#endif

#if MINLEX_CXX
#ifndef YY_INPUT
#define YYM_READS_BY_LEXER_INPUT
#define YY_INPUT(yym_to, yym_result, yym_room)                                                     \
    if (((yym_result) = (int) LexerInput(yym_to, yym_room)) < 0)                                   \
        YYM_FAIL(READ);
#endif
#else
#include "input/reading.h"
#endif
