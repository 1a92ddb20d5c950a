#ifndef MINLEX_FLEX_ACCESSORS_H
#define MINLEX_FLEX_ACCESSORS_H

#include "flex/parts.h"

#if MINLEX_REENTRANT && (MINLEX_KEEP_yyset_lineno || MINLEX_KEEP_yyset_column)
/* Lines and columns are counted in the buffer. One that is made for them leaves yyin open to
 * change. */
static YYM_COLD int yym_has_place(yyscan_t yyscanner)
{
    GUTS;
    FILE *const yym_file = yyin;
    const int yym_has_buffer = YYM_HAS_BUFFER_FOR(yyg->yy_init ? yym_file : NULL);

    yyin = yym_file;
    return yym_has_buffer;
}

#endif
#if MINLEX_KEEP_yyget_text
char *yyget_text(SCANNER)
{
    GUTS;
    return yytext;
}

#endif
#if MINLEX_KEEP_yyget_leng
int yyget_leng(SCANNER)
{
    GUTS;
    return yyleng;
}

#endif
#if MINLEX_KEEP_yyget_in
YYM_COLD FILE *yyget_in(SCANNER)
{
    GUTS;
    return yyin;
}

#endif
#if MINLEX_KEEP_yyset_in
YYM_COLD void yyset_in(FILE *yym_file AND_SCANNER)
{
    GUTS;
    yyin = yym_file;
}

#endif
#if MINLEX_KEEP_yyget_out
YYM_COLD FILE *yyget_out(SCANNER)
{
    GUTS;
    return yyout;
}

#endif
#if MINLEX_KEEP_yyset_out
YYM_COLD void yyset_out(FILE *yym_file AND_SCANNER)
{
    GUTS;
    yyout = yym_file;
}

#endif
#if MINLEX_KEEP_yyget_debug
YYM_COLD int yyget_debug(SCANNER)
{
    GUTS;
    return yy_flex_debug;
}

#endif
#if MINLEX_KEEP_yyset_debug
YYM_COLD void yyset_debug(int yym_flag AND_SCANNER)
{
    GUTS;
    yy_flex_debug = yym_flag;
}

#endif
#if MINLEX_KEEP_yyget_lineno
int yyget_lineno(SCANNER)
{
    GUTS;
#if MINLEX_REENTRANT
    if (!YYM_BUFFER_IF_ANY)
        return 0;
#endif
    return yylineno;
}

#endif
#if MINLEX_KEEP_yyset_lineno
void yyset_lineno(int yym_line AND_SCANNER)
{
    GUTS;
#if MINLEX_REENTRANT
    if (!yym_has_place(yyscanner))
        return;
#endif
    yylineno = yym_line;
}

#endif
#if MINLEX_REENTRANT
#if MINLEX_KEEP_yyget_column
int yyget_column(yyscan_t yyscanner)
{
    GUTS;
    return YYM_BUFFER_IF_ANY ? yycolumn : 0;
}

#endif
#if MINLEX_KEEP_yyset_column
void yyset_column(int yym_column, yyscan_t yyscanner)
{
    GUTS;
    if (yym_has_place(yyscanner))
        yycolumn = yym_column;
}

#endif
#if MINLEX_KEEP_yyget_extra
YY_EXTRA_TYPE yyget_extra(yyscan_t yyscanner)
{
    GUTS;
    return yyextra;
}

#endif
#if MINLEX_KEEP_yyset_extra
void yyset_extra(YY_EXTRA_TYPE yym_extra, yyscan_t yyscanner)
{
    GUTS;
    yyextra = yym_extra;
}

#endif
#endif
#if MINLEX_REENTRANT && MINLEX_BISON_BRIDGE

#if MINLEX_KEEP_yyget_lval
YYSTYPE *yyget_lval(yyscan_t yyscanner)
{
    GUTS;
    return yylval;
}

#endif
#if MINLEX_KEEP_yyset_lval
void yyset_lval(YYSTYPE *yylval_param, yyscan_t yyscanner)
{
    GUTS;
    yylval = yylval_param;
}

#endif
#if MINLEX_BISON_LOCATIONS && MINLEX_KEEP_yyget_lloc
YYLTYPE *yyget_lloc(yyscan_t yyscanner)
{
    GUTS;
    return yylloc;
}

#endif
#if MINLEX_BISON_LOCATIONS && MINLEX_KEEP_yyset_lloc
void yyset_lloc(YYLTYPE *yylloc_param, yyscan_t yyscanner)
{
    GUTS;
    yylloc = yylloc_param;
}

#endif
#endif

#endif
