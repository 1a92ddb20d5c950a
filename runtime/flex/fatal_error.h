// Build scripts edit these functions, so the parameter has the name that flex gives it.
#ifndef MINLEX_FLEX_FATAL_ERROR_H
#define MINLEX_FLEX_FATAL_ERROR_H

#include "flex/errors.h"

#if !MINLEX_NO_EXIT
#ifndef YY_EXIT_FAILURE
#define YY_EXIT_FAILURE 2
#endif

#if MINLEX_CXX
void yyFlexLexer::LexerError(const char *msg)
{
#if MINLEX_LOCATIONS
    std::cerr << yylocation.first_line << ':' << yylocation.first_column << ": ";
#endif
    std::cerr << msg << std::endl;
    exit(YY_EXIT_FAILURE);
}
#else
static void yynoreturn yy_fatal_error(const char *msg AND_SCANNER)
{
    GUTS;
#if MINLEX_LOCATIONS
    /* Some programs make fprintf a macro of three arguments. */
    (fprintf)(stderr, "%d:%d: ", yylocation.first_line, yylocation.first_column);
#endif
    fprintf(stderr, "%s\n", msg);
    exit(YY_EXIT_FAILURE);
}
#endif
#endif

#endif
