// What the user's code can use, and its first section.
#ifndef MINLEX_SLICE_MACROS_H
#define MINLEX_SLICE_MACROS_H

#include "slice/types.h"

#if !MINLEX_LATE_STATE
#include "slice/state.h"

#endif
#include "base/compiler.h"

#include "spec/counts.h"

#define YY_STATE_EOF(yym_condition) (YY_END_OF_BUFFER + 1 + (yym_condition))
#define YY_NULL 0
#define yylexeme yyscanner->lexeme
#define yyextra yyscanner->extra
#define BEGIN yyscanner->condition =
#define YY_START (yyscanner->condition + 0)
#define YYSTATE YY_START
#define YY_AT_BOL() (yyscanner->yym_at_line_start)
#define yy_set_bol(yym_flag) (void) (yyscanner->yym_at_line_start = (yym_flag) != 0)
#define yyless(yym_count) (yym_less((int) (yym_count), yyscanner), YYM_AFTER_LESS)
#define YYM_AFTER_LESS (void) 0
#if MINLEX_YYMORE
#define yymore() (void) (yyscanner->yym_keeps_lexeme = 1)
#endif
#if MINLEX_LOCATIONS
#define yylocation yyscanner->location
#endif
#if MINLEX_CAPTURES
#include "text/captures.h"

#define yycapture(yym_name) yym_capture(YYM_TOKEN_START, yym_capture_##yym_name)
#endif

static void yym_less(int yym_count, yyslice_t *yyscanner) YYM_UNUSED;
#if MINLEX_KEEP_input
static int yyinput(yyslice_t *yyscanner) YYM_UNUSED;
#if MINLEX_CALLS_WITHOUT_SCANNER
#define yyinput() yyinput(yyscanner)
#ifndef __cplusplus
#define input() yyinput()
#endif
#else
#ifndef __cplusplus
#define input(yym_scanner) yyinput(yym_scanner)
#endif
#endif
#endif
#if MINLEX_STACK
static void yy_push_state(int yym_condition, yyslice_t *yyscanner) YYM_UNUSED;
static void yy_pop_state(yyslice_t *yyscanner) YYM_UNUSED;
static int yy_top_state(const yyslice_t *yyscanner) YYM_UNUSED;
#if MINLEX_CALLS_WITHOUT_SCANNER
#define yy_push_state(yym_condition) yy_push_state(yym_condition, yyscanner)
#define yy_pop_state() yy_pop_state(yyscanner)
#define yy_top_state() yy_top_state(yyscanner)
#endif
#endif

#include "spec/declarations.h"

#include "actions/parser_types.h"

#include "slice/prototypes.h"

#include "spec/conditions.h"

#if defined YY_INPUT || defined YY_FATAL_ERROR
#error "a slice scanner reads only the text that it is given, and has no fatal errors"
#endif
#if MINLEX_REFUSES_EXTRA_MACRO && defined YY_EXTRA_TYPE
#error "the header of a slice scanner cannot follow YY_EXTRA_TYPE; write %option extra-type"
#endif
#ifndef YY_EXTRA_TYPE
#define YY_EXTRA_TYPE MINLEX_EXTRA_TYPE
#endif
#ifndef yyterminate
#define yyterminate() return YY_NULL
#endif
#include "actions/hooks.h"
#define YY_RULE_SETUP YY_USER_ACTION

/* On AVR the tables stay in flash. */
#ifndef YY_TABLE_SPACE
#if defined __FLASH && !defined __cplusplus && !defined __STRICT_ANSI__
#define YY_TABLE_SPACE __flash
#else
#define YY_TABLE_SPACE
#endif
#endif

#endif
