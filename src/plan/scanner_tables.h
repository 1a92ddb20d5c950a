/* All the constant data of a scanner: its automaton's, and what it keeps for each case. */
#ifndef MINLEX_PLAN_SCANNER_TABLES_H
#define MINLEX_PLAN_SCANNER_TABLES_H

#include "lexer/lexer.h"
#include "shortcuts/words.h"

/* `at_end` is by state of the vocabulary's automaton, or NULL without look-ahead. */
Tables scanner_tables(Arena *arena, const Lexer *lexer, const Vocabulary *vocabulary,
                      const CaseId *at_end);

/* By case: flex's number for its rule. NULL if each is the same as its case. */
const uint32_t *rule_numbers(Arena *arena, const Lexer *lexer);

/* flex's yy_rule_linenum: by flex's number for a rule, its line. Empty without -d. */
Table rule_lines(Arena *arena, const Spec *spec);

/* Whether the spec's own code may read yy_act. If not, only a hook from outside it can. */
static inline bool shows_rule_numbers(const Lexer *lexer)
{
    return lexer->usage.rule_numbers || lexer->usage.action_hooks || lexer->spec->options.debug;
}

#endif
