/* The fast encoding: a full row of classes for each state, which is known by where its row starts.
 */
#include "tables/loops.h"

#include <string.h>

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

typedef struct {
    unsigned shift;
    uint32_t units, count;
    uint32_t *id_of;         /* by state */
    uint32_t *restart_id_of; /* by state: its second row, for when a token starts with it; or 0 */
} Rows;

static void add_row(Rows *rows, uint32_t *id)
{
    if (!*id)
        *id = rows->count++ * rows->units;
}

/* The dead state, the restarts, the states without transitions, the loops, and then the rest. */
static Rows number_rows(Arena *arena, Tables *tables, const Dfa *dfa, const Loops *loops,
                        bool restarts)
{
    const uint32_t columns = dfa->symbol_count + EXTRA_COLUMNS;
    const unsigned shift =
        choose_shift(1 + dfa->state_count + (restarts ? dfa->symbol_count : 0), columns);
    Rows rows = {shift, units_per_row(columns, shift), 1,
                 NEW_ARRAY(arena, uint32_t, dfa->state_count),
                 NEW_ARRAY(arena, uint32_t, dfa->state_count)};

    for (Symbol class = 0; restarts && class < dfa->symbol_count; class ++)
        add_row(&rows, &rows.restart_id_of[dfa_step(dfa, dfa->starts[0], class)]);
    tables_define(arena, tables, "YY_FIRST_STATE", rows.count * rows.units);
    for (StateId state = 0; state < dfa->state_count; state++)
        if (dfa_edges(dfa, state) == dfa_edges_end(dfa, state))
            add_row(&rows, &rows.id_of[state]);
    tables_define(arena, tables, "YY_FIRST_ROW", rows.count * rows.units);
    for (size_t i = 0; i < loops->states.count; i++)
        add_row(&rows, &rows.id_of[loops->states.items[i]]);
    tables_define(arena, tables, "YY_LOOPS_END", rows.count * rows.units);
    for (StateId state = 0; state < dfa->state_count; state++)
        add_row(&rows, &rows.id_of[state]);
    return rows;
}

static uint32_t *row_at(uint32_t *cells, const Rows *rows, uint32_t id)
{
    return cells + ((size_t) id << rows->shift);
}

/* The first start must have a transition on every class, and the lanes keep 16 bits of a cell. */
static bool can_restart(const Dfa *dfa)
{
    const uint32_t columns = dfa->symbol_count + EXTRA_COLUMNS;
    const uint32_t row_count = 1 + dfa->state_count + dfa->symbol_count;
    return dfa_edges_end(dfa, dfa->starts[0]) - dfa_edges(dfa, dfa->starts[0]) ==
               dfa->symbol_count &&
           (uint64_t) row_count * units_per_row(columns, choose_shift(row_count, columns)) <=
               UINT16_MAX &&
           dfa_label_limit(dfa) <= UINT16_MAX;
}

Tables encode_fast(Arena *arena, const ByteDfa *automaton, bool restarts)
{
    const Dfa *dfa = &automaton->dfa;
    const uint32_t class_count = dfa->symbol_count;
    const Loops loops = find_loops(arena, automaton);
    Tables tables = {0};
    restarts = restarts && can_restart(dfa);
    const Rows rows = number_rows(arena, &tables, dfa, &loops, restarts);
    const size_t cell_count = (size_t) rows.count * rows.units << rows.shift;
    uint32_t *cells = NEW_ARRAY(arena, uint32_t, cell_count);

    /* The dead state's row is what every other has where it has no transition. */
    for (Symbol class = 0; restarts && class < class_count; class ++)
        cells[class] = rows.restart_id_of[dfa_step(dfa, dfa->starts[0], class)];
    for (StateId state = 0; state < dfa->state_count; state++) {
        uint32_t *row =
            memcpy(row_at(cells, &rows, rows.id_of[state]), cells, class_count * sizeof *row);
        for (const Edge *edge = dfa_edges(dfa, state); edge < dfa_edges_end(dfa, state); edge++)
            row[edge->symbol] = rows.id_of[edge->target];
        row[class_count + ACCEPT_COLUMN] = dfa->labels[state];
        if (rows.restart_id_of[state])
            memcpy(row_at(cells, &rows, rows.restart_id_of[state]), row,
                   (class_count + LOOP_COLUMN) * sizeof *row);
    }
    for (uint32_t i = 0; i < loops.states.count; i++)
        row_at(cells, &rows, rows.id_of[loops.states.items[i]])[class_count + LOOP_COLUMN] = i;

    tables_define(arena, &tables, "YY_STATE_COUNT", rows.count);
    tables_define(arena, &tables, "YY_ROW_SHIFT", rows.shift);
    tables_define(arena, &tables, "YY_HAS_RESTARTS", restarts);
    tables_add_classes(arena, &tables, &automaton->classes);
    tables_add_starts(arena, &tables, dfa, rows.id_of);
    tables_add_loops(arena, &tables, &loops, &automaton->classes);
    tables_add(arena, &tables, "rows", "for each state its targets, what it accepts, and its loop",
               cells, cell_count);
    return tables;
}
