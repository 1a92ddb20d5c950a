#include "lanes/loop.h"

#include "base/intern.h"

typedef struct {
    Arena *arena;
    const LoopRequest *request;
    Loop *loop;
    Interner known;
} Closing;

/* Whether a token that is just this byte, and ends in this state, is worth a state of its own. */
static bool returns_itself(const LoopRequest *request, StateId state, unsigned byte)
{
    return (byte == '\n' || (byte >= ' ' && byte <= '~')) &&
           request->outcomes[label_or_none(&request->automaton->dfa, state)].yield ==
               YIELD_FIRST_BYTE;
}

/* The automaton's classes, and one for each byte that the loop tells apart besides. */
static ByteClasses find_classes(const LoopRequest *request)
{
    const ByteDfa *automaton = request->automaton;
    const uint32_t start_count = request->condition_count * (request->has_line_starts ? 2 : 1);
    ByteClasses classes = automaton->classes;
    for (unsigned byte = 0; byte < BYTE_COUNT; byte++) {
        bool is_apart = byte == '\n';
        for (uint32_t i = 0; i < start_count && !is_apart; i++)
            is_apart = returns_itself(
                request, byte_dfa_step(automaton, automaton->dfa.starts[i], (unsigned char) byte),
                byte);
        const ByteSet alone = byte_set_range(byte, byte);
        if (is_apart)
            byte_classes_refine(&classes, &alone);
    }
    return classes;
}

/* The number of the state, which is added if it is new. */
static StateId state_for(Closing *closing, LoopState state)
{
    const uint32_t key[] = {state.state, state.condition, state.after_newline, state.starts_token,
                            state.own_byte};
    const StateId id = intern(&closing->known, bytes_of(key, sizeof key));
    if (id < closing->loop->states.count)
        return id;

    const LoopRequest *request = closing->request;
    state.outcome = request->outcomes[label_or_none(&request->automaton->dfa, state.state)];
    if (state.outcome.condition == SAME_CONDITION)
        state.outcome.condition = state.condition;
    if (state.outcome.yield == YIELD_FIRST_BYTE)
        state.outcome.yield = state.own_byte ? YIELD_FIRST_BYTE + state.own_byte : YIELD_DEFER;
    PUSH(closing->arena, closing->loop->states, state);
    return id;
}

static StateId follow(Closing *closing, LoopState from, unsigned char byte)
{
    const ByteDfa *automaton = closing->request->automaton;
    LoopState to = {.state = byte_dfa_step(automaton, from.state, byte),
                    .condition = from.condition,
                    .after_newline = closing->loop->has_line_starts && byte == '\n'};
    if (to.state == NO_STATE) {
        to.starts_token = true;
        to.condition = from.outcome.condition;
        const StateId entry = loop_entry(closing->loop, to.condition, from.after_newline);
        to.state = byte_dfa_step(automaton, automaton->dfa.starts[entry], byte);
        to.own_byte = returns_itself(closing->request, to.state, byte) ? byte : 0;
    }
    return state_for(closing, to);
}

static void add_row(Closing *closing, StateId state)
{
    Loop *loop = closing->loop;
    for (unsigned byte = 0, symbol = 0; byte < BYTE_COUNT; byte++) {
        if (loop->classes.of_byte[byte] != symbol)
            continue;
        const StateId target = follow(closing, loop->states.items[state], (unsigned char) byte);
        PUSH(closing->arena, loop->targets, target);
        symbol++;
    }
}

bool close_loop(Arena *arena, const LoopRequest *request, Loop *loop)
{
    Closing closing = {arena, request, loop, {.arena = arena}};
    *loop = (Loop){.classes = find_classes(request), .has_line_starts = request->has_line_starts};

    for (uint32_t condition = 0; condition < request->condition_count; condition++) {
        LoopState entry = {.state = NO_STATE, .condition = condition};
        state_for(&closing, entry);
        entry.after_newline = request->has_line_starts;
        state_for(&closing, entry);
    }
    loop->entry_count = (uint32_t) loop->states.count;

    for (StateId state = 0; state < loop->states.count; state++) {
        if (loop->states.count * loop->classes.count > request->max_cells)
            return false;
        add_row(&closing, state);
    }
    return true;
}
