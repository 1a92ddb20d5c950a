/* Taking the states that only spell keywords out of an automaton. */
#ifndef MINLEX_SHORTCUTS_REDUCTION_H
#define MINLEX_SHORTCUTS_REDUCTION_H

#include "shortcuts/spelling.h"

/* The words that are looked up in one lexicon. */
typedef struct {
    const Spelling *spelling;
    ByteSet first_bytes; /* whole classes */
} Lexicon;

/* `lexicons_at` has a bit set for each start. From there the first bytes of those lexicons lead to
 * copies of the states that are still needed, and in place of the spare ones to a copy of the word
 * state, whose label is `first_marker` plus the lexicon's number. */
ByteDfa without_keywords(Arena *arena, const ByteDfa *automaton, const Lexicon *lexicons,
                         const uint32_t *lexicons_at, Label first_marker);

#endif
