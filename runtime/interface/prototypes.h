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
#include "slot/extra_type"
#endif
#if !MINLEX_CXX

#include "event/interface_begins"
#if MINLEX_REENTRANT
int yylex_init(yyscan_t *yym_result);
int yylex_init_extra(MINLEX_EXTRA_TYPE yym_extra, yyscan_t *yym_result);
#endif
int yylex_destroy(MINLEX_SCANNER);

#if MINLEX_KEEP_yyget_text
char *yyget_text(MINLEX_SCANNER);
#endif
#if MINLEX_KEEP_yyget_leng
int yyget_leng(MINLEX_SCANNER);
#endif
#if MINLEX_KEEP_yyget_in
FILE *yyget_in(MINLEX_SCANNER);
#endif
#if MINLEX_KEEP_yyset_in
void yyset_in(FILE *yym_file MINLEX_AND_SCANNER);
#endif
#if MINLEX_KEEP_yyget_out
FILE *yyget_out(MINLEX_SCANNER);
#endif
#if MINLEX_KEEP_yyset_out
void yyset_out(FILE *yym_file MINLEX_AND_SCANNER);
#endif
#if MINLEX_KEEP_yyget_lineno
int yyget_lineno(MINLEX_SCANNER);
#endif
#if MINLEX_KEEP_yyset_lineno
void yyset_lineno(int yym_line MINLEX_AND_SCANNER);
#endif
#if MINLEX_KEEP_yyget_debug
int yyget_debug(MINLEX_SCANNER);
#endif
#if MINLEX_KEEP_yyset_debug
void yyset_debug(int yym_flag MINLEX_AND_SCANNER);
#endif
#if MINLEX_REENTRANT
#if MINLEX_KEEP_yyget_column
int yyget_column(yyscan_t yyscanner);
#endif
#if MINLEX_KEEP_yyset_column
void yyset_column(int yym_column, yyscan_t yyscanner);
#endif
#endif
#if MINLEX_KEEP_yyget_extra
MINLEX_EXTRA_TYPE yyget_extra(MINLEX_SCANNER);
#endif
#if MINLEX_KEEP_yyset_extra
void yyset_extra(MINLEX_EXTRA_TYPE yym_extra MINLEX_AND_SCANNER);
#endif
#include "event/accessors"

#ifndef YY_DECL
int yylex(MINLEX_YYLEX_PARAMETERS);
#endif
#include "event/interface_ends"
#endif
