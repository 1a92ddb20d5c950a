/* The plan for lanes: which actions become data, that the loop splits text as the automaton does,
 * and that it recovers from a wrong guess. */
#include "lanes/lanes.h"
#include "specs.h"
#include "unit.h"

#include <string.h>

typedef struct {
    const Lexer *lexer;
    const Vocabulary *vocabulary;
    Lanes lanes;
} Subject;

static Subject subject_of(const char *text)
{
    const Build *build = build_text(text, (Options){.slice = true, .fast_tables = true});
    return (Subject){&build->lexer, &build->encoding.vocabulary, build->plan.lanes};
}

/* An array that is left out has only zeros. */
static uint32_t cell(const Subject *subject, const char *name, size_t index)
{
    const Tables *tables = &subject->lanes.loop.tables;
    for (const Table *table = tables->arrays.items; table < END(tables->arrays); table++)
        if (strcmp(table->name, name) == 0)
            return table->values[index];
    return 0;
}

static uint32_t constant_of(const Subject *subject, const char *name)
{
    const Constant *constant = subject->lanes.loop.tables.constants.items;
    while (strcmp(constant->name, name) != 0)
        constant++;
    return constant->value;
}

static uint32_t step(const Subject *subject, uint32_t state, char byte)
{
    const unsigned char code = (unsigned char) byte;
    if (constant_of(subject, "YYM_LANES_HAVE_ROWS"))
        return cell(subject, "rows", state * BYTE_COUNT + code) / BYTE_COUNT;
    return cell(subject, "next", state + cell(subject, "column", code));
}

static uint32_t run(const Subject *subject, const char *text)
{
    uint32_t state = cell(subject, "start", 0);
    while (*text)
        state = step(subject, state, *text++);
    return state;
}

/* What the loop makes of a token that ends in `state`. */
static Yield yield_of(const Subject *subject, uint32_t state, Str token)
{
    const EncodedLoop *loop = &subject->lanes.loop;
    const uint32_t lexicon = cell(subject, "lexicon", state);
    if (!lexicon)
        return loop->yields.items[state];
    const Label label = look_up_keyword(&subject->vocabulary->keywords, lexicon - 1, token);
    return loop->yields.items[loop->state_count + label];
}

static const char *describe(const Lanes *lanes, Yield yield)
{
    if (yield < YIELD_FIRST_BYTE)
        return yield == YIELD_SKIP ? "skip" : "defer";
    if (yield < FIRST_CONSTANT_YIELD)
        return format(test_arena, "byte %c", (char) (yield - YIELD_FIRST_BYTE));
    return str_to_c(test_arena, lanes->constants.items[yield - FIRST_CONSTANT_YIELD]);
}

static const char *outcome_of(const Subject *subject, const char *token)
{
    return describe(&subject->lanes, yield_of(subject, run(subject, token), str_of(token)));
}

