// A scanner's variables, and the functions behind the macros. The user's first section follows.
#ifndef MINLEX_FLEX_STATE_H
#define MINLEX_FLEX_STATE_H

#include "flex/own_fields.h"

#if MINLEX_CXX
/* These members serve only flex's own matcher, and this one under other names. */
#define yym_advance yy_get_previous_state
#define yym_less yy_try_NUL_trans
#define YYM_OWN ((yym_fields *) (void *) yy_state_buf)

static YY_BUFFER_STATE yym_adopt(YY_BUFFER_STATE yym_buffer AND_OWNER);
#if MINLEX_NO_YYWRAP

int yyFlexLexer::yywrap()
{
    return 1;
}
#endif
#if MINLEX_YYCLASS

int yyFlexLexer::yylex()
{
    LexerError("the rules are in the yylex of the class that %option yyclass names");
    return 0;
}
#endif
#else
typedef int yy_state_type;
#if MINLEX_PLAIN

FILE *yyin, *yyout;
int yyleng;
int yylineno = 1;
int yy_flex_debug = MINLEX_DEBUG;
#if MINLEX_LOCATIONS
yy_location_t yylocation = {1, 1, 0, 0, 1, 1};
#endif
#include "flex/fields.h"

static YY_BUFFER_STATE *yym_show_stack(void) YYM_UNUSED;
#endif
static void yyensure_buffer_stack(SCANNER);
static void yy_load_buffer_state(SCANNER);
static void yy_init_buffer(YY_BUFFER_STATE yym_buffer, FILE *yym_file AND_SCANNER);
static int yy_get_next_buffer(SCANNER);
static YY_BUFFER_STATE yym_make_buffer(FILE *yym_file AND_SCANNER);
static int yym_advance(SCANNER);
static int yym_less(int yym_count AND_SCANNER) YYM_UNUSED;
#if MINLEX_ARRAY && MINLEX_YYMORE
static int yym_length_to_keep(SCANNER) YYM_UNUSED;
#endif
#if !MINLEX_NO_EXIT
static void yynoreturn yy_fatal_error(const char *msg AND_SCANNER);
#endif
#endif

// The size of a %array comes after the user's declarations, which may set it, unless they need it.
#if MINLEX_EARLY_ARRAY
#include "flex/features/array_size.h"
#endif
#include "spec/stand_ins.h"

#endif
