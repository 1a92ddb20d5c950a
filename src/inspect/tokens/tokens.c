#include "inspect/tokens/tokens.h"

#include "base/utf8.h"
#include "inspect/shared/examples.h"
#include "lexer/columns.h"

#include <string.h>

Tokenizer tokenizer_begin(Arena *arena, const Lexer *lexer, ConditionId condition,
                          const char *input_name, Str input, Diagnostics *diagnostics)
{
    const char *const mark = "\xEF\xBB\xBF";
    const size_t first =
        lexer->spec->options.skip_bom && str_starts_with(input, mark) ? strlen(mark) : 0;
    const Tokenizer tokenizer = {
        .arena = arena,
        .diagnostics = diagnostics,
        .input_name = input_name,
        .spec = lexer->spec,
        .effects = find_effects(arena, &lexer->code, &lexer->usage),
        .matcher = matcher_begin(arena, lexer, input),
        .start = {condition, true, 0},
        .first = first,
        .offset = first,
        .position = {first, 1, 1},
        .last_visit = NEW_ARRAY(arena, Visit, 2 * lexer->spec->conditions.count),
        .doubt_is_told = NEW_ARRAY(arena, bool, lexer->spec->actions.count + 1),
    };
    const Span doubt = tokenizer.effects.hook_doubt;
    if (doubt.source)
        report_note(diagnostics, doubt,
                    "cannot know the effect of '%.*s', which runs outside the actions; the scanner "
                    "may find other tokens",
                    STR_ARG(doubt.text));
    return tokenizer;
}

static bool continues_character(Str input, size_t offset)
{
    CodePoint unused;
    for (size_t back = 1; back < UTF8_MAX_LENGTH && back <= offset; back++)
        if (utf8_decode(str_after(input, offset - back), &unused) > back)
            return true;
    return false;
}

/* A scanner with locations has its own way to count columns. */
static Position position_at(const Tokenizer *tokenizer, size_t offset)
{
    const Options *options = &tokenizer->spec->options;
    const Str input = tokenizer->matcher.input;
    Position position = tokenizer->position;
    while (position.offset < offset) {
        const unsigned char byte = (unsigned char) input.bytes[position.offset++];
        position.line += byte == '\n';
        if (options->locations || byte < 0x80)
            position.column = column_after(options, position.column, byte);
        else if (!continues_character(input, position.offset))
            position.column++;
    }
    return position;
}

static const char *place_text(const Tokenizer *tokenizer)
{
    return format(tokenizer->arena, "%s:%zu:%zu", tokenizer->input_name, tokenizer->position.line,
                  tokenizer->position.column);
}

static void stop(Tokenizer *tokenizer, RuleId rule, const char *why)
{
    const Spec *spec = tokenizer->spec;
    report_error(tokenizer->diagnostics,
                 rule < spec->rules.count ? spec->rules.items[rule].pattern.span : NOWHERE,
                 "at %s, in start condition '%.*s', %s", place_text(tokenizer),
                 STR_ARG(spec->conditions.items[tokenizer->start.condition].name.text), why);
    tokenizer->has_stopped = true;
}

static void tell_doubt(Tokenizer *tokenizer, const Effect *effect)
{
    bool *is_told = &tokenizer->doubt_is_told[effect - tokenizer->effects.of_action];
    if (effect->doubt.source && !*is_told)
        report_note(tokenizer->diagnostics, effect->doubt,
                    "cannot know the effect of this '%.*s', first met at %s; going on as if it had "
                    "none",
                    STR_ARG(effect->doubt.text), place_text(tokenizer));
    *is_told = true;
}

/* A slice scanner goes on, and reports the first error of each action. */
static void note_error(Token *token, const char *code)
{
    token->error = token->error ? token->error : code;
}

/* Returns how much of the token's text stays read, given how much did before. */
static size_t take_step(Tokenizer *tokenizer, Token *token, Step step, size_t length)
{
    /* Text given back for a start condition that is unknown would only match the same rule. */
    const bool may_give_back = !token->effect->doubt.source && step.value <= length;
    const Options *options = &tokenizer->spec->options;
    switch (step.kind) {
    case STEP_PUSH:
        if (options->stack_depth && tokenizer->stack.count == options->stack_depth) {
            note_error(token, "YY_ERROR_STACK_OVERFLOW");
            break;
        }
        PUSH(tokenizer->arena, tokenizer->stack, tokenizer->start.condition);
        /* fall through */
    case STEP_BEGIN:
        tokenizer->start.condition = step.value;
        break;
    case STEP_POP:
        if (tokenizer->stack.count)
            tokenizer->start.condition = POP(tokenizer->stack);
        else if (options->slice)
            note_error(token, "YY_ERROR_STACK_UNDERFLOW");
        else
            stop(tokenizer, token->rule, "this rule pops an empty stack of start conditions");
        break;
    case STEP_KEEP:
        return may_give_back ? step.value : length;
    case STEP_GIVE_BACK:
        return may_give_back ? length - step.value : length;
    case STEP_MORE:
        tokenizer->wants_more = true;
        break;
    case STEP_REJECT:
        tokenizer->has_rejected = true;
        break;
    case STEP_TERMINATE:
        tokenizer->has_stopped = true;
        break;
    }
    return length;
}

