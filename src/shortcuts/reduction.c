#include "shortcuts/reduction.h"

#include "automata/quotient.h"

#include <string.h>

/* With NO_SCOPE, the pair holds the number of a row and the label instead. */
typedef struct {
    ScopeId scope;
    Pair pair;
} Copy;

static const Dfa *original(const Reducer *reducer)
{
    return &reducer->comparer->automaton->dfa;
}

Reducer reducer_new(Comparer *comparer)
{
    return (Reducer){comparer, {.arena = comparer->arena}, {0}, {.arena = comparer->arena}};
}

static StateId add_copy(Reducer *reducer, Copy copy, Label label)
{
    const uint32_t id = intern(&reducer->copies, bytes_of(&copy, sizeof copy));
    if (id == reducer->labels.count)
        PUSH(reducer->comparer->arena, reducer->labels, label);
    return original(reducer)->state_count + id;
}

void add_model(Reducer *reducer, ScopeId scope, StateId model, Label label)
{
    add_copy(reducer, (Copy){scope, {model, model}}, label);
}

StateId replacement_of(Reducer *reducer, ScopeId scope, Pair pair)
{
    if (scope == NO_SCOPE)
        return pair.state;
    if (!is_redundant(reducer->comparer, pair))
        return add_copy(reducer, (Copy){scope, pair}, original(reducer)->labels[pair.state]);
    const Copy model = {scope, {pair.model, pair.model}};
    const uint32_t id = intern_find(&reducer->copies, bytes_of(&model, sizeof model));
    return id == NOT_INTERNED ? pair.state : original(reducer)->state_count + id;
}

StateId with_targets(Reducer *reducer, StateId state, const StateId *targets)
{
    const Dfa *dfa = original(reducer);
    Edge edges[BYTE_COUNT];
    size_t count = 0;
    for (const Edge *edge = dfa_edges(dfa, state); edge < dfa_edges_end(dfa, state); edge++)
        edges[count++] = (Edge){edge->symbol, targets[edge->target]};
    const size_t size = count * sizeof *edges;
    if (memcmp(edges, dfa_edges(dfa, state), size) == 0)
        return state;
    const uint32_t row = intern(&reducer->rows, bytes_of(edges, size));
    return add_copy(reducer, (Copy){NO_SCOPE, {row, dfa->labels[state]}}, dfa->labels[state]);
}

typedef ARRAY(Edge) EdgeArray;

static void add_edges(Reducer *reducer, Copy copy, EdgeArray *edges)
{
    Arena *arena = reducer->comparer->arena;
    const Dfa *dfa = original(reducer);
    const Pair pair = copy.pair;
    if (copy.scope == NO_SCOPE) {
        const Str row = reducer->rows.keys.items[pair.state];
        for (size_t i = 0; i < row.length / sizeof(Edge); i++)
            PUSH(arena, *edges, ((const Edge *) (const void *) row.bytes)[i]);
        return;
    }
    for (const Edge *e = dfa_edges(dfa, pair.state); e < dfa_edges_end(dfa, pair.state); e++) {
        const Pair next = pair_after(dfa, pair, e);
        const bool stays = next.model == pair.model || is_redundant(reducer->comparer, next);
        PUSH(arena, *edges,
             (Edge){e->symbol, stays ? replacement_of(reducer, copy.scope, next) : e->target});
    }
}

ByteDfa finish_reduction(Arena *arena, Reducer *reducer, const StateId *starts, StateId **numbers)
{
    Arena *scratch = reducer->comparer->arena;
    const Dfa *old = original(reducer);
    U32Array labels = {0};
    U32Array first_edge = {0};
    EdgeArray edges = {0};

    RESERVE(scratch, edges, dfa_edge_count(old) + reducer->labels.count * old->symbol_count);
    memcpy(edges.items, old->edges, dfa_edge_count(old) * sizeof(Edge));
    edges.count = dfa_edge_count(old);
    for (StateId state = 0; state < old->state_count; state++) {
        PUSH(scratch, labels, old->labels[state]);
        PUSH(scratch, first_edge, old->first_edge[state]);
    }
    for (size_t id = 0; id < reducer->labels.count; id++) { /* This may add more copies. */
        PUSH(scratch, labels, reducer->labels.items[id]);
        PUSH(scratch, first_edge, (uint32_t) edges.count);
        add_edges(reducer, *(const Copy *) (const void *) reducer->copies.keys.items[id].bytes,
                  &edges);
    }
    PUSH(scratch, first_edge, (uint32_t) edges.count);

    const Dfa whole = {
        (uint32_t) labels.count, old->symbol_count, old->start_count, starts, labels.items,
        first_edge.items,        edges.items};
    *numbers = NEW_ARRAY(scratch, StateId, whole.state_count);
    for (StateId state = 0; state < whole.state_count; state++)
        (*numbers)[state] = state;
    if (reducer->labels.count == 0)
        return *reducer->comparer->automaton;
    const ByteDfa reduced = {dfa_quotient(arena, &whole, *numbers),
                             reducer->comparer->automaton->classes};
    return merge_byte_classes(arena, &reduced);
}
