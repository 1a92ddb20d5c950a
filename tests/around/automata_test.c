/* Random rules that look around: the simulator, the warnings and --compare against a backtracker on
 * every short input. */
#include "backtracker.h"

#include "inspect/compare/compare.h"
#include "inspect/shared/simulator.h"
#include "inspect/warnings/checks.h"
#include "tests/unit/specs.h"
#include "tests/unit/unit.h"

#include <stdio.h>
#include <string.h>

#define ROUNDS rounds(200)

typedef struct {
    RandomRule rules[RULE_COUNT];
    bool is_unicode;
    const Lexer *lexer;
} Sample;

static void build_sample(Arena *arena, Sample *sample)
{
    Text text = {.arena = arena};
    text_printf(&text, "%%option nodefault%s\n%%%%\n", sample->is_unicode ? " unicode" : "");
    for (int i = 0; i < RULE_COUNT; i++)
        text_printf(&text, "%s return %d;\n", sample->rules[i].text, i % 2);
    const Source *source = source_verbatim(arena, "random.l", text_str(&text));
    Diagnostics diagnostics = {.arena = arena};
    const Build *build =
        build_lexer(arena, &(BuildRequest){&source, 1, &(Options){0}, NULL}, &diagnostics);
    if (!build)
        printf("%s%s\n", text.bytes, LAST(diagnostics.list).message);
    CU_ASSERT_PTR_NOT_NULL_FATAL(build);
    sample->lexer = &build->lexer;
}

static void make_sample(Arena *arena, Sample *sample, bool is_unicode, bool with_captures)
{
    sample->is_unicode = is_unicode;
    for (int i = 0; i < RULE_COUNT; i++)
        make_rule(&sample->rules[i], is_unicode, with_captures);
    build_sample(arena, sample);
}

static void expect(bool is_right, const Sample *sample)
{
    CU_ASSERT(is_right);
    if (!is_right)
        printf("%.*s", STR_ARG(sample->lexer->spec->source->text));
}

static Expected backtrack(const Sample *sample, Str input, size_t at)
{
    return expected_token(sample->rules, RULE_COUNT, input.bytes, (int) input.length, (int) at);
}

static Expected simulate(Matcher *matcher, size_t at)
{
    const Lexer *lexer = matcher->lexer;
    const char *const bytes = matcher->input.bytes;
    const Start start = {0, at == 0 || bytes[at - 1] == '\n',
                         behind_at_end_of(&lexer->rules.behind, (Str){bytes, at})};
    const Match match = first_match(matcher, start, at);
    Expected token = {
        (int) rule_number(lexer->spec, match.rule) - 1, (int) match.length, {{-1, 0}, {-1, 0}}};

    const RuleCaptures *captures = captures_of(&lexer->captures, match.rule);
    const Str *parts =
        captures ? find_captures(matcher->arena, captures, (Str){bytes + at, match.length}) : NULL;
    for (size_t i = 0; captures && i < captures->layout.names.keys.count; i++) {
        int *capture = token.captures[str_is(captures->layout.names.keys.items[i], "y")];
        if (parts[i].bytes) {
            capture[0] = (int) (parts[i].bytes - (bytes + at));
            capture[1] = (int) parts[i].length;
        }
    }
    return token;
}

static bool matches_as_expected(Arena *arena, const Sample *sample, Str input)
{
    Matcher matcher = matcher_begin(arena, sample->lexer, input);
    for (size_t at = 0; at < input.length;) {
        const Expected expected = backtrack(sample, input, at);
        const Expected actual = simulate(&matcher, at);
        if (memcmp(&expected, &actual, sizeof expected) != 0) {
            printf("on %s at %zu:\n", quoted(arena, input), at);
            return false;
        }
        at += (size_t) expected.length;
    }
    return true;
}

static Str input_number(Arena *arena, uint32_t index, bool is_unicode)
{
    char *bytes = NEW_ARRAY(arena, char, MAX_INPUT);
    return (Str){bytes, (size_t) nth_input(index, is_unicode, bytes)};
}

