#include "lexer/blame.h"

#include "base/intern.h"

enum { SAMPLE_STATES = 100000, SAMPLE_MEMBERS = 4000000 };

RuleId *find_nfa_owners(Arena *arena, const Lexer *lexer)
{
    const RuleNfa *rules = &lexer->rules;
    const RuleId rule_count = spec_default_rule(lexer->spec);
    RuleId *owner = u32_filled(arena, rules->nfa.states.count, rule_count);
    for (RuleId rule = 0; rule < rule_count; rule++)
        for (NfaStateId i = rules->first_state[rule]; i < rules->first_state[rule + 1]; i++)
            owner[i] = rule;
    return owner;
}

uint32_t *count_rule_states(Arena *arena, const Lexer *lexer, uint32_t sample)
{
    const Subsets *subsets = &lexer->subsets;
    const RuleId rule_count = spec_default_rule(lexer->spec);
    uint32_t *counts = NEW_ARRAY(arena, uint32_t, rule_count);
    Arena *scratch = arena_new(arena);

    const RuleId *owner = find_nfa_owners(scratch, lexer);

    /* A rule's part of a kernel is known by a hash: a rare collision costs only a count. */
    uint64_t *part = NEW_ARRAY(scratch, uint64_t, rule_count + 1);
    Interner seen = {.arena = scratch};
    const StateId oldest = subsets->kernel_count > sample ? subsets->kernel_count - sample : 0;
    for (StateId state = oldest; state < subsets->kernel_count; state++) {
        const NfaStateId *begin = subsets->kernel_members + subsets->first_member[state];
        const NfaStateId *end = subsets->kernel_members + subsets->first_member[state + 1];
        for (const NfaStateId *member = begin; member < end; member++)
            part[owner[*member]] += hash_mix(*member + 1);
        for (const NfaStateId *member = begin; member < end; member++) {
            const RuleId rule = owner[*member];
            const size_t known = seen.keys.count;
            if (rule < rule_count && part[rule] &&
                intern(&seen, bytes_of(&part[rule], sizeof *part)) == known)
                counts[rule]++;
            part[rule] = 0;
        }
    }
    arena_free(scratch);
    return counts;
}

static uint32_t affordable_sample(const Subsets *subsets)
{
    const uint32_t *end = subsets->first_member + subsets->kernel_count;
    uint32_t sample = 1;
    while (sample < subsets->kernel_count && sample < SAMPLE_STATES &&
           *end - *(end - sample) < SAMPLE_MEMBERS)
        sample++;
    return sample;
}

static RuleId worst_rule(const uint32_t *counts, RuleId rule_count)
{
    RuleId worst = 0;
    for (RuleId rule = 1; rule < rule_count; rule++)
        if (counts[rule] > counts[worst])
            worst = rule;
    return worst;
}

void report_growth(Arena *arena, const Lexer *lexer, Diagnostics *diagnostics)
{
    const Spec *spec = lexer->spec;
    const RuleId rule_count = spec_default_rule(spec);
    uint32_t *counts = count_rule_states(arena, lexer, affordable_sample(&lexer->subsets));
    RuleId rule = worst_rule(counts, rule_count);
    const Span culprit = rule_count ? spec->rules.items[rule].pattern.span : NOWHERE;

    if (lexer->subsets.outcome == SUBSET_TOO_MANY_STATES)
        report_error(
            diagnostics, culprit,
            "the DFA grows past %lu states, most of all through this rule; simplify it, or "
            "raise --max-states",
            (unsigned long) spec->options.max_states);
    else
        report_error(
            diagnostics, culprit,
            "the DFA passes its limit on memory and work at %lu states, most of all through "
            "this rule; simplify it, or raise --max-states",
            (unsigned long) lexer->subsets.kernel_count);

    /* Rules multiply each other's states, so a much smaller count can still matter. */
    const uint64_t most = rule_count ? counts[rule] : 0;
    for (int notes = 0; notes < MAX_NOTES && rule_count; notes++) {
        counts[rule] = 0;
        rule = worst_rule(counts, rule_count);
        if (counts[rule] < 4 || (uint64_t) counts[rule] * counts[rule] < most)
            break;
        report_note(diagnostics, spec->rules.items[rule].pattern.span,
                    "this rule adds to the growth");
    }
}
