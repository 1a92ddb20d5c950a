#ifndef MINLEX_MATCH_MEMO_H
#define MINLEX_MATCH_MEMO_H

#include "match/memo_type.h"
#include "match/transition.h"

/* These rules can look ahead without bound and then fail, which again and again would take
 * quadratic time. So a long failure is remembered (Reps, "Maximal-munch tokenization in linear
 * time", 1998), here as one state that moves along the text. A match that meets it can stop. */
typedef MINLEX_MEMO_CELL yym_memo_cell;

static int yym_is_among(size_t yym_state, const yym_memo_cell *yym_states, size_t yym_count)
{
    while (yym_count > 0 && yym_states[yym_count - 1] != yym_state)
        yym_count--;
    return yym_count > 0;
}

/* Steps the states on one byte, and returns how many are left. The arrays may be the same. */
static size_t yym_step_all(yym_memo_cell *yym_to, const yym_memo_cell *yym_from, size_t yym_count,
                           size_t yym_byte)
{
    size_t yym_left = 0;

    for (; yym_count > 0; yym_count--) {
        yym_to[yym_left] = (yym_memo_cell) yym_step(*yym_from++, yym_byte);
        yym_left += yym_to[yym_left] != 0;
    }
    return yym_left;
}

/* Moves the memo on to yym_to, unless it is there or beyond. */
static void yym_move_memo(struct yym_memo *yym_memo, const char *yym_to)
{
    while (yym_memo->yym_count && yym_memo->yym_at < yym_to)
        yym_memo->yym_count = yym_step_all(yym_memo->yym_states, yym_memo->yym_states,
                                           yym_memo->yym_count, YYM_BYTE_AT(yym_memo->yym_at++));
}

/* Remembers that no longer match comes of the one that ends at yym_p in yym_state. */
static void yym_add_to_memo(struct yym_memo *yym_memo, size_t yym_state, const char *yym_p)
{
    yym_memo_cell *const yym_states = yym_memo->yym_states;
    size_t yym_distinct = 0, yym_i;

    yym_move_memo(yym_memo, yym_p + 1);
    if (!yym_memo->yym_count)
        yym_memo->yym_at = yym_p + 1;
    while (yym_p < yym_memo->yym_at)
        yym_state = yym_step(yym_state, YYM_BYTE_AT(yym_p++));

    for (yym_i = 0; yym_i < yym_memo->yym_count; yym_i++)
        if (yym_states[yym_i] != yym_state &&
            !yym_is_among(yym_states[yym_i], yym_states, yym_distinct))
            yym_states[yym_distinct++] = yym_states[yym_i];
    if (yym_distinct < MINLEX_MEMO_SIZE)
        yym_states[yym_distinct++] = (yym_memo_cell) yym_state;
    yym_memo->yym_count = yym_distinct;
}

/* Takes steps from the cursor, which is not beyond the memo, until there is no transition, the
 * memo tells that no match will come, or the limit. Returns the last state. */
static size_t yym_run_with_memo(const struct yym_memo *yym_memo, size_t yym_state,
                                const char **yym_cursor, const char *yym_limit)
{
    yym_memo_cell yym_stepped[MINLEX_MEMO_SIZE];
    const yym_memo_cell *yym_failed = yym_memo->yym_states;
    size_t yym_count = yym_memo->yym_count, yym_next;
    const char *yym_p = *yym_cursor;

    while (yym_p < yym_limit && (yym_next = yym_step(yym_state, YYM_BYTE_AT(yym_p))) != 0) {
        yym_state = yym_next;
        if (yym_count && yym_p >= yym_memo->yym_at) {
            yym_count = yym_step_all(yym_stepped, yym_failed, yym_count, YYM_BYTE_AT(yym_p));
            yym_failed = yym_stepped;
            if (yym_is_among(yym_state, yym_failed, yym_count))
                yym_limit = yym_p + 1;
        }
        yym_p++;
    }
    *yym_cursor = yym_p;
    return yym_state;
}

#endif
