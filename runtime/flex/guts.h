// The user's first section, and the rest of the state, which may depend on it.
#ifndef MINLEX_FLEX_GUTS_H
#define MINLEX_FLEX_GUTS_H

#include "flex/state.h"

YYM_OWN_CODE_ENDS
#include "spec/declarations.h"
YYM_OWN_CODE_BEGINS

#ifdef static /* is defined away, and a function that is only inline has no definition */
#undef YYM_INLINE
#define YYM_INLINE YYM_UNUSED
#endif

#include "actions/parser_types.h"

#include "spec/conditions.h"

#include "flex/prototypes.h"

#if MINLEX_ARRAY
#include "flex/features/array_size.h"

#endif
#if MINLEX_REENTRANT
#ifdef YYM_HAS_PRIVATE_TYPES
namespace
{
#endif
struct yyguts_t {
    YY_EXTRA_TYPE yyextra_r;
    FILE *yyin_r, *yyout_r;
    int yyleng_r, yylineno_r, yy_flex_debug_r;
#include "flex/fields.h"
#if MINLEX_BISON_BRIDGE
    YYSTYPE *yylval_r;
#endif
#if MINLEX_BISON_LOCATIONS
    YYLTYPE *yylloc_r;
#endif
#if MINLEX_ARRAY
    char yytext_r[YYLMAX];
#endif
#include "spec/stand_in_members.h"
};
#ifdef YYM_HAS_PRIVATE_TYPES
} /* namespace */
#endif

#if MINLEX_BISON_BRIDGE
#define yylval yyg->yylval_r
#endif
#if MINLEX_BISON_LOCATIONS
#define yylloc yyg->yylloc_r
#endif

#endif
// What the scanner allocates for a buffer.
#ifdef __cplusplus
namespace
{
#endif
#if MINLEX_LOOK_BEHIND
#define YYM_MOST_UNDONE 16

/* The characters before the cursor, the token, and the last bytes that input() took. */
struct yym_past {
    MINLEX_BEFORE yym_before, yym_before_token, yym_before_taken[YYM_MOST_UNDONE];
    unsigned yym_taken_count;
};

#endif
struct yym_full_buffer {
    struct yy_buffer_state yym_buffer;
    YY_BUFFER_STATE yym_next_own;
#if MINLEX_SKIP_BOM
    int yym_mark_seen; /* how much of a byte-order mark has come; all of it once that is settled */
#endif
#if MINLEX_LOCATIONS
    struct yym_position yym_saved_position;
#endif
#if MINLEX_LOOK_BEHIND
    struct yym_past yym_past;
#endif
};
#ifdef __cplusplus
} /* namespace */
#endif

#define YYM_FULL(yym_buffer) ((struct yym_full_buffer *) (void *) (yym_buffer))

#if !MINLEX_CXX
static int yy_init_globals(SCANNER) YYM_UNUSED;
#if MINLEX_KEEP_unput
#ifndef YY_NO_UNPUT
static void yyunput(int yym_c, char *yym_text AND_SCANNER) YYM_UNUSED;
#endif
#endif
#if MINLEX_KEEP_input
#ifndef YY_NO_INPUT
#ifdef __cplusplus
#define YYM_INPUT_NAME yyinput
#else
#define YYM_INPUT_NAME input
#endif
static int YYM_INPUT_NAME(SCANNER) YYM_UNUSED;
#endif
#endif
#if MINLEX_STACK && MINLEX_KEEP_yy_push_state
static void yy_push_state(int yym_condition AND_SCANNER) YYM_UNUSED;
#endif
#if MINLEX_STACK && MINLEX_KEEP_yy_pop_state
static void yy_pop_state(SCANNER) YYM_UNUSED;
#endif
#if MINLEX_STACK && MINLEX_KEEP_yy_top_state
static int yy_top_state(SCANNER) YYM_UNUSED;
#endif
#endif

#endif
