#include "lexer/columns.h"

#include "automata/quotient.h"

size_t column_after(const Options *options, size_t column, unsigned char byte)
{
    if (byte == '\n')
        return 1;
    if (byte == '\t' && options->tab_size)
        return column + options->tab_size - (column - 1) % options->tab_size;
    return options->unicode && (byte & 0xC0) == 0x80 ? column : column + 1;
}

/* By state: whether some text with a special byte leads to it. */
static const bool *find_states_to_count(Arena *arena, const ByteDfa *automaton,
                                        const Options *options)
{
    const Dfa *dfa = &automaton->dfa;
    bool is_special[BYTE_COUNT] = {false};
    for (unsigned byte = 0; byte < BYTE_COUNT; byte++)
        if (column_after(options, 1, (unsigned char) byte) != 2)
            is_special[automaton->classes.of_byte[byte]] = true;

    U32Array entered = {0};
    for (uint32_t i = 0; i < dfa_edge_count(dfa); i++)
        if (is_special[dfa->edges[i].symbol])
            PUSH(arena, entered, dfa->edges[i].target);
    Dfa from_there = *dfa;
    from_there.starts = entered.items;
    from_there.start_count = (uint32_t) entered.count;
    return dfa_reachable(arena, &from_there);
}

static void mark_rule(const Dispatch *dispatch, uint32_t *needs_counting, RuleId rule)
{
    const CaseId id = dispatch->case_of[rule];
    needs_counting[id] = needs_counting[dispatch->leader[id]] = true;
}

const uint32_t *find_cases_to_count(Arena *arena, const Lexer *lexer)
{
    const Dispatch *dispatch = &lexer->dispatch;
    const Dfa *dfa = &lexer->exact.dfa;
    uint32_t *needs_counting = NEW_ARRAY(arena, uint32_t, dispatch->limit);
    Arena *scratch = arena_new(arena);
    const bool *follows_special =
        find_states_to_count(scratch, &lexer->exact, &lexer->spec->options);

    for (StateId state = 0; state < dfa->state_count; state++) {
        const Label label = follows_special[state] ? dfa->labels[state] : NO_LABEL;
        const CaseId at_end = follows_special[state] ? case_at_end(lexer, &lexer->exact, state) : 0;
        if (at_end)
            mark_rule(dispatch, needs_counting, dispatch->rule_of[at_end]);
        RuleId rule;
        for (uint32_t i = 0; label != NO_LABEL && rule_of_choice(lexer, label, i, &rule); i++)
            mark_rule(dispatch, needs_counting, rule);
    }
    arena_free(scratch);
    return needs_counting;
}
