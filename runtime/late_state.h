#if MINLEX_ARRAY
#ifndef YYLMAX
#define YYLMAX 8192
#endif
#if !MINLEX_REENTRANT
char yytext[YYLMAX];
#endif

#endif
#if MINLEX_REENTRANT
struct yyguts_t {
    YY_EXTRA_TYPE yyextra_r;
    FILE *yyin_r, *yyout_r;
    int yyleng_r;
    int yy_flex_debug_r;
#define MINLEX_FIELD
#include "fields.h"
#if MINLEX_BISON_BRIDGE
    YYSTYPE *yylval_r;
#endif
#if MINLEX_BISON_LOCATIONS
    YYLTYPE *yylloc_r;
#endif
#if MINLEX_ARRAY
    char yytext_r[YYLMAX];
#else
    char *yytext_r;
#endif
};

#if MINLEX_BISON_BRIDGE
#define yylval yyg->yylval_r
#endif
#if MINLEX_BISON_LOCATIONS
#define yylloc yyg->yylloc_r
#endif
#endif
#if MINLEX_CXX
#define MINLEX_INPUT yyinput
#else
#define MINLEX_INPUT YYM_INPUT_NAME
#if MINLEX_KEEP_unput
#ifndef YY_NO_UNPUT
static void yyunput(int yym_c, char *yym_text MINLEX_AND_SCANNER) YYM_UNUSED;
#endif
#endif
#if MINLEX_KEEP_input
#ifndef YY_NO_INPUT
#ifdef __cplusplus
#define YYM_INPUT_NAME yyinput
#else
#define YYM_INPUT_NAME input
#endif
static int YYM_INPUT_NAME(MINLEX_SCANNER) YYM_UNUSED;
#endif
#endif
#if MINLEX_STACK && MINLEX_KEEP_yy_push_state
static void yy_push_state(int yym_condition MINLEX_AND_SCANNER) YYM_UNUSED;
#endif
#if MINLEX_STACK && MINLEX_KEEP_yy_pop_state
static void yy_pop_state(MINLEX_SCANNER) YYM_UNUSED;
#endif
#if MINLEX_STACK && MINLEX_KEEP_yy_top_state
static int yy_top_state(MINLEX_SCANNER) YYM_UNUSED;
#endif
#endif
