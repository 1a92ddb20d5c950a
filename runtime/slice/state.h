#ifndef MINLEX_SLICE_STATE_H
#define MINLEX_SLICE_STATE_H

#include "slice/types.h"

#if MINLEX_EXTRA_TYPE_IS_MACRO
#ifndef YY_EXTRA_TYPE
#define YY_EXTRA_TYPE void *
#endif

#endif
#ifndef MINLEX_STATE_GUARD
#define MINLEX_STATE_GUARD
#if MINLEX_MEMO
#include "match/memo_type.h"

#endif
#if MINLEX_LANES
#include "slice/pace_type.h"

#endif
/* The whole state of a scanner. To copy it is to save it. */
struct yyslice_t {
    yylexeme_t lexeme;
    const char *yym_begin, *yym_cursor, *yym_limit;
    int condition;
    unsigned char yym_pending; /* why the next match must take the slow path */
    unsigned char yym_error;
    unsigned char yym_at_line_start;
    unsigned char yym_has_run;
#if MINLEX_YYMORE
    unsigned char yym_keeps_lexeme;
#endif
#if MINLEX_SKIP_BOM
    unsigned char yym_has_had_text;
#endif
#if MINLEX_LOOK_BEHIND
    MINLEX_BEFORE yym_before_begin, yym_before_cursor;
#endif
    MINLEX_SLICE_EXTRA_TYPE extra;
#if MINLEX_LOCATIONS
    yy_location_t location;
    yy_location_t yym_position; /* its last_ members are those of the cursor */
#endif
#if MINLEX_STACK
    int depth;
    MINLEX_STACK_CELL stack[MINLEX_STACK_DEPTH];
#endif
#if MINLEX_MEMO
    struct yym_memo yym_failures;
#endif
#if MINLEX_LANES
    struct yym_pace yym_pace;
#endif
};

#if MINLEX_EXTERN_C
#ifdef __cplusplus
extern "C" {
#endif
#endif
void yyslice_init(yyslice_t *yyscanner, const char *yym_text, size_t yym_length);
void yyslice_resume(yyslice_t *yyscanner, const char *yym_text, size_t yym_length);
int yyget_error(const yyslice_t *yyscanner);
#if MINLEX_NO_EXIT
const char *yystrerror(int yym_code);
#endif
#if MINLEX_CONDITION_NAMES
const char *yy_condition_name(int yym_condition);
#endif
#if MINLEX_LOCATIONS
void yyset_position(int yym_line, int yym_column, yyslice_t *yyscanner);
#endif
#if MINLEX_EXTERN_C
#ifdef __cplusplus
}
#endif
#endif
#if MINLEX_USES_EXTRA || MINLEX_LOCATIONS

/* To copy a struct a compiler may call memcpy, so these are compiled only where they are called. */
#if defined __GNUC__ || defined __clang__
#define YYM_ACCESSOR static __inline__ __attribute((__unused__))
#else
#define YYM_ACCESSOR static
#endif
#endif
#if MINLEX_USES_EXTRA

YYM_ACCESSOR MINLEX_SLICE_EXTRA_TYPE yyget_extra(const yyslice_t *yyscanner)
{
    return yyscanner->extra;
}

YYM_ACCESSOR void yyset_extra(MINLEX_SLICE_EXTRA_TYPE yym_extra, yyslice_t *yyscanner)
{
    yyscanner->extra = yym_extra;
}
#endif
#if MINLEX_LOCATIONS

YYM_ACCESSOR yy_location_t yyget_location(const yyslice_t *yyscanner)
{
    return yyscanner->location;
}
#endif
#endif

#endif
