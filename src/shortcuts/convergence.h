/* How a state differs from its model: the state that the text would be in without keywords.
 *
 * A state is redundant if it is almost equivalent to its model: the two accept the same strings,
 * and give all but finitely many the same label. The model can replace it if those few are looked
 * up. Merging such states is hyper-minimization (Badr, Geffert and Shipman, 2009).
 *
 * A state converges to a word state if it accepts every run of the word's letters, and all but
 * finitely many runs end in the word state. It need not be redundant, since other bytes may lead
 * on from it to other rules.
 *
 *     else             The states after `e`, `el`, `els` and `else` all converge, but a space leads
 *     else" "+if       on from the last, so they stay in the tables. Those of `end-if` are
 *     end-if           redundant from `en` on: the model of `end-` is the state after `x-`.
 *     [a-z]+(-[a-z]+)*
 *
 * Each pair of states is compared once, in time linear in their transitions. */
#ifndef MINLEX_SHORTCUTS_CONVERGENCE_H
#define MINLEX_SHORTCUTS_CONVERGENCE_H

#include "base/intern.h"
#include "shortcuts/words.h"

typedef struct {
    StateId state, model;
} Pair;

typedef struct {
    Obstacle obstacle; /* If there is one, the state does not converge, and the rest is void. */
    bool has_keywords; /* Some string from here on has to be in the hash. */
    ByteSet leads_on;  /* as in a Word, for all the runs of letters from here */
} Convergence;

typedef struct PairRecord PairRecord;

typedef struct {
    Arena *arena;
    const ByteDfa *automaton;
    const ByteSet *bytes_of; /* by class */
    PairRecord *by_state;    /* with the first model that it meets, which is mostly the only one */
    Interner other_pairs;
    ARRAY(PairRecord) others;
    uint32_t round_count;
} Comparer;

Comparer comparer_new(Arena *arena, const ByteDfa *automaton);

/* The bytes on which the state loops. */
ByteSet looping_bytes(const ByteDfa *automaton, StateId state);

/* Where one of the state's edges takes the two. The model may come to NO_STATE. */
static inline Pair pair_after(const Dfa *dfa, Pair pair, const Edge *edge)
{
    /* Mostly the two have edges on the same symbols, and no search is needed. */
    const size_t index = dfa->first_edge[pair.model] + (size_t) (edge - dfa_edges(dfa, pair.state));
    if (index < dfa->first_edge[pair.model + 1] && dfa->edges[index].symbol == edge->symbol)
        return (Pair){edge->target, dfa->edges[index].target};
    return (Pair){edge->target, dfa_step(dfa, pair.model, edge->symbol)};
}

bool is_redundant(Comparer *comparer, Pair pair);

/* The model is a word state, or else the pair is redundant. */
Convergence converge(Comparer *comparer, Pair pair);

/* Whether common bytes lead on from the state, and not from the word state that is its model. To
 * restart at each would slow every word, so the hash lists the words that end here instead. */
bool is_deferred(Comparer *comparer, Pair pair);

/* Marks the pair, and returns whether it is the first time in this round. Rounds count from 1. */
bool visit(Comparer *comparer, Pair pair, uint32_t round);

#endif
