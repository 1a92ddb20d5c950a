// The longest match. A label is what a state accepts: the case of a rule, or under REJECT the
// index of a list of them.
#ifndef MINLEX_MATCH_LONGEST_H
#define MINLEX_MATCH_LONGEST_H

#include "match/keywords.h"
#include "match/run.h"
#if MINLEX_LOOK_AHEAD
#include "match/ahead.h"
#endif
#if MINLEX_MEMO
#include "match/memo.h"
#endif

#define YYM_SHORT_LOOK_AHEAD 32 /* is cheaper to repeat than to remember */

#if MINLEX_BACKS_UP
/* A run keeps no note of the last state that accepted, since it usually stops in one. When it does
 * not, this reads the text again to find that state, and moves the cursor back to it. */
// Inlined, it would take registers that yylex then has to save for every token.
static YYM_APART_FOR_SPEED size_t yym_back_up(size_t yym_state, const char *yym_p,
                                              const char **yym_cursor)
{
    const char *const yym_stop = *yym_cursor;
    size_t yym_accepting = 0;

    while (yym_p < yym_stop) {
        yym_state = yym_step(yym_state, YYM_BYTE_AT(yym_p++));
        if (yym_label_of(yym_state)) {
            yym_accepting = yym_state;
            *yym_cursor = yym_p;
        }
    }
    return yym_accepting;
}
#endif

/* Finishes a match that began at yym_start in yym_first, and has come to the cursor in yym_state.
 * Returns its label and leaves the cursor at its end. Returns 0 for the cases that need more care:
 * it has met a NUL or the limit, or would back up after more than yym_most bytes. */
static YYM_INLINE size_t yym_match_quickly(size_t yym_first YYM_UNUSED,
                                           const char *yym_start YYM_UNUSED, size_t yym_state,
                                           const char **yym_cursor, const char *yym_limit,
                                           int yym_most YYM_UNUSED)
{
    yym_state = yym_run(yym_state, yym_cursor, yym_limit);
    if (YYM_RARELY(!YYM_PEEK(*yym_cursor, yym_limit)))
        return 0;
#if MINLEX_BACKS_UP
    if (YYM_RARELY(!yym_label_of(yym_state))) {
        if (*yym_cursor - yym_start > yym_most)
            return 0;
        yym_state = yym_back_up(yym_first, yym_start, yym_cursor);
    }
#endif
    return yym_resolve(yym_label_of(yym_state), yym_start, *yym_cursor);
}
#if !MINLEX_SENTINEL

/* The longest match at the cursor, which is before the limit, where the input ends. Returns its
 * label and moves the cursor to its end. */
#if MINLEX_MEMO
static size_t yym_match(size_t yym_first, const char **yym_cursor, const char *yym_limit,
                        struct yym_memo *yym_memo)
#else
static size_t yym_match(size_t yym_first, const char **yym_cursor, const char *yym_limit)
#endif
{
    const char *const yym_start YYM_UNUSED = *yym_cursor;
    size_t yym_state = yym_first;
#if MINLEX_MEMO
    const char *yym_stop;

    yym_move_memo(yym_memo, yym_start);
    yym_state = yym_run_with_memo(yym_memo, yym_state, yym_cursor, yym_limit);
    yym_stop = *yym_cursor;
#else
    size_t yym_next;

    for (;
         *yym_cursor < yym_limit && (yym_next = yym_step(yym_state, YYM_BYTE_AT(*yym_cursor))) != 0;
         ++*yym_cursor)
        yym_state = yym_next;
#endif
#if MINLEX_LOOK_AHEAD
    if (*yym_cursor == yym_limit && YYM_CASE_AT_END(yym_state))
        return YYM_CASE_AT_END(yym_state);
#endif
#if MINLEX_BACKS_UP
    if (!yym_label_of(yym_state))
        yym_state = yym_back_up(yym_first, yym_start, yym_cursor);
#endif
#if MINLEX_MEMO
    if (yym_stop - *yym_cursor > YYM_SHORT_LOOK_AHEAD)
        yym_add_to_memo(yym_memo, yym_state, *yym_cursor);
#endif
    return yym_resolve(yym_label_of(yym_state), yym_start, *yym_cursor);
}
#endif

#endif
