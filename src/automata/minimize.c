#include "automata/minimize.h"

#include "automata/quotient.h"

Dfa dfa_minimize(Arena *arena, const Dfa *dfa, Minimizer minimizer, StateId *new_state)
{
    static void (*const algorithms[])(Arena *, const Dfa *, StateId *) = {
        [MINIMIZE_HOPCROFT] = partition_hopcroft,
        [MINIMIZE_MOORE] = partition_moore,
        [MINIMIZE_TABLE] = partition_table_filling,
    };
    StateId *block_of = new_state ? new_state : NEW_ARRAY(arena, StateId, dfa->state_count);
    Arena *scratch = arena_new(arena);
    algorithms[minimizer](scratch, dfa, block_of);
    arena_free(scratch);
    return dfa_quotient(arena, dfa, block_of);
}