static void plain_actions_become_data(void)
{
    static const char *const cases[][2] = {
        {"{ /* nothing */ }", "skip"},
        {"BEGIN(X);", "skip"},
        {"{ BEGIN X; return (A); }", "A"},
        {"return '+';", "'+'"},
        {"return 0x10;", "0x10"},
        {"return yylexeme.text[0];", "byte a"},
        {"return yylexeme.text[1];", "defer"},
        {"return A + 1;", "defer"},
        {"return f(A);", "defer"},
        {"return yyextra;", "defer"},
        {"return __LINE__;", "defer"},
        {"BEGIN(saved);", "defer"},
        {"{ BEGIN(X); f(); }", "defer"},
        {"{ return A; BEGIN(X); }", "defer"},
        {"if (c) return A;", "defer"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const Subject subject =
            subject_of(format(test_arena, "%%x X\n%%%%\na %s\nb return 1;\n", cases[i][0]));
        CU_ASSERT_STRING_EQUAL(outcome_of(&subject, "a"), cases[i][1]);
    }
}

static void only_short_ascii_tokens_return_their_byte(void)
{
    const Subject subject = subject_of("%%\n[-+]=?|\\xE9 return *yylexeme.text;\n");
    CU_ASSERT_STRING_EQUAL(outcome_of(&subject, "+"), "byte +");
    CU_ASSERT_STRING_EQUAL(outcome_of(&subject, "+-"), "byte -");
    CU_ASSERT_STRING_EQUAL(outcome_of(&subject, "+="), "defer");
    CU_ASSERT_STRING_EQUAL(outcome_of(&subject, "\xE9"), "defer");
}

static void names_that_an_action_may_declare_are_deferred(void)
{
    const Subject subject = subject_of("%%\na return A;\nb f(); enum { A }; return B;\n"
                                       "c return A;\nd return B;\ne g();\n");
    CU_ASSERT_STRING_EQUAL(outcome_of(&subject, "a"), "A");
    CU_ASSERT_STRING_EQUAL(outcome_of(&subject, "c"), "defer");
    CU_ASSERT_STRING_EQUAL(outcome_of(&subject, "d"), "B");
    CU_ASSERT_EQUAL_FATAL(subject.lanes.assumed_no_macros.count, 3);
    CU_ASSERT(str_is(subject.lanes.assumed_no_macros.items[0], "f"));
}

static void obstacles_are_named(void)
{
    CU_ASSERT_EQUAL(subject_of("%%\na(?!b) return 1;\n").lanes.verdict, LANES_LOOK_AROUND);
    CU_ASSERT_EQUAL(subject_of("%%\n(?<!b)a return 1;\n").lanes.verdict, LANES_LOOK_AROUND);
    CU_ASSERT_EQUAL(subject_of("%%\na f();\nb ;\n").lanes.verdict, LANES_NO_RETURNS);
    CU_ASSERT_EQUAL(subject_of("%%\n  calls++;\na return 1;\n").lanes.verdict, LANES_PROLOGUE);
    CU_ASSERT_EQUAL(subject_of("%%\n  /* none */\na return 1;\n").lanes.verdict, LANES_PLANNED);
    CU_ASSERT_EQUAL(subject_of("%%\na return A;\nb {\n#undef A\n}\n").lanes.verdict,
                    LANES_IN_CONTEXT);
    CU_ASSERT_EQUAL(
        subject_of("%{\n#define YY_USER_ACTION n++;\n%}\n%%\na return 1;\n").lanes.verdict,
        LANES_HOOKED);
    CU_ASSERT_EQUAL(subject_of("%%\n[ab]*a[ab]{15} return 1;\n").lanes.verdict, LANES_TOO_LARGE);
}

/* random_spec's rules, where those that returned 2 also begin a condition. */
static const char *random_spec_with_begins(void)
{
    static const char *const begins[] = {"BEGIN(X);", "BEGIN(S); return 2;",
                                         "BEGIN(INITIAL); return 3;"};
    Text text = {.arena = test_arena};
    const char *rest = random_spec();
    for (const char *found; (found = strstr(rest, "return 2;")); rest = strchr(found, '\n')) {
        text_add(&text, str_between(rest, found));
        text_puts(&text, begins[random_below(COUNT_OF(begins))]);
    }
    text_puts(&text, rest);
    return text.bytes;
}

/* The longest match at the start of `text`, from the automaton that keeps all rules apart. */
static size_t longest_match(const Lexer *lexer, Start start, Str text, RuleId *rule)
{
    const ByteDfa *exact = &lexer->exact;
    StateId state =
        exact->dfa.starts[start_index(&lexer->rules, start.condition, start.at_line_start)];
    size_t length = 0;
    for (size_t i = 0; i < text.length; i++) {
        state = byte_dfa_step(exact, state, (unsigned char) text.bytes[i]);
        if (label_or_none(&exact->dfa, state) != NO_LABEL) {
            length = i + 1;
            *rule = lexer_winner(lexer, exact->dfa.labels[state]);
        }
    }
    return length;
}

/* Runs the loop up to its first deferred token, and returns how many came before. */
static size_t check_run(const Subject *subject, Start start, Str text)
{
    const Lexer *lexer = subject->lexer;
    const PlainActions actions = find_plain_actions(test_arena, &lexer->code);
    const uint32_t entry = start_index(&lexer->rules, start.condition, start.at_line_start);
    uint32_t state = step(subject, cell(subject, "start", entry), text.bytes[0]);
    size_t count = 0;
    for (size_t from = 0, to = 1; to < text.length; to++) {
        const uint32_t last = state;
        state = step(subject, state, text.bytes[to]);
        if (state < constant_of(subject, "YYM_FIRST_STARTER"))
            continue;
        const Yield yield = yield_of(subject, last, (Str){text.bytes + from, to - from});
        if (yield == YIELD_DEFER)
            break;

        RuleId rule = 0;
        CU_ASSERT_EQUAL_FATAL(longest_match(lexer, start, str_after(text, from), &rule), to - from);
        const PlainAction *action = &actions.of[lexer->spec->rules.items[rule].action];
        start = (Start){action->begins == NO_BEGIN ? start.condition : action->begins,
                        text.bytes[to - 1] == '\n', 0};
        CU_ASSERT(action->is_plain && !lexer->spec->rules.items[rule].pattern.context);
        CU_ASSERT_EQUAL(yield == YIELD_SKIP, action->returning == RETURNS_NOTHING);
        if (yield != YIELD_SKIP) {
            CU_ASSERT(str_is(action->value, describe(&subject->lanes, yield)));
            CU_ASSERT_EQUAL(cell(subject, "condition", last), start.condition);
        }
        from = to;
        count++;
    }
    return count;
}

static void the_loop_splits_text_as_the_automaton_does(void)
{
    size_t tokens = 0;
    for (unsigned round = 0; round < rounds(400); round++) {
        const Subject subject = subject_of(random_spec_with_begins());
        if (subject.lanes.verdict != LANES_PLANNED)
            continue;
        CU_ASSERT(subject.lanes.minimal.bytes <= subject.lanes.unminimized.bytes);
        for (unsigned i = 0; i < 50; i++) {
            char text[24];
            for (size_t at = 0; at < sizeof text; at++)
                text[at] = RANDOM_ALPHABET[random_below(sizeof RANDOM_ALPHABET)];
            tokens += check_run(&subject, (Start){random_below(3), random_below(2), 0},
                                (Str){text, sizeof text});
        }
    }
    CU_ASSERT(tokens > rounds(2000));
}

static void many_keywords_are_looked_up(void)
{
    Text spec = {.arena = test_arena};
    Text text = {.arena = test_arena};
    text_puts(&spec, "%x X\n%%\nbegin BEGIN(X); return 1;\n");
    for (unsigned id = 0; id < 600; id++) {
        char word[9] = {0};
        for (size_t i = 0; i + 1 < sizeof word; i++)
            word[i] = (char) ('a' + random_below(26));
        text_printf(&spec, "%s return K%u;\n", word, id);
        text_printf(&text, "%s %.7s ", word, word);
    }
    text_puts(&spec, "[a-z]+ return WORD;\n\" \" ;\n");

    const Subject subject = subject_of(spec.bytes);
    CU_ASSERT_FATAL(subject.lanes.looks_up_keywords);
    CU_ASSERT(subject.lanes.minimal.states < 10);
    CU_ASSERT_EQUAL(check_run(&subject, (Start){0, true, 0}, text_str(&text)), 4 * 600 - 1);
    CU_ASSERT_STRING_EQUAL(outcome_of(&subject, "begin"), "defer");
}

/* Whether a lane that begins at `right` is in the true state once both have been read. */
static bool recovers(const Subject *subject, const char *left, const char *right)
{
    return run(subject, format(test_arena, "%s%s", left, right)) == run(subject, right);
}

static void a_newline_turns_a_lane_round(void)
{
    const Subject subject = subject_of("%x TEXT\n%%\n[a-z]+ return 1;\n[ \\n] ;\n"
                                       "'[^']*' return 2;\n"
                                       "\"{\"[^}]*\"}\" return 3;\n"
                                       "``` BEGIN(TEXT);\n<TEXT>[^`]+ ;\n"
                                       "<TEXT>``` BEGIN(INITIAL); return 4;\n");
    CU_ASSERT(!recovers(&subject, "'in", "side' word"));
    CU_ASSERT(recovers(&subject, "'in", "side' word\nword"));
    CU_ASSERT(recovers(&subject, "```in", "side```\nword"));
    CU_ASSERT_STRING_NOT_EQUAL(outcome_of(&subject, "'a\nb'"), "2");
    /* Text that does not end with what opens it needs no help. */
    CU_ASSERT_STRING_EQUAL(outcome_of(&subject, "{a\nb}"), "3");
}

static void a_stray_letter_turns_a_lane_round(void)
{
    const char *const rules = "%%\n[:,] return 1;\n'[^'\\n]*' return 2;\n";
    const Subject wordless = subject_of(format(test_arena, "%s. return 3;\n", rules));
    CU_ASSERT(recovers(&wordless, "'k", "ey':'value',"));
    CU_ASSERT(recovers(&wordless, "'key", "':'value',"));

    const Subject skipping = subject_of(format(test_arena, "%s. ;\n", rules));
    CU_ASSERT_STRING_EQUAL(outcome_of(&skipping, ",a"), "skip");
}

const UnitTest unit_tests[] = {
    UNIT_TEST(plain_actions_become_data),
    UNIT_TEST(only_short_ascii_tokens_return_their_byte),
    UNIT_TEST(names_that_an_action_may_declare_are_deferred),
    UNIT_TEST(obstacles_are_named),
    UNIT_TEST(the_loop_splits_text_as_the_automaton_does),
    UNIT_TEST(many_keywords_are_looked_up),
    UNIT_TEST(a_newline_turns_a_lane_round),
    UNIT_TEST(a_stray_letter_turns_a_lane_round),
    {0},
};
