#include "plan/scanner_tables.h"

#include "lexer/columns.h"
#include "plan/look_around.h"

const uint32_t *rule_numbers(Arena *arena, const Lexer *lexer)
{
    const Dispatch *dispatch = &lexer->dispatch;
    uint32_t *numbers = NEW_ARRAY(arena, uint32_t, dispatch->limit);
    bool differs = false;
    for (CaseId id = 1; id < dispatch->first_give_back; id++) {
        numbers[id] = rule_number(lexer->spec, dispatch->rule_of[id]);
        differs = differs || numbers[id] != id;
    }
    return differs ? numbers : NULL;
}

Table rule_lines(Arena *arena, const Spec *spec)
{
    if (!spec->options.debug)
        return (Table){0};

    const size_t count = (size_t) written_rule_count(spec) + 1;
    uint32_t *lines = NEW_ARRAY(arena, uint32_t, count);
    bool is_wide = false;
    for (RuleId rule = 0; rule < spec->rules.count; rule++) {
        lines[rule_number(spec, rule)] = span_line(spec->rules.items[rule].pattern.span);
        is_wide |= lines[rule_number(spec, rule)] > INT16_MAX;
    }
    return (Table){.values = lines, .count = count, .width = is_wide ? 4 : 2};
}

static const uint32_t *newline_flags(Arena *arena, const Lexer *lexer)
{
    const Dispatch *dispatch = &lexer->dispatch;
    uint32_t *flags = NEW_ARRAY(arena, uint32_t, dispatch->limit);
    for (CaseId id = 1; id < dispatch->limit; id++) {
        const RuleId rule = dispatch->rule_of[id];
        if (rule == spec_default_rule(lexer->spec) ||
            lexer->spec->rules.items[rule].pattern.head->has_newline)
            flags[id] = flags[dispatch->leader[id]] = true;
    }
    return flags;
}

Tables scanner_tables(Arena *arena, const Lexer *lexer, const Vocabulary *vocabulary,
                      const CaseId *at_end)
{
    const Options *options = &lexer->spec->options;
    const CaseId limit = lexer->dispatch.first_give_back; /* later cases turn into these first */
    const uint32_t *numbers = rule_numbers(arena, lexer);
    Tables tables = encode_compact(arena, &vocabulary->automaton);

    tables_add_keywords(arena, &tables, &vocabulary->keywords);
    tables_add(arena, &tables, "choices", "for REJECT, the cases that each state accepts",
               lexer->choices.items, lexer->choices.count);
    if (options->yylineno)
        tables_add(arena, &tables, "has_newline", "whether each case can match a newline",
                   newline_flags(arena, lexer), limit);
    if (options->locations)
        tables_add(arena, &tables, "needs_counting",
                   "whether each case can match a byte that is not just one more column",
                   find_cases_to_count(arena, lexer), limit);
    if (numbers && shows_rule_numbers(lexer))
        tables_add(arena, &tables, "rule_number", "each case's number as a rule", numbers, limit);
    if (at_end)
        tables_add_look_ahead(arena, &tables, &lexer->dispatch, at_end,
                              vocabulary->automaton.dfa.state_count);
    if (lexer_looks_behind(lexer))
        tables_add_look_behind(arena, &tables, &lexer->rules.behind);
    return tables;
}
