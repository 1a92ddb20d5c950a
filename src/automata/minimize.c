#include "automata/minimize.h"

#include "automata/quotient.h"

void dfa_partition(Arena *arena, const Dfa *dfa, Minimizer minimizer, StateId *block_of,
                   Observer *observer)
{
    static void (*const algorithms[])(Arena *, const Dfa *, StateId *, Observer *) = {
        [MINIMIZE_HOPCROFT] = partition_hopcroft,
        [MINIMIZE_MOORE] = partition_moore,
        [MINIMIZE_TABLE] = partition_table_filling,
    };
    Arena *scratch = arena_new(arena);
    algorithms[minimizer](scratch, dfa, block_of, observer);
    arena_free(scratch);
}

Dfa dfa_minimize(Arena *arena, const Dfa *dfa, Minimizer minimizer)
{
    StateId *block_of = NEW_ARRAY(arena, StateId, dfa->state_count);
    dfa_partition(arena, dfa, minimizer, block_of, NULL);
    return dfa_quotient(arena, dfa, block_of);
}
