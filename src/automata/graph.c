#include "automata/graph.h"

#include <stdlib.h>

static int compare_edges(const void *left, const void *right)
{
    const Edge *a = left;
    const Edge *b = right;
    if (a->symbol != b->symbol)
        return a->symbol < b->symbol ? -1 : 1;
    return (a->target > b->target) - (a->target < b->target);
}

static void sort_edges(Edge *edges, size_t count)
{
    size_t in_order = 1;
    while (in_order < count && compare_edges(&edges[in_order - 1], &edges[in_order]) <= 0)
        in_order++;
    if (in_order < count)
        qsort(edges, count, sizeof *edges, compare_edges);
}

/* Orders the edges of each state, drops repeats, and hands the arrays to the graph. */
static void adopt_edges(Graph *graph, uint32_t *first_edge, Edge *edges)
{
    uint32_t kept = 0;
    for (StateId state = 0; state < graph->state_count; state++) {
        const uint32_t begin = first_edge[state];
        const uint32_t end = first_edge[state + 1];
        sort_edges(edges + begin, end - begin);
        first_edge[state] = kept;
        for (uint32_t i = begin; i < end; i++)
            if (i == begin || compare_edges(&edges[kept - 1], &edges[i]) != 0)
                edges[kept++] = edges[i];
    }
    first_edge[graph->state_count] = kept;
    graph->first_edge = first_edge;
    graph->edges = edges;
}

void graph_connect(Arena *arena, Graph *graph, const Transition *transitions, size_t count)
{
    Edge *edges = NEW_ARRAY(arena, Edge, count);
    uint32_t *first_edge = NEW_ARRAY(arena, uint32_t, (size_t) graph->state_count + 2);
    for (size_t i = 0; i < count; i++)
        first_edge[transitions[i].source + 2]++;
    for (StateId state = 0; state < graph->state_count; state++)
        first_edge[state + 2] += first_edge[state + 1];
    for (size_t i = 0; i < count; i++)
        edges[first_edge[transitions[i].source + 1]++] = transitions[i].edge;
    adopt_edges(graph, first_edge, edges);
}

Graph graph_in_order(Arena *arena, const Graph *unordered)
{
    Graph graph = *unordered;
    adopt_edges(&graph,
                arena_copy(arena, graph.first_edge, graph.state_count + 1, sizeof(uint32_t)),
                arena_copy(arena, graph.edges, dfa_edge_count(&graph), sizeof(Edge)));
    return graph;
}

bool graph_is_deterministic(const Graph *graph)
{
    for (StateId state = 0; state < graph->state_count; state++) {
        const Edge *const first = dfa_edges(graph, state);
        for (const Edge *edge = first; edge < dfa_edges_end(graph, state); edge++)
            if (edge->symbol == EPSILON || (edge > first && edge->symbol == edge[-1].symbol))
                return false;
    }
    return true;
}

Nfa graph_to_nfa(Arena *arena, const Graph *graph)
{
    Nfa nfa = {.symbol_count = graph->symbol_count};
    Symbol *symbols = NEW_ARRAY(arena, Symbol, graph->symbol_count);
    for (Symbol symbol = 0; symbol < graph->symbol_count; symbol++) {
        symbols[symbol] = symbol;
        PUSH(arena, nfa.symbol_sets, (SymbolSet){&symbols[symbol], 1});
    }
    for (uint32_t i = 0; i < graph->start_count; i++)
        PUSH(arena, nfa.starts, graph->starts[i]);
    for (StateId state = 0; state < graph->state_count; state++)
        nfa_placeholder(arena, &nfa);

    for (StateId state = 0; state < graph->state_count; state++) {
        const Label label = graph->labels[state];
        NfaStateId choices = label ? nfa_accept(arena, &nfa, label) : NO_STATE;
        for (const Edge *e = dfa_edges(graph, state); e < dfa_edges_end(graph, state); e++) {
            const NfaStateId choice =
                e->symbol == EPSILON ? e->target : nfa_read(arena, &nfa, e->symbol, e->target);
            choices = nfa_either(arena, &nfa, choice, choices);
        }
        nfa.states.items[state].next = choices;
    }
    return nfa;
}

StateSet state_set_new(Arena *arena, const Graph *graph)
{
    return (StateSet){.members = NEW_ARRAY(arena, StateId, graph->state_count),
                      .has = NEW_ARRAY(arena, bool, graph->state_count)};
}

void state_set_add(StateSet *set, StateId state)
{
    if (state == NO_STATE || set->has[state])
        return;
    set->has[state] = true;
    set->members[set->count++] = state;
}

void state_set_clear(StateSet *set)
{
    while (set->count)
        set->has[set->members[--set->count]] = false;
}

void state_set_close(StateSet *set, const Graph *graph)
{
    for (uint32_t i = 0; i < set->count; i++) {
        const Edge *const first = dfa_edges(graph, set->members[i]);
        for (const Edge *end = dfa_edges_end(graph, set->members[i]);
             end > first && end[-1].symbol == EPSILON; end--)
            state_set_add(set, end[-1].target);
    }
    u32_sort(set->members, set->count);
}
