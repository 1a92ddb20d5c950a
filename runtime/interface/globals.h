#include "event/interface_begins"
#if MINLEX_CXX
#if !MINLEX_BATCH
#define YY_INTERACTIVE
#endif
#ifndef MINLEX_CLASS_GUARD
#define MINLEX_CLASS_GUARD
#include "slot/class_name"
#include <FlexLexer.h>
#endif
extern int yyleng; /* flex declares it, for a C scanner in the same program to define */
#else
#if !MINLEX_REENTRANT
extern FILE *yyin, *yyout;
extern MINLEX_YYTEXT;
extern int yyleng;
extern int yylineno;
extern int yy_flex_debug;

#endif
void yyrestart(FILE *yym_file MINLEX_AND_SCANNER);
YY_BUFFER_STATE yy_create_buffer(FILE *yym_file, int yym_size MINLEX_AND_SCANNER);
void yy_delete_buffer(YY_BUFFER_STATE yym_buffer MINLEX_AND_SCANNER);
void yy_flush_buffer(YY_BUFFER_STATE yym_buffer MINLEX_AND_SCANNER);
void yy_switch_to_buffer(YY_BUFFER_STATE yym_buffer MINLEX_AND_SCANNER);
void yypush_buffer_state(YY_BUFFER_STATE yym_buffer MINLEX_AND_SCANNER);
void yypop_buffer_state(MINLEX_SCANNER);
YY_BUFFER_STATE yy_scan_buffer(char *yym_memory, yy_size_t yym_size MINLEX_AND_SCANNER);
YY_BUFFER_STATE yy_scan_bytes(const char *yym_bytes, int yym_length MINLEX_AND_SCANNER);
YY_BUFFER_STATE yy_scan_string(const char *yym_string MINLEX_AND_SCANNER);
#endif

void *yyalloc(yy_size_t yym_size MINLEX_AND_SCANNER);
void *yyrealloc(void *yym_memory, yy_size_t yym_size MINLEX_AND_SCANNER);
void yyfree(void *yym_memory MINLEX_AND_SCANNER);

#include "event/exported"
#include "event/interface_ends"
