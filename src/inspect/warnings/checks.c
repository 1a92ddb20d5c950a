#include "inspect/warnings/checks.h"

#include "code/eof_tests.h"
#include "code/returned_conditions.h"
#include "inspect/shared/simulator.h"
#include "inspect/warnings/checker.h"

enum { EXAMPLES_PER_LOOP = 64 };

static void check_definitions(const Checker *checker)
{
    for (size_t i = 0; i < checker->spec->definitions.count; i++) {
        const Definition *definition = &checker->spec->definitions.items[i];
        if (!definition->used)
            CHECK_WARNING(checker, WARN_UNUSED_DEFINITION, definition->name,
                          "no rule uses the definition '%.*s'", STR_ARG(definition->name.text));
    }
}

static void check_conditions(const Checker *checker)
{
    const Spec *spec = checker->spec;
    bool *is_named = NEW_ARRAY(checker->arena, bool, spec->conditions.count);
    bool any_for_all = false;
    bool any_for_inclusive = false;
    for (size_t i = 0; i < spec->rules.count; i++) {
        const ConditionSet *set = &spec->rules.items[i].conditions;
        any_for_all |= set->all;
        any_for_inclusive |= set->count == 0;
        for (uint32_t j = 0; j < set->count; j++)
            is_named[set->listed[j]] = true;
    }
    for (ConditionId id = 1; id < spec->conditions.count; id++) {
        const Condition *condition = &spec->conditions.items[id];
        if (is_named[id])
            continue;
        if (any_for_all || (any_for_inclusive && !condition->exclusive) ||
            condition->eof_action != NO_ACTION)
            CHECK_WARNING(checker, WARN_UNUSED_CONDITION, condition->name,
                          "start condition '%.*s' has no rules of its own that match text",
                          STR_ARG(condition->name.text));
        else
            CHECK_WARNING(checker, WARN_EMPTY_CONDITION, condition->name,
                          "start condition '%.*s' has no rules, so all input in it is unmatched",
                          STR_ARG(condition->name.text));
    }
}

static void check_empty_matches(const Checker *checker)
{
    for (RuleId rule = 0; rule < checker->spec->rules.count; rule++) {
        const Pattern *pattern = &checker->spec->rules.items[rule].pattern;
        if (pattern->head->min_length == 0 && !pattern->context &&
            first_variant(checker->spec, rule) == rule)
            CHECK_WARNING(checker, WARN_EMPTY_MATCH, pattern->span,
                          "this rule matches the empty string, but never runs for it: even the "
                          "default rule matches more");
    }
}

static bool may_move_on(const Effect *effect, ConditionId condition)
{
    for (size_t i = 0; i < effect->steps.count; i++) {
        const Step step = effect->steps.items[i];
        if (step.kind == STEP_BEGIN ? step.value != condition : step.kind != STEP_MORE)
            return true;
    }
    return effect->doubt.source || effect->may_reject;
}

/* An empty match loses to the default rule's one byte, unless trailing context makes it longer. */
static void check_empty_loops(const Checker *checker)
{
    const Spec *spec = checker->spec;
    uint32_t *tries_left = u32_filled(checker->arena, spec->rules.count, EXAMPLES_PER_LOOP);
    for (uint32_t i = 0; i < checker->state_count && !checker->effects.hook_doubt.source; i++) {
        const LabelSet accepted = rules_accepted_in(checker, checker->states[i]);
        const RuleId rule = accepted.count ? accepted.labels[0] - 1 : spec_default_rule(spec);
        if (rule == spec_default_rule(spec) || tries_left[rule] == 0)
            continue;
        const Pattern *pattern = &spec->rules.items[rule].pattern;
        if (!pattern->context || pattern->head->min_length > 0)
            continue;

        tries_left[rule]--;
        const Example example = example_for(checker->arena, &checker->examples, checker->states[i]);
        Matcher matcher = matcher_begin(checker->arena, checker->lexer, example.text);
        if (first_match(&matcher, example.start, 0).length > 0 ||
            may_move_on(effect_of_rule(checker->lexer->spec, &checker->effects, rule),
                        example.start.condition))
            continue;
        tries_left[rule] = 0;
        CHECK_WARNING(checker, WARN_EMPTY_LOOP, pattern->span,
                      "this rule matches the empty string before %s, and can loop there forever",
                      example_text(checker->arena, spec, example));
    }
}

