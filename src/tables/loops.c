#include "tables/loops.h"

#include <string.h>

/* A wide loop can end only at one of a few bytes, or in a range that wraps round to hold NUL. */
enum { STOP_SINGLES = 3, STOP_RANGE_FIRST = STOP_SINGLES, STOP_RANGE_SPAN, STOP_SIZE };

static ByteSet looping_classes(const Dfa *dfa, StateId state)
{
    ByteSet classes = {{0}};
    for (const Edge *edge = dfa_edges(dfa, state); edge < dfa_edges_end(dfa, state); edge++)
        if (edge->target == state)
            byte_set_add(&classes, edge->symbol);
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

/* False if the first plane is full. */
static bool add_set(Loops *loops, StateId state, const ByteSet *looping)
{
    if (loops->sets.loop_count == MAX_PLANE_SETS && class_sets_price(&loops->sets, looping) > 0)
        return false;
    loops->set_of[state] = class_sets_add(&loops->sets, looping);
    loops->sets.loop_count = (SetId) loops->sets.all.keys.count;
    return true;
}

/* States nearer the start come first, and get the bits. Any others are ordinary rows. */
Loops find_loops(Arena *arena, const ByteDfa *automaton)
{
    const Dfa *dfa = &automaton->dfa;
    Loops loops = {.set_of = u32_filled(arena, dfa->state_count, NO_SET),
                   .sets = class_sets_begin(arena, &automaton->classes)};
    U32Array narrow = {0};

    for (StateId state = 0; state < dfa->state_count; state++) {
        const ByteSet looping = looping_classes(dfa, state);
        if (memcmp(&looping, &(ByteSet){{0}}, sizeof looping) == 0 ||
            !add_set(&loops, state, &looping))
            continue;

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

void loops_include(Arena *arena, Loops *loops, const Dfa *dfa, StateId state)
{
    const ByteSet looping = looping_classes(dfa, state);
    if (loops->set_of[state] == NO_SET && add_set(loops, state, &looping))
        PUSH(arena, loops->states, state);
}

void tables_add_stops(Arena *arena, Tables *tables, const Loops *loops)
{
    tables_define(arena, tables, "YYM_WIDE_COUNT", loops->wide_count);
    tables_define(arena, tables, "YYM_STOP_SIZE", STOP_SIZE);
    tables_add(arena, tables, "loop_stops", "the bytes that can end each wide loop",
               loops->stops.items, loops->stops.count);
}
