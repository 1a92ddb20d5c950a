/* A partial DFA with any number of start states and one opaque label on each state. */
#ifndef MINLEX_AUTOMATA_DFA_H
#define MINLEX_AUTOMATA_DFA_H

#include "base/array.h"

typedef uint32_t StateId;
typedef uint32_t Symbol;
typedef uint32_t Label; /* states with different labels stay apart */

#define NO_STATE UINT32_MAX
#define NO_SYMBOL UINT32_MAX
enum { NO_LABEL = 0 }; /* on a state that does not accept */

typedef struct {
    Symbol symbol;
    StateId target;
} Edge;

typedef struct {
    uint32_t state_count, symbol_count, start_count;
    const StateId *starts;      /* NO_STATE for one from which nothing is accepted */
    const Label *labels;        /* by state */
    const uint32_t *first_edge; /* by state, and one more: a state's edges end at the next one's */
    const Edge *edges;          /* for each state, in order of symbol */
} Dfa;

static inline const Edge *dfa_edges(const Dfa *dfa, StateId state)
{
    return dfa->edges + dfa->first_edge[state];
}

static inline const Edge *dfa_edges_end(const Dfa *dfa, StateId state)
{
    return dfa->edges + dfa->first_edge[state + 1];
}

/* NO_STATE has none. */
static inline bool dfa_has_edges(const Dfa *dfa, StateId state)
{
    return state != NO_STATE && dfa_edges(dfa, state) < dfa_edges_end(dfa, state);
}

static inline uint32_t dfa_edge_count(const Dfa *dfa)
{
    return dfa->first_edge[dfa->state_count];
}

/* NO_STATE where there is no transition, and from NO_STATE. */
StateId dfa_step(const Dfa *dfa, StateId state, Symbol symbol);

/* One more than the largest label. */
Label dfa_label_limit(const Dfa *dfa);

/* The same states and edges, with each label replaced by `new_labels[label]`. */
Dfa dfa_relabel(Arena *arena, const Dfa *dfa, const Label *new_labels);

/* The same states with every edge turned round. The result is not deterministic, has no starts,
 * and lists a state's edges in order of their `target`, the original source. */
Dfa dfa_reverse(Arena *arena, const Dfa *dfa);

static inline Label label_or_none(const Dfa *dfa, StateId state)
{
    return state == NO_STATE ? NO_LABEL : dfa->labels[state];
}

#endif
