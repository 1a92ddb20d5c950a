#include "automata/dfa.h"

StateId dfa_step(const Dfa *dfa, StateId state, Symbol symbol)
{
    if (state == NO_STATE)
        return NO_STATE;
    const Edge *low = dfa_edges(dfa, state);
    const Edge *high = dfa_edges_end(dfa, state);
    while (low < high) {
        const Edge *middle = low + (high - low) / 2;
        if (middle->symbol == symbol)
            return middle->target;
        if (middle->symbol < symbol)
            low = middle + 1;
        else
            high = middle;
    }
    return NO_STATE;
}

Label dfa_label_limit(const Dfa *dfa)
{
    Label largest = NO_LABEL;
    for (StateId state = 0; state < dfa->state_count; state++)
        if (dfa->labels[state] > largest)
            largest = dfa->labels[state];
    return largest + 1;
}

Dfa dfa_relabel(Arena *arena, const Dfa *dfa, const Label *new_labels)
{
    Label *labels = NEW_ARRAY(arena, Label, dfa->state_count);
    for (StateId state = 0; state < dfa->state_count; state++)
        labels[state] = new_labels[dfa->labels[state]];
    Dfa result = *dfa;
    result.labels = labels;
    return result;
}

Dfa dfa_reverse(Arena *arena, const Dfa *dfa)
{
    const uint32_t edge_count = dfa_edge_count(dfa);
    Edge *edges = NEW_ARRAY(arena, Edge, edge_count);
    /* Counts go two places on, and filling moves each back to where its state's edges begin. */
    uint32_t *first_edge = NEW_ARRAY(arena, uint32_t, (size_t) dfa->state_count + 2);

    for (uint32_t i = 0; i < edge_count; i++)
        first_edge[dfa->edges[i].target + 2]++;
    for (StateId state = 0; state < dfa->state_count; state++)
        first_edge[state + 2] += first_edge[state + 1];
    for (StateId state = 0; state < dfa->state_count; state++)
        for (const Edge *edge = dfa_edges(dfa, state); edge < dfa_edges_end(dfa, state); edge++)
            edges[first_edge[edge->target + 1]++] = (Edge){edge->symbol, state};

    return (Dfa){.state_count = dfa->state_count,
                 .symbol_count = dfa->symbol_count,
                 .labels = dfa->labels,
                 .first_edge = first_edge,
                 .edges = edges};
}
