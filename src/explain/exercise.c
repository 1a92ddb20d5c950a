#include "explain/exercise.h"

#include "formats/names.h"

bool exercise_determinize(Arena *arena, const Exercise *exercise, Naming naming, Automaton *dfa)
{
    return automaton_determinize(arena, &exercise->automaton, naming, &exercise->budget, dfa);
}

bool exercise_minimize(Arena *arena, const Exercise *exercise, const Automaton *dfa,
                       Minimal *minimal)
{
    progress_show(exercise->budget.progress, "minimizing", dfa->graph.state_count);
    return automaton_minimize(arena, dfa, exercise->minimizer, &exercise->budget, minimal);
}

bool exercise_complete(Arena *arena, const Exercise *exercise, Automaton *dfa)
{
    const char *name = EMPTY_SET_SIGN;
    while (automaton_find_state(dfa, str_of(name)) != NO_STATE)
        name = format(arena, "%s'", name);
    return automaton_complete(arena, dfa, str_of(name), &exercise->budget);
}

bool exercise_solve(Arena *arena, const Exercise *exercise, Automaton *result)
{
    Minimal minimal;
    if (!exercise_determinize(arena, exercise, NAME_BY_NUMBER, result) ||
        !exercise_minimize(arena, exercise, result, &minimal))
        return false;
    *result = minimal.automaton;
    const char *next_number = format(arena, "%lu", (unsigned long) result->graph.state_count);
    return !exercise->keeps_dead_state ||
           automaton_complete(arena, result, str_of(next_number), &exercise->budget);
}
