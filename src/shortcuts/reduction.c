#include "shortcuts/reduction.h"

#include "automata/quotient.h"
#include "base/intern.h"

/* A new state: a copy of an old one for one lexicon, or of a start for a set of them. */
typedef struct {
    StateId original;
    LexiconId lexicon; /* NO_LEXICON for a start */
    uint32_t lexicons;
} Copy;

typedef struct {
    const ByteDfa *automaton;
    const Lexicon *lexicons;
    Interner copies;
    uint8_t byte_of[BYTE_COUNT]; /* by class: one of its bytes */
} Reducer;

static StateId number_of(Reducer *reducer, Copy copy)
{
    return reducer->automaton->dfa.state_count +
           intern(&reducer->copies, bytes_of(&copy, sizeof copy));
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
                   : edge.target;
    for (LexiconId id = 0; id < MAX_LEXICONS; id++)
        if (copy.lexicons >> id & 1 && byte_set_has(&reducer->lexicons[id].first_bytes, byte))
            return copy_for(reducer, id, edge.target);
    return edge.target;
}

ByteDfa without_keywords(Arena *arena, const ByteDfa *automaton, const Lexicon *lexicons,
                         const uint32_t *lexicons_at, Label first_marker)
{
    const Dfa *old = &automaton->dfa;
    Reducer reducer = {.automaton = automaton, .lexicons = lexicons, .copies.arena = arena};
    for (unsigned byte = 0; byte < BYTE_COUNT; byte++)
        reducer.byte_of[automaton->classes.of_byte[byte]] = (uint8_t) byte;

    StateId *starts = arena_copy(arena, old->starts, old->start_count, sizeof *starts);
    for (uint32_t i = 0; i < old->start_count; i++)
        if (lexicons_at[i])
            starts[i] = number_of(&reducer, (Copy){starts[i], NO_LEXICON, lexicons_at[i]});

    U32Array labels = {0};
    U32Array first_edge = {0};
    ARRAY(Edge) edges = {0};
    RESERVE(arena, edges, dfa_edge_count(old) + 1);
    for (StateId state = 0; state < old->state_count + reducer.copies.keys.count; state++) {
        Copy copy = {state, NO_LEXICON, 0};
        if (state >= old->state_count)
            copy =
                *(const Copy *) (const void *) reducer.copies.keys.items[state - old->state_count]
                     .bytes;
        const bool is_marker = copy.lexicon != NO_LEXICON &&
                               copy.original == lexicons[copy.lexicon].spelling->word_state;
        PUSH(arena, labels, is_marker ? first_marker + copy.lexicon : old->labels[copy.original]);
        PUSH(arena, first_edge, (uint32_t) edges.count);
        for (const Edge *e = dfa_edges(old, copy.original); e < dfa_edges_end(old, copy.original);
             e++)
            PUSH(arena, edges,
                 (Edge){e->symbol,
                        state < old->state_count ? e->target : redirect(&reducer, copy, *e)});
    }
    PUSH(arena, first_edge, (uint32_t) edges.count);

    const Dfa whole = {
        (uint32_t) labels.count, old->symbol_count, old->start_count, starts, labels.items,
        first_edge.items,        edges.items};
    const ByteDfa trimmed = {dfa_trim(arena, &whole, NULL), automaton->classes};
    return merge_byte_classes(arena, &trimmed);
}
