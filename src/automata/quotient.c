#include "automata/quotient.h"

typedef struct {
    const StateId *block_of;
    StateId *number_of; /* by block */
    StateId *members;   /* by number: a state of that block */
    uint32_t count;
} Numbering;

static StateId number(Numbering *numbering, StateId state)
{
    const StateId block = state == NO_STATE ? NO_STATE : numbering->block_of[state];
    if (block == NO_STATE)
        return NO_STATE;
    if (numbering->number_of[block] == NO_STATE) {
        numbering->members[numbering->count] = state;
        numbering->number_of[block] = numbering->count++;
    }
    return numbering->number_of[block];
}

Dfa dfa_quotient(Arena *arena, const Dfa *dfa, StateId *block_of)
{
    Arena *scratch = arena_new(arena);
    Numbering numbering = {block_of, u32_filled(scratch, dfa->state_count, NO_STATE),
                           NEW_ARRAY(scratch, StateId, dfa->state_count), 0};
    StateId *starts = NEW_ARRAY(arena, StateId, dfa->start_count);
    /* Sized for the worst case: pages that stay untouched cost nothing. */
    Label *labels = NEW_ARRAY(arena, Label, dfa->state_count);
    uint32_t *first_edge = NEW_ARRAY(arena, uint32_t, (size_t) dfa->state_count + 1);
    Edge *edges = NEW_ARRAY(arena, Edge, dfa_edge_count(dfa));
    uint32_t edge_count = 0;

    for (uint32_t i = 0; i < dfa->start_count; i++)
        starts[i] = number(&numbering, dfa->starts[i]);
    for (StateId state = 0; state < numbering.count; state++) {
        const StateId member = numbering.members[state];
        labels[state] = dfa->labels[member];
        for (const Edge *edge = dfa_edges(dfa, member); edge < dfa_edges_end(dfa, member); edge++) {
            const StateId target = number(&numbering, edge->target);
            if (target != NO_STATE)
                edges[edge_count++] = (Edge){edge->symbol, target};
        }
        first_edge[state + 1] = edge_count;
    }
    for (StateId state = 0; state < dfa->state_count; state++)
        if (block_of[state] != NO_STATE)
            block_of[state] = numbering.number_of[block_of[state]];
    arena_free(scratch);
    return (Dfa){
        numbering.count, dfa->symbol_count, dfa->start_count, starts, labels, first_edge, edges};
}

/* Marks all that can be reached from the states already marked. */
static void spread(Arena *arena, const Dfa *dfa, bool *marked)
{
    Arena *scratch = arena_new(arena);
    StateId *queue = NEW_ARRAY(scratch, StateId, dfa->state_count);
    uint32_t count = 0;
    for (StateId state = 0; state < dfa->state_count; state++)
        if (marked[state])
            queue[count++] = state;
    for (uint32_t i = 0; i < count; i++) {
        for (const Edge *e = dfa_edges(dfa, queue[i]); e < dfa_edges_end(dfa, queue[i]); e++) {
            if (!marked[e->target])
                queue[count++] = e->target;
            marked[e->target] = true;
        }
    }
    arena_free(scratch);
}

bool *dfa_reachable(Arena *arena, const Dfa *dfa)
{
    bool *reachable = NEW_ARRAY(arena, bool, dfa->state_count);
    for (uint32_t i = 0; i < dfa->start_count; i++)
        if (dfa->starts[i] != NO_STATE)
            reachable[dfa->starts[i]] = true;
    spread(arena, dfa, reachable);
    return reachable;
}

/* By state: whether some string leads from it to a label. */
static bool *find_live(Arena *arena, const Dfa *dfa)
{
    bool *live = NEW_ARRAY(arena, bool, dfa->state_count);
    bool all_live = true;
    /* Edges mostly lead to higher numbers, so one backward pass often settles it. */
    for (StateId state = dfa->state_count; state-- > 0;) {
        live[state] = dfa->labels[state] != NO_LABEL;
        for (const Edge *e = dfa_edges(dfa, state); !live[state] && e < dfa_edges_end(dfa, state);
             e++)
            live[state] = live[e->target];
        all_live = all_live && live[state];
    }
    if (!all_live) {
        Arena *scratch = arena_new(arena);
        const Dfa reversed = dfa_reverse(scratch, dfa);
        spread(scratch, &reversed, live);
        arena_free(scratch);
    }
    return live;
}

Dfa dfa_trim(Arena *arena, const Dfa *dfa, StateId *new_state)
{
    Arena *scratch = arena_new(arena);
    const bool *reachable = dfa_reachable(scratch, dfa);
    const bool *live = find_live(scratch, dfa);
    bool drops_any = false;

    if (!new_state)
        new_state = NEW_ARRAY(scratch, StateId, dfa->state_count);
    for (StateId state = 0; state < dfa->state_count; state++) {
        new_state[state] = reachable[state] && live[state] ? state : NO_STATE;
        drops_any = drops_any || new_state[state] == NO_STATE;
    }
    const Dfa result = drops_any ? dfa_quotient(arena, dfa, new_state) : *dfa;
    arena_free(scratch);
    return result;
}
