/* Reads the statements of an action that are certain to run, and that have one of these forms:
 *
 *     BEGIN condition    yy_push_state(condition)    yy_pop_state()    REJECT
 *     yyless(number)     yyless(yyleng - number)     yymore()          yyterminate()
 *
 * A slice scanner says yylexeme.length for yyleng.
 * Any other mention of a name that steers the scanner (see traits.h) puts the effect in doubt. */
#include "code/effects.h"

#include "code/c_grammar.h"
#include "code/traits.h"

typedef struct {
    Arena *arena;
    const UserCode *code;
    const Usage *usage;
    Traits traits;
} Analysis;

/* Goes through one action, statement by statement. */
typedef struct {
    const Analysis *analysis;
    Span code; /* the part that is still unread */
    Effect effect;
    size_t open_conditionals; /* how many #if lines lack their #endif so far */
    bool may_have_left;       /* an earlier statement may have ended the action */
} ActionReader;

/* Reads a decimal number that fits 32 bits. */
static bool read_number(Str *code, uint32_t *value)
{
    const Str digits = c_read(code).text;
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

static bool read_condition(const Analysis *analysis, Str *code, uint32_t *condition)
{
    const Interner *names = analysis->code->conditions;
    size_t parentheses = c_skip_all(code, "(");
    Str number = *code;
    *condition = intern_find(names, c_read(code).text);
    while (parentheses && c_take(code, ")"))
        parentheses--;
    return (*condition != NOT_INTERNED || read_number(&number, condition)) &&
           *condition < names->keys.count && parentheses == 0;
}

/* The closing parenthesis of a call, and the scanner that a reentrant one passes before it. */
static bool read_end_of_call(Str *code)
{
    (void) c_take(code, ",");
    return c_take(code, ")") || (c_read(code).kind == C_IDENTIFIER && c_take(code, ")"));
}

static bool read_step(const Analysis *analysis, Str name, Str *code, Step *step)
{
    if (str_is(name, "BEGIN")) {
        step->kind = STEP_BEGIN;
        return read_condition(analysis, code, &step->value);
    }
    if (str_is(name, "REJECT")) {
        step->kind = STEP_REJECT;
        return analysis->usage->reject;
    }
    if (!c_take(code, "("))
        return false;
    if (str_is(name, "yy_push_state")) {
        step->kind = STEP_PUSH;
        return read_condition(analysis, code, &step->value) && read_end_of_call(code);
    }
    if (str_is(name, "yyless")) {
        step->kind =
            c_take(code, "yyleng") || c_take(code, "yylexeme.length") ? STEP_GIVE_BACK : STEP_KEEP;
        return (step->kind == STEP_KEEP || c_take(code, "-")) && read_number(code, &step->value) &&
               c_take(code, ")");
    }
    if (str_is(name, "yy_pop_state"))
        step->kind = STEP_POP;
    else if (str_is(name, "yymore"))
        step->kind = STEP_MORE;
    else if (str_is(name, "yyterminate"))
        step->kind = STEP_TERMINATE;
    else
        return false;
    return read_end_of_call(code);
}

/* Passes over the preprocessor's lines. */
static CToken next_in_action(ActionReader *reader)
{
    Str *code = &reader->code.text;
    CToken token = c_read(code);
    for (; c_token_is(token, '#'); token = c_read(code)) {
        token = c_next_token(code);
        reader->open_conditionals += str_starts_with(token.text, "if");
        reader->open_conditionals -= str_is(token.text, "endif") && reader->open_conditionals;
        while (token.kind != C_NEWLINE && token.kind != C_END)
            token = c_next_token(code);
    }
    return token;
}

static bool is_break_or_continue(Str word)
{
    return str_is(word, "break") || str_is(word, "continue");
}

static void note_traits(ActionReader *reader, Str name)
{
    const unsigned traits = traits_of(&reader->analysis->traits, name, reader->code.text);
    /* A goto may lead into another action. */
    if ((traits & TRAIT_STEERS || str_is(name, "goto")) && !reader->effect.doubt.source)
        reader->effect.doubt = (Span){reader->code.source, name};
    reader->effect.may_reject |= (traits & TRAIT_REJECTS) != 0;
    reader->may_have_left |= (traits & TRAIT_LEAVES) != 0;
}

/* Passes over a statement that is not understood, up to its semicolon or its closing brace. */
static void skip_statement(ActionReader *reader, CToken token)
{
    size_t depth = 0;
    bool has_loop = false;
    for (bool names_member = false; token.kind != C_END; token = next_in_action(reader)) {
        if (token.kind == C_IDENTIFIER && !names_member)
            note_traits(reader, token.text);
        has_loop |= c_is_any(token, "for while do switch");
        reader->may_have_left |= is_break_or_continue(token.text) && !has_loop;
        names_member = c_token_is(token, '.');

        depth += c_token_is(token, '(') || c_token_is(token, '{');
        depth -= depth && (c_token_is(token, ')') || c_token_is(token, '}'));
        if (depth == 0 && (c_token_is(token, ';') || c_token_is(token, '}')))
            return;
    }
}

/* Returns whether the next statement may run. */
static bool read_statement(ActionReader *reader, CToken first)
{
    const bool is_certain = !reader->may_have_left && reader->open_conditionals == 0;
    Str rest = reader->code.text;
    Step step = {0};
    if (is_certain && read_step(reader->analysis, first.text, &rest, &step) &&
        (c_take(&rest, ";") || c_take(&rest, "}") || c_is_blank(rest))) {
        reader->code.text = rest;
        PUSH(reader->analysis->arena, reader->effect.steps, step);
        reader->effect.may_reject |= step.kind == STEP_REJECT;
        return step.kind != STEP_REJECT && step.kind != STEP_TERMINATE;
    }
    skip_statement(reader, first);
    return !is_certain || !(str_is(first.text, "return") || is_break_or_continue(first.text));
}

static Effect read_action(const Analysis *analysis, Span code)
{
    ActionReader reader = {.analysis = analysis, .code = code};
    for (CToken token; (token = next_in_action(&reader)).kind != C_END;) {
        if (!c_is_any(token, "{ } ;") && !read_statement(&reader, token))
            break;
    }
    return reader.effect;
}

/* Finds a hook that steers the scanner, or a name that does so at the start of yylex. */
static Span find_doubt_in(const Analysis *analysis, Place place)
{
    for (size_t i = 0; i < analysis->code->pieces.count; i++) {
        if (analysis->code->pieces.items[i].place != place)
            continue;
        Span code = analysis->code->pieces.items[i].span;
        for (CToken token; (token = c_read(&code.text)).kind != C_END;) {
            const bool is_hook =
                str_starts_with(token.text, "YY_USER_") || str_is(token.text, "YY_BREAK");
            if ((is_hook || place == PLACE_PROLOGUE) &&
                traits_of(&analysis->traits, token.text, code.text) & TRAIT_STEERS)
                return (Span){code.source, token.text};
        }
    }
    return NOWHERE;
}

Effects find_effects(Arena *arena, const UserCode *code, const Usage *usage)
{
    Arena *scratch = arena_new(arena);
    Analysis analysis = {arena, code, usage, find_traits(scratch, code)};

    Effect *effects = NEW_ARRAY(arena, Effect, code->actions.count + 1);
    bool names_reject = false;
    for (size_t i = 0; i < code->actions.count; i++) {
        effects[i] = read_action(&analysis, code->actions.items[i]);
        names_reject |= effects[i].may_reject;
    }
    /* A REJECT that no action shows is in a hook or in another file, so any of them may run it. */
    const bool is_hidden =
        (code->reject == CLAIM_USED && !names_reject) ||
        traits_of(&analysis.traits, str_of("YY_USER_ACTION"), str_of("")) & TRAIT_REJECTS;
    for (size_t i = 0; i < code->actions.count; i++)
        effects[i].may_reject = usage->reject && (effects[i].may_reject || is_hidden);

    Span doubt = find_doubt_in(&analysis, PLACE_PROLOGUE);
    doubt = doubt.source ? doubt : find_doubt_in(&analysis, PLACE_DECLARATIONS);
    doubt = doubt.source ? doubt : find_doubt_in(&analysis, PLACE_TOP);
    arena_free(scratch);
    return (Effects){effects, doubt};
}
