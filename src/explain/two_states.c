#include "explain/two_states.h"

#include "automata/difference.h"
#include "base/escape.h"
#include "base/suggest.h"
#include "formats/names.h"

static StateId find_state(Arena *arena, const Automaton *automaton, const char *typed)
{
    const StateId state = automaton_find_state(automaton, str_of(typed));
    return state != NO_STATE ? state
                             : automaton_find_state(automaton, read_name(arena, str_of(typed)));
}

static void report_unknown_state(Arena *arena, const Exercise *exercise, const char *typed)
{
    Suggestion suggestion = {.typed = str_of(typed)};
    for (StateId state = 0; state < exercise->automaton.graph.state_count; state++)
        suggest_consider(&suggestion, exercise->automaton.state_names[state]);
    report_error(exercise->budget.diagnostics, NOWHERE, "%s has no state '%s'%s",
                 exercise->budget.subject, typed, suggestion_text(arena, &suggestion));
}

/* The states may also be subsets, such as the working shows for a nondeterministic automaton. */
static bool find_both(Arena *arena, Exercise *exercise, const char *const typed[2],
                      StateId states[2])
{
    if (typed[0][0] == '{' && find_state(arena, &exercise->automaton, typed[0]) == NO_STATE &&
        !exercise_determinize(arena, exercise, NAME_BY_SUBSET, &exercise->automaton))
        return false;
    for (size_t i = 0; i < 2; i++) {
        states[i] = find_state(arena, &exercise->automaton, typed[i]);
        if (states[i] == NO_STATE) {
            report_unknown_state(arena, exercise, typed[i]);
            return false;
        }
    }
    return true;
}

bool explain_two_states(Text *out, const Exercise *exercise, const char *const typed[2])
{
    Arena *arena = out->arena;
    Exercise from_both = *exercise;
    StateId states[2];
    Automaton dfa;
    if (!find_both(arena, &from_both, typed, states))
        return false;
    from_both.automaton.graph.starts = states;
    from_both.automaton.graph.start_count = 2;
    if (!exercise_determinize(arena, &from_both, NAME_BY_NUMBER, &dfa))
        return false;

    const Difference difference =
        states_difference(arena, &dfa, dfa.graph.starts[0], dfa.graph.starts[1]);
    const size_t first = difference.found && !difference.labels[0];
    if (difference.found)
        text_printf(out, "%.*s is accepted from ", STR_ARG(difference.quoted));
    escape_terminal(out, str_of(typed[first]));
    text_puts(out, difference.found ? " but not from " : " and ");
    escape_terminal(out, str_of(typed[1 - first]));
    text_puts(out, difference.found ? "\n" : " are equivalent\n");
    return true;
}
