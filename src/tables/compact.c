/* The compact encoding: its steps in order, and the arrays that come of them. */
#include "tables/characters.h"
#include "tables/comb.h"
#include "tables/layout.h"

#include <limits.h>

typedef struct {
    uint32_t *check, *next;
    size_t check_count, next_count; /* any class can be looked up from any base, but only entries
                                       have a target */
    uint32_t last_target;
} Comb;

/* No byte has it, not even NUL. */
static uint32_t no_class(const Dfa *dfa)
{
    return dfa->symbol_count + 1;
}

static Comb fill_comb(Arena *arena, const Dfa *exceptions, const Layout *layout,
                      const uint32_t *bases)
{
    const uint32_t row_count = layout->first_bare - layout->first_row;
    const StateId *states = layout->state_at + layout->first_row;
    Comb comb = {.check_count = exceptions->symbol_count + 1, .next_count = 1};
    for (uint32_t i = 0; i < row_count; i++)
        if (bases[i] + exceptions->symbol_count >= comb.check_count)
            comb.check_count = (size_t) bases[i] + exceptions->symbol_count + 1;

    comb.check = u32_filled(arena, comb.check_count, no_class(exceptions));
    comb.next = NEW_ARRAY(arena, uint32_t, comb.check_count);
    for (uint32_t i = 0; i < row_count; i++) {
        const Edge *const end = dfa_edges_end(exceptions, states[i]);
        for (const Edge *edge = dfa_edges(exceptions, states[i]); edge < end; edge++) {
            const size_t slot = (size_t) bases[i] + edge->symbol;
            const uint32_t target = id_or_dead(layout, edge->target);
            comb.check[slot] = edge->symbol;
            comb.next[slot] = target;
            comb.next_count = slot < comb.next_count ? comb.next_count : slot + 1;
            comb.last_target = target > comb.last_target ? target : comb.last_target;
        }
    }
    return comb;
}

static void add_comb(Arena *arena, Tables *tables, const Dfa *exceptions, const Layout *layout,
                     bool may_join)
{
    const uint32_t row_count = layout->first_bare - layout->first_row;
    /* There is a row even if no state needs it, so that the scanner's look-up always compiles. */
    const uint32_t *bases =
        row_count ? pack_rows(arena, exceptions, layout->state_at + layout->first_row, row_count)
                  : u32_filled(arena, 1, 0);
    const Comb comb = fill_comb(arena, exceptions, layout, bases);
    const bool joins = may_join && comb.check_count * comb_entry_bytes(exceptions->symbol_count,
                                                                       comb.last_target) <
                                       comb.check_count * width_for(no_class(exceptions)) +
                                           comb.next_count * width_for(comb.last_target);

    tables_define(arena, tables, "YYM_ENTRY_STRIDE", joins ? comb.last_target + 1 : 0);
    tables_add(arena, tables, "base", "where each row starts in the comb", bases,
               row_count ? row_count : 1);
    if (joins) {
        for (size_t slot = 0; slot < comb.check_count; slot++)
            comb.next[slot] += comb.check[slot] * (comb.last_target + 1);
        tables_add(arena, tables, "entry", "the class and target of each entry in the comb",
                   comb.next, comb.check_count);
        return;
    }
    tables_add(arena, tables, "check", "the class of each entry in the comb", comb.check,
               comb.check_count);
    tables_add(arena, tables, "next", "the target of each entry in the comb", comb.next,
               comb.next_count);
}

static void add_chains(Arena *arena, Tables *tables, const Dfa *exceptions, const Layout *layout)
{
    const Chains *chains = &layout->chains;
    uint32_t *cells = NEW_ARRAY(arena, uint32_t, chains->cells.count);
    for (size_t i = 0; i < chains->cells.count; i++) {
        if (chains->cells.items[i] == NO_STATE)
            continue;
        const Edge *edge = dfa_edges(exceptions, chains->cells.items[i]);
        const bool is_last = chains->cells.items[i + 1] == NO_STATE;
        cells[i] = edge->symbol + (is_last ? no_class(exceptions) : 0);
        for (uint32_t digit = 0; is_last && digit < chains->exit_cells; digit++)
            cells[i + 1 + digit] = layout->id_of[edge->target] >> CHAR_BIT * digit & UINT8_MAX;
    }
    tables_define(arena, tables, "YYM_FIRST_CHAIN", layout->first_chain);
    tables_define(arena, tables, "YYM_CHAIN_COUNT", (uint32_t) chains->cells.count);
    tables_define(arena, tables, "YYM_BLOCK_SHIFT", chains->block_shift);
    tables_define(arena, tables, "YYM_EXIT_CELLS", chains->exit_cells);
    tables_add(arena, tables, "chain", "the class of each link, and where each run of them leads",
               cells, chains->cells.count);
}

