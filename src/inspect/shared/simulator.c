#include "inspect/shared/simulator.h"

#include "lexer/context.h"

/* The longest head that leaves a context. */
static size_t search_for_cut(Arena *arena, const Lexer *lexer, RuleId rule, Str text)
{
    const ByteDfa *automaton = &lexer->exact;
    const Dfa *dfa = &automaton->dfa;
    Arena *scratch = arena_new(arena);
    bool *ends_head = NEW_ARRAY(scratch, bool, text.length + 1);

    StateId state = dfa->starts[lexer->rules.head_start[rule]];
    for (size_t i = 0; i < text.length; i++) {
        state = byte_dfa_step(automaton, state, (unsigned char) text.bytes[i]);
        ends_head[i + 1] = label_or_none(dfa, state) != NO_LABEL;
    }
    size_t length = text.length;
    state = dfa->starts[lexer->rules.head_start[rule] + 1];
    while (length > 0 && !(ends_head[length] && label_or_none(dfa, state) != NO_LABEL))
        state = byte_dfa_step(automaton, state, (unsigned char) text.bytes[--length]);
    arena_free(scratch);
    return length;
}

/* How much a rule keeps of a text that it matches, context and all. */
static size_t kept_length(Arena *arena, const Lexer *lexer, RuleId rule, Str text)
{
    if (rule == spec_default_rule(lexer->spec))
        return text.length;
    const Cut cut = cut_of(&lexer->spec->rules.items[rule].pattern);
    return cut.kind == CUT_SEARCH      ? search_for_cut(arena, lexer, rule, text)
           : cut.kind == CUT_KEEP_HEAD ? cut.length
                                       : text.length - cut.length;
}

Matcher matcher_begin(Arena *arena, const Lexer *lexer, Str input)
{
    return (Matcher){.arena = arena,
                     .lexer = lexer,
                     .input = input,
                     .hopeless = NEW_ARRAY(arena, StateId, input.length + 1)};
}

static Match match_of(const Matcher *matcher, RuleId rule, uint32_t give_back)
{
    const Str text = {matcher->input.bytes + matcher->offset, matcher->path.count - 1 - give_back};
    return (Match){rule, kept_length(matcher->arena, matcher->lexer, rule, text)};
}

/* Backs up to the nearest choice that is left. */
static Match settle(Matcher *matcher)
{
    const Lexer *lexer = matcher->lexer;
    RuleId rule = 0;
    while (!rule_of_choice(lexer, lexer->exact.dfa.labels[LAST(matcher->path)], matcher->choice,
                           &rule)) {
        matcher->path.count--;
        matcher->choice = 0;
    }
    return match_of(matcher, rule,
                    give_back_in(lexer, lexer->exact.dfa.labels[LAST(matcher->path)]));
}

Match first_match(Matcher *matcher, Start start, size_t offset)
{
    const Lexer *lexer = matcher->lexer;
    const ByteDfa *automaton = &lexer->exact;
    U32Array *path = &matcher->path;
    StateId state = automaton->dfa.starts[index_of_start(&lexer->rules, start)];
    matcher->offset = offset;
    matcher->choice = 0;
    path->count = 0;
    PUSH(matcher->arena, *path, state);
    for (size_t i = offset; i < matcher->input.length; i++) {
        state = byte_dfa_step(automaton, state, (unsigned char) matcher->input.bytes[i]);
        if (state == NO_STATE || matcher->hopeless[i + 1] == state + 1)
            break;
        PUSH(matcher->arena, *path, state);
    }
    const CaseId at_end = case_at_end(lexer, automaton, LAST(*path));
    if (at_end && !matcher->is_unfinished && offset + path->count - 1 == matcher->input.length)
        return match_of(matcher, lexer_winner(lexer, at_end), give_back_in(lexer, at_end));

    /* Remembering failed look-ahead keeps the next tokens from repeating it. */
    for (; automaton->dfa.labels[LAST(*path)] == NO_LABEL; path->count--)
        matcher->hopeless[offset + path->count - 1] = LAST(*path) + 1;
    return settle(matcher);
}

Match next_match(Matcher *matcher)
{
    matcher->choice++;
    return settle(matcher);
}
