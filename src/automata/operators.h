/* The operators on patterns that Thompson's construction cannot follow. Each is worked out on a
 * DFA, which goes back into the tree as a leaf. */
#ifndef MINLEX_AUTOMATA_OPERATORS_H
#define MINLEX_AUTOMATA_OPERATORS_H

#include "automata/subset.h"
#include "regex/regex.h"

typedef enum {
    OPERATOR_DIFFERENCE,
    OPERATOR_INTERSECTION,
    OPERATOR_SHORTEST, /* the matches of which no shorter one is a prefix; has no right operand */
} Operator;

typedef struct {
    SubsetOutcome outcome;
    const Regex *regex; /* if complete */
    uint64_t cost;      /* grows as the time taken does, by about 1 for each state */
} Operated;

Operated regex_operate(Arena *arena, Operator operation, const Regex *left, const Regex *right,
                       uint32_t max_states);

#endif
