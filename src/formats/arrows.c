#include "formats/arrows.h"

Arrows list_arrows(Arena *arena, const Graph *graph)
{
    Arrows arrows = {0};
    Symbol *symbols = NEW_ARRAY(arena, Symbol, dfa_edge_count(graph));
    size_t *latest = NEW_ARRAY(arena, size_t, graph->state_count); /* by target: an index plus 1 */

    for (StateId state = 0; state < graph->state_count; state++) {
        const size_t first = arrows.count;
        const Edge *const end = dfa_edges_end(graph, state);
        for (const Edge *edge = dfa_edges(graph, state); edge < end; edge++) {
            if (latest[edge->target] <= first) {
                PUSH(arena, arrows, (Arrow){.from = state, .to = edge->target});
                latest[edge->target] = arrows.count;
            }
            arrows.items[latest[edge->target] - 1].count++;
        }
        const Symbol *room = symbols + graph->first_edge[state];
        for (size_t i = first; i < arrows.count; i++) {
            arrows.items[i].symbols = room;
            room += arrows.items[i].count;
            arrows.items[i].count = 0;
        }
        for (const Edge *edge = dfa_edges(graph, state); edge < end; edge++) {
            Arrow *arrow = &arrows.items[latest[edge->target] - 1];
            symbols[(arrow->symbols - symbols) + arrow->count++] = edge->symbol;
        }
    }
    return arrows;
}
