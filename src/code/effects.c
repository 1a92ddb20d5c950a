#include "code/effects.h"

#include "code/c_tokens.h"
#include "code/traits.h"

#include <string.h>

typedef struct {
    Arena *arena;
    const UserCode *code;
    const Usage *usage;
    Traits traits;
    Interner conditions;
} Study;

/* Goes through one action, statement by statement. */
typedef struct {
    const Study *study;
    Span code; /* what is left */
    Effect effect;
    size_t open_ifs; /* of the preprocessor */
    bool may_have_left;
} Walk;

static bool take(Str *code, const char *word)
{
    Str rest = *code;
    if (!str_is(c_next_code_token(&rest).text, word))
        return false;
    *code = rest;
    return true;
}

static bool take_number(Str *code, uint32_t *value)
{
    const Str digits = c_next_code_token(code).text;
    if (digits.length == 0 || digits.length > 9 || (digits.length > 1 && digits.bytes[0] == '0'))
        return false;
    *value = 0;
    for (size_t i = 0; i < digits.length; i++) {
        if (digits.bytes[i] < '0' || digits.bytes[i] > '9')
            return false;
        *value = *value * 10 + (uint32_t) (digits.bytes[i] - '0');
    }
    return true;
}

static bool take_condition(const Study *study, Str *code, uint32_t *condition)
{
    size_t parentheses = 0;
    while (take(code, "("))
        parentheses++;
    Str number = *code;
    *condition = intern_find(&study->conditions, c_next_code_token(code).text);
    while (parentheses && take(code, ")"))
        parentheses--;
    return (*condition != NOT_INTERNED || take_number(&number, condition)) &&
           *condition < study->conditions.keys.count && parentheses == 0;
}

/* The closing parenthesis of a call, and the scanner that a reentrant one passes before it. */
static bool take_end_of_call(Str *code)
{
    (void) take(code, ",");
    return take(code, ")") || (c_next_code_token(code).kind == C_IDENTIFIER && take(code, ")"));
}

static bool take_step(const Study *study, Str name, Str *code, Step *step)
{
    if (str_is(name, "BEGIN")) {
        step->kind = STEP_BEGIN;
        return take_condition(study, code, &step->value);
    }
    if (str_is(name, "REJECT")) {
        step->kind = STEP_REJECT;
        return study->usage->reject;
    }
    if (!take(code, "("))
        return false;
    if (str_is(name, "yy_push_state")) {
        step->kind = STEP_PUSH;
        return take_condition(study, code, &step->value) && take_end_of_call(code);
    }
    if (str_is(name, "yyless")) {
        step->kind = take(code, "yyleng") ? STEP_GIVE_BACK : STEP_KEEP;
        return (step->kind == STEP_KEEP || take(code, "-")) && take_number(code, &step->value) &&
               take(code, ")");
    }
    if (str_is(name, "yy_pop_state"))
        step->kind = STEP_POP;
    else if (str_is(name, "yymore"))
        step->kind = STEP_MORE;
    else if (str_is(name, "yyterminate"))
        step->kind = STEP_TERMINATE;
    else
        return false;
    return take_end_of_call(code);
}

/* Passes over the preprocessor's lines. */
static CToken next_in_action(Walk *walk)
{
    Str *code = &walk->code.text;
    CToken token = c_next_code_token(code);
    for (; c_token_is(token, '#'); token = c_next_code_token(code)) {
        token = c_next_token(code);
        walk->open_ifs += str_starts_with(token.text, "if");
        walk->open_ifs -= str_is(token.text, "endif") && walk->open_ifs;
        while (token.kind != C_NEWLINE && token.kind != C_END)
            token = c_next_token(code);
    }
    return token;
}

static bool ends_loop_body(Str word)
{
    return str_is(word, "break") || str_is(word, "continue");
}

static void consider_name(Walk *walk, Str name)
{
    const unsigned traits = traits_of(&walk->study->traits, name, walk->code.text);
    /* A goto may lead into another action. */
    if ((traits & TRAIT_STEERS || str_is(name, "goto")) && !walk->effect.doubt.source)
        walk->effect.doubt = (Span){walk->code.source, name};
    walk->effect.may_reject |= (traits & TRAIT_REJECTS) != 0;
    walk->may_have_left |= (traits & TRAIT_LEAVES) != 0;
}

