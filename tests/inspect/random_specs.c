/* The verdicts of --compare and of the warnings, against trying every short input. */
#include "inspect/compare/compare.h"
#include "inspect/shared/actions.h"
#include "inspect/shared/simulator.h"
#include "inspect/warnings/checks.h"
#include "pipeline/pipeline.h"
#include "tests/unit/unit.h"

#include <stdio.h>
#include <string.h>

#define ROUNDS rounds(1500)

enum { MAX_RULES = 4, INPUT_COUNT = 3 + 9 + 27 + 81 + 243 };

#define PICK(words) (words)[random_below(COUNT_OF(words))]

static const char *random_rule(Arena *arena, bool may_reject)
{
    static const char *const parts[] = {"a",  "b",     "a+",     "a*",     "[ab]",    "ab",
                                        "b?", "[ab]+", "(a|bb)", "(ab)*a", "a?[ab]?", "(b|aa)+"};
    const char *anchor = random_below(8) ? "" : "^";
    const char *head = PICK(parts);
    const char *context = random_below(2) ? "" : format(arena, "/%s", PICK(parts));
    const char *action = may_reject && random_below(3) == 0 ? "REJECT"
                         : random_below(4)                  ? "A"
                                                            : "B";
    return format(arena, "%s%s%s %s;\n", anchor, head, context, action);
}

static const Lexer *lexer_of(Arena *arena, const char *const *rules, uint32_t count)
{
    Text text = {.arena = arena};
    text_puts(&text, "%%\n");
    for (uint32_t i = 0; i < count; i++)
        text_puts(&text, rules[i]);
    const Source *source = source_verbatim(arena, "random.l", text_str(&text));
    Options options = {.warnings.choices[WARN_HIDDEN_RULE] = CHOICE_ON};
    Diagnostics diagnostics = {.arena = arena};
    const Build *build =
        build_lexer(arena, &(BuildRequest){&source, 1, &options, NULL}, &diagnostics);
    return &build->lexer;
}

/* The strings over a, b and c, shortest first. */
static Str nth_input(Arena *arena, uint32_t index)
{
    Text text = {.arena = arena};
    for (index++; index > 0; index = (index - 1) / 3)
        text_putc(&text, (char) ('a' + (index - 1) % 3));
    return text_str(&text);
}

/* The actions that run for the first token, with the lengths. Notes the rules in `ran`. */
static Str story(Arena *arena, const Lexer *lexer, bool at_line_start, Str input, bool *ran)
{
    Matcher matcher = matcher_begin(arena, lexer, input);
    Text text = {.arena = arena};
    for (Match match = first_match(&matcher, (Start){0, at_line_start, 0}, 0);;
         match = next_match(&matcher)) {
        const Str code = action_code(lexer->spec, action_of_rule(lexer->spec, match.rule));
        text_printf(&text, "%.*s%zu", STR_ARG(code), match.length);
        ran[match.rule] = true;
        if (!str_starts_with(code, "REJECT"))
            return text_str(&text);
    }
}

static bool differ_on(Arena *arena, const Comparison *comparison, bool at_line_start, Str input)
{
    bool ran[MAX_RULES + 1];
    return !str_equal(story(arena, comparison->lexers[OLD_SIDE], at_line_start, input, ran),
                      story(arena, comparison->lexers[NEW_SIDE], at_line_start, input, ran));
}

static bool is_right(Arena *arena, const Comparison *comparison)
{
    if (comparison->verdict == VERDICT_UNDECIDED)
        return comparison->lexers[OLD_SIDE]->usage.reject &&
               !differ_on(arena, comparison, comparison->at_line_start, comparison->input);
    const bool differ = comparison->verdict == VERDICT_DIFFERENT;
    for (uint32_t i = 0; i < 2 * INPUT_COUNT; i++) {
        const Str input = nth_input(arena, i / 2);
        if (differ && input.length >= comparison->input.length)
            break;
        if (differ_on(arena, comparison, i % 2, input))
            return false;
    }
    return differ ? differ_on(arena, comparison, comparison->at_line_start, comparison->input)
                  : comparison->verdict == VERDICT_ALIKE;
}

static void comparisons_find_a_shortest_difference_or_none(void)
{
    uint32_t alike = 0;
    for (uint32_t round = 0; round < ROUNDS; round++) {
        Arena *arena = arena_new(test_arena);
        const char *rules[MAX_RULES];
        for (uint32_t i = 0; i < MAX_RULES; i++)
            rules[i] = random_rule(arena, round % 3 == 0);
        const Lexer *before = lexer_of(arena, rules, MAX_RULES - random_below(2));
        const uint32_t changed = random_below(MAX_RULES);
        rules[changed] = random_rule(arena, round % 3 == 0);
        const Lexer *after = lexer_of(arena, rules, MAX_RULES);

        const Comparison comparison = compare_lexers(arena, before, after, NULL, NULL);
        const bool right = is_right(arena, &comparison);
        CU_ASSERT(right);
        if (!right)
            printf("%.*s%.*s", STR_ARG(before->spec->source->text),
                   STR_ARG(after->spec->source->text));
        alike += comparison.verdict == VERDICT_ALIKE;
        arena_free(arena);
    }
    CU_ASSERT(alike > ROUNDS / 20 && alike < ROUNDS / 2);
}

static void exactly_the_rules_that_never_run_are_hidden(void)
{
    uint32_t hidden_count = 0;
    for (uint32_t round = 0; round < ROUNDS / 4; round++) {
        Arena *arena = arena_new(test_arena);
        const char *rules[MAX_RULES];
        for (uint32_t i = 0; i < MAX_RULES; i++)
            rules[i] = random_rule(arena, round % 3 == 0);
        const Lexer *lexer = lexer_of(arena, rules, MAX_RULES);
        bool ran[MAX_RULES + 1] = {false};
        for (uint32_t i = 0; i < 2 * INPUT_COUNT; i++)
            story(arena, lexer, i % 2, nth_input(arena, i / 2), ran);

        Diagnostics diagnostics = {.arena = arena};
        bool hidden[MAX_RULES] = {false};
        check_lexer(arena, lexer, &diagnostics);
        for (size_t i = 0; i < diagnostics.list.count; i++) {
            const Diagnostic *warning = &diagnostics.list.items[i];
            if (warning->flag && strcmp(warning->flag, "hidden-rule") == 0)
                hidden[span_line(warning->span) - 2] = true;
        }
        for (RuleId rule = 0; rule < MAX_RULES; rule++) {
            CU_ASSERT(hidden[rule] != ran[rule]);
            hidden_count += hidden[rule];
        }
        arena_free(arena);
    }
    CU_ASSERT(hidden_count > 0);
}

const UnitTest unit_tests[] = {
    UNIT_TEST(comparisons_find_a_shortest_difference_or_none),
    UNIT_TEST(exactly_the_rules_that_never_run_are_hidden),
    {0},
};
