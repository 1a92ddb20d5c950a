#include "automata/byte_classes.h"

#include <string.h>

void byte_classes_refine(ByteClasses *classes, const ByteSet *set)
{
    uint16_t number_plus_one[BYTE_COUNT][2] = {{0}};
    classes->count = 0;
    for (unsigned byte = 0; byte < BYTE_COUNT; byte++) {
        uint16_t *part = &number_plus_one[classes->of_byte[byte]][byte_set_has(set, byte)];
        if (!*part)
            *part = (uint16_t) ++classes->count;
        classes->of_byte[byte] = (uint8_t) (*part - 1);
    }
}

/* For each symbol, finds the lowest one whose column is the same. Returns how many lead. */
static uint32_t find_leaders(const Dfa *dfa, Symbol leader[BYTE_COUNT])
{
    const uint32_t count = dfa->symbol_count;
    uint32_t leader_count = 1;
    StateId row[BYTE_COUNT];
    Symbol before[BYTE_COUNT];

    memset(leader, 0, count * sizeof *leader);
    for (StateId state = 0; state < dfa->state_count && leader_count < count; state++) {
        for (Symbol symbol = 0; symbol < count; symbol++)
            row[symbol] = NO_STATE;
        for (const Edge *edge = dfa_edges(dfa, state); edge < dfa_edges_end(dfa, state); edge++)
            row[edge->symbol] = edge->target;

        for (Symbol symbol = 0; symbol < count; symbol++) {
            before[symbol] = leader[symbol];
            Symbol peer = leader[symbol];
            while (before[peer] != before[symbol] || row[peer] != row[symbol])
                peer++;
            leader_count += peer == symbol && before[symbol] != symbol;
            leader[symbol] = peer;
        }
    }
    return leader_count;
}

ByteDfa merge_byte_classes(Arena *arena, const ByteDfa *automaton)
{
    const Dfa *dfa = &automaton->dfa;
    ByteDfa merged = *automaton;
    Symbol leader[BYTE_COUNT];
    Symbol renamed[BYTE_COUNT] = {0};
    if (find_leaders(dfa, leader) == dfa->symbol_count)
        return merged;

    merged.classes.count = 0;
    for (Symbol symbol = 0; symbol < dfa->symbol_count; symbol++)
        renamed[symbol] =
            leader[symbol] == symbol ? merged.classes.count++ : renamed[leader[symbol]];
    for (unsigned byte = 0; byte < BYTE_COUNT; byte++)
        merged.classes.of_byte[byte] = (uint8_t) renamed[automaton->classes.of_byte[byte]];

    Edge *edges = NEW_ARRAY(arena, Edge, dfa_edge_count(dfa));
    uint32_t *first_edge = NEW_ARRAY(arena, uint32_t, (size_t) dfa->state_count + 1);
    uint32_t edge_count = 0;
    for (StateId state = 0; state < dfa->state_count; state++) {
        for (const Edge *edge = dfa_edges(dfa, state); edge < dfa_edges_end(dfa, state); edge++)
            if (leader[edge->symbol] == edge->symbol)
                edges[edge_count++] = (Edge){renamed[edge->symbol], edge->target};
        first_edge[state + 1] = edge_count;
    }
    merged.dfa.symbol_count = merged.classes.count;
    merged.dfa.edges = edges;
    merged.dfa.first_edge = first_edge;
    return merged;
}
