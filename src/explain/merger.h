/* What minimization did to each state of a DFA, for reports. */
#ifndef MINLEX_EXPLAIN_MERGER_H
#define MINLEX_EXPLAIN_MERGER_H

#include "automata/groups.h"
#include "explain/exercise.h"

typedef struct {
    Automaton dfa, result;
    /* Of states of `dfa`, by state of `result`. A last one holds the dead, whether or not the
     * result has a state for them. */
    Groups groups;
    Group unreachable; /* states of the input itself */
} Merger;

/* Makes the input deterministic and minimal, and complete if that was asked for. */
bool merge_states(Arena *arena, const Exercise *exercise, Merger *merger);

static inline Group merger_dead(const Merger *merger)
{
    return merger->groups.items[merger->groups.count - 1];
}

/* The result, with each state named after its group. */
Automaton named_by_groups(Arena *arena, const Merger *merger);

#endif
