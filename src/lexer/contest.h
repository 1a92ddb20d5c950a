/* Look-ahead, worked into the DFA. A match with a guard is a contender until the text after it has
 * settled the guard. A state of the result is a state of the rules' DFA with a list of contenders,
 * best first, all of which beat whatever has been accepted so far. When one is confirmed, it labels
 * the state and those below it are dropped. So the last label on a path is still the winner.
 *
 * With the rules a(?=bc) and a:
 *
 *     after   contenders                 label
 *     a       1, if bc follows           rule 2
 *     ab      1, 1 back, if c follows
 *     abc                                rule 1, give back 2
 */
#ifndef MINLEX_LEXER_CONTEST_H
#define MINLEX_LEXER_CONTEST_H

#include "automata/subset.h"
#include "lexer/rule_nfa.h"

typedef struct {
    /* Each label's set is the winning rule alone. A kernel also has the accepting state of each
     * contender's rule. */
    Subsets subsets;
    const Contender *winners; /* by label */
    const Label *at_end; /* by state: the label that beats all others if the input ends there */
    RuleId culprit;      /* if it outgrew the limits: a rule that was contending then */
} Contest;

/* `matches` is the subset construction of the rules. */
Contest hold_contest(Arena *arena, RuleNfa *rules, const Subsets *matches, uint32_t max_states,
                     Progress *progress);

#endif
