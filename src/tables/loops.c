#include "tables/loops.h"

#include "base/intern.h"

enum { MAX_SETS = 32 };

/* A wide loop can end only at one of a few bytes, or in a range that wraps round to hold NUL. */
enum { STOP_SINGLES = 3, STOP_RANGE_FIRST = STOP_SINGLES, STOP_RANGE_SPAN, STOP_SIZE };

static ByteSet looping_classes(const Dfa *dfa, StateId state, bool *loops)
{
    ByteSet classes = {{0}};
    *loops = false;
    for (const Edge *edge = dfa_edges(dfa, state); edge < dfa_edges_end(dfa, state); edge++) {
        if (edge->target == state) {
            byte_set_add(&classes, edge->symbol);
            *loops = true;
        }
    }
    return classes;
}

/* The stops may take in too much, as long as printable ASCII is exact. */
static bool find_stops(const ByteClasses *classes, const ByteSet *looping,
                       uint32_t stops[STOP_SIZE])
{
    unsigned singles = 0;
    unsigned last_control = 0;
    bool stops_high = false;
    for (unsigned byte = BYTE_COUNT - 1; byte > 0 && !last_control; byte--) {
        if (byte_set_has(looping, classes->of_byte[byte]))
            continue;
        if (byte >= 0x7F)
            stops_high = true;
        else if (singles < STOP_SINGLES)
            stops[singles++] = byte;
        else if (byte < ' ')
            last_control = byte;
        else
            return false;
    }
    stops[STOP_RANGE_FIRST] = stops_high ? 0x7F : 0;
    stops[STOP_RANGE_SPAN] = (last_control - stops[STOP_RANGE_FIRST]) % BYTE_COUNT;
    return true;
}

/* There are bits for only so many sets. States nearer the start come first, and get them. */
Loops find_loops(Arena *arena, const ByteDfa *automaton)
{
    const Dfa *dfa = &automaton->dfa;
    uint32_t *mask = NEW_ARRAY(arena, uint32_t, dfa->state_count);
    uint32_t *bits = NEW_ARRAY(arena, uint32_t, dfa->symbol_count + 1);
    Loops loops = {.mask = mask, .bits = bits};
    Interner sets = {.arena = arena};
    U32Array narrow = {0};

    for (StateId state = 0; state < dfa->state_count; state++) {
        bool is_loop = false;
        const ByteSet looping = looping_classes(dfa, state, &is_loop);
        const Str key = bytes_of(&looping, sizeof looping);
        if (!is_loop || (sets.keys.count == MAX_SETS && intern_find(&sets, key) == NOT_INTERNED))
            continue;
        mask[state] = UINT32_C(1) << intern(&sets, key);
        for (Symbol class = 0; class < dfa->symbol_count; class ++)
            bits[class] |= byte_set_has(&looping, class) ? mask[state] : 0;

        uint32_t stops[STOP_SIZE] = {0};
        if (!find_stops(&automaton->classes, &looping, stops)) {
            PUSH(arena, narrow, state);
            continue;
        }
        PUSH(arena, loops.states, state);
        for (size_t i = 0; i < STOP_SIZE; i++)
            PUSH(arena, loops.stops, stops[i]);
    }
    loops.wide_count = (uint32_t) loops.states.count;
    for (size_t i = 0; i < narrow.count; i++)
        PUSH(arena, loops.states, narrow.items[i]);
    return loops;
}

void tables_add_stops(Arena *arena, Tables *tables, const Loops *loops)
{
    tables_define(arena, tables, "YYM_WIDE_COUNT", loops->wide_count);
    tables_define(arena, tables, "YYM_STOP_SIZE", STOP_SIZE);
    tables_add(arena, tables, "loop_stops", "the bytes that can end each wide loop",
               loops->stops.items, loops->stops.count);
}

void tables_add_loops(Arena *arena, Tables *tables, const Loops *loops, const ByteClasses *classes)
{
    const size_t count = loops->states.count;
    uint32_t *masks = NEW_ARRAY(arena, uint32_t, count);
    for (size_t i = 0; i < count; i++)
        masks[i] = loops->mask[loops->states.items[i]];

    tables_define(arena, tables, "YYM_LOOP_COUNT", (uint32_t) count);
    tables_add(arena, tables, "loop_mask", "each loop's bit", masks, count);
    tables_add(arena, tables, "loop_bits", "the loops that each class stays in", loops->bits,
               count ? classes->count + 1 : 0);
    tables_add_stops(arena, tables, loops);
}
