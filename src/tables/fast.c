/* The fast encoding: a full row of classes for each state, which is known by where its row starts.
 */
#include "tables/loops.h"

/* After the classes of a row. */
enum { END_COLUMN, ACCEPT_COLUMN, LOOP_COLUMN, EXTRA_COLUMNS };
enum { MAX_SHIFT = 6 };

static uint32_t units_per_row(uint32_t columns, unsigned shift)
{
    return (columns + (1U << shift) - 1) >> shift;
}

/* Counting in units of several cells keeps the states of a large table within 16 bits. */
static unsigned choose_shift(uint32_t row_count, uint32_t columns)
{
    for (unsigned shift = 0; shift <= MAX_SHIFT; shift++)
        if ((uint64_t) row_count * units_per_row(columns, shift) <= UINT16_MAX)
            return shift;
    return 0;
}

Tables encode_fast(Arena *arena, const ByteDfa *automaton)
{
    const Dfa *dfa = &automaton->dfa;
    const Loops loops = find_loops(arena, automaton);
    const unsigned shift = choose_shift(dfa->state_count + 1, dfa->symbol_count + EXTRA_COLUMNS);
    const uint32_t units = units_per_row(dfa->symbol_count + EXTRA_COLUMNS, shift);
    uint32_t *id_of = NEW_ARRAY(arena, uint32_t, dfa->state_count);
    uint32_t rows = 1;
    Tables tables = {0};

    /* The dead state, those without transitions, the loops, and then the rest. */
    for (StateId state = 0; state < dfa->state_count; state++)
        if (dfa_edges(dfa, state) == dfa_edges_end(dfa, state))
            id_of[state] = rows++ * units;
    tables_define(arena, &tables, "YY_FIRST_ROW", rows * units);
    for (size_t i = 0; i < loops.states.count; i++)
        id_of[loops.states.items[i]] = rows++ * units;
    tables_define(arena, &tables, "YY_LOOPS_END", rows * units);
    for (StateId state = 0; state < dfa->state_count; state++)
        if (!id_of[state])
            id_of[state] = rows++ * units;

    const size_t cell_count = (size_t) rows * units << shift;
    uint32_t *cells = NEW_ARRAY(arena, uint32_t, cell_count);
    for (StateId state = 0; state < dfa->state_count; state++) {
        uint32_t *row = cells + ((size_t) id_of[state] << shift);
        for (const Edge *edge = dfa_edges(dfa, state); edge < dfa_edges_end(dfa, state); edge++)
            row[edge->symbol] = id_of[edge->target];
        row[dfa->symbol_count + ACCEPT_COLUMN] = dfa->labels[state];
    }
    for (uint32_t i = 0; i < loops.states.count; i++)
        cells[((size_t) id_of[loops.states.items[i]] << shift) + dfa->symbol_count + LOOP_COLUMN] =
            i;

    tables_define(arena, &tables, "YY_STATE_COUNT", rows);
    tables_define(arena, &tables, "YY_ROW_SHIFT", shift);
    tables_add_classes(arena, &tables, &automaton->classes);
    tables_add_starts(arena, &tables, dfa, id_of);
    tables_add_loops(arena, &tables, &loops, &automaton->classes);
    tables_add(arena, &tables, "rows", "for each state its targets, what it accepts, and its loop",
               cells, cell_count);
    return tables;
}
