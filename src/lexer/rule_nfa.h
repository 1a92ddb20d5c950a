/* One NFA for all the rules. A rule's label is its RuleId plus one. */
#ifndef MINLEX_LEXER_RULE_NFA_H
#define MINLEX_LEXER_RULE_NFA_H

#include "automata/byte_classes.h"
#include "automata/nfa.h"
#include "spec/spec.h"

/* The starts are those of the start conditions, two each if any rule has ^. After them come two for
 * each rule whose cut is CUT_SEARCH: its head, and its context backwards. */
typedef struct {
    Nfa nfa;
    ByteClasses classes;
    bool has_line_starts;
    uint32_t scanning_start_count;
    const uint32_t *head_start;    /* by rule, if it has such starts */
    const NfaStateId *first_state; /* by rule and one more: a rule's states end at the next one's */
} RuleNfa;

RuleNfa build_rule_nfa(Arena *arena, const Spec *spec);

static inline uint32_t start_index(const RuleNfa *rules, ConditionId condition, bool at_line_start)
{
    return rules->has_line_starts ? 2 * condition + at_line_start : condition;
}

/* Where a match begins. */
typedef struct {
    ConditionId condition;
    bool at_line_start;
} Start;

/* The inverse of start_index. */
static inline Start start_at(const RuleNfa *rules, uint32_t index)
{
    return rules->has_line_starts ? (Start){index / 2, index % 2} : (Start){index, false};
}

#endif
