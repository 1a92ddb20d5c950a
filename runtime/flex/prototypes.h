// The declarations that come after the user's, whose types and macros they may need.
#ifndef MINLEX_FLEX_PROTOTYPES_H
#define MINLEX_FLEX_PROTOTYPES_H

#include "flex/api.h"

#if MINLEX_WINCOMPAT
#ifdef _WIN32
#include <io.h>
#ifndef YY_NO_UNISTD_H
#define YY_NO_UNISTD_H
#endif
#ifndef isatty
#define isatty _isatty
#endif
#ifndef fileno
#define fileno _fileno
#endif
#endif
#endif
#if MINLEX_UNISTD
#ifndef YY_NO_UNISTD_H
#ifdef _MSC_VER
#include <io.h>
#else
#include <unistd.h>
#endif
#endif

#endif
#ifndef YY_EXTRA_TYPE
#define YY_EXTRA_TYPE MINLEX_EXTRA_TYPE
#endif
#if !MINLEX_CXX

#if MINLEX_EXTERN_C
#ifdef __cplusplus
extern "C" {
#endif
#endif
// This is first, since a struct tag that a parameter is the first to name is lost with the
// prototype.
#if MINLEX_KEEP_yyget_extra
MINLEX_DECLARED_EXTRA_TYPE yyget_extra(SCANNER);
#endif
#if MINLEX_REENTRANT
int yylex_init(yyscan_t *yym_result);
int yylex_init_extra(MINLEX_DECLARED_EXTRA_TYPE yym_extra, yyscan_t *yym_result);
#endif
int yylex_destroy(SCANNER);

#if MINLEX_KEEP_yyget_text
char *yyget_text(SCANNER);
#endif
#if MINLEX_KEEP_yyget_leng
int yyget_leng(SCANNER);
#endif
#if MINLEX_KEEP_yyget_in
FILE *yyget_in(SCANNER);
#endif
#if MINLEX_KEEP_yyset_in
void yyset_in(FILE *yym_file AND_SCANNER);
#endif
#if MINLEX_KEEP_yyget_out
FILE *yyget_out(SCANNER);
#endif
#if MINLEX_KEEP_yyset_out
void yyset_out(FILE *yym_file AND_SCANNER);
#endif
#if MINLEX_KEEP_yyget_lineno
int yyget_lineno(SCANNER);
#endif
#if MINLEX_KEEP_yyset_lineno
void yyset_lineno(int yym_line AND_SCANNER);
#endif
#if MINLEX_KEEP_yyget_debug
int yyget_debug(SCANNER);
#endif
#if MINLEX_KEEP_yyset_debug
void yyset_debug(int yym_flag AND_SCANNER);
#endif
#if MINLEX_REENTRANT
#if MINLEX_KEEP_yyget_column
int yyget_column(yyscan_t yyscanner);
#endif
#if MINLEX_KEEP_yyset_column
void yyset_column(int yym_column, yyscan_t yyscanner);
#endif
#endif
#if MINLEX_KEEP_yyset_extra
void yyset_extra(MINLEX_DECLARED_EXTRA_TYPE yym_extra AND_SCANNER);
#endif
#if MINLEX_REENTRANT && MINLEX_BISON_BRIDGE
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
#endif
#if !MINLEX_NO_YYWRAP

#ifndef YY_SKIP_YYWRAP
#ifdef __cplusplus
extern "C" int yywrap(SCANNER);
#else
int yywrap(SCANNER);
#endif
#endif
#endif

#ifndef YY_DECL
int yylex(YYLEX_PARAMETERS);
#endif
#if MINLEX_EXTERN_C
#ifdef __cplusplus
}
#endif
#endif
#endif

#endif
