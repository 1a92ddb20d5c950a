/* The automaton without the states that only spell keywords.
 *
 * Starts may share a word state and not its keywords. So each set of keywords has a scope, with
 * copies of the models and of the converging states that are not redundant. The copy of a model
 * in which keywords end accepts a marker. New states are numbered after the old ones, and at the
 * end whatever no start reaches is dropped. */
#ifndef MINLEX_SHORTCUTS_REDUCTION_H
#define MINLEX_SHORTCUTS_REDUCTION_H

#include "shortcuts/convergence.h"

typedef uint32_t ScopeId;
#define NO_SCOPE UINT32_MAX

typedef struct {
    Comparer *comparer;
    Interner copies; /* numbers the new states */
    U32Array labels; /* of the new states */
    Interner rows;   /* of those that replace a start or a sigil */
} Reducer;

Reducer reducer_new(Comparer *comparer);

/* All the models of a scope are added before it is asked for a replacement. */
void add_model(Reducer *reducer, ScopeId scope, StateId model, Label label);

/* What stands for the pair's state, which converges or is redundant. NO_SCOPE changes nothing. */
StateId replacement_of(Reducer *reducer, ScopeId scope, Pair pair);

/* A state like this one, but with `targets[t]` for each target t. Equal results are shared. */
StateId with_targets(Reducer *reducer, StateId state, const StateId *targets);

/* `starts` replace the automaton's. `*numbers` receives each state's number in the result, or
 * NO_STATE. */
ByteDfa finish_reduction(Arena *arena, Reducer *reducer, const StateId *starts, StateId **numbers);

#endif
