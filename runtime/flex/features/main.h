// %option main: a program that scans its standard input.
#ifndef MINLEX_FLEX_FEATURES_MAIN_H
#define MINLEX_FLEX_FEATURES_MAIN_H

#include "flex/defaults.h"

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
