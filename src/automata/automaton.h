/* A user's automaton: a graph with one start state, and names for its states and symbols. */
#ifndef MINLEX_AUTOMATA_AUTOMATON_H
#define MINLEX_AUTOMATA_AUTOMATON_H

#include "automata/alphabet.h"
#include "automata/graph.h"
#include "base/diagnostics.h"
#include "base/progress.h"

enum { ACCEPTING = 1 }; /* the label of an accepting state, where there are no tokens */

typedef struct {
    Graph graph;
    Alphabet alphabet;
    const Str *state_names; /* distinct */
} Automaton;

static inline StateId automaton_start(const Automaton *automaton)
{
    return automaton->graph.starts[0];
}

/* Or NO_STATE. It looks at every name. */
StateId automaton_find_state(const Automaton *automaton, Str name);

/* "0", "1", "2"... */
const Str *numbers_as_names(Arena *arena, uint32_t count);

/* As `{p,q}`. */
void write_state_set(Text *out, const Automaton *automaton, const StateId *states, size_t count);

/* An automaton being put together, in any order. All of it lives in `scratch`. */
typedef struct {
    Arena *scratch;
    Interner symbols;
    ARRAY(Str) state_names;
    ARRAY(Label) labels;
    ARRAY(Transition) transitions;
    StateId start;
} Draft;

Draft draft_begin(Arena *scratch);

/* The name's bytes must last as long as the finished automaton. */
StateId draft_add_state(Draft *draft, Str name);

/* The symbol is EPSILON, or comes from interning its name in `symbols`. */
static inline void draft_add_transition(Draft *draft, StateId from, Symbol symbol, StateId to)
{
    PUSH(draft->scratch, draft->transitions, (Transition){from, {symbol, to}});
}

/* The draft is of no use afterwards. */
Automaton draft_finish(Arena *arena, Draft *draft);

/* How far an operation may go, and whom it tells. One that would go further reports an error, and
 * returns false. */
typedef struct {
    uint32_t max_states;
    Diagnostics *diagnostics;
    Span place;          /* what the error points at */
    const char *subject; /* what it calls the automaton */
    Progress *progress;
} Budget;

/* Whether an automaton with that many transitions may be made. */
bool budget_allows_transitions(const Budget *budget, uint64_t count);

#endif
