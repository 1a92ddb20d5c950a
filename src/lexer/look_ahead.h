/* Where a scanner reads past the end of a token and may have to back up. */
#ifndef MINLEX_LEXER_LOOK_AHEAD_H
#define MINLEX_LEXER_LOOK_AHEAD_H

#include "automata/dfa.h"

/* By state: whether it does not accept though input from one of the first `start_count` starts
 * leads there. A scanner that is stuck in such a state backs up. */
bool *find_backing_up(Arena *arena, const Dfa *dfa, uint32_t start_count);

/* By state: whether it lies on or behind a cycle of states that back up. Look-ahead is unbounded
 * exactly when there is one. */
bool *find_unbounded_look_ahead(Arena *arena, const Dfa *dfa, const bool *backs_up);

/* How many states that back up can be reached on one symbol, and so how many failed matches can be
 * in different states at one place in a text. */
uint32_t most_failures_at_once(Arena *arena, const Dfa *dfa, const bool *backs_up);

bool any_state(const Dfa *dfa, const bool *marked);

#endif
