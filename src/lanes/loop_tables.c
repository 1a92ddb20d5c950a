#include "lanes/loop_tables.h"

#include "automata/minimize.h"
#include "automata/quotient.h"
#include "base/intern.h"

#include <limits.h>

LabelledLoop label_loop(Arena *arena, const Loop *loop)
{
    const uint32_t count = (uint32_t) loop->states.count;
    LoopState *meanings = NEW_ARRAY(arena, LoopState, count + 1);
    Label *labels = NEW_ARRAY(arena, Label, count);
    uint32_t *first_edge = NEW_ARRAY(arena, uint32_t, count + 1);
    Interner known = {.arena = arena};
    for (StateId id = 0; id < count; id++) {
        LoopState state = loop->states.items[id];
        /* The scanner takes its condition from the loop only after a token that is returned. */
        if (state.outcome.yield < YIELD_FIRST_BYTE && !state.outcome.lexicon)
            state.outcome.condition = 0;
        const uint32_t key[] = {state.starts_token, state.outcome.yield, state.outcome.condition,
                                state.outcome.lexicon};
        labels[id] = intern(&known, bytes_of(key, sizeof key)) + 1;
        meanings[labels[id]] = state;
        first_edge[id + 1] = first_edge[id] + loop->classes.count;
    }

    Edge *edges = NEW_ARRAY(arena, Edge, loop->targets.count);
    for (size_t cell = 0; cell < loop->targets.count; cell++)
        edges[cell] = (Edge){(Symbol) (cell % loop->classes.count), loop->targets.items[cell]};
    StateId *entries = NEW_ARRAY(arena, StateId, loop->entry_count);
    for (StateId id = 0; id < loop->entry_count; id++)
        entries[id] = id;

    const Dfa dfa = {count, loop->classes.count, loop->entry_count, entries, labels, first_edge,
                     edges};
    return (LabelledLoop){{dfa_trim(arena, &dfa, NULL), loop->classes}, meanings};
}

LabelledLoop minimize_loop(Arena *arena, const LabelledLoop *loop)
{
    const ByteDfa minimal = {dfa_minimize(arena, &loop->automaton.dfa, MINIMIZE_HOPCROFT),
                             loop->automaton.classes};
    return (LabelledLoop){merge_byte_classes(arena, &minimal), loop->meanings};
}

/* The states that start a token come last, so that one comparison finds them. */
static const StateId *order_states(Arena *arena, const LabelledLoop *loop, uint32_t *first_starter)
{
    const Dfa *dfa = &loop->automaton.dfa;
    uint32_t *starts_token = NEW_ARRAY(arena, uint32_t, dfa->state_count);
    *first_starter = 0;
    for (StateId state = 0; state < dfa->state_count; state++) {
        starts_token[state] = loop->meanings[dfa->labels[state]].starts_token;
        *first_starter += !starts_token[state];
    }
    return order_by_key(arena, starts_token, dfa->state_count, 2);
}

/* By a byte of flags: the places of its set bits, and how many they are. These and the columns are
 * as wide as what the scanner adds them to, which saves it an instruction. */
static void add_bit_places(Arena *arena, Tables *tables)
{
    uint32_t *counts = NEW_ARRAY(arena, uint32_t, BYTE_COUNT);
    uint32_t *places = NEW_ARRAY(arena, uint32_t, (size_t) BYTE_COUNT * CHAR_BIT);
    for (unsigned flags = 0; flags < BYTE_COUNT; flags++)
        for (unsigned bit = 0; bit < CHAR_BIT; bit++)
            if (flags >> bit & 1)
                places[flags * CHAR_BIT + counts[flags]++] = bit;
    tables_put(arena, tables,
               (Table){"bit_count", "how many bits of each byte are set", counts, BYTE_COUNT, 4});
    tables_put(arena, tables,
               (Table){"bit_places", "which they are", places, (size_t) BYTE_COUNT * CHAR_BIT, 2});
}

