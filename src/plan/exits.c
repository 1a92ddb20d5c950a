#include "plan/exits.h"

#include "shortcuts/estimates.h"

enum { FEWEST_RETURNS_FOR_A_TABLE = 4 };

ActionId action_of_case(const Lexer *lexer, CaseId id)
{
    const Spec *spec = lexer->spec;
    const RuleId rule = lexer->dispatch.rule_of[id];
    return rule == spec_default_rule(spec) ? (ActionId) spec->actions.count
                                           : spec->rules.items[rule].action;
}

static CaseRange if_worth_a_table(CaseRange range)
{
    return range.limit - range.first >= FEWEST_RETURNS_FOR_A_TABLE ? range : (CaseRange){0, 0};
}

CaseRange find_returns(const Lexer *lexer)
{
    return if_worth_a_table(
        (CaseRange){lexer->dispatch.last_skip + 1, lexer->dispatch.last_return + 1});
}

CaseRange find_returns_beside_shortcuts(Arena *arena, const Lexer *lexer,
                                        const Shortcuts *shortcuts, const Exit *exits)
{
    bool *is_jumped_to = NEW_ARRAY(arena, bool, lexer->spec->actions.count + 1);
    for (BlockId id = 0; id < shortcuts->blocks.count; id++)
        if (exits[id].kind == EXIT_TO_ACTION)
            is_jumped_to[action_of_case(lexer, shortcuts->blocks.items[id].label)] = true;

    const CaseRange returns = find_returns(lexer);
    CaseRange run = {returns.first, returns.first}, longest = run;
    while (run.limit < returns.limit) {
        if (is_jumped_to[action_of_case(lexer, run.limit++)])
            run.first = run.limit;
        if (run.limit - run.first > longest.limit - longest.first)
            longest = run;
    }
    return if_worth_a_table(longest);
}

const RuleCaptures *captures_to_find(const Lexer *lexer, RuleId rule)
{
    return lexer->dispatch.case_of[rule] > lexer->dispatch.last_return
               ? captures_of(&lexer->captures, rule)
               : NULL;
}

bool has_tagger(const Lexer *lexer, RuleId rule)
{
    const RuleCaptures *captures = captures_to_find(lexer, rule);
    return captures && captures->layout.tag_count > 0;
}

/* These features have work to do after each match, in one place; and between rules there may be an
 * #if that takes an action away. */
static bool can_jump(const Lexer *lexer, Label label)
{
    const Options *options = &lexer->spec->options;
    return !lexer->usage.reject && !options->max_token && !options->debug &&
           !lexer->usage.order_matters && label < lexer->dispatch.first_cut;
}

double gain_of_jump(const Lexer *lexer, Label label)
{
    if (!can_jump(lexer, label))
        return 0;
    return is_in_range(find_returns(lexer), label) && !lexer->usage.action_hooks
               ? TABLED_RETURN_GAIN
               : 1;
}

static ExitKind kind_of_exit(const Lexer *lexer, const Encoding *encoding, const Block *block)
{
    if (block->label >= encoding->vocabulary.first_marker)
        return EXIT_TO_LOOK_UP;
    if (block->is_inlined)
        return EXIT_TO_ACTION;
    return can_jump(lexer, block->label) && !lexer->usage.action_hooks ? EXIT_TO_HOOK
                                                                       : EXIT_TO_SWITCH;
}

const Exit *plan_exits(Arena *arena, const Lexer *lexer, const Encoding *encoding)
{
    const Vocabulary *vocabulary = &encoding->vocabulary;
    const Dfa *dfa = &vocabulary->automaton.dfa;
    const Shortcuts *shortcuts = &encoding->shortcuts;
    Exit *exits = NEW_ARRAY(arena, Exit, shortcuts->blocks.count);
    bool *moves_on_nul = NEW_ARRAY(arena, bool, dfa_label_limit(dfa) + vocabulary->first_marker);
    bool word_moves_on_nul = false;

    for (StateId state = 0; state < dfa->state_count; state++) {
        if (byte_dfa_step(&vocabulary->automaton, state, 0) != NO_STATE) {
            moves_on_nul[dfa->labels[state]] = true;
            word_moves_on_nul |= dfa->labels[state] >= vocabulary->first_marker;
        }
    }
    for (BlockId id = 0; id < shortcuts->blocks.count; id++) {
        const Block *block = &shortcuts->blocks.items[id];
        if (block->kind == BLOCK_ACCEPT)
            exits[id].kind = kind_of_exit(lexer, encoding, block);
        if (block->kind == BLOCK_ACCEPT || block->kind == BLOCK_WORD)
            exits[id].looks_for_nul =
                lexer->spec->options.slice &&
                (lexer_looks_ahead(lexer) || word_moves_on_nul || moves_on_nul[block->label]);
    }
    return exits;
}
