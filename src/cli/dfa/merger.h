/* What minimization did to each state of a DFA, as the commands report it. */
#ifndef MINLEX_CLI_DFA_MERGER_H
#define MINLEX_CLI_DFA_MERGER_H

#include "cli/dfa/job.h"

typedef struct {
    Automaton dfa, result;
    /* Of states of `dfa`, by state of `result`. A last one holds the dead, whether or not the
     * result has a state for them. */
    Groups groups;
    Group unreachable; /* states of the input itself */
} Merger;

/* Makes the input deterministic and minimal, and complete if that was asked for. */
bool merge_states(Job *job, const Input *input, Merger *merger);

static inline Group merger_dead(const Merger *merger)
{
    return merger->groups.items[merger->groups.count - 1];
}

/* The result, with each state named after its group. */
Automaton named_by_groups(Arena *arena, const Merger *merger);

void write_figures(Text *out, const Input *input, const Merger *merger);
void write_figures_as_json(Text *out, const Input *input, const Merger *merger);

#endif
