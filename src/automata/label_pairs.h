/* A DFA whose states have a second label. The algorithms know only one, so for them the two are
 * numbered as a pair. A pair is NO_LABEL only if both are. */
#ifndef MINLEX_AUTOMATA_LABEL_PAIRS_H
#define MINLEX_AUTOMATA_LABEL_PAIRS_H

#include "automata/dfa.h"
#include "base/intern.h"

/* `second` is by state. Unless `new_labels` is NULL, both labels are first replaced as by
 * dfa_relabel. `pairs` starts empty, and its arena gets the results. */
Dfa pair_labels(Interner *pairs, const Dfa *dfa, const Label *second, const Label *new_labels);

/* Leaves each state its first label, and returns the second ones. */
const Label *split_labels(const Interner *pairs, Dfa *dfa);

#endif
