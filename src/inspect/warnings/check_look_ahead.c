/* Where the scanner reads past a token in the hope of a longer one, and for which rule. */
#include "inspect/warnings/checker.h"

#include "automata/quotient.h"
#include "base/intern.h"
#include "inspect/shared/simulator.h"
#include "inspect/warnings/beginnings.h"
#include "inspect/warnings/stops.h"
#include "lexer/blame.h"
#include "lexer/look_ahead.h"

enum { MAX_REMEDY_STATES = 500, MAX_REMEDY_LENGTH = 500 };

/* Dead states are left out: the scanner has none. So are those from which, with look-ahead, any
 * input leads on to a match. */
static bool *find_live_backing_up(const Checker *checker)
{
    const Dfa *dfa = &checker->lexer->subsets.dfa;
    bool *backs_up =
        find_backing_up(checker->arena, dfa, checker->lexer->rules.scanning_start_count);
    StateId *kept_as = NEW_ARRAY(checker->arena, StateId, dfa->state_count);
    (void) dfa_trim(checker->arena, &checker->at_end, kept_as);
    const uint32_t *stops =
        lexer_looks_ahead(checker->lexer) ? find_stops(checker->arena, checker->lexer) : NULL;
    for (StateId state = 0; state < dfa->state_count; state++)
        backs_up[state] = backs_up[state] && kept_as[state] != NO_STATE &&
                          (!stops || stops[kept_as[state]] != NO_STOP);
    return backs_up;
}

static bool is_endless(const Pattern *pattern)
{
    return pattern->head->max_length == UNBOUNDED ||
           (pattern->context && pattern->context->max_length == UNBOUNDED);
}

/* By rule: the marked states in which it is the first rule under way, nearest first. */
static U32Array *group_by_rule(const Checker *checker, const bool *marked, bool only_endless)
{
    const Subsets *subsets = &checker->lexer->subsets;
    const RuleId *owner = find_nfa_owners(checker->arena, checker->lexer);
    const RuleId none = spec_default_rule(checker->spec);
    U32Array *groups = NEW_ARRAY(checker->arena, U32Array, none + 1);
    for (uint32_t i = 0; i < checker->state_count; i++) {
        const StateId state = checker->states[i];
        if (!marked[state])
            continue;
        RuleId first = none;
        for (uint32_t j = subsets->first_member[state]; j < subsets->first_member[state + 1]; j++) {
            const RuleId rule = owner[subsets->kernel_members[j]];
            if (rule < first &&
                (!only_endless || is_endless(&checker->spec->rules.items[rule].pattern)))
                first = rule;
        }
        PUSH(checker->arena, groups[first], state);
    }
    return groups;
}

/* No rule over code points can end inside a character, so there is nothing to say of such states.
 */
static void drop_split_characters(const Checker *checker, U32Array *states)
{
    size_t kept = 0;
    for (size_t i = 0; i < states->count && kept <= MAX_REMEDY_STATES; i++)
        if (is_utf8(example_for(checker->arena, &checker->examples, states->items[i]).text))
            states->items[kept++] = states->items[i];
    states->count = kept;
}

static void write_conditions(Text *out, const Spec *spec, const ConditionSet *set)
{
    text_puts(out, set->all ? "<*>" : "");
    for (uint32_t i = 0; i < set->count; i++)
        text_printf(out, "%s%.*s%s", i ? "," : "<",
                    STR_ARG(spec->conditions.items[set->listed[i]].name.text),
                    i + 1 < set->count ? "" : ">");
}

