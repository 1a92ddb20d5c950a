#include "plan/encoding.h"

#include "plan/exits.h"
#include "plan/look_around.h"
#include "plan/scanner_tables.h"
#include "shortcuts/estimates.h"

/* In bytes of code. */
enum { DEFAULT_BUDGET = 2500, LEAST_FAST_BUDGET = 3500, MOST_FAST_BUDGET = 14000 };

/* Fast mode may spend what a table of one byte for each state and class would take. */
static size_t budget_for(const Options *options, const ByteDfa *automaton)
{
    const size_t cells = (size_t) automaton->dfa.state_count * automaton->classes.count;
    if (!options->fast_tables)
        return DEFAULT_BUDGET;
    return cells < LEAST_FAST_BUDGET  ? LEAST_FAST_BUDGET
           : cells < MOST_FAST_BUDGET ? cells
                                      : MOST_FAST_BUDGET;
}

static const double *weigh_starts(Arena *arena, const RuleNfa *rules)
{
    const uint32_t others = start_at(rules, rules->scanning_start_count - 1).condition;
    double *weights = NEW_ARRAY(arena, double, rules->scanning_start_count);
    for (uint32_t i = 0; i < rules->scanning_start_count; i++) {
        const Start start = start_at(rules, i);
        weights[i] = (start.condition == 0 ? 1 : OTHER_CONDITIONS_WEIGHT / (double) (others + 1)) *
                     (start.at_line_start ? LINE_START_WEIGHT : 1) / rules->behind.count;
    }
    return weights;
}

static const double *weigh_inlining(Arena *arena, const Lexer *lexer, Label limit)
{
    double *gains = NEW_ARRAY(arena, double, limit);
    for (Label label = 1; label < limit; label++)
        gains[label] = gain_of_jump(lexer, label);
    return gains;
}

Encoding encode_scanner(Arena *arena, const Lexer *lexer, const ByteDfa *automaton)
{
    const uint32_t start_count = lexer->rules.scanning_start_count;
    Vocabulary vocabulary = find_vocabulary(arena, automaton, start_count);
    const CaseId *at_end = NULL;
    if (lexer_looks_ahead(lexer))
        at_end = carry_cases_at_end(arena, lexer, automaton, &vocabulary.automaton);
    if (lexer_looks_ahead(lexer) && !at_end) { /* some word is special only at the end */
        vocabulary = find_vocabulary(arena, automaton, 0);
        at_end = carry_cases_at_end(arena, lexer, automaton, &vocabulary.automaton);
    }

    const ShortcutRequest request = {
        budget_for(&lexer->spec->options, automaton),
        lexer->spec->options.fast_tables ? FAST_LEAST_WORTH : DEFAULT_LEAST_WORTH, start_count,
        weigh_starts(arena, &lexer->rules), weigh_inlining(arena, lexer, vocabulary.first_marker)};
    return (Encoding){vocabulary, scanner_tables(arena, lexer, &vocabulary, at_end),
                      plan_shortcuts(arena, &vocabulary, &request)};
}
