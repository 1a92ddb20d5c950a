#include "cli/dfa/merger.h"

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

bool merge_states(Job *job, const Input *input, Merger *merger)
{
    Minimal minimal;
    if (!job_determinize(job, input, NAME_BY_SUBSET, &merger->dfa) ||
        !job_minimize(job, input, &merger->dfa, &minimal))
        return false;

    const Dfa *dfa = &merger->dfa.graph;
    const StateId dead = minimal.automaton.graph.state_count;
    const bool *reachable = dfa_reachable(job->arena, dfa);
    for (StateId state = 0; state < dfa->state_count; state++)
        if (reachable[state] && minimal.state_of[state] == NO_STATE)
            minimal.state_of[state] = dead;
    merger->groups = groups_of(job->arena, minimal.state_of, dfa->state_count, dead + 1);
    merger->unreachable = find_unreachable(job->arena, &input->automaton.graph);
    merger->result = minimal.automaton;
    return !job_given(job, SET_COMPLETE) || job_complete(job, input, &merger->result);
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
