/* Random rule sets against a backtracking matcher, and the minimizers against each other. */
#include "specs.h"
#include "unit.h"

#include "lexer/look_ahead.h"

#include <string.h>

enum { SPEC_COUNT = 300, TEXT_COUNT = 40, MAX_LENGTH = 9 };

typedef uint32_t Positions; /* a bit for each offset in the text */

/* Where matches can end that begin at any of the positions. */
static Positions advance(const Regex *regex, const char *text, Positions from)
{
    Positions to = 0;
    switch (regex->kind) {
    case REGEX_MACHINE: /* operators_test.c has these */
        break;
    case REGEX_EMPTY:
        return from;
    case REGEX_BYTES:
        for (unsigned i = 0; text[i]; i++)
            if (from >> i & 1 && byte_set_has(&regex->bytes, (unsigned char) text[i]))
                to |= 2U << i;
        return to;
    case REGEX_CONCAT:
        return advance(regex->right, text, advance(regex->left, text, from));
    case REGEX_EITHER:
        return advance(regex->left, text, from) | advance(regex->right, text, from);
    case REGEX_REPEAT:
        for (uint32_t count = 0; count <= regex->max && count <= regex->min + MAX_LENGTH; count++) {
            to |= count >= regex->min ? from : 0;
            from = advance(regex->body, text, from);
        }
    }
    return to;
}

/* The case of the first rule that matches the first `length` bytes, or 0. */
static CaseId expected_case(const Lexer *lexer, ConditionId condition, bool at_line_start,
                            const char *text, unsigned length)
{
    const Spec *spec = lexer->spec;
    for (RuleId id = 0; id < spec->rules.count; id++) {
        const Pattern *pattern = &spec->rules.items[id].pattern;
        Positions ends = advance(pattern->head, text, 1);
        if (pattern->context)
            ends = advance(pattern->context, text, ends);
        if (ends >> length & 1 && rule_is_active(spec, &spec->rules.items[id], condition) &&
            (at_line_start || !pattern->at_line_start))
            return lexer->dispatch.case_of[id];
    }
    return length == 1 ? lexer->dispatch.case_of[spec_default_rule(spec)] : 0;
}

static CaseId actual_case(const ByteDfa *automaton, uint32_t start, const char *text,
                          unsigned length)
{
    StateId state = automaton->dfa.starts[start];
    for (unsigned i = 0; i < length; i++)
        state = byte_dfa_step(automaton, state, (unsigned char) text[i]);
    return state == NO_STATE ? 0 : automaton->dfa.labels[state];
}

static void check_on_random_text(const Lexer *lexer)
{
    const ConditionId condition = random_below(3);
    const bool at_line_start = random_below(2);
    const uint32_t start = start_index(&lexer->rules, condition, at_line_start);
    const CaseId *leader = lexer->dispatch.leader;
    char text[MAX_LENGTH + 1] = "";
    for (unsigned i = 0; i < MAX_LENGTH; i++)
        text[i] = RANDOM_ALPHABET[random_below(sizeof RANDOM_ALPHABET - 1)];

    for (unsigned length = 0; length <= MAX_LENGTH; length++) {
        const CaseId expected = expected_case(lexer, condition, at_line_start, text, length);
        CU_ASSERT_EQUAL(actual_case(&lexer->unminimized, start, text, length), expected);
        CU_ASSERT_EQUAL(actual_case(&lexer->exact, start, text, length), expected);
        CU_ASSERT_EQUAL(leader[actual_case(&lexer->merged, start, text, length)], leader[expected]);
    }
}

static void automata_agree_with_a_backtracker(void)
{
    for (uint32_t i = 0; i < rounds(SPEC_COUNT); i++) {
        const Build *build = build_text(random_spec(), (Options){0});
        for (int j = 0; j < TEXT_COUNT; j++)
            check_on_random_text(&build->lexer);
    }
}

