/* Rules that can never match, and the rules that are to blame. The first variant of a rule
 * stands for all. */
#include "inspect/warnings/checker.h"

#include "automata/quotient.h"
#include "base/intern.h"
#include "inspect/shared/simulator.h"
#include "inspect/warnings/stops.h"

typedef struct {
    RuleId hider;
    StateId state;   /* where both accept, or NO_STATE */
    Example example; /* in place of a state */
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
            runs[first_variant(checker->spec, accepted.labels[turn] - 1)] = true;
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
            const RuleId pair[] = {first_variant(checker->spec, accepted.labels[loser] - 1),
                                   first_variant(checker->spec, accepted.labels[turns - 1] - 1)};
            const size_t known = pairs.keys.count;
            if (!runs[pair[0]] && intern(&pairs, bytes_of(pair, sizeof pair)) == known)
                PUSH(checker->arena, hidings[pair[0]],
                     (Hiding){.hider = pair[1], .state = states->items[i]});
        }
    }
    return hidings;
}

/* With look-ahead a rule runs if some input ends with its case, or stops after it. */
static bool *find_winning_rules(const Checker *checker)
{
    const Lexer *lexer = checker->lexer;
    Dfa dfa = lexer->unminimized.dfa;
    dfa.start_count = lexer->rules.scanning_start_count;
    const bool *reachable = dfa_reachable(checker->arena, &dfa);
    const uint32_t *stops = find_stops(checker->arena, lexer);
    bool *runs = NEW_ARRAY(checker->arena, bool, checker->spec->rules.count + 1);

    for (StateId state = 0; state < dfa.state_count; state++) {
        for (const Edge *e = dfa_edges(&dfa, state);
             reachable[state] && e < dfa_edges_end(&dfa, state); e++) {
            const CaseId at_end = case_at_end(lexer, &lexer->unminimized, e->target);
            if (at_end)
                runs[first_variant(checker->spec, lexer_winner(lexer, at_end))] = true;
            if (dfa.labels[e->target] != NO_LABEL && stops[e->target] != NO_STOP)
                runs[first_variant(checker->spec, lexer_winner(lexer, dfa.labels[e->target]))] =
                    true;
        }
    }
    runs[spec_default_rule(checker->spec)] = true;
    return runs;
}

/* The example, and then a rest of the input for which the guard holds. */
static Example satisfying(const Checker *checker, Example example, GuardId guard)
{
    const Guards *guards = &checker->lexer->rules.guards;
    const ByteOrder order = readable_order();
    Text text = {.arena = checker->arena};
    text_add(&text, example.text);
    while (!guard_holds_at_end(guards, guard)) {
        const unsigned char *byte = order.bytes;
        while (guard_after(guards, guard, *byte) == GUARD_FAILS)
            byte++;
        text_putc(&text, (char) *byte);
        guard = guard_after(guards, guard, *byte);
    }
    example.text = text_str(&text);
    return example;
}

/* Tries the lexer on inputs that the hidden rules match. A longer match may hide one, too. */
static Hidings *find_hidings_by_trial(const Checker *checker, const bool *runs)
{
    Arena *arena = checker->arena;
    const Lexer *lexer = checker->lexer;
    const Subsets *matches = &lexer->matches;
    const Examples examples = find_examples(arena, lexer, matches);
    Hidings *hidings = NEW_ARRAY(arena, Hidings, checker->spec->rules.count);
    bool *seen = NEW_ARRAY(arena, bool, matches->label_set_count);
    Interner pairs = {.arena = arena};

    for (uint32_t i = 0; i < examples.witnesses.reached_count; i++) {
        const StateId state = examples.witnesses.reached[i];
        const Label label = matches->dfa.labels[state];
        if (seen[label] || examples.witnesses.arrivals[state].from == NO_STATE)
            continue;
        seen[label] = true;
        for (uint32_t j = 0; j < matches->label_sets[label].count; j++) {
            const Contender loser =
                contender_of(&lexer->rules, matches->label_sets[label].labels[j]);
            const RuleId rule = first_variant(checker->spec, loser.rule);
            if (runs[rule] || loser.guard == GUARD_FAILS)
                continue;
            const Example example =
                satisfying(checker, example_for(arena, &examples, state), loser.guard);
            Matcher matcher = matcher_begin(arena, lexer, example.text);
            const RuleId pair[] = {
                rule, first_variant(checker->spec, first_match(&matcher, example.start, 0).rule)};
            const size_t known = pairs.keys.count;
            if (intern(&pairs, bytes_of(pair, sizeof pair)) == known)
                PUSH(arena, hidings[rule], (Hiding){pair[1], NO_STATE, example});
        }
    }
    return hidings;
}

static const char *example_text_for(const Checker *checker, const Hiding *hiding)
{
    return example_text(checker->arena, checker->spec,
                        hiding->state == NO_STATE
                            ? hiding->example
                            : example_for(checker->arena, &checker->examples, hiding->state));
}

static const char *cause_of_hiding(const Pattern *pattern, RuleId rule, const Hidings *hidings)
{
    for (const Hiding *hiding = hidings->items; hiding < END(*hidings); hiding++)
        if (hiding->hider > rule)
            return "wherever it matches, another rule is longer or earlier";
    if (hidings->count)
        return hidings->count > 1 ? "earlier rules take all that it matches"
                                  : "an earlier rule takes all that it matches";
    return pattern->head->min_length == 0 && !pattern->context
               ? "it matches only the empty string, which loses to the default rule"
               : "no text fits its pattern";
}

static const char *and_more(Arena *arena, size_t count)
{
    return count ? format(arena, "; so %s %zu more", count == 1 ? "does" : "do", count) : "";
}

static void report_hidden(const Checker *checker, RuleId rule, const Hidings *hidings)
{
    const Pattern *pattern = &checker->spec->rules.items[rule].pattern;
    CHECK_WARNING(checker, WARN_HIDDEN_RULE, pattern->span, "rule cannot be matched: %s",
                  cause_of_hiding(pattern, rule, hidings));
    const size_t shown = hidings->count < MAX_NOTES ? hidings->count : MAX_NOTES;
    for (size_t i = 0; i < shown; i++)
        report_note(checker->diagnostics, span_of_rule(checker, hidings->items[i].hider),
                    "this rule hides it, for example on %s%s",
                    example_text_for(checker, &hidings->items[i]),
                    i + 1 == shown ? and_more(checker->arena, hidings->count - shown) : "");
}

void check_hidden_rules(const Checker *checker)
{
    /* With REJECT flex checks nothing, so specs that build quietly with it keep spare rules. */
    if (checker->lexer->usage.reject &&
        checker->spec->options.warnings.choices[WARN_HIDDEN_RULE] != CHOICE_ON)
        return;
    const U32Array states = distinct_states(checker);
    const bool looks_ahead = lexer_looks_ahead(checker->lexer);
    const bool *runs =
        looks_ahead ? find_winning_rules(checker) : find_running_rules(checker, &states);
    const Hidings *hidings =
        looks_ahead ? find_hidings_by_trial(checker, runs) : find_hidings(checker, &states, runs);
    for (RuleId rule = 0; rule < checker->spec->rules.count; rule++)
        if (!runs[rule] && first_variant(checker->spec, rule) == rule)
            report_hidden(checker, rule, &hidings[rule]);
}
