/* The fast encoding: a full row for each state, which is known by where its row starts. The busiest
 * states, the starts and the loops, have a cell for each byte after those for the classes. */
#include "tables/loops.h"

enum {
    HEADER_CELLS = 2, /* before a row: the index of its loop's stops, and what it accepts */
    MAX_SHIFT = 6,
    /* Cells by byte may take the table to flex's size for 7 bits, or else add a sixteenth. */
    CELLS_PER_STATE = 128,
    LEAST_SHARE = 16,
};

/* In the order of their numbers, after the dead state. */
typedef enum { ROW_FINAL, ROW_WIDE_LOOP, ROW_BY_BYTE, ROW_BY_CLASS, ROW_KIND_COUNT } RowKind;

typedef struct {
    const ByteDfa *automaton;
    RowKind *kinds; /* by state */
    uint32_t *id_of;
    uint32_t first_of[ROW_KIND_COUNT];
    unsigned shift;
    size_t cell_count;
} Plan;

static size_t class_cells(const Plan *plan)
{
    return plan->automaton->dfa.symbol_count + 1;
}

static bool has_byte_cells(RowKind kind)
{
    return kind == ROW_WIDE_LOOP || kind == ROW_BY_BYTE;
}

static size_t row_cells(const Plan *plan, RowKind kind)
{
    return HEADER_CELLS + (kind == ROW_FINAL ? 0 : class_cells(plan)) +
           (has_byte_cells(kind) ? BYTE_COUNT : 0);
}

static void widen(Plan *plan, StateId state, RowKind kind, size_t *spare_cells)
{
    if (state == NO_STATE || plan->kinds[state] != ROW_BY_CLASS || *spare_cells < BYTE_COUNT)
        return;
    plan->kinds[state] = kind;
    *spare_cells -= BYTE_COUNT;
}

static void choose_rows(Plan *plan, const Loops *loops)
{
    const Dfa *dfa = &plan->automaton->dfa;

    for (StateId state = 0; state < dfa->state_count; state++)
        plan->kinds[state] = dfa_has_edges(dfa, state) ? ROW_BY_CLASS : ROW_FINAL;

    const size_t allowed = (size_t) dfa->state_count * CELLS_PER_STATE;
    size_t used = HEADER_CELLS;
    for (StateId state = 0; state < dfa->state_count; state++)
        used += row_cells(plan, plan->kinds[state]);
    size_t spare_cells = allowed > used + used / LEAST_SHARE ? allowed - used : used / LEAST_SHARE;
    for (uint32_t i = 0; i < loops->states.count; i++)
        widen(plan, loops->states.items[i], i < loops->wide_count ? ROW_WIDE_LOOP : ROW_BY_BYTE,
              &spare_cells);
    for (uint32_t i = 0; i < dfa->start_count; i++)
        widen(plan, dfa->starts[i], ROW_BY_BYTE, &spare_cells);
}

/* A state counts in units of 2^shift cells. Returns whether all fit in 16 bits. */
static bool place_rows(Plan *plan, unsigned shift)
{
    const size_t unit = (size_t) 1 << shift;
    plan->shift = shift;
    plan->cell_count = row_cells(plan, ROW_FINAL); /* the dead state's */
    for (RowKind kind = 0; kind < ROW_KIND_COUNT; kind++) {
        plan->first_of[kind] = (uint32_t) ((plan->cell_count + unit - 1) / unit);
        for (StateId state = 0; state < plan->automaton->dfa.state_count; state++) {
            if (plan->kinds[state] != kind)
                continue;
            plan->id_of[state] = (uint32_t) ((plan->cell_count + unit - 1) / unit);
            plan->cell_count = plan->id_of[state] * unit + row_cells(plan, kind);
        }
    }
    return plan->cell_count / unit < UINT16_MAX;
}

static void place_in_16_bits(Plan *plan)
{
    for (unsigned shift = 0; shift <= MAX_SHIFT; shift++)
        if (place_rows(plan, shift))
            return;
    place_rows(plan, 0);
}

static uint32_t *fill_cells(Arena *arena, const Plan *plan, const Loops *loops)
{
    const Dfa *dfa = &plan->automaton->dfa;
    uint32_t *cells = NEW_ARRAY(arena, uint32_t, plan->cell_count);

    for (StateId state = 0; state < dfa->state_count; state++) {
        uint32_t *targets = cells + ((size_t) plan->id_of[state] << plan->shift) + HEADER_CELLS;
        targets[-1] = dfa->labels[state];
        for (const Edge *edge = dfa_edges(dfa, state); edge < dfa_edges_end(dfa, state); edge++)
            targets[edge->symbol] = plan->id_of[edge->target];
        for (unsigned byte = 1; has_byte_cells(plan->kinds[state]) && byte < BYTE_COUNT; byte++)
            targets[class_cells(plan) + byte] = targets[plan->automaton->classes.of_byte[byte]];
    }
    for (uint32_t i = 0; i < loops->wide_count; i++)
        cells[(size_t) plan->id_of[loops->states.items[i]] << plan->shift] = i;
    return cells;
}

Tables encode_fast(Arena *arena, const ByteDfa *automaton)
{
    const Dfa *dfa = &automaton->dfa;
    const Loops loops = find_loops(arena, automaton);
    Plan plan = {.automaton = automaton,
                 .kinds = NEW_ARRAY(arena, RowKind, dfa->state_count),
                 .id_of = NEW_ARRAY(arena, uint32_t, dfa->state_count)};
    Tables tables = {0};

    choose_rows(&plan, &loops);
    place_in_16_bits(&plan);

    tables_define(arena, &tables, "YYM_STATE_COUNT", dfa->state_count + 1);
    tables_define(arena, &tables, "YYM_ROW_SHIFT", plan.shift);
    tables_define(arena, &tables, "YYM_FIRST_ROW", plan.first_of[ROW_WIDE_LOOP]);
    tables_define(arena, &tables, "YYM_WIDE_END", plan.first_of[ROW_BY_BYTE]);
    tables_define(arena, &tables, "YYM_FIRST_BY_CLASS", plan.first_of[ROW_BY_CLASS]);
    tables_add_classes(arena, &tables, &automaton->classes);
    tables_add_starts(arena, &tables, dfa, plan.id_of);
    tables_add_stops(arena, &tables, &loops);
    const unsigned width = tables_add(arena, &tables, "rows",
                                      "for each state its stops, what it accepts, and its targets",
                                      fill_cells(arena, &plan, &loops), plan.cell_count);
    tables_define(arena, &tables, "YYM_CELL_BYTES", width);
    return tables;
}
