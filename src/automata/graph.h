/* An automaton as people draw one. It has the layout of a Dfa, but a state may have several edges
 * on one symbol, and empty moves. A state's edges are in order of symbol, then of target. */
#ifndef MINLEX_AUTOMATA_GRAPH_H
#define MINLEX_AUTOMATA_GRAPH_H

#include "automata/nfa.h"

typedef Dfa Graph;

#define EPSILON (UINT32_MAX - 1) /* the symbol of an empty move; these come last */

typedef struct {
    StateId source;
    Edge edge;
} Transition;

/* Sets the edges of a graph whose states are known. Repeated transitions count once. */
void graph_connect(Arena *arena, Graph *graph, const Transition *transitions, size_t count);

/* A copy of the edges, put in order. */
Graph graph_in_order(Arena *arena, const Graph *unordered);

bool graph_is_deterministic(const Graph *graph);

/* State i of the graph is state i of the NFA, and no read leads to any other. */
Nfa graph_to_nfa(Arena *arena, const Graph *graph);

/* Some states of a graph. Starts with state_set_new. */
typedef struct {
    StateId *members;
    uint32_t count;
    bool *has; /* by state */
} StateSet;

StateSet state_set_new(Arena *arena, const Graph *graph);
void state_set_add(StateSet *set, StateId state);
void state_set_clear(StateSet *set);

/* Adds what empty moves lead to, and sorts the members. */
void state_set_close(StateSet *set, const Graph *graph);

#endif
