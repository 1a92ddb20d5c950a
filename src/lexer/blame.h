/* Which rules make the DFA large. */
#ifndef MINLEX_LEXER_BLAME_H
#define MINLEX_LEXER_BLAME_H

#include "lexer/lexer.h"

/* By NFA state: the rule that it is part of, or else the default rule. */
RuleId *find_nfa_owners(Arena *arena, const Lexer *lexer);

/* By rule: in how many different ways it is under way, over the newest `sample` states of the
 * subset construction. That is how many of those states it would need if it were alone. */
uint32_t *count_rule_states(Arena *arena, const Lexer *lexer, uint32_t sample);

/* Reports that the subset construction stopped at a limit, at the rules most responsible. */
void report_growth(Arena *arena, const Lexer *lexer, Diagnostics *diagnostics);

#endif
