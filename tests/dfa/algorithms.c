/* The minimizers and the equivalence test against each other, on seeded random DFAs. */
#include "automata/difference.h"
#include "automata/minimal.h"
#include "base/limits.h"
#include "tests/unit/unit.h"

#include <string.h>

enum { TRIALS = 300, MAX_STATES = 12 };

static Automaton random_dfa(void)
{
    const uint32_t count = 1 + random_below(MAX_STATES);
    const uint32_t symbol_count = 1 + random_below(3);
    const Str *names = numbers_as_names(test_arena, MAX_STATES);
    Draft draft = draft_begin(test_arena);
    draft.start = 0;
    for (StateId state = 0; state < count; state++) {
        draft_add_state(&draft, names[state]);
        LAST(draft.labels) = random_below(4) == 0;
        for (uint32_t i = 0; i < symbol_count; i++)
            if (random_below(8))
                draft_add_transition(&draft, state, intern(&draft.symbols, names[i]),
                                     random_below(count));
    }
    return draft_finish(test_arena, &draft);
}

static void the_minimizers_agree(void)
{
    const Budget budget = {.max_states = DEFAULT_MAX_STATES};
    for (int trial = 0; trial < TRIALS; trial++) {
        Automaton pair[2] = {random_dfa()};
        Minimal results[3];
        for (Minimizer minimizer = MINIMIZE_HOPCROFT; minimizer <= MINIMIZE_TABLE; minimizer++) {
            CU_ASSERT(
                automaton_minimize(test_arena, pair, minimizer, &budget, &results[minimizer]));
            CU_ASSERT(!memcmp(results[0].state_of, results[minimizer].state_of,
                              pair[0].graph.state_count * sizeof(StateId)));
        }
        Difference difference;
        pair[1] = results[0].automaton;
        CU_ASSERT(automata_difference(test_arena, pair, &budget, &difference) && !difference.found);
    }
}

typedef struct {
    Observer base;
    const Automaton *automaton;
    uint32_t marks;
} Checker;

static void check_mark(Observer *observer, StateId p, StateId q, uint32_t round)
{
    Checker *checker = (Checker *) observer;
    const Difference difference = states_difference(test_arena, checker->automaton, p, q);
    CU_ASSERT_EQUAL(difference.quoted.length, round + strlen("\"\""));
    checker->marks++;
}

static void a_pair_is_marked_in_the_round_of_its_shortest_string(void)
{
    const Budget budget = {.max_states = DEFAULT_MAX_STATES};
    for (int trial = 0; trial < TRIALS; trial++) {
        Automaton dfa = random_dfa();
        Checker checker = {{.mark = check_mark}, &dfa, 0};
        StateId block_of[MAX_STATES + 1];
        CU_ASSERT(automaton_complete(test_arena, &dfa, str_of("dead"), &budget));
        dfa_partition(test_arena, &dfa.graph, MINIMIZE_TABLE, block_of, &checker.base);

        uint32_t distinct_pairs = 0;
        for (StateId p = 0; p < dfa.graph.state_count; p++)
            for (StateId q = 0; q < p; q++)
                distinct_pairs += states_difference(test_arena, &dfa, p, q).found;
        CU_ASSERT_EQUAL(checker.marks, distinct_pairs);
    }
}

const UnitTest unit_tests[] = {
    UNIT_TEST(the_minimizers_agree),
    UNIT_TEST(a_pair_is_marked_in_the_round_of_its_shortest_string),
    {0},
};
