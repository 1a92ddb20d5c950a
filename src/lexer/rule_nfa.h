/* One NFA for all the rules. A rule's label is its RuleId plus one. The labels after the default
 * rule's are for matches that depend on what follows them. */
#ifndef MINLEX_LEXER_RULE_NFA_H
#define MINLEX_LEXER_RULE_NFA_H

#include "automata/byte_classes.h"
#include "automata/nfa.h"
#include "lexer/behind.h"
#include "lexer/guards.h"

/* A match of a rule, which counts if the guard holds for the rest of the input. It has no padding.
 */
typedef struct {
    RuleId rule;
    uint32_t give_back; /* bytes that go before the rule's own cut */
    GuardId guard;
} Contender;

/* Each start condition has a start for each class of the character before, or two if any rule has
 * ^. After them come two for each rule whose cut is CUT_SEARCH: its head, and its context
 * backwards. */
typedef struct {
    Nfa nfa;
    ByteClasses classes;
    bool has_line_starts;
    uint32_t scanning_start_count;
    const uint32_t *head_start;    /* by rule, if it has such starts */
    const NfaStateId *first_state; /* by rule and one more: a rule's states end at the next one's */

    Behind behind;
    Guards guards;
    Label first_guarded;
    ARRAY(Contender) guarded; /* by label, from that one on */
} RuleNfa;

/* Returns false after errors. */
bool build_rule_nfa(Arena *arena, const Spec *spec, RuleNfa *rules, Diagnostics *diagnostics);

static inline Contender contender_of(const RuleNfa *rules, Label label)
{
    return label < rules->first_guarded ? (Contender){label - 1, 0, GUARD_HOLDS}
                                        : rules->guarded.items[label - rules->first_guarded];
}

/* Where a match begins. */
typedef struct {
    ConditionId condition;
    bool at_line_start;
    BehindId behind;
} Start;

static inline uint32_t index_of_start(const RuleNfa *rules, Start start)
{
    const uint32_t index = start.condition * rules->behind.count + start.behind;
    return rules->has_line_starts ? 2 * index + start.at_line_start : index;
}

/* Of a start with no character before it. Those of the next condition come after all the others. */
static inline uint32_t start_index(const RuleNfa *rules, ConditionId condition, bool at_line_start)
{
    return index_of_start(rules, (Start){condition, at_line_start, 0});
}

/* The inverse of index_of_start. */
static inline Start start_at(const RuleNfa *rules, uint32_t index)
{
    const uint32_t rest = rules->has_line_starts ? index / 2 : index;
    return (Start){rest / rules->behind.count, rules->has_line_starts && index % 2,
                   rest % rules->behind.count};
}

#endif
