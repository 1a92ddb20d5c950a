// What a scanner keeps beyond flex's variables. It is all held by value, or does not move once it
// is allocated, so that a program can save a reentrant scanner by copying its struct.
#ifndef MINLEX_FLEX_OWN_FIELDS_H
#define MINLEX_FLEX_OWN_FIELDS_H

#include "flex/macros.h"

// In C++ a type has one definition in the whole program, whatever the spec. So these are private
// to the file, unless other files may know struct yyguts_t, which holds them. Then the fields are
// the same for any rules.
#if MINLEX_PRIVATE_GUTS
#if defined __cplusplus && defined YYM_HAS_OPAQUE_HANDLE
#define YYM_HAS_PRIVATE_TYPES
#endif
#endif
#if MINLEX_REENTRANT && defined yyguts_t /* is renamed, and so the types of its members must be */
#define YYM_PASTE(yym_a, yym_b) yym_a##yym_b
#define YYM_TAG(yym_stem, yym_guts) YYM_PASTE(yym_stem, yym_guts)
#define yym_fields YYM_TAG(yym_fields_of_, yyguts_t)
#define yym_memo YYM_TAG(yym_memo_of_, yyguts_t)
#endif
#if MINLEX_REENTRANT && defined YYM_HAS_PRIVATE_TYPES
namespace
{
#endif
#if !MINLEX_REENTRANT && defined __cplusplus
namespace
{
#endif
#if MINLEX_REENTRANT
struct yyguts_t;
#endif
#if MINLEX_MEMO_FIELD
#include "match/memo_type.h"
#endif
#if MINLEX_LOCATIONS
#include "flex/features/tracker_type.h"
#endif

#define YYM_MOVED 1   /* the text or the cursor is not where the last match left it */
#define YYM_WATCHED 2 /* a feature wants to see the next match begin */

struct yym_fields {
    char *yym_end;                   /* of the text in the current buffer */
    int yym_slow_path;               /* why the next match must take it: the two bits above */
    int yym_input_count;             /* the bytes that input() has taken since the token */
    int yym_failed_inputs;           /* its calls since then that found the end */
    int yym_has_run;                 /* is yy_init, but beyond the program's reach */
    YY_BUFFER_STATE yym_own_buffers; /* a list of those that the program did not ask for */
#if MINLEX_MEMO_FIELD
    YY_BUFFER_STATE yym_memo_buffer; /* the one whose text the memo is about, or NULL */
    struct yym_memo yym_failures;
#endif
#if MINLEX_REJECT || MINLEX_REENTRANT
    void *yym_trail; /* for REJECT */
#endif
#if MINLEX_ARRAY
    int yym_keeps_nuls; /* what yymore keeps has NULs of the input */
#endif
#if MINLEX_CAPTURES
    char *yym_left_token; /* yytext as it was, if its action has changed the buffer */
#endif
#if MINLEX_NO_EXIT
    int yym_error;
#endif
#if MINLEX_PUSH
    YY_BUFFER_STATE yym_fed;                   /* where yyfeed puts its bytes */
    size_t yym_paused_first, yym_paused_state; /* of a match that has run out of them */
    int yym_paused_length;
#endif
#if MINLEX_LOCATIONS
    struct yym_tracker yym_tracking;
#if !MINLEX_PLAIN
    yy_location_t yym_location;
#endif
#endif
};
#if MINLEX_REENTRANT && defined YYM_HAS_PRIVATE_TYPES
} /* namespace */
#endif
#if !MINLEX_REENTRANT && defined __cplusplus
} /* namespace */
#endif

#endif
