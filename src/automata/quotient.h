/* Merging and dropping states. */
#ifndef MINLEX_AUTOMATA_QUOTIENT_H
#define MINLEX_AUTOMATA_QUOTIENT_H

#include "automata/dfa.h"

/* Makes one state of each block, where `block_of[state]` is below the number of states, or NO_STATE
 * to drop the state and the edges into it. States of one block must be equivalent.
 *
 * The numbering is canonical: breadth first from the starts, in order of symbol. Unreachable blocks
 * are dropped. On return `block_of` holds each state's number in the result, or NO_STATE. */
Dfa dfa_quotient(Arena *arena, const Dfa *dfa, StateId *block_of);

/* Drops the states that no start reaches and those that reach no label. If `new_state` is not
 * NULL, it receives each state's number in the result, or NO_STATE. Where there is nothing to drop
 * the result is `*dfa` itself. */
Dfa dfa_trim(Arena *arena, const Dfa *dfa, StateId *new_state);

/* By state: whether some string leads to it from a start. */
bool *dfa_reachable(Arena *arena, const Dfa *dfa);

#endif
