#include "inspect/warnings/stops.h"

#include "inspect/shared/examples.h"

/* The most readable byte that leads from one state to the other, or NO_STOP. */
static uint32_t byte_between(const ByteDfa *automaton, const ByteOrder *order, StateId from,
                             StateId to)
{
    for (size_t i = 0; i < BYTE_COUNT; i++)
        if (byte_dfa_step(automaton, from, order->bytes[i]) == to)
            return order->bytes[i];
    return NO_STOP;
}

const uint32_t *find_stops(Arena *arena, const Lexer *lexer)
{
    const ByteDfa *automaton = &lexer->unminimized;
    const Dfa *dfa = &automaton->dfa;
    const ByteOrder order = readable_order();
    uint32_t *stops = u32_filled(arena, dfa->state_count, NO_STOP);
    U32Array queue = {0};

    for (StateId state = 0; state < dfa->state_count; state++) {
        if (!case_at_end(lexer, automaton, state)) {
            stops[state] = STOP_AT_END;
            PUSH(arena, queue, state);
        }
    }
    for (StateId state = 0; state < dfa->state_count; state++) {
        if (stops[state] != NO_STOP)
            continue;
        stops[state] = byte_between(automaton, &order, state, NO_STATE);
        if (stops[state] != NO_STOP)
            PUSH(arena, queue, state);
    }

    const Dfa reversed = dfa_reverse(arena, dfa);
    for (size_t i = 0; i < queue.count; i++) {
        const StateId state = queue.items[i];
        for (const Edge *e = dfa_edges(&reversed, state);
             dfa->labels[state] == NO_LABEL && e < dfa_edges_end(&reversed, state); e++) {
            if (stops[e->target] == NO_STOP) {
                stops[e->target] = byte_between(automaton, &order, e->target, state);
                PUSH(arena, queue, e->target);
            }
        }
    }
    return stops;
}

void write_stop(Text *out, const Lexer *lexer, const uint32_t *stops, StateId state)
{
    while (state != NO_STATE && stops[state] != STOP_AT_END) {
        text_putc(out, (char) stops[state]);
        state = byte_dfa_step(&lexer->unminimized, state, (unsigned char) stops[state]);
    }
}