/* A column for each class, with a cell for each state. */
static void add_columns(Arena *arena, Tables *tables, const ByteDfa *automaton)
{
    const Dfa *dfa = &automaton->dfa;
    uint32_t *columns = NEW_ARRAY(arena, uint32_t, BYTE_COUNT);
    uint32_t *next = NEW_ARRAY(arena, uint32_t, dfa_edge_count(dfa));
    for (unsigned byte = 0; byte < BYTE_COUNT; byte++)
        columns[byte] = automaton->classes.of_byte[byte] * dfa->state_count;
    for (StateId state = 0; state < dfa->state_count; state++)
        for (const Edge *edge = dfa_edges(dfa, state); edge < dfa_edges_end(dfa, state); edge++)
            next[edge->symbol * dfa->state_count + tables->id_of[state]] =
                tables->id_of[edge->target];
    tables_put(arena, tables,
               (Table){"column", "where each byte's column starts", columns, BYTE_COUNT, 4});
    tables_add(arena, tables, "next", "each column's target, by state", next, dfa_edge_count(dfa));
}

/* A row for each state, with a cell for each byte. A cell has its target in the high half and its
 * row in the low one; runtime/slice/lanes.h says why. */
static void add_rows(Arena *arena, Tables *tables, const ByteDfa *automaton)
{
    const size_t count = (size_t) automaton->dfa.state_count * BYTE_COUNT;
    uint32_t *rows = NEW_ARRAY(arena, uint32_t, count);
    for (StateId state = 0; state < automaton->dfa.state_count; state++)
        for (unsigned byte = 0; byte < BYTE_COUNT; byte++)
            rows[tables->id_of[state] * BYTE_COUNT + byte] =
                tables->id_of[byte_dfa_step(automaton, state, (unsigned char) byte)] * BYTE_COUNT +
                tables->id_of[state];
    tables_add(arena, tables, "rows", "by state and byte: 256 * the target + the state", rows,
               count);
}

/* The array is left out if it has only zeros. `constant` says whether it is there. */
static void add_unless_zero(Arena *arena, Tables *tables, const char *constant, Table table)
{
    bool is_needed = false;
    for (size_t i = 0; i < table.count; i++)
        is_needed |= table.values[i] != 0;
    tables_add(arena, tables, table.name, table.purpose, table.values, is_needed ? table.count : 0);
    tables_define(arena, tables, constant, is_needed);
}

EncodedLoop encode_loop(Arena *arena, const LabelledLoop *loop, bool has_rows)
{
    const Dfa *dfa = &loop->automaton.dfa;
    const uint32_t count = dfa->state_count;
    uint32_t first_starter;
    const StateId *order = order_states(arena, loop, &first_starter);

    EncodedLoop encoded = {.state_count = count};
    uint32_t *id_of = NEW_ARRAY(arena, uint32_t, count);
    uint32_t *conditions = NEW_ARRAY(arena, uint32_t, count);
    uint32_t *lexicons = NEW_ARRAY(arena, uint32_t, count);
    for (uint32_t id = 0; id < count; id++) {
        const Outcome outcome = loop->meanings[dfa->labels[order[id]]].outcome;
        id_of[order[id]] = id;
        conditions[id] = outcome.condition;
        lexicons[id] = outcome.lexicon;
        PUSH(arena, encoded.yields, outcome.yield);
    }

    Tables *tables = &encoded.tables;
    tables->id_of = id_of;
    (has_rows ? add_rows : add_columns)(arena, tables, &loop->automaton);
    add_bit_places(arena, tables);
    tables_add_starts(arena, tables, dfa, id_of);
    tables_define(arena, tables, "YYM_LANES_HAVE_ROWS", has_rows);
    add_unless_zero(
        arena, tables, "YYM_LANES_BEGIN",
        (Table){"condition", "the start condition after a token", conditions, count, 0});
    add_unless_zero(arena, tables, "YYM_LANES_LOOK_UP",
                    (Table){"lexicon", "the lexicon of a word, from 1", lexicons, count, 0});
    tables_define(arena, tables, "YYM_LANE_STATE_COUNT", count);
    tables_define(arena, tables, "YYM_FIRST_STARTER", first_starter);
    return encoded;
}
