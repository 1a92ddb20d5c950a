/* Rules that can never match, and the rules that are to blame. */
#include "inspect/warnings/checker.h"

#include "base/intern.h"

typedef struct {
    RuleId hider;
    StateId state; /* where both accept */
} Hiding;

typedef ARRAY(Hiding) Hidings;

/* The rules of a state get their turn up to the first that cannot REJECT. */
static uint32_t count_turns(const Checker *checker, LabelSet accepted)
{
    for (uint32_t i = 0; i < accepted.count; i++)
        if (!effect_of_rule(checker->lexer->spec, &checker->effects, accepted.labels[i] - 1)
                 ->may_reject)
            return i + 1;
    return accepted.count;
}

/* The nearest state for each set of rules that accept together. */
static U32Array distinct_states(const Checker *checker)
{
    const Subsets *subsets = &checker->lexer->subsets;
    bool *seen = NEW_ARRAY(checker->arena, bool, subsets->label_set_count);
    U32Array states = {0};
    for (uint32_t i = 0; i < checker->state_count; i++) {
        const Label label = subsets->dfa.labels[checker->states[i]];
        if (!seen[label])
            PUSH(checker->arena, states, checker->states[i]);
        seen[label] = true;
    }
    return states;
}

static bool *find_running_rules(const Checker *checker, const U32Array *states)
{
    bool *runs = NEW_ARRAY(checker->arena, bool, checker->spec->rules.count + 1);
    for (size_t i = 0; i < states->count; i++) {
        const LabelSet accepted = rules_accepted_in(checker, states->items[i]);
        for (uint32_t turn = count_turns(checker, accepted); turn-- > 0;)
            runs[accepted.labels[turn] - 1] = true;
    }
    runs[spec_default_rule(checker->spec)] = true;
    return runs;
}

/* By rule: each rule that hides it, once, and those with shorter examples first. */
static Hidings *find_hidings(const Checker *checker, const U32Array *states, const bool *runs)
{
    Hidings *hidings = NEW_ARRAY(checker->arena, Hidings, checker->spec->rules.count);
    Interner pairs = {.arena = checker->arena};
    for (size_t i = 0; i < states->count; i++) {
        const LabelSet accepted = rules_accepted_in(checker, states->items[i]);
        const uint32_t turns = count_turns(checker, accepted);
        for (uint32_t loser = turns; loser < accepted.count; loser++) {
            const RuleId pair[] = {accepted.labels[loser] - 1, accepted.labels[turns - 1] - 1};
            const size_t known = pairs.keys.count;
            if (!runs[pair[0]] && intern(&pairs, bytes_of(pair, sizeof pair)) == known)
                PUSH(checker->arena, hidings[pair[0]], (Hiding){pair[1], states->items[i]});
        }
    }
    return hidings;
}

static const char *and_more(Arena *arena, size_t count)
{
    return count ? format(arena, "; so %s %zu more", count == 1 ? "does" : "do", count) : "";
}

static void report_hidden(const Checker *checker, RuleId rule, const Hidings *hidings)
{
    const Pattern *pattern = &checker->spec->rules.items[rule].pattern;
    const char *cause = hidings->count > 1    ? "earlier rules take all that it matches"
                        : hidings->count == 1 ? "an earlier rule takes all that it matches"
                        : pattern->head->min_length == 0 && !pattern->context
                            ? "it matches only the empty string, which loses to the default rule"
                            : "no text fits its pattern";
    CHECK_WARNING(checker, WARN_HIDDEN_RULE, pattern->span, "rule cannot be matched: %s", cause);
    const size_t shown = hidings->count < MAX_NOTES ? hidings->count : MAX_NOTES;
    for (size_t i = 0; i < shown; i++)
        report_note(checker->diagnostics, span_of_rule(checker, hidings->items[i].hider),
                    "this rule hides it, for example on %s%s",
                    example_text_for(checker, hidings->items[i].state),
                    i + 1 == shown ? and_more(checker->arena, hidings->count - shown) : "");
}

void check_hidden_rules(const Checker *checker)
{
    /* With REJECT flex checks nothing, so specs that build quietly with it keep spare rules. */
    if (checker->lexer->usage.reject &&
        checker->spec->options.warnings.choices[WARN_HIDDEN_RULE] != CHOICE_ON)
        return;
    const U32Array states = distinct_states(checker);
    const bool *runs = find_running_rules(checker, &states);
    const Hidings *hidings = find_hidings(checker, &states, runs);
    for (RuleId rule = 0; rule < checker->spec->rules.count; rule++)
        if (!runs[rule])
            report_hidden(checker, rule, &hidings[rule]);
}
