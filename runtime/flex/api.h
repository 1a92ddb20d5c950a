// The declarations that come before the user's, in the scanner and in its header.
#ifndef MINLEX_FLEX_API_H
#define MINLEX_FLEX_API_H

#include "flex/types.h"

#if MINLEX_LOCATIONS
#include "text/location_type.h"
#endif
#if MINLEX_CAPTURES
#include "text/capture_type.h"
#endif
#if MINLEX_NO_EXIT
#define YY_SCAN_ERROR (-3)
#include "actions/error_codes.h"
#endif
#if MINLEX_PUSH
#define YY_NEED_INPUT (-2)
#endif
#if MINLEX_NO_YYWRAP && MINLEX_REENTRANT
#define MINLEX_YYWRAP(yyscanner) 1
#elif MINLEX_NO_YYWRAP && !MINLEX_CXX
#define MINLEX_YYWRAP() 1
#endif

// With extern-c a definition takes its linkage from these, so the scanner and its callers may each
// be compiled as C or as C++.
#if MINLEX_EXTERN_C
#ifdef __cplusplus
extern "C" {
#endif
#endif
#if MINLEX_CXX
#if !MINLEX_BATCH
#define YY_INTERACTIVE
#endif
#ifndef MINLEX_CLASS_GUARD
#define MINLEX_CLASS_GUARD
#include "spec/class_name.h"
#include <FlexLexer.h>
#endif
extern int yyleng; /* flex declares it, for a C scanner in the same program to define */
#if MINLEX_LOCATIONS
yy_location_t yyget_location(const yyFlexLexer *yym_lexer);
void yyset_position(int yym_line, int yym_column, yyFlexLexer *yym_lexer);
#endif
#else
#if !MINLEX_REENTRANT
extern FILE *yyin, *yyout;
#if MINLEX_ARRAY
extern char yytext[];
#else
extern char *yytext;
#endif
extern int yyleng, yylineno, yy_flex_debug;
#if MINLEX_LOCATIONS
extern yy_location_t yylocation;
#endif

#endif
void yyrestart(FILE *yym_file AND_SCANNER);
YY_BUFFER_STATE yy_create_buffer(FILE *yym_file, int yym_size AND_SCANNER);
void yy_delete_buffer(YY_BUFFER_STATE yym_buffer AND_SCANNER);
void yy_flush_buffer(YY_BUFFER_STATE yym_buffer AND_SCANNER);
void yy_switch_to_buffer(YY_BUFFER_STATE yym_buffer AND_SCANNER);
void yypush_buffer_state(YY_BUFFER_STATE yym_buffer AND_SCANNER);
void yypop_buffer_state(SCANNER);
YY_BUFFER_STATE yy_scan_buffer(char *yym_memory, yy_size_t yym_size AND_SCANNER);
YY_BUFFER_STATE yy_scan_bytes(const char *yym_bytes, int yym_length AND_SCANNER);
YY_BUFFER_STATE yy_scan_string(const char *yym_string AND_SCANNER);
#if MINLEX_PUSH_STRING
YY_BUFFER_STATE yypush_string(const char *yym_string AND_SCANNER);
YY_BUFFER_STATE yypush_bytes(const char *yym_bytes, int yym_length AND_SCANNER);
#endif
#if MINLEX_PUSH
int yyfeed(const char *yym_bytes, size_t yym_length, yyscan_t yyscanner);
int yyfeed_end(yyscan_t yyscanner);
#endif
#if MINLEX_NO_EXIT
int yyget_error(SCANNER);
const char *yystrerror(int yym_code);
#endif
#if MINLEX_LOCATIONS
yy_location_t yyget_location(SCANNER);
void yyset_position(int yym_line, int yym_column AND_SCANNER);
#endif
#endif
#if MINLEX_CONDITION_NAMES
const char *yy_condition_name(int yym_condition);
#endif
void *yyalloc(yy_size_t yym_size AND_SCANNER);
void *yyrealloc(void *yym_memory, yy_size_t yym_size AND_SCANNER);
void yyfree(void *yym_memory AND_SCANNER);
#if MINLEX_EXTERN_C
#ifdef __cplusplus
}
#endif
#endif

#endif
