#include "lexer/look_ahead.h"

#include "automata/quotient.h"
#include "regex/byte_set.h"

bool *find_backing_up(Arena *arena, const Dfa *dfa, uint32_t start_count)
{
    Dfa scanning = *dfa;
    scanning.start_count = start_count;
    const bool *reachable = dfa_reachable(arena, &scanning);
    bool *backs_up = NEW_ARRAY(arena, bool, dfa->state_count);
    for (StateId state = 0; state < dfa->state_count; state++)
        for (const Edge *e = dfa_edges(dfa, state);
             reachable[state] && e < dfa_edges_end(dfa, state); e++)
            backs_up[e->target] = dfa->labels[e->target] == NO_LABEL;
    return backs_up;
}

/* Peels off the states that no other leads to, as a topological sort would, and sees what is left.
 */
bool *find_unbounded_look_ahead(Arena *arena, const Dfa *dfa, const bool *backs_up)
{
    bool *left = arena_copy(arena, backs_up, dfa->state_count, sizeof *backs_up);
    Arena *scratch = arena_new(arena);
    uint32_t *ways_in = NEW_ARRAY(scratch, uint32_t, dfa->state_count);
    U32Array loose = {0};

    for (StateId state = 0; state < dfa->state_count; state++)
        for (const Edge *e = dfa_edges(dfa, state); left[state] && e < dfa_edges_end(dfa, state);
             e++)
            ways_in[e->target]++;
    for (StateId state = 0; state < dfa->state_count; state++)
        if (left[state] && ways_in[state] == 0)
            PUSH(scratch, loose, state);
    while (loose.count) {
        const StateId state = POP(loose);
        left[state] = false;
        for (const Edge *e = dfa_edges(dfa, state); e < dfa_edges_end(dfa, state); e++)
            if (--ways_in[e->target] == 0 && left[e->target])
                PUSH(scratch, loose, e->target);
    }
    arena_free(scratch);
    return left;
}

uint32_t most_failures_at_once(Arena *arena, const Dfa *dfa, const bool *backs_up)
{
    Arena *scratch = arena_new(arena);
    ByteSet *entered_on = NEW_ARRAY(scratch, ByteSet, dfa->state_count);
    uint32_t *counts = NEW_ARRAY(scratch, uint32_t, dfa->symbol_count);
    uint32_t most = 0;
    for (const Edge *edge = dfa->edges; edge < dfa->edges + dfa_edge_count(dfa); edge++) {
        if (!backs_up[edge->target] || byte_set_has(&entered_on[edge->target], edge->symbol))
            continue;
        byte_set_add(&entered_on[edge->target], edge->symbol);
        most = ++counts[edge->symbol] > most ? counts[edge->symbol] : most;
    }
    arena_free(scratch);
    return most;
}

bool any_state(const Dfa *dfa, const bool *marked)
{
    for (StateId state = 0; state < dfa->state_count; state++)
        if (marked[state])
            return true;
    return false;
}
