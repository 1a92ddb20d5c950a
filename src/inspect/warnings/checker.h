/* What the checks share. */
#ifndef MINLEX_INSPECT_WARNINGS_CHECKER_H
#define MINLEX_INSPECT_WARNINGS_CHECKER_H

#include "inspect/shared/actions.h"
#include "inspect/shared/examples.h"

/* The checks work on the subset construction, whose states still know all their rules. No input
 * leads back to one of its starts, so every other state stands for matches that are not empty. */
typedef struct {
    Arena *arena;
    const Lexer *lexer;
    const Spec *spec;
    Diagnostics *diagnostics;
    Effects effects;
    Examples examples;
    Dfa at_end;            /* that construction, labelled for an input that ends in each state */
    const StateId *states; /* those that input leads to, nearest first */
    uint32_t state_count;
} Checker;

#define CHECK_WARNING(checker, id, ...)                                                            \
    report_warning((checker)->diagnostics, &(checker)->spec->options.warnings, id, __VA_ARGS__)

/* If the input ends there. Each label is one more than a rule. With look-ahead only the winner is
 * known. */
static inline LabelSet rules_accepted_in(const Checker *checker, StateId state)
{
    return checker->lexer->subsets.label_sets[label_or_none(&checker->at_end, state)];
}

static inline Span span_of_rule(const Checker *checker, RuleId rule)
{
    return checker->spec->rules.items[rule].pattern.span;
}

void check_hidden_rules(const Checker *checker);
void check_unmatched_input(const Checker *checker);
void check_backing_up(const Checker *checker);
void check_unbounded_look_ahead(const Checker *checker);

#endif