/* A pattern that makes all the states accept, or NULL if there is no short one. */
static const char *find_remedy(const Checker *checker, const Rule *rule, const U32Array *states)
{
    Arena *arena = checker->arena;
    const Pattern *pattern = &rule->pattern;
    const Regex *whole =
        pattern->context ? regex_concat(arena, pattern->head, pattern->context) : pattern->head;
    Interner parts = {.arena = arena};
    Text out = {.arena = arena};

    write_conditions(&out, checker->spec, &rule->conditions);
    text_puts(&out, pattern->at_line_start ? "^" : "");
    for (size_t i = 0; i < states->count; i++) {
        const Str text = example_for(arena, &checker->examples, states->items[i]).text;
        const char *part = beginning_of(arena, whole, text, checker->spec->options.unicode);
        if (!part || i == MAX_REMEDY_STATES)
            return NULL;
        const size_t known = parts.keys.count;
        if (intern(&parts, str_of(part)) == known)
            text_printf(&out, "%s%s", known ? "|" : "", part);
        if (out.length > MAX_REMEDY_LENGTH)
            return NULL;
    }
    return out.bytes;
}

/* What the scanner does if nothing after the example is accepted. */
static const char *fallback_of(const Checker *checker, Example example)
{
    const Spec *spec = checker->spec;
    Matcher matcher = matcher_begin(checker->arena, checker->lexer, example.text);
    matcher.is_unfinished = true;
    const Match match = first_match(&matcher, example.start, 0);
    const bool is_unmatched = match.rule == spec_default_rule(spec);
    if (is_unmatched && fate_of_unmatched(spec) == UNMATCHED_STOPS)
        return "jams";
    if (is_unmatched && fate_of_unmatched(spec) == UNMATCHED_IS_ERROR_TOKEN)
        return "returns YY_SCAN_ERROR";
    return format(checker->arena, "backs up to %s",
                  quoted_briefly(checker->arena, (Str){example.text.bytes, match.length}));
}

void check_backing_up(const Checker *checker)
{
    const Spec *spec = checker->spec;
    U32Array *groups = group_by_rule(checker, find_live_backing_up(checker), false);
    for (RuleId rule = 0; rule < spec->rules.count; rule++) {
        if (spec->options.unicode)
            drop_split_characters(checker, &groups[rule]);
        if (groups[rule].count == 0)
            continue;
        const Example example =
            example_for(checker->arena, &checker->examples, groups[rule].items[0]);
        CHECK_WARNING(checker, WARN_BACKING_UP, span_of_rule(checker, rule),
                      "if this rule fails after %s, the scanner %s",
                      example_text(checker->arena, spec, example), fallback_of(checker, example));

        const Span place = span_of_rule(checker, rule);
        if (pattern_looks(&spec->rules.items[rule].pattern) & ANY_LOOK_AHEAD)
            continue; /* a rule for the text that it looks at would be longer, and beat it */
        const char *remedy = find_remedy(checker, &spec->rules.items[rule], &groups[rule]);
        if (remedy)
            report_note(checker->diagnostics, place, "to avoid that, add a last rule for: %s",
                        remedy);
        else
            report_note(checker->diagnostics, place,
                        "to avoid that, add a last rule for every beginning of this "
                        "one, such as %s",
                        quoted_briefly(checker->arena, example.text));
    }
}

void check_unbounded_look_ahead(const Checker *checker)
{
    /* A state that is behind a cycle and also before one is to blame; the others only follow. */
    Arena *arena = checker->arena;
    const Dfa *dfa = &checker->lexer->subsets.dfa;
    const Dfa reversed = dfa_reverse(arena, dfa);
    const bool *behind = find_unbounded_look_ahead(arena, dfa, find_live_backing_up(checker));
    const U32Array *groups =
        group_by_rule(checker, find_unbounded_look_ahead(arena, &reversed, behind), true);

    for (RuleId rule = 0; rule < checker->spec->rules.count; rule++) {
        if (groups[rule].count == 0)
            continue;
        const Example example = example_for(arena, &checker->examples, groups[rule].items[0]);
        CHECK_WARNING(checker, WARN_UNBOUNDED_LOOK_AHEAD, span_of_rule(checker, rule),
                      "look-ahead is unbounded: after %s this rule can read any amount of input, "
                      "and if it then fails the scanner %s",
                      example_text(arena, checker->spec, example), fallback_of(checker, example));
    }
}
