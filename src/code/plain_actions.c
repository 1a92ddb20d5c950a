#include "code/plain_actions.h"

#include "base/intern.h"
#include "code/c_grammar.h"

#define FILLER "{ } ;"

typedef struct {
    const Interner *conditions;
    Interner doubtful; /* the words of the actions so far that may be declarations */
} Reader;

static bool read_condition(const Reader *reader, Str *code, uint32_t *condition)
{
    CToken name;
    return c_take_operand(code, &name) &&
           (*condition = intern_find(reader->conditions, name.text)) != NOT_INTERNED;
}

/* The names inside yylex start with yy, and those like __func__ know where they stand. */
static bool is_visible_outside(const Reader *reader, Str name)
{
    return intern_find(&reader->doubtful, name) == NOT_INTERNED && !str_starts_with(name, "yy") &&
           !str_starts_with(name, "__");
}

static bool read_value(const Reader *reader, Str *code, PlainAction *action)
{
    CToken value;
    action->returning = RETURNS_FIRST_BYTE;
    if (c_take(code, "yylexeme.text[0];") || c_take(code, "*yylexeme.text;"))
        return true;
    if (!c_take_operand(code, &value))
        return false;
    action->returning = RETURNS_TOKEN;
    action->value = value.text;
    return value.kind == C_NUMBER || value.kind == C_CHARACTER ||
           (value.kind == C_IDENTIFIER && is_visible_outside(reader, value.text));
}

static bool read_plain(const Reader *reader, Str code, PlainAction *action)
{
    *action = (PlainAction){.is_plain = true, .begins = NO_BEGIN};
    c_skip_all(&code, FILLER);
    if (c_take(&code, "BEGIN") && !read_condition(reader, &code, &action->begins))
        return false;
    c_skip_all(&code, FILLER);
    if (c_take(&code, "return") && !read_value(reader, &code, action))
        return false;
    c_skip_all(&code, FILLER);
    return c_is_blank(code);
}

/* Where a condition is popped or computed, it is most likely the first. */
static uint32_t guess_condition(const Reader *reader, Str code)
{
    uint32_t guess = NO_BEGIN;
    for (CToken token; (token = c_read(&code)).kind != C_END;) {
        if (c_is_any(token, "BEGIN yy_push_state yy_pop_state")) {
            c_skip_all(&code, "(");
            const uint32_t named = intern_find(reader->conditions, c_peek(code).text);
            guess = named == NOT_INTERNED ? 0 : named;
        }
    }
    return guess;
}

/* The scanner's own macros declare nothing, and C++ would not take an operator's name in an #if. */
static void note_doubtful_words(Reader *reader, Str code)
{
    for (CToken token; (token = c_read(&code)).kind != C_END;) {
        if (c_is_any(token, "return BEGIN")) {
            c_skip_all(&code, "(");
            c_read(&code);
        } else if (token.kind == C_IDENTIFIER &&
                   !c_is_any(token, "yylexeme yyextra yylval yylloc yylineno yyless yymore") &&
                   !c_is_any(token,
                             "and and_eq bitand bitor compl not not_eq or or_eq xor xor_eq")) {
            intern(&reader->doubtful, token.text);
        }
    }
}

PlainActions find_plain_actions(Arena *arena, const UserCode *code)
{
    PlainAction *actions = NEW_ARRAY(arena, PlainAction, code->actions.count + 1);
    Names assumed = {0};
    Reader reader = {.conditions = code->conditions, .doubtful.arena = arena};

    for (size_t id = 0; id < code->actions.count; id++) {
        const Str text = code->actions.items[id].text;
        if (!read_plain(&reader, text, &actions[id]))
            actions[id] = (PlainAction){.begins = guess_condition(&reader, text)};
        if (is_c_identifier(actions[id].value))
            for (size_t i = assumed.count; i < reader.doubtful.keys.count; i++)
                PUSH(arena, assumed, reader.doubtful.keys.items[i]);
        if (may_change_scope(text))
            note_doubtful_words(&reader, text);
    }
    actions[code->actions.count] = (PlainAction){.begins = NO_BEGIN};
    return (PlainActions){actions, assumed};
}
