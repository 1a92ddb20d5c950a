/* The default encoding: loops as bit sets, fallbacks, chains, and a comb for the rest. */
#include "tables/comb.h"
#include "tables/layout.h"

static uint32_t id_or_dead(const Layout *layout, StateId state)
{
    return state == NO_STATE ? 0 : layout->id_of[state];
}

/* No byte has it, not even NUL. */
static uint32_t no_class(const Dfa *dfa)
{
    return dfa->symbol_count + 1;
}

static void add_comb(Arena *arena, Tables *tables, const Dfa *exceptions, const Layout *layout)
{
    const uint32_t row_count = layout->first_chain - layout->first_row;
    const StateId *states = layout->state_at + layout->first_row;
    /* There is a row even if no state needs it, so that the scanner's look-up always compiles. */
    const uint32_t *bases =
        row_count ? pack_rows(arena, exceptions, states, row_count) : u32_filled(arena, 1, 0);

    /* Any class can be looked up from any base, but only entries have a target. */
    size_t check_count = exceptions->symbol_count + 1;
    size_t next_count = 1;
    for (uint32_t i = 0; i < row_count; i++)
        if (bases[i] + exceptions->symbol_count >= check_count)
            check_count = (size_t) bases[i] + exceptions->symbol_count + 1;

    uint32_t *check = u32_filled(arena, check_count, no_class(exceptions));
    uint32_t *next = NEW_ARRAY(arena, uint32_t, check_count);
    for (uint32_t i = 0; i < row_count; i++) {
        const Edge *const end = dfa_edges_end(exceptions, states[i]);
        for (const Edge *edge = dfa_edges(exceptions, states[i]); edge < end; edge++) {
            const size_t slot = (size_t) bases[i] + edge->symbol;
            check[slot] = edge->symbol;
            next[slot] = id_or_dead(layout, edge->target);
            next_count = slot < next_count ? next_count : slot + 1;
        }
    }
    tables_add(arena, tables, "base", "where each row starts in the comb", bases,
               row_count ? row_count : 1);
    tables_add(arena, tables, "check", "the class of each entry in the comb", check, check_count);
    tables_add(arena, tables, "next", "the target of each entry in the comb", next, next_count);
}

static void add_chains(Arena *arena, Tables *tables, const Dfa *exceptions, const Layout *layout)
{
    const uint32_t count = layout->count - layout->first_chain;
    uint32_t *classes = u32_filled(arena, count, no_class(exceptions));
    for (uint32_t id = layout->first_chain; id < layout->count; id++) {
        const Edge *edge = dfa_edges(exceptions, layout->state_at[id]);
        if (!layout_is_alias(layout, id) && edge < dfa_edges_end(exceptions, layout->state_at[id]))
            classes[id - layout->first_chain] = edge->symbol;
    }
    tables_define(arena, tables, "YYM_FIRST_CHAIN", layout->first_chain);
    tables_define(arena, tables, "YYM_CHAIN_COUNT", count);
    tables_add(arena, tables, "chain", "the class that leads on from each state of a chain",
               classes, count);
}

/* A state with a row that is to sweep, not lend, is set apart by adding the count of states. */
static uint32_t encode_fallback(const Fallbacks *fallbacks, const Layout *layout, uint32_t id)
{
    const StateId state = layout->state_at[id];
    if (layout_is_alias(layout, id))
        return layout->id_of[state] >= layout->first_row ? layout->id_of[state] : 0;
    const uint32_t fallback = id_or_dead(layout, fallbacks->of[state]);
    return fallbacks->lends[state] || fallback < layout->first_row ? fallback
                                                                   : layout->count + fallback;
}

static void add_states(Arena *arena, Tables *tables, const Fallbacks *fallbacks,
                       const Layout *layout)
{
    const uint32_t row_count = layout->count - layout->first_row;
    uint32_t *accept = NEW_ARRAY(arena, uint32_t, layout->count);
    uint32_t *fallback = NEW_ARRAY(arena, uint32_t, row_count + 1);
    bool has_sweeps = false;
    for (uint32_t id = 1; id < layout->count; id++)
        accept[id] = fallbacks->exceptions.labels[layout->state_at[id]];
    for (uint32_t i = 0; i < row_count; i++) {
        fallback[i] = encode_fallback(fallbacks, layout, layout->first_row + i);
        has_sweeps = has_sweeps || fallback[i] >= layout->count;
    }
    tables_define(arena, tables, "YYM_HAS_SWEEPS", has_sweeps);
    tables_define(arena, tables, "YYM_STATE_COUNT", layout->count);
    tables_define(arena, tables, "YYM_FIRST_ROW", layout->first_row);
    tables_add(arena, tables, "accept", "what each state accepts", accept, layout->count);
    tables_add(arena, tables, "fallback", "where to look when a row has no entry", fallback,
               row_count ? row_count : 1);
}

Tables encode_compact(Arena *arena, const ByteDfa *automaton)
{
    const Loops loops = find_loops(arena, automaton);
    const Fallbacks fallbacks = choose_fallbacks(arena, &automaton->dfa, &loops);
    const Layout layout = lay_out(arena, &loops, &fallbacks);
    Tables tables = {0};

    tables_add_classes(arena, &tables, &automaton->classes);
    tables_add_starts(arena, &tables, &automaton->dfa, layout.id_of);
    tables_add_loops(arena, &tables, &loops, &automaton->classes);
    add_states(arena, &tables, &fallbacks, &layout);
    add_comb(arena, &tables, &fallbacks.exceptions, &layout);
    add_chains(arena, &tables, &fallbacks.exceptions, &layout);
    return tables;
}
