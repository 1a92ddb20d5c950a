#include "shortcuts/reduction.h"

#include "base/intern.h"

/* A state of the result: an old one as it is, or as one lexicon or a start with a set of them sees
 * it. */
typedef struct {
    StateId original;
    LexiconId lexicon;
    uint32_t lexicons;
} Copy;

typedef struct {
    const ByteDfa *automaton;
    const Lexicon *lexicons;
    Interner copies;             /* numbers them as they are reached */
    StateId *numbers;            /* the same for the old states as they are, which is quicker */
    uint8_t byte_of[BYTE_COUNT]; /* by class: one of its bytes */
} Reducer;

static StateId number_of(Reducer *reducer, Copy copy)
{
    return intern(&reducer->copies, bytes_of(&copy, sizeof copy));
}

static StateId as_it_is(Reducer *reducer, StateId state)
{
    if (reducer->numbers[state] == NO_STATE)
        reducer->numbers[state] = number_of(reducer, (Copy){state, NO_LEXICON, 0});
    return reducer->numbers[state];
}

static StateId copy_for(Reducer *reducer, LexiconId lexicon, StateId state)
{
    const Spelling *spelling = reducer->lexicons[lexicon].spelling;
    const bool is_spare = spelling->fates[state] == FATE_SPARE;
    return number_of(reducer, (Copy){is_spare ? spelling->word_state : state, lexicon, 0});
}

static StateId redirect(Reducer *reducer, Copy copy, Edge edge)
{
    const unsigned byte = reducer->byte_of[edge.symbol];
    if (copy.lexicon != NO_LEXICON)
        return byte_set_has(&reducer->lexicons[copy.lexicon].spelling->letters, byte)
                   ? copy_for(reducer, copy.lexicon, edge.target)
                   : as_it_is(reducer, edge.target);
    for (LexiconId id = 0; copy.lexicons >> id; id++)
        if (copy.lexicons >> id & 1 && byte_set_has(&reducer->lexicons[id].first_bytes, byte))
            return copy_for(reducer, id, edge.target);
    return as_it_is(reducer, edge.target);
}

ByteDfa without_keywords(Arena *arena, const ByteDfa *automaton, const Lexicon *lexicons,
                         const uint32_t *lexicons_at, Label first_marker)
{
    const Dfa *old = &automaton->dfa;
    Reducer reducer = {.automaton = automaton, .lexicons = lexicons, .copies.arena = arena};
    for (unsigned byte = 0; byte < BYTE_COUNT; byte++)
        reducer.byte_of[automaton->classes.of_byte[byte]] = (uint8_t) byte;
    reducer.numbers = u32_filled(arena, old->state_count, NO_STATE);

    StateId *starts = u32_filled(arena, old->start_count, NO_STATE);
    for (uint32_t i = 0; i < old->start_count; i++)
        if (old->starts[i] != NO_STATE)
            starts[i] = number_of(&reducer, (Copy){old->starts[i], NO_LEXICON, lexicons_at[i]});

    U32Array labels = {0};
    U32Array first_edge = {0};
    ARRAY(Edge) edges = {0};
    RESERVE(arena, edges, dfa_edge_count(old));
    for (StateId state = 0; state < reducer.copies.keys.count; state++) {
        const Copy copy = *(const Copy *) (const void *) reducer.copies.keys.items[state].bytes;
        const bool is_marker = copy.lexicon != NO_LEXICON &&
                               copy.original == lexicons[copy.lexicon].spelling->word_state;
        PUSH(arena, labels, is_marker ? first_marker + copy.lexicon : old->labels[copy.original]);
        PUSH(arena, first_edge, (uint32_t) edges.count);
        for (const Edge *e = dfa_edges(old, copy.original); e < dfa_edges_end(old, copy.original);
             e++)
            PUSH(arena, edges, (Edge){e->symbol, redirect(&reducer, copy, *e)});
    }
    PUSH(arena, first_edge, (uint32_t) edges.count);

    const ByteDfa reduced = {{(uint32_t) labels.count, old->symbol_count, old->start_count, starts,
                              labels.items, first_edge.items, edges.items},
                             automaton->classes};
    return merge_byte_classes(arena, &reduced);
}