static void check_eof_tests(const Checker *checker)
{
    const Options *options = &checker->spec->options;
    if (options_omit(options, "input") || options_omit(options, "yyinput"))
        return;
    const EofTests tests = find_eof_tests(checker->arena, &checker->lexer->code);
    for (size_t i = 0; i < tests.count; i++)
        CHECK_WARNING(checker, WARN_INPUT_EOF, tests.items[i],
                      "at the end of the input, input() returns 0 and not EOF; compare with 0");
}

static void check_returns(const Checker *checker)
{
    const Span *returns = find_returned_conditions(checker->arena, &checker->lexer->code);
    for (ConditionId id = 0; id < checker->spec->conditions.count; id++)
        if (returns[id].source &&
            CHECK_WARNING(checker, WARN_RETURNED_CONDITION, returns[id],
                          "this returns %lu, the number of the start condition '%.*s'",
                          (unsigned long) id, STR_ARG(returns[id].text)))
            report_note(checker->diagnostics, checker->spec->conditions.items[id].name,
                        "a start condition is a macro; if a token has its name, rename one");
}

static const struct {
    WarningId warning;
    void (*run)(const Checker *checker);
} checks[] = {
    {WARN_UNUSED_DEFINITION, check_definitions},
    {WARN_HIDDEN_RULE, check_hidden_rules},
    {WARN_UNMATCHED_INPUT, check_unmatched_input},
    {WARN_EMPTY_LOOP, check_empty_loops},
    {WARN_EMPTY_MATCH, check_empty_matches},
    {WARN_INPUT_EOF, check_eof_tests},
    {WARN_RETURNED_CONDITION, check_returns},
    {WARN_BACKING_UP, check_backing_up},
    {WARN_UNBOUNDED_LOOK_AHEAD, check_unbounded_look_ahead},
};

static Dfa label_for_the_end(Arena *arena, const Lexer *lexer)
{
    Dfa dfa = lexer->subsets.dfa;
    if (!lexer_looks_ahead(lexer))
        return dfa;
    Label *labels = NEW_ARRAY(arena, Label, dfa.state_count);
    for (StateId state = 0; state < dfa.state_count; state++)
        labels[state] =
            lexer->subsets_at_end[state] ? lexer->subsets_at_end[state] : dfa.labels[state];
    dfa.labels = labels;
    return dfa;
}

void check_lexer(Arena *arena, const Lexer *lexer, Diagnostics *diagnostics)
{
    const WarningSettings *settings = &lexer->spec->options.warnings;
    if (settings->silent)
        return;
    Arena *scratch = arena_new(arena);
    Checker checker = {.arena = scratch,
                       .lexer = lexer,
                       .spec = lexer->spec,
                       .diagnostics = diagnostics,
                       .effects = find_effects(scratch, &lexer->code, &lexer->usage),
                       .examples = find_examples(scratch, lexer, &lexer->subsets),
                       .at_end = label_for_the_end(scratch, lexer)};

    const Witnesses *witnesses = &checker.examples.witnesses;
    uint32_t starts = 0;
    while (starts < witnesses->reached_count &&
           witnesses->arrivals[witnesses->reached[starts]].from == NO_STATE)
        starts++;
    checker.states = witnesses->reached + starts;
    checker.state_count = witnesses->reached_count - starts;

    check_conditions(&checker);
    for (size_t i = 0; i < COUNT_OF(checks); i++)
        if (warning_enabled(settings, checks[i].warning))
            checks[i].run(&checker);
    arena_free(scratch);
}