static void the_simulator_agrees_with_the_backtracker(void)
{
    uint32_t looking_ahead = 0;
    uint32_t looking_behind = 0;
    uint32_t with_variants = 0;
    seed_rules(1);
    for (uint32_t round = 0; round < ROUNDS; round++) {
        Arena *arena = arena_new(test_arena);
        Sample sample;
        make_sample(arena, &sample, round % 4 == 0, round % 3 == 0);
        const uint32_t count = count_inputs(sample.is_unicode ? 4 : 5, sample.is_unicode);
        bool agrees = true;
        for (uint32_t i = 0; i < count && agrees; i++)
            agrees = matches_as_expected(arena, &sample, input_number(arena, i, sample.is_unicode));
        expect(agrees, &sample);
        looking_ahead += lexer_looks_ahead(sample.lexer);
        looking_behind += lexer_looks_behind(sample.lexer);
        with_variants += sample.lexer->spec->rules.count > RULE_COUNT;
        arena_free(arena);
    }
    CU_ASSERT(looking_ahead > ROUNDS / 2 && looking_behind > ROUNDS / 4 &&
              with_variants > ROUNDS / 40);
}

static bool has_warning(const Diagnostics *diagnostics, const char *flag, uint32_t line)
{
    for (const Diagnostic *found = diagnostics->list.items; found < END(diagnostics->list); found++)
        if (found->flag && strcmp(found->flag, flag) == 0 &&
            (!line || span_line(found->span) == line))
            return true;
    return false;
}

/* At the start of an input of up to so many letters, or after its first. */
static bool ever_wins(const Sample *sample, int rule, int letters)
{
    char bytes[MAX_INPUT];
    for (uint32_t i = 0; i < count_inputs(letters, false); i++) {
        const Str input = {bytes, (size_t) nth_input(i, false, bytes)};
        for (size_t at = 0; at < 2 && at < input.length; at++)
            if (backtrack(sample, input, at).rule == rule)
                return true;
    }
    return false;
}

/* A rule with ^ gets the benefit of the doubt, since an action can set that after any character. */
static void exactly_the_rules_that_never_win_are_hidden(void)
{
    uint32_t hidden_count = 0;
    seed_rules(2);
    for (uint32_t round = 0; round < ROUNDS; round++) {
        Arena *arena = arena_new(test_arena);
        Sample sample;
        make_sample(arena, &sample, false, round % 3 == 0);
        Diagnostics diagnostics = {.arena = arena};
        check_lexer(arena, sample.lexer, &diagnostics);
        for (int rule = 0; rule < RULE_COUNT; rule++) {
            const bool is_hidden = has_warning(&diagnostics, "hidden-rule", (uint32_t) rule + 3);
            expect(is_hidden ? !ever_wins(&sample, rule, 6)
                             : sample.rules[rule].at_line_start || ever_wins(&sample, rule, 10),
                   &sample);
            hidden_count += is_hidden;
        }
        expect(has_warning(&diagnostics, "unmatched-input", 0) == ever_wins(&sample, RULE_COUNT, 6),
               &sample);
        arena_free(arena);
    }
    CU_ASSERT(hidden_count > ROUNDS / 20);
}

static bool differ_at(const Sample *samples, Str input, size_t at)
{
    Expected tokens[SIDE_COUNT];
    for (Side side = 0; side < SIDE_COUNT; side++) {
        tokens[side] = backtrack(&samples[side], input, at);
        tokens[side].rule = tokens[side].rule == RULE_COUNT ? -1 : tokens[side].rule % 2;
    }
    return memcmp(&tokens[OLD_SIDE], &tokens[NEW_SIDE], sizeof *tokens) != 0;
}

/* Splitting is compared before captures, so a difference in those may be shorter than the example.
 */