static void minimizers_give_the_same_scanner(void)
{
    uint32_t shrunk = 0;
    for (uint32_t i = 0; i < rounds(SPEC_COUNT); i++) {
        const char *spec = random_spec();
        const Build *build = build_text(spec, (Options){.minimize = USE_HOPCROFT});
        CU_ASSERT(
            str_equal(build->scanner, build_text(spec, (Options){.minimize = USE_MOORE})->scanner));
        CU_ASSERT(str_equal(build->scanner,
                            build_text(spec, (Options){.minimize = USE_TABLE_FILLING})->scanner));
        shrunk += build->lexer.exact.dfa.state_count < build->lexer.unminimized.dfa.state_count;
    }
    CU_ASSERT(shrunk > rounds(SPEC_COUNT) / 4);
}

static const Lexer *lexer_of(const char *text)
{
    return &build_text(text, (Options){0})->lexer;
}

static void sizes_are_those_worked_out_by_hand(void)
{
    /* A start, the default rule, after a or c, and after b. The classes are [ac], b and the rest.
     */
    const Lexer *lexer = lexer_of("%%\nab|cb f();\n");
    CU_ASSERT_EQUAL(lexer->unminimized.dfa.state_count, 5);
    CU_ASSERT_EQUAL(lexer->exact.dfa.state_count, 4);
    CU_ASSERT_EQUAL(lexer->unminimized.classes.count, 4);
    CU_ASSERT_EQUAL(lexer->exact.classes.count, 3);
    /* No state is left of a rule that cannot match. */
    CU_ASSERT_EQUAL(lexer_of("%%\nabc[a]{-}[a] f();\n")->exact.dfa.state_count, 2);
}

static bool merges(const char *declarations, const char *first, const char *second)
{
    return lexer_has_merged(
        lexer_of(format(test_arena, "%s\n%%%%\nab %s\ncd %s\n", declarations, first, second)));
}

static void rules_merge_only_where_nobody_can_tell(void)
{
    CU_ASSERT(merges("", "|", "f();"));
    CU_ASSERT(merges("", "", "{ /* nothing */ ; }"));
    CU_ASSERT(merges("", "return -1;", "{ return - 1; } // the same"));
    CU_ASSERT(merges("", "return yytext[0];", "return yytext[0];"));
    CU_ASSERT_FALSE(merges("", "return A;", "return B;"));
    CU_ASSERT_FALSE(merges("", "{ static int n; f(n++); }", "{ static int n; f(n++); }"));
    CU_ASSERT_FALSE(merges("", "return f(1);", "return f(1);"));
    CU_ASSERT_FALSE(merges("", "return __LINE__;", "return __LINE__;"));
    CU_ASSERT_FALSE(merges(" #define HERE __LINE__", "return HERE;", "return HERE;"));
    CU_ASSERT_FALSE(merges("", "return A;\n%{\n#undef A\n%}", "return A;"));
    CU_ASSERT_FALSE(merges(" #define YY_USER_ACTION count();", "|", "f();"));
    CU_ASSERT_FALSE(merges("", "|", "f(yy_act);"));
    CU_ASSERT_FALSE(merges("", "|", "REJECT;"));
    CU_ASSERT_FALSE(merges("%option debug", "|", "f();"));
    CU_ASSERT_FALSE(merges("%option no-merge-rules", "|", "f();"));
}

static bool looks_ahead_without_bound(const char *text)
{
    const Lexer *lexer = lexer_of(text);
    const Dfa *dfa = &lexer->exact.dfa;
    const bool *backs_up = find_backing_up(test_arena, dfa, lexer->rules.scanning_start_count);
    return any_state(dfa, find_unbounded_look_ahead(test_arena, dfa, backs_up));
}

static void unbounded_look_ahead_is_found(void)
{
    CU_ASSERT(looks_ahead_without_bound("%%\n(ab)+c f();\n"));
    CU_ASSERT_FALSE(looks_ahead_without_bound("%%\n(ab)+ f();\na{1,50}c g();\n"));
}

const UnitTest unit_tests[] = {
    UNIT_TEST(automata_agree_with_a_backtracker),
    UNIT_TEST(minimizers_give_the_same_scanner),
    UNIT_TEST(sizes_are_those_worked_out_by_hand),
    UNIT_TEST(rules_merge_only_where_nobody_can_tell),
    UNIT_TEST(unbounded_look_ahead_is_found),
    {0},
};
