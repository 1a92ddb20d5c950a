#if MINLEX_KEEP_yyget_text
char *yyget_text(MINLEX_SCANNER)
{
    MINLEX_GUTS;
    return yytext;
}

#endif
#if MINLEX_KEEP_yyget_leng
int yyget_leng(MINLEX_SCANNER)
{
    MINLEX_GUTS;
    return yyleng;
}

#endif
#if MINLEX_KEEP_yyget_in
YYM_COLD FILE *yyget_in(MINLEX_SCANNER)
{
    MINLEX_GUTS;
    return yyin;
}

#endif
#if MINLEX_KEEP_yyset_in
YYM_COLD void yyset_in(FILE *yym_file MINLEX_AND_SCANNER)
{
    MINLEX_GUTS;
    yyin = yym_file;
}

#endif
#if MINLEX_KEEP_yyget_out
YYM_COLD FILE *yyget_out(MINLEX_SCANNER)
{
    MINLEX_GUTS;
    return yyout;
}

#endif
#if MINLEX_KEEP_yyset_out
YYM_COLD void yyset_out(FILE *yym_file MINLEX_AND_SCANNER)
{
    MINLEX_GUTS;
    yyout = yym_file;
}

#endif
#if MINLEX_KEEP_yyget_debug
YYM_COLD int yyget_debug(MINLEX_SCANNER)
{
    MINLEX_GUTS;
    return yy_flex_debug;
}

#endif
#if MINLEX_KEEP_yyset_debug
YYM_COLD void yyset_debug(int yym_flag MINLEX_AND_SCANNER)
{
    MINLEX_GUTS;
    yy_flex_debug = yym_flag;
}

#endif
#if MINLEX_KEEP_yyget_lineno
int yyget_lineno(MINLEX_SCANNER)
{
    MINLEX_GUTS;
#if MINLEX_REENTRANT
    if (!YY_CURRENT_BUFFER)
        return 0;
#endif
    return yylineno;
}

#endif
#if MINLEX_KEEP_yyset_lineno
void yyset_lineno(int yym_line MINLEX_AND_SCANNER)
{
    MINLEX_GUTS;
#if MINLEX_REENTRANT
    if (!YYM_HAS_BUFFER())
        return;
#endif
    yylineno = yym_line;
}

#endif
#if MINLEX_REENTRANT
#if MINLEX_KEEP_yyget_column
int yyget_column(yyscan_t yyscanner)
{
    MINLEX_GUTS;
    return YY_CURRENT_BUFFER ? yycolumn : 0;
}

#endif
#if MINLEX_KEEP_yyset_column
void yyset_column(int yym_column, yyscan_t yyscanner)
{
    MINLEX_GUTS;
    if (YYM_HAS_BUFFER())
        yycolumn = yym_column;
}

#endif
#if MINLEX_KEEP_yyget_extra
YY_EXTRA_TYPE yyget_extra(yyscan_t yyscanner)
{
    MINLEX_GUTS;
    return yyextra;
}

#endif
#if MINLEX_KEEP_yyset_extra
void yyset_extra(YY_EXTRA_TYPE yym_extra, yyscan_t yyscanner)
{
    MINLEX_GUTS;
    yyextra = yym_extra;
}

#endif
#if MINLEX_BISON_BRIDGE && MINLEX_KEEP_yyget_lval
YYSTYPE *yyget_lval(yyscan_t yyscanner)
{
    MINLEX_GUTS;
    return yylval;
}

#endif
#if MINLEX_BISON_BRIDGE && MINLEX_KEEP_yyset_lval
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
