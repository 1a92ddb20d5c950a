#if MINLEX_NEVER
/* %option main: a program that scans its standard input. */
#elif MINLEX_AT_FUNCTIONS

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
