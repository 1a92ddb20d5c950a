#if MINLEX_NEVER
/* %option bison-bridge and bison-locations: yylex gets what a pure parser passes. */
#elif MINLEX_AT_WORDS && MINLEX_BISON_LOCATIONS
#define MINLEX_YYLEX_PARAMETERS YYSTYPE *yylval_param, YYLTYPE *yylloc_param MINLEX_AND_SCANNER
#elif MINLEX_AT_WORDS
#define MINLEX_YYLEX_PARAMETERS YYSTYPE *yylval_param MINLEX_AND_SCANNER
#elif MINLEX_AT_LOCALS && !MINLEX_REENTRANT
YYSTYPE *yylval YYM_UNUSED = yylval_param;
#if MINLEX_BISON_LOCATIONS
YYLTYPE *yylloc YYM_UNUSED = yylloc_param;
#endif
#elif !MINLEX_REENTRANT
#elif MINLEX_AT_ACCESSORS
#if MINLEX_KEEP_yyget_lval
YYSTYPE *yyget_lval(yyscan_t yyscanner);
#endif
void yyset_lval(YYSTYPE *yylval_param, yyscan_t yyscanner); /* whatever the options, as in flex */
#if MINLEX_BISON_LOCATIONS && MINLEX_KEEP_yyget_lloc
YYLTYPE *yyget_lloc(yyscan_t yyscanner);
#endif
#if MINLEX_BISON_LOCATIONS && MINLEX_KEEP_yyset_lloc
void yyset_lloc(YYLTYPE *yylloc_param, yyscan_t yyscanner);
#endif
#elif MINLEX_AT_FLEX_FIELDS
YYSTYPE *yylval_r;
#if MINLEX_BISON_LOCATIONS
YYLTYPE *yylloc_r;
#endif
#elif MINLEX_AT_DEFAULTS

#define yylval yyg->yylval_r
#if MINLEX_BISON_LOCATIONS
#define yylloc yyg->yylloc_r
#endif
#elif MINLEX_AT_CALLED
yylval = yylval_param;
#if MINLEX_BISON_LOCATIONS
yylloc = yylloc_param;
#endif
#elif MINLEX_AT_FUNCTIONS

#if MINLEX_KEEP_yyget_lval
YYSTYPE *yyget_lval(yyscan_t yyscanner)
{
    MINLEX_GUTS;
    return yylval;
}

#endif
#if MINLEX_KEEP_yyset_lval
void yyset_lval(YYSTYPE *yylval_param, yyscan_t yyscanner)
{
    MINLEX_GUTS;
    yylval = yylval_param;
}

#endif
#if MINLEX_BISON_LOCATIONS && MINLEX_KEEP_yyget_lloc
YYLTYPE *yyget_lloc(yyscan_t yyscanner)
{
    MINLEX_GUTS;
    return yylloc;
}

#endif
#if MINLEX_BISON_LOCATIONS && MINLEX_KEEP_yyset_lloc
void yyset_lloc(YYLTYPE *yylloc_param, yyscan_t yyscanner)
{
    MINLEX_GUTS;
    yylloc = yylloc_param;
}

#endif
#endif
