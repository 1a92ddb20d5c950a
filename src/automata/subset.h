/* The subset construction. */
#ifndef MINLEX_AUTOMATA_SUBSET_H
#define MINLEX_AUTOMATA_SUBSET_H

#include "automata/nfa.h"
#include "base/limits.h"
#include "base/progress.h"

typedef struct {
    const Label *labels; /* ascending */
    uint32_t count;
} LabelSet;

typedef enum {
    SUBSET_COMPLETE,
    SUBSET_TOO_MANY_STATES,
    SUBSET_TOO_COSTLY, /* fewer states, but too much memory or work for each */
} SubsetOutcome;

typedef struct {
    SubsetOutcome outcome;
    Dfa dfa;                    /* if complete; its labels are indices into `label_sets` */
    const LabelSet *label_sets; /* all that a state accepts; the set at NO_LABEL is empty */
    uint32_t label_set_count;

    /* A state's kernel holds the NFA states that its last symbol led to, before any empty move and
     * in no order. The kernels are there whatever the outcome, to show what grew. */
    const NfaStateId *kernel_members;
    const uint32_t *first_member; /* by state, and one more */
    uint32_t kernel_count;
} Subsets;

/* Start i of the DFA stands for start i of the NFA. States are numbered breadth first, and some may
 * be dead. The allowance for memory and work grows with `max_states` beyond its default. */
Subsets determinize(Arena *arena, const Nfa *nfa, uint32_t max_states, Progress *progress);

#endif
