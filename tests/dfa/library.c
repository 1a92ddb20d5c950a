/* libminlex through its header. The linker sends the library's allocations here, so each can fail.
 */
#include "library/minlex.h"
#include "tests/unit/unit.h"

#include <string.h>

void *__real_malloc(size_t size);
void *__real_calloc(size_t count, size_t size);
void *__real_realloc(void *memory, size_t size);
void __real_free(void *memory);

static long until_failure = -1;
static long outstanding;

void *__wrap_malloc(size_t size)
{
    void *memory = until_failure-- == 0 ? NULL : __real_malloc(size);
    outstanding += memory != NULL;
    return memory;
}

void *__wrap_calloc(size_t count, size_t size)
{
    void *memory = until_failure-- == 0 ? NULL : __real_calloc(count, size);
    outstanding += memory != NULL;
    return memory;
}

void *__wrap_realloc(void *memory, size_t size)
{
    return until_failure-- == 0 ? NULL : __real_realloc(memory, size);
}

void __wrap_free(void *memory)
{
    outstanding -= memory != NULL;
    __real_free(memory);
}

static const char spec[] = "%%\n[a-z]+ return 1;\n";

/* [ab]*ab, with an empty move. */
static minlex_automaton *small_nfa(minlex_context *context)
{
    static const int labels[] = {0, 0, 0, 1};
    static const minlex_transition transitions[] = {
        {0, "a", 0}, {0, "b", 0}, {0, NULL, 1}, {1, "a", 2}, {2, "b", 3}};
    return minlex_from_transitions(context, labels, 4, transitions, COUNT_OF(transitions));
}

static minlex_automaton *pattern(minlex_context *context, const char *text, int label)
{
    return minlex_from_patterns(context, &(minlex_pattern){text, label}, 1);
}

static void results_outlive_their_operands(void)
{
    minlex_context *context = minlex_context_new(0);
    minlex_automaton *nfa = small_nfa(context);
    CU_ASSERT_EQUAL(minlex_state_count(nfa), 4);
    CU_ASSERT_EQUAL(minlex_transition_count(nfa), 5);

    minlex_automaton *dfa = minlex_determinize(context, nfa);
    minlex_automaton_free(nfa);
    minlex_automaton *minimal = minlex_minimize(context, dfa);
    minlex_automaton_free(dfa);
    CU_ASSERT_EQUAL(minlex_state_count(minimal), 3);
    CU_ASSERT_EQUAL(minlex_transition_count(minimal), 6);
    CU_ASSERT_EQUAL(minlex_equivalent(context, minimal, pattern(context, "[ab]*ab", 1), NULL), 1);
    const minlex_automaton *operated = pattern(context, "((?until:ab)*){&}([ab]*){-}\"\"", 1);
    CU_ASSERT_EQUAL(minlex_equivalent(context, minimal, operated, NULL), 1);
    minlex_context_free(context);
}

static void labels_stay_apart(void)
{
    static const minlex_pattern patterns[] = {{"if", 2000000000}, {"[fi]+", 7}};
    minlex_context *context = minlex_context_new(0);
    const minlex_automaton *tokens = minlex_from_patterns(context, patterns, 2);
    const char *witness;

    CU_ASSERT_EQUAL(minlex_state_count(minlex_minimize(context, tokens)), 4);
    CU_ASSERT_EQUAL(minlex_equivalent(context, tokens, pattern(context, "[fi]+", 7), &witness), 0);
    CU_ASSERT_STRING_EQUAL(witness, "\"if\"");
    minlex_context_free(context);
}

static void the_empty_language_is_an_automaton_too(void)
{
    minlex_context *context = minlex_context_new(0);
    const minlex_automaton *none = minlex_minimize(context, minlex_from_patterns(context, NULL, 0));
    const char *witness;
    CU_ASSERT_PTR_NOT_NULL(minlex_minimize(context, none));
    CU_ASSERT_EQUAL(minlex_state_count(none), 0);
    CU_ASSERT_EQUAL(minlex_equivalent(context, none, small_nfa(context), &witness), 0);
    CU_ASSERT_STRING_EQUAL(witness, "\"ab\"");
    minlex_context_free(context);
}

