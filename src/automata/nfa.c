#include "automata/nfa.h"

static NfaStateId add_state(Arena *arena, Nfa *nfa, NfaState state)
{
    PUSH(arena, nfa->states, state);
    return (NfaStateId) nfa->states.count - 1;
}

NfaStateId nfa_read(Arena *arena, Nfa *nfa, SymbolSetId symbols, NfaStateId next)
{
    return add_state(arena, nfa, (NfaState){NFA_READ, next, .symbols = symbols});
}

NfaStateId nfa_accept(Arena *arena, Nfa *nfa, Label label)
{
    return add_state(arena, nfa, (NfaState){NFA_ACCEPT, NO_STATE, .label = label});
}

NfaStateId nfa_either(Arena *arena, Nfa *nfa, NfaStateId one, NfaStateId other)
{
    if (one == NO_STATE || other == NO_STATE)
        return one == NO_STATE ? other : one;
    return add_state(arena, nfa, (NfaState){NFA_FORK, one, .other = other});
}

NfaStateId nfa_placeholder(Arena *arena, Nfa *nfa)
{
    return add_state(arena, nfa, (NfaState){NFA_FORK, NO_STATE, .other = NO_STATE});
}
