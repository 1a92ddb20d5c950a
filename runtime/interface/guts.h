#include "event/sized"
#if MINLEX_REENTRANT
struct yyguts_t {
    YY_EXTRA_TYPE yyextra_r;
    FILE *yyin_r, *yyout_r;
    int yyleng_r;
    int yy_flex_debug_r;
#include "interface/fields.h"

    /* Idle, as they are in flex. */
    int yylineno_r;
#if !MINLEX_STACK
    int *yy_start_stack, yy_start_stack_ptr, yy_start_stack_depth;
#endif
#include "slot/stand_in_members"
};

#endif
/* What the scanner allocates for a buffer. */
#ifdef __cplusplus
namespace
{
#endif
struct yym_full_buffer {
    struct yy_buffer_state yym_buffer;
#include "event/buffer_fields"
};
#ifdef __cplusplus
} /* namespace */
#endif

#define YYM_FULL(yym_buffer) ((struct yym_full_buffer *) (void *) (yym_buffer))

#if MINLEX_CXX
#define MINLEX_INPUT yyinput
#else
#define MINLEX_INPUT YYM_INPUT_NAME
static int yy_init_globals(MINLEX_SCANNER) YYM_UNUSED;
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
#endif
