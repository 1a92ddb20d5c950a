// The macros that the user may have defined, and two functions of flex's that programs call.
#ifndef MINLEX_FLEX_DEFAULTS_H
#define MINLEX_FLEX_DEFAULTS_H

#include "flex/errors.h"
#include "flex/sizes.h"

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

#if MINLEX_NO_DEFAULT
#define YYM_UNMATCHED YYM_FAIL(NO_MATCH)
#else
#define YYM_UNMATCHED ECHO /* the action of the default rule */
#endif

#ifndef YY_DECL
#define YY_DECL_IS_OURS 1
#if MINLEX_CXX
#define YY_DECL int yyFlexLexer::yylex()
#else
#define YY_DECL int yylex(YYLEX_PARAMETERS)
#endif
#endif

#include "flex/reading.h"

#include "actions/hooks.h"

#undef YY_RULE_SETUP
#if MINLEX_LINE_STARTS && YYM_IS_HOOKED /* one action may then fall into the next */
#define YY_RULE_SETUP                                                                              \
    YY_AT_BOL() = yyleng > 0 ? yytext[yyleng - 1] == '\n' : YY_AT_BOL();                           \
    YY_USER_ACTION
#else
#define YY_RULE_SETUP YY_USER_ACTION
#endif

#ifndef yytext_ptr
static YYM_UNUSED void yy_flex_strncpy(char *yym_to, const char *yym_from,
                                       int yym_count AND_SCANNER)
{
    GUTS;
    yym_move(yym_to, yym_from, yym_count > 0 ? (size_t) yym_count : 0);
}
#endif

#ifdef YY_NEED_STRLEN
static YYM_UNUSED int yy_flex_strlen(const char *yym_string AND_SCANNER)
{
    GUTS;
    const int yym_length = (int) strlen(yym_string);
    return yym_length;
}
#endif

#endif