static void expect_failure(const minlex_context *context, const void *result, minlex_status status,
                           const char *message)
{
    CU_ASSERT_PTR_NULL(result);
    CU_ASSERT_EQUAL(minlex_last_status(context), status);
    CU_ASSERT_PTR_NOT_NULL(strstr(minlex_message(context), message));
}

static void failures_say_why(void)
{
    minlex_context *c = minlex_context_new(100);
    expect_failure(c, minlex_minimize(c, NULL), MINLEX_INVALID, "NULL");
    expect_failure(c, minlex_minimize(c, pattern(c, "a(", 1)), MINLEX_INVALID, "<pattern 0>:1:");
    expect_failure(c, pattern(c, "[ab]*a[ab]{9}", 1), MINLEX_TOO_LARGE, "more than 100 states");
    expect_failure(c, pattern(c, "a", 0), MINLEX_INVALID, "positive label");
    expect_failure(c, minlex_from_transitions(c, (int[]){1}, 1, &(minlex_transition){0, "a", 1}, 1),
                   MINLEX_INVALID, "transition 0 names state 1");
    expect_failure(c, minlex_emit_matcher(c, small_nfa(c), "1x"), MINLEX_INVALID, "'1x'");
    expect_failure(c, minlex_generate_scanner(c, "x.l", "%%\n{no} ;\n", 10, NULL), MINLEX_INVALID,
                   "x.l:2:");
    expect_failure(c, minlex_generate_scanner(c, "x.l", "%include \"a\"\n%%\n", 16, NULL),
                   MINLEX_INVALID, "%include is not available");

    const char *const slice = "%option slice\n%%\na return yyleng;\n";
    expect_failure(c, minlex_generate_scanner(c, "x.l", slice, strlen(slice), NULL), MINLEX_INVALID,
                   "use yylexeme.length");
    const char *const without_action = minlex_generate_scanner(c, "x.l", slice, 18, NULL);
    CU_ASSERT(without_action && strstr(without_action, "void yyslice_init("));

    size_t length;
    const char *scanner = minlex_generate_scanner(c, "x.l", spec, strlen(spec), &length);
    CU_ASSERT(scanner && strlen(scanner) == length && strstr(scanner, "#line 2 \"x.l\""));
    CU_ASSERT_EQUAL(minlex_last_status(c), MINLEX_OK);
    minlex_context_free(c);
}

static bool work_on_automata(minlex_context *context)
{
    const minlex_automaton *dfa = minlex_determinize(context, small_nfa(context));
    const minlex_automaton *minimal = minlex_minimize(context, dfa);
    const char *witness;
    return minimal &&
           minlex_equivalent(context, minimal, pattern(context, "a*b", 1), &witness) == 0 &&
           strcmp(witness, "\"b\"") == 0 && minlex_emit_matcher(context, minimal, NULL);
}

static bool work_on_a_spec(minlex_context *context)
{
    return minlex_generate_scanner(context, NULL, spec, strlen(spec), NULL);
}

static void fail_each_allocation(bool (*work)(minlex_context *))
{
    long failures = 0;
    for (bool failed = true; failed; failures++) {
        const long before = outstanding;
        until_failure = failures;
        minlex_context *context = minlex_context_new(0);
        const bool worked = work(context);
        failed = until_failure < 0;
        until_failure = -1;

        CU_ASSERT_EQUAL(worked, !failed);
        CU_ASSERT_EQUAL(minlex_last_status(context), failed ? MINLEX_NO_MEMORY : MINLEX_OK);
        CU_ASSERT(!context || minlex_state_count(small_nfa(context)) == 4);
        minlex_context_free(context);
        CU_ASSERT_EQUAL(outstanding, before);
    }
    CU_ASSERT(failures > 10);
}

static void any_allocation_may_fail(void)
{
    fail_each_allocation(work_on_automata);
    fail_each_allocation(work_on_a_spec);
}

const UnitTest unit_tests[] = {
    UNIT_TEST(results_outlive_their_operands),
    UNIT_TEST(labels_stay_apart),
    UNIT_TEST(the_empty_language_is_an_automaton_too),
    UNIT_TEST(failures_say_why),
    UNIT_TEST(any_allocation_may_fail),
    {0},
};
