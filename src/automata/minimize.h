/* DFA minimization. The algorithms find the same partition, and the result is numbered
 * canonically, so nothing downstream can tell which one ran. */
#ifndef MINLEX_AUTOMATA_MINIMIZE_H
#define MINLEX_AUTOMATA_MINIMIZE_H

#include "automata/dfa.h"

typedef enum { MINIMIZE_HOPCROFT, MINIMIZE_MOORE, MINIMIZE_TABLE } Minimizer;

/* Table filling needs a cell for every pair of states. */
enum { TABLE_FILLING_MAX_STATES = 10000 };

static inline bool minimizer_can_take(Minimizer minimizer, const Dfa *dfa)
{
    return minimizer != MINIMIZE_TABLE || dfa->state_count <= TABLE_FILLING_MAX_STATES;
}

/* `dfa` must be trim (see dfa_trim) and acceptable to the minimizer. If `new_state` is not NULL, it
 * receives each state's number in the result. */
Dfa dfa_minimize(Arena *arena, const Dfa *dfa, Minimizer minimizer, StateId *new_state);

/* Each sets `block_of[state]` to a number below the number of states, equal for equivalent ones. */
void partition_hopcroft(Arena *scratch, const Dfa *dfa, StateId *block_of);
void partition_moore(Arena *scratch, const Dfa *dfa, StateId *block_of);
void partition_table_filling(Arena *scratch, const Dfa *dfa, StateId *block_of);

#endif
