#if MINLEX_NEVER
/* A rule has ^, so the buffer knows whether the last byte was a newline. */
#elif MINLEX_AT_WORDS
#define MINLEX_RULE_SETUP YY_AT_BOL() = yyleng > 0 ? yytext[yyleng - 1] == '\n' : YY_AT_BOL();
#elif MINLEX_AT_TEXT_PASSED
if (yy_cp > yy_bp - YY_MORE_ADJ)
    YY_AT_BOL() = yy_cp[-1] == '\n';
#elif MINLEX_AT_BYTE_TAKEN
YY_AT_BOL() = yym_c == '\n';
#endif