/* Each state before the chains has a record, and then each block of them has. */
static void add_records(Arena *arena, Tables *tables, const Fallbacks *fallbacks,
                        const Layout *layout)
{
    uint32_t *accept = NEW_ARRAY(arena, uint32_t, layout->count);
    uint32_t *fallback = NEW_ARRAY(arena, uint32_t, (size_t) layout->count + 1);
    uint32_t record = 0;
    for (uint32_t id = 1; id < layout->count; id++) {
        const StateId state = layout->state_at[id];
        if (state == NO_STATE)
            continue;
        record =
            id < layout->first_chain
                ? id
                : layout->first_chain + ((id - layout->first_chain) >> layout->chains.block_shift);
        accept[record] = fallbacks->exceptions.labels[state];
        if (fallbacks->rows[state].fallback != NO_STATE)
            fallback[record] =
                layout->id_of[fallbacks->rows[state].fallback] - layout->fallback_bias;
    }
    tables_define(arena, tables, "YYM_STATE_COUNT", layout->count);
    tables_define(arena, tables, "YYM_FIRST_ROW", layout->first_row);
    tables_define(arena, tables, "YYM_FIRST_BARE", layout->first_bare);
    tables_define(arena, tables, "YYM_HAS_BARE_ROWS", layout->first_bare < layout->count);
    tables_define(arena, tables, "YYM_NO_FALLBACK", layout->fallback_bias);
    tables_add(arena, tables, "accept", "what each state accepts", accept, (size_t) record + 1);
    tables_add(arena, tables, "fallback", "where to look when a row has no entry",
               fallback + layout->first_row,
               record < layout->first_row ? 1 : record + 1 - layout->first_row);
}

static void add_sets(Arena *arena, Tables *tables, const Loops *loops, const Fallbacks *fallbacks,
                     const Layout *layout)
{
    const uint32_t *number_of = tables_add_sets(arena, tables, &loops->sets);
    const uint32_t loop_count = (uint32_t) loops->states.count;
    const uint32_t row_count = layout->set_end - layout->first_set;
    uint32_t *masks = NEW_ARRAY(arena, uint32_t, loop_count);
    uint32_t *row_sets = NEW_ARRAY(arena, uint32_t, row_count);
    uint32_t *targets = NEW_ARRAY(arena, uint32_t, row_count);
    for (uint32_t i = 0; i < loop_count; i++)
        masks[i] = UINT32_C(1) << number_of[loops->set_of[loops->states.items[i]]];
    for (uint32_t i = 0; i < row_count; i++) {
        const Row *row = &fallbacks->rows[layout->state_at[layout->first_set + i]];
        row_sets[i] = number_of[row->set];
        targets[i] = layout->id_of[row->set_target];
    }
    tables_define(arena, tables, "YYM_LOOP_COUNT", loop_count);
    tables_define(arena, tables, "YYM_FIRST_SET_ROW", layout->first_set);
    tables_define(arena, tables, "YYM_SET_ROW_COUNT", row_count);
    tables_add(arena, tables, "loop_mask", "the bit of each loop's set", masks, loop_count);
    tables_add(arena, tables, "row_set", "the classes that a row sends to one target", row_sets,
               row_count);
    tables_add(arena, tables, "set_next", "the target of each row's set", targets, row_count);
}

Tables encode_compact_until(Arena *arena, const ByteDfa *automaton, EncodingStep last)
{
    const Dfa *dfa = &automaton->dfa;
    const CharacterLoops characters =
        last >= STEP_CHARACTERS ? find_character_loops(arena, automaton) : (CharacterLoops){0};
    Loops loops = find_loops(arena, automaton);
    for (size_t i = 0; i < characters.states.count; i++)
        loops_include(arena, &loops, dfa, characters.states.items[i]);
    const Fallbacks fallbacks = choose_fallbacks(arena, dfa, &loops, last >= STEP_SETS);
    const Layout layout = lay_out(arena, &loops, &fallbacks, last >= STEP_CHAINS);
    Tables tables = {0};

    tables_add_classes(arena, &tables, &automaton->classes);
    tables_add_starts(arena, &tables, dfa, layout.id_of);
    add_records(arena, &tables, &fallbacks, &layout);
    add_sets(arena, &tables, &loops, &fallbacks, &layout);
    tables_add_stops(arena, &tables, &loops);
    tables_add_characters(arena, &tables, &characters, &loops);
    add_comb(arena, &tables, &fallbacks.exceptions, &layout, last >= STEP_JOINED_COMB);
    add_chains(arena, &tables, &fallbacks.exceptions, &layout);
    if (last >= STEP_SHORT_CLASSES)
        tables_shorten_classes(arena, &tables);
    return tables;
}

Tables encode_compact(Arena *arena, const ByteDfa *automaton)
{
    return encode_compact_until(arena, automaton, STEP_COUNT - 1);
}