static bool has_come_full_circle(Tokenizer *tokenizer)
{
    Visit *visit =
        &tokenizer->last_visit[2 * tokenizer->start.condition + tokenizer->start.at_line_start];
    const Visit before = *visit;
    *visit = (Visit){tokenizer->offset + 1, tokenizer->stack.count};
    return before.offset_plus_one == visit->offset_plus_one && before.depth <= visit->depth;
}

static void act(Tokenizer *tokenizer, Token *token)
{
    const bool is_new_match =
        token->position.offset + token->text.length > tokenizer->matcher.offset;
    if (is_new_match)
        tokenizer->start.at_line_start = token->text.bytes[token->text.length - 1] == '\n';
    tokenizer->wants_more = tokenizer->has_rejected = false;
    tell_doubt(tokenizer, token->effect);

    size_t length = token->text.length;
    for (size_t i = 0; i < token->effect->steps.count && !tokenizer->has_stopped; i++)
        length = take_step(tokenizer, token, token->effect->steps.items[i], length);
    tokenizer->offset = token->position.offset + length;
    const char *const bytes = tokenizer->matcher.input.bytes;
    tokenizer->start.behind =
        behind_at_end_of(&tokenizer->matcher.lexer->rules.behind,
                         str_between(bytes + tokenizer->first, bytes + tokenizer->offset));

    if (!tokenizer->has_rejected && !tokenizer->has_stopped && has_come_full_circle(tokenizer))
        stop(tokenizer, token->rule,
             "this rule takes no input, and as far as can be known the scanner loops forever");
}

static bool last_token(Tokenizer *tokenizer, Token *token)
{
    const ConditionId condition = tokenizer->start.condition;
    const ActionId action = tokenizer->spec->conditions.items[condition].eof_action;
    tokenizer->has_stopped = true;
    if (action == NO_ACTION)
        return false;
    *token = (Token){tokenizer->position,
                     tokenizer->position,
                     str_of(""),
                     condition,
                     EOF_RULE,
                     .effect = &tokenizer->effects.of_action[action]};
    return true;
}

bool next_token(Tokenizer *tokenizer, Token *token)
{
    Matcher *matcher = &tokenizer->matcher;
    const Spec *spec = tokenizer->spec;
    const bool is_over = tokenizer->offset == matcher->input.length && !tokenizer->has_rejected;
    if (tokenizer->has_stopped)
        return false;
    if (is_over || (!tokenizer->wants_more && !tokenizer->has_rejected))
        tokenizer->position = position_at(tokenizer, tokenizer->offset);
    if (is_over)
        return last_token(tokenizer, token);

    const Match match = tokenizer->has_rejected
                            ? next_match(matcher)
                            : first_match(matcher, tokenizer->start, tokenizer->offset);
    const char *const bytes = matcher->input.bytes;
    const bool is_unmatched = action_of_rule(spec, match.rule) == spec->actions.count;
    if (is_unmatched && fate_of_unmatched(spec) == UNMATCHED_STOPS) {
        tokenizer->position = position_at(tokenizer, matcher->offset);
        stop(tokenizer, match.rule,
             format(tokenizer->arena, "no rule matches %s, and under nodefault the scanner stops",
                    quoted(tokenizer->arena, (Str){bytes + matcher->offset, match.length})));
        return false;
    }
    *token = (Token){
        tokenizer->position,
        position_at(tokenizer, matcher->offset + match.length),
        str_between(bytes + tokenizer->position.offset, bytes + matcher->offset + match.length),
        tokenizer->start.condition,
        match.rule,
        effect_of_rule(spec, &tokenizer->effects, match.rule),
        captures_of(&matcher->lexer->captures, match.rule),
        matcher->offset - tokenizer->position.offset,
        is_unmatched && spec->options.slice ? "YY_ERROR_NO_MATCH" : NULL};
    act(tokenizer, token);
    return true;
}
