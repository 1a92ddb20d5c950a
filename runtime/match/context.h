#ifndef MINLEX_MATCH_CONTEXT_H
#define MINLEX_MATCH_CONTEXT_H

#include "match/transition.h"

#if MINLEX_CUT_SEARCH
#define YYM_PARTS 32

/* Splits a match of r/s where neither has a fixed length: at the last place at which the automaton
 * of r, going forwards, and that of s, going backwards, both accept. Returns that place, or NULL.
 * yym_state is the state of r at yym_from, and *yym_tail that of s at yym_to. To need no heap, it
 * notes the states of r at only a few places, and searches the parts between them in turn. */
static const char *yym_split(size_t yym_state, size_t *yym_tail, const char *yym_from,
                             const char *yym_to)
{
    const size_t yym_length = (size_t) (yym_to - yym_from);
    const size_t yym_stride = (yym_length - 1) / YYM_PARTS + 1;
    size_t yym_marks[YYM_PARTS], yym_count = 0, yym_i;
    const char *yym_found = NULL;

    if (yym_length == 1) {
        if (yym_label_of(*yym_tail) && yym_label_of(yym_step(yym_state, YYM_BYTE_AT(yym_from))))
            return yym_to;
        *yym_tail = yym_step(*yym_tail, YYM_BYTE_AT(yym_from));
        return NULL;
    }
    for (yym_i = 0; yym_i < yym_length; yym_i++) {
        if (yym_i == yym_count * yym_stride)
            yym_marks[yym_count++] = yym_state;
        yym_state = yym_step(yym_state, YYM_BYTE_AT(yym_from + yym_i));
    }
    while (yym_count-- > 0 && !yym_found) {
        const char *const yym_part = yym_from + yym_count * yym_stride;
        yym_found = yym_split(yym_marks[yym_count], yym_tail, yym_part, yym_to);
        yym_to = yym_part;
    }
    return yym_found;
}

/* The length of r. Its start state has this index, and that of s the next. */
static size_t yym_search_head(size_t yym_index, const char *yym_text, size_t yym_length)
{
    size_t yym_tail = yym_tables.yym_start[yym_index + 1];
    const char *const yym_place =
        yym_split(yym_tables.yym_start[yym_index], &yym_tail, yym_text, yym_text + yym_length);

    return yym_place ? (size_t) (yym_place - yym_text) : 0;
}
#endif

/* How much of a match is left when its rule's trailing context is cut off. */
static YYM_INLINE size_t yym_head_length(size_t yym_case, const char *yym_text YYM_UNUSED,
                                         size_t yym_length YYM_UNUSED)
{
    switch (yym_case) {
#include "spec/cuts.h"
    }
}

#endif
