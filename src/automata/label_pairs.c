#include "automata/label_pairs.h"

static Label label_for(Interner *pairs, Label first, Label second, const Label *new_labels)
{
    const Label pair[] = {new_labels ? new_labels[first] : first,
                          new_labels ? new_labels[second] : second};
    return intern(pairs, bytes_of(pair, sizeof pair));
}

Dfa pair_labels(Interner *pairs, const Dfa *dfa, const Label *second, const Label *new_labels)
{
    Label *labels = NEW_ARRAY(pairs->arena, Label, dfa->state_count);
    label_for(pairs, NO_LABEL, NO_LABEL, NULL);
    for (StateId state = 0; state < dfa->state_count; state++)
        labels[state] = label_for(pairs, dfa->labels[state], second[state], new_labels);
    Dfa paired = *dfa;
    paired.labels = labels;
    return paired;
}

const Label *split_labels(const Interner *pairs, Dfa *dfa)
{
    Label *first = NEW_ARRAY(pairs->arena, Label, dfa->state_count);
    Label *second = NEW_ARRAY(pairs->arena, Label, dfa->state_count);
    for (StateId state = 0; state < dfa->state_count; state++) {
        const Label *pair =
            (const Label *) (const void *) pairs->keys.items[dfa->labels[state]].bytes;
        first[state] = pair[0];
        second[state] = pair[1];
    }
    dfa->labels = first;
    return second;
}
