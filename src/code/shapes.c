#include "code/shapes.h"

#include "base/intern.h"
#include "code/c_tokens.h"

static bool is_filler(CToken token)
{
    return c_token_is(token, '{') || c_token_is(token, '}') || c_token_is(token, ';');
}

static CToken after_filler(Str *code)
{
    CToken token = c_next_code_token(code);
    while (is_filler(token))
        token = c_next_code_token(code);
    return token;
}

static bool is_scanner_variable(Str name)
{
    return str_is(name, "yytext") || str_is(name, "yyleng") || str_is(name, "yylineno");
}

/* Reads the value of `return value;` into `words`. It is plain if it has no call, no assignment
 * and no name that depends on where it stands, and it may be a constant if it also has no variable
 * of the scanner's. */
static bool read_plain_value(Str *code, const Usage *usage, Text *words, bool *may_be_constant)
{
    bool after_name = false;
    for (CToken token; !c_token_is(token = c_next_code_token(code), ';');) {
        const bool is_name = token.kind == C_IDENTIFIER;
        if (is_name && (usage->names_know_place || str_starts_with(token.text, "__")))
            return false;
        if (c_token_is(token, '*') || c_token_is(token, '[') || c_token_is(token, ']') ||
            is_scanner_variable(token.text))
            *may_be_constant = false;
        else if (!is_name && token.kind != C_NUMBER && token.kind != C_CHARACTER &&
                 !(c_token_is(token, '(') && !after_name) && !c_token_is(token, ')') &&
                 !c_token_is(token, ':') && !(c_token_is(token, '-') && words->length < 4))
            return false;
        after_name = is_name;
        text_add(words, token.text);
        text_putc(words, ' ');
    }
    return true;
}

/* Leaves in `words` a key that is equal only for actions that do the same. */
static Form classify(Str code, size_t id, const Usage *usage, Text *words)
{
    const CToken first = after_filler(&code);
    bool may_be_constant = true;
    words->length = 0;
    if (first.kind == C_END && !usage->order_matters)
        return FORM_EMPTY;

    text_putc(words, 'R');
    if (!usage->order_matters && str_is(first.text, "return") &&
        read_plain_value(&code, usage, words, &may_be_constant) &&
        after_filler(&code).kind == C_END)
        return may_be_constant ? FORM_RETURN : FORM_OTHER;
    words->length = 0;
    text_number(words, id);
    return FORM_OTHER;
}

const Shape *find_shapes(Arena *arena, const UserCode *code, const Usage *usage)
{
    Shape *shapes = NEW_ARRAY(arena, Shape, code->actions.count + 1);
    Arena *scratch = arena_new(arena);
    Interner meanings = {.arena = scratch};
    Text words = {.arena = scratch};
    for (size_t id = 0; id < code->actions.count; id++) {
        shapes[id].form = classify(code->actions.items[id].text, id, usage, &words);
        shapes[id].meaning = intern(&meanings, text_str(&words));
    }
    /* The default rule's, which a last `|` shares. */
    shapes[code->actions.count] =
        (Shape){.form = FORM_OTHER, .meaning = (uint32_t) meanings.keys.count};
    arena_free(scratch);
    return shapes;
}