/* A statement that is not understood, up to its semicolon or its closing brace. */
static void pass_statement(Walk *walk, CToken token)
{
    size_t depth = 0;
    bool has_loop = false;
    for (bool names_member = false; token.kind != C_END; token = next_in_action(walk)) {
        if (token.kind == C_IDENTIFIER && !names_member)
            consider_name(walk, token.text);
        has_loop |= str_is(token.text, "for") || str_is(token.text, "while") ||
                    str_is(token.text, "do") || str_is(token.text, "switch");
        walk->may_have_left |= ends_loop_body(token.text) && !has_loop;
        names_member = c_token_is(token, '.');

        depth += c_token_is(token, '(') || c_token_is(token, '{');
        depth -= depth && (c_token_is(token, ')') || c_token_is(token, '}'));
        if (depth == 0 && (c_token_is(token, ';') || c_token_is(token, '}')))
            return;
    }
}

/* Returns whether the next statement may run. */
static bool read_statement(Walk *walk, CToken first)
{
    const bool is_certain = !walk->may_have_left && walk->open_ifs == 0;
    Str rest = walk->code.text;
    Step step = {0};
    if (is_certain && take_step(walk->study, first.text, &rest, &step) &&
        (take(&rest, ";") || take(&rest, "}") || c_is_blank(rest))) {
        walk->code.text = rest;
        PUSH(walk->study->arena, walk->effect.steps, step);
        walk->effect.may_reject |= step.kind == STEP_REJECT;
        return step.kind != STEP_REJECT && step.kind != STEP_TERMINATE;
    }
    pass_statement(walk, first);
    return !is_certain || !(str_is(first.text, "return") || ends_loop_body(first.text));
}

static Effect read_action(const Study *study, Span code)
{
    Walk walk = {.study = study, .code = code};
    for (CToken token; (token = next_in_action(&walk)).kind != C_END;) {
        const bool is_filler = token.kind == C_PUNCTUATION && strchr("{};", token.text.bytes[0]);
        if (!is_filler && !read_statement(&walk, token))
            break;
    }
    return walk.effect;
}

/* Where a hook that steers is defined, or where yylex steers before it scans. */
static Span find_doubt_in(const Study *study, Place place)
{
    for (size_t i = 0; i < study->code->pieces.count; i++) {
        if (study->code->pieces.items[i].place != place)
            continue;
        Span code = study->code->pieces.items[i].span;
        for (CToken token; (token = c_next_code_token(&code.text)).kind != C_END;) {
            const bool is_hook =
                str_starts_with(token.text, "YY_USER_") || str_is(token.text, "YY_BREAK");
            if ((is_hook || place == PLACE_PROLOGUE) &&
                traits_of(&study->traits, token.text, code.text) & TRAIT_STEERS)
                return (Span){code.source, token.text};
        }
    }
    return NOWHERE;
}

Effects find_effects(Arena *arena, const UserCode *code, const Usage *usage)
{
    Arena *scratch = arena_new(arena);
    Study study = {arena, code, usage, find_traits(scratch, code), {.arena = scratch}};
    for (size_t i = 0; i < code->conditions.count; i++)
        intern(&study.conditions, code->conditions.items[i]);

    Effect *effects = NEW_ARRAY(arena, Effect, code->actions.count + 1);
    bool names_reject = false;
    for (size_t i = 0; i < code->actions.count; i++) {
        effects[i] = read_action(&study, code->actions.items[i]);
        names_reject |= effects[i].may_reject;
    }
    /* A REJECT that no action shows is in a hook or in another file, so any of them may run it. */
    const bool is_hidden =
        (code->reject == CLAIM_USED && !names_reject) ||
        traits_of(&study.traits, str_of("YY_USER_ACTION"), str_of("")) & TRAIT_REJECTS;
    for (size_t i = 0; i < code->actions.count; i++)
        effects[i].may_reject = usage->reject && (effects[i].may_reject || is_hidden);

    Span doubt = find_doubt_in(&study, PLACE_PROLOGUE);
    doubt = doubt.source ? doubt : find_doubt_in(&study, PLACE_DECLARATIONS);
    doubt = doubt.source ? doubt : find_doubt_in(&study, PLACE_TOP);
    arena_free(scratch);
    return (Effects){effects, doubt};
}
