#include "plan/exits.h"

enum { FEWEST_RETURNS_FOR_A_TABLE = 4 };

ActionId action_of_case(const Lexer *lexer, CaseId id)
{
    const Spec *spec = lexer->spec;
    const RuleId rule = lexer->dispatch.rule_of[id];
    return rule == spec_default_rule(spec) ? (ActionId) spec->actions.count
                                           : spec->rules.items[rule].action;
}

bool is_in_return_switch(const Lexer *lexer, CaseId id)
{
    const Dispatch *dispatch = &lexer->dispatch;
    return dispatch->last_return - dispatch->last_skip >= FEWEST_RETURNS_FOR_A_TABLE &&
           id > dispatch->last_skip && id <= dispatch->last_return;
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
    /* gcc makes no table of a switch if anything else jumps to one of its cases. */
    return can_jump(lexer, label) && !is_in_return_switch(lexer, label);
}

static ExitKind kind_of_exit(const Lexer *lexer, const Encoding *encoding, const Block *block)
{
    if (block->label >= encoding->vocabulary.first_marker)
        return EXIT_TO_LOOK_UP;
    if (block->inlining == INLINE_CHOSEN)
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