static bool is_right(Arena *arena, const Sample *samples, const Comparison *comparison)
{
    const bool differ = comparison->verdict == VERDICT_DIFFERENT;
    const bool is_shortest = !comparison->lexers[OLD_SIDE]->captures.of_rule;
    for (uint32_t i = 0; i < count_inputs(5, false); i++) {
        const Str input = input_number(arena, i, false);
        for (size_t at = 0; at < 2 && at < input.length; at++)
            if ((!differ || (is_shortest && input.length - at < comparison->input.length)) &&
                differ_at(samples, input, at))
                return false;
    }
    if (!differ)
        return comparison->verdict == VERDICT_ALIKE;
    Text whole = {.arena = arena};
    text_add(&whole, comparison->before);
    text_add(&whole, comparison->input);
    return differ_at(samples, text_str(&whole), comparison->before.length);
}

static void comparisons_find_a_shortest_difference_or_none(void)
{
    uint32_t alike = 0;
    seed_rules(3);
    for (uint32_t round = 0; round < ROUNDS; round++) {
        Arena *arena = arena_new(test_arena);
        Sample samples[SIDE_COUNT];
        make_sample(arena, &samples[OLD_SIDE], false, round % 3 == 0);
        samples[NEW_SIDE] = samples[OLD_SIDE];
        if (round % 2) {
            make_rule(&samples[NEW_SIDE].rules[RULE_COUNT - 1], false, false);
        } else {
            samples[NEW_SIDE].rules[0] = samples[OLD_SIDE].rules[2];
            samples[NEW_SIDE].rules[2] = samples[OLD_SIDE].rules[0];
        }
        build_sample(arena, &samples[NEW_SIDE]);

        const Comparison comparison =
            compare_lexers(arena, samples[OLD_SIDE].lexer, samples[NEW_SIDE].lexer, NULL, NULL);
        const bool right = is_right(arena, samples, &comparison);
        expect(right, &samples[OLD_SIDE]);
        expect(right, &samples[NEW_SIDE]);
        alike += comparison.verdict == VERDICT_ALIKE;
        arena_free(arena);
    }
    CU_ASSERT(alike > ROUNDS / 10 && alike < ROUNDS - ROUNDS / 10);
}

static bool is_allowed_after(const Lexer *lexer, const unsigned char *bytes, size_t length)
{
    const Behind *behind = &lexer->rules.behind;
    return behind_allows(behind, behind_at_end_of(behind, (Str){(const char *) bytes, length}),
                         lexer->spec->rules.items[0].pattern.alternatives.items);
}

static void look_behind_knows_every_code_point_and_nothing_else(void)
{
    static const char *const malformed[] = {"\x80",
                                            "\xC3",
                                            "\xC1\xBF",
                                            "a\xA9",
                                            "\xC3\xA9\xA9",
                                            "\xE2\x82",
                                            "\xE0\x9F\xBF",
                                            "\xED\xA0\x80",
                                            "\xF0\x9F\x98",
                                            "\xF0\x8F\xBF\xBF",
                                            "\xF4\x90\x80\x80",
                                            "\xF0\x9F\x98\x80\x80"};
    const Lexer *lexer =
        &build_text("%option unicode\n%%\n(?<=[^b\\u00C0\\u07FF-\\u0801\\u{10000}])a\n",
                    (Options){0})
             ->lexer;
    uint32_t wrong = 0;
    for (CodePoint c = 0; c <= LAST_CODE_POINT; c++) {
        unsigned char bytes[UTF8_MAX_LENGTH];
        const bool is_out = c == 'b' || c == 0xC0 || (c >= 0x7FF && c <= 0x801) || c == 0x10000 ||
                            (c >= FIRST_SURROGATE && c <= LAST_SURROGATE);
        const size_t length = utf8_encode(c, bytes);
        wrong += is_allowed_after(lexer, bytes, length) == is_out;
    }
    CU_ASSERT_EQUAL(wrong, 0);
    for (size_t i = 0; i < COUNT_OF(malformed); i++)
        CU_ASSERT(
            !is_allowed_after(lexer, (const unsigned char *) malformed[i], strlen(malformed[i])));
}

const UnitTest unit_tests[] = {
    UNIT_TEST(look_behind_knows_every_code_point_and_nothing_else),
    UNIT_TEST(the_simulator_agrees_with_the_backtracker),
    LONG_TEST(exactly_the_rules_that_never_win_are_hidden),
    UNIT_TEST(comparisons_find_a_shortest_difference_or_none),
    {0},
};
