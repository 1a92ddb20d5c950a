/* DFA minimization. The algorithms find the same partition, and the result is numbered
 * canonically, so nothing downstream can tell which one ran. */
#ifndef MINLEX_AUTOMATA_MINIMIZE_H
#define MINLEX_AUTOMATA_MINIMIZE_H

#include "automata/dfa.h"
#include "automata/partition.h"

typedef enum { MINIMIZE_HOPCROFT, MINIMIZE_MOORE, MINIMIZE_TABLE } Minimizer;

/* Table filling needs a cell for every pair of states. */
enum { TABLE_FILLING_MAX_STATES = 10000 };

static inline bool minimizer_can_take(Minimizer minimizer, const Dfa *dfa)
{
    return minimizer != MINIMIZE_TABLE || dfa->state_count <= TABLE_FILLING_MAX_STATES;
}

/* `dfa` must be trim (see dfa_trim) and acceptable to the minimizer. */
Dfa dfa_minimize(Arena *arena, const Dfa *dfa, Minimizer minimizer);

/* Watches an algorithm at work. Each algorithm calls only its own functions. */
typedef struct Observer Observer;
struct Observer {
    /* Moore: the partition after each round but the last, which changes nothing. Returning false
     * abandons the work. */
    bool (*round)(Observer *self, const StateId *block_of);

    /* Table filling: a pair is marked. */
    void (*mark)(Observer *self, StateId p, StateId q, uint32_t round);

    /* Hopcroft: a block is taken as a splitter; on a symbol it made the blocks from `first_new`. */
    void (*splitter)(Observer *self, const Partition *partition, BlockId block);
    void (*split)(Observer *self, const Partition *partition, Symbol symbol, BlockId first_new);
};

/* Sets `block_of[state]` to a number below the number of states, equal for equivalent ones. `dfa`
 * must be trim or complete. The observer may be NULL. */
void dfa_partition(Arena *arena, const Dfa *dfa, Minimizer minimizer, StateId *block_of,
                   Observer *observer);

void partition_hopcroft(Arena *scratch, const Dfa *dfa, StateId *block_of, Observer *observer);
void partition_moore(Arena *scratch, const Dfa *dfa, StateId *block_of, Observer *observer);
void partition_table_filling(Arena *scratch, const Dfa *dfa, StateId *block_of, Observer *observer);

#endif
