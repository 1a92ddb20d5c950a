#include "explain/merger.h"

#include "automata/quotient.h"

static Group find_unreachable(Arena *arena, const Graph *graph)
{
    const bool *reachable = dfa_reachable(arena, graph);
    U32Array states = {0};
    for (StateId state = 0; state < graph->state_count; state++)
        if (!reachable[state])
            PUSH(arena, states, state);
    return (Group){states.items, (uint32_t) states.count};
}

bool merge_states(Arena *arena, const Exercise *exercise, Merger *merger)
{
    Minimal minimal;
    if (!exercise_determinize(arena, exercise, NAME_BY_SUBSET, &merger->dfa) ||
        !exercise_minimize(arena, exercise, &merger->dfa, &minimal))
        return false;

    const Dfa *dfa = &merger->dfa.graph;
    const StateId dead = minimal.automaton.graph.state_count;
    const bool *reachable = dfa_reachable(arena, dfa);
    for (StateId state = 0; state < dfa->state_count; state++)
        if (reachable[state] && minimal.state_of[state] == NO_STATE)
            minimal.state_of[state] = dead;
    merger->groups = groups_of(arena, minimal.state_of, dfa->state_count, dead + 1);
    merger->unreachable = find_unreachable(arena, &exercise->automaton.graph);
    merger->result = minimal.automaton;
    return !exercise->keeps_dead_state || exercise_complete(arena, exercise, &merger->result);
}

Automaton named_by_groups(Arena *arena, const Merger *merger)
{
    Automaton named = merger->result;
    Str *names = NEW_ARRAY(arena, Str, named.graph.state_count);
    for (StateId state = 0; state < named.graph.state_count; state++) {
        const Group group = merger->groups.items[state];
        Text name = {.arena = arena};
        write_state_set(&name, &merger->dfa, group.members, group.count);
        names[state] = text_str(&name);
    }
    named.state_names = names;
    return named;
}
