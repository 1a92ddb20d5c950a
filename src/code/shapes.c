/* An action is empty or a plain return if it fits this grammar:
 *
 *     action  = {"{" | "}" | ";"} ["return" [value] ";" {"{" | "}" | ";"}]
 *     value   = {cast | "(" | "-" | "*"} operand {")"} ["[" operand "]" {")"}]
 *     cast    = "(" name {name | "::" | "*"} ")"        unless the value ends there
 *     operand = number | character | ["::"] name {"::" name}
 *
 * No name is followed by a parenthesis, so no function-like macro is expanded. */
#include "code/shapes.h"

#include "base/intern.h"
#include "code/c_grammar.h"
#include "code/declarations.h"
#include "code/passages.h"

#define FILLER "{ } ;"

static bool take_cast(Str *code)
{
    Str rest = *code;
    Str name;
    if (!c_take(&rest, "(") || !c_take_name(&rest, &name))
        return false;
    while (c_take_name(&rest, &name) || c_take_any(&rest, ":: *"))
        continue;
    if (!c_take(&rest, ")") || c_is_any(c_peek(rest), ") [ ;"))
        return false;
    *code = rest;
    return true;
}

static bool read_operand(Str *code)
{
    (void) c_take(code, "::");
    CToken token = c_read(code);
    while (token.kind == C_IDENTIFIER && c_take(code, "::"))
        token = c_read(code);
    return token.kind == C_NUMBER || token.kind == C_CHARACTER || token.kind == C_IDENTIFIER;
}

static bool read_value(Str *code)
{
    while (take_cast(code) || c_take_any(code, "( - *"))
        continue;
    if (!read_operand(code))
        return false;
    c_skip_all(code, ")");
    if (c_take(code, "[") && !(read_operand(code) && c_take(code, "]")))
        return false;
    c_skip_all(code, ")");
    return true;
}

static bool is_empty(Str action)
{
    c_skip_all(&action, FILLER);
    return c_is_blank(action);
}

/* Leaves in `value` the text between `return` and the semicolon. */
static bool is_plain_return(Str action, Str *value)
{
    c_skip_all(&action, FILLER);
    if (!c_take(&action, "return"))
        return false;
    const char *const start = action.bytes;
    if (!c_token_is(c_peek(action), ';') && !read_value(&action))
        return false;
    *value = str_between(start, action.bytes);
    return c_take(&action, ";") && is_empty(action);
}

static bool has_token(Str code, bool is_wanted(CToken token))
{
    for (CToken token; (token = c_read(&code)).kind != C_END;)
        if (is_wanted(token))
            return true;
    return false;
}

static bool is_name(CToken token)
{
    return token.kind == C_IDENTIFIER;
}

/* Such as __LINE__ and __COUNTER__. */
static bool is_compilers_name(CToken token)
{
    return str_starts_with(token.text, "__");
}

static bool reads_memory(CToken token)
{
    return c_is_any(token, "* [ yytext yyleng yylineno");
}

/* The value's one token, parentheses aside, or else nothing. */
static Str only_token(Str value)
{
    const size_t opened = c_skip_all(&value, "(");
    const CToken token = c_read(&value);
    return c_skip_all(&value, ")") == opened && c_is_blank(value) ? token.text : str_of("");
}

typedef struct {
    const Usage *usage;
    bool redefines_return;
    size_t scope; /* how many of the actions so far may have changed what a name means */
    Interner meanings;
    Text key; /* equal only for actions that do the same */
} Classifier;

static bool means_the_same_anywhere(const Classifier *classifier, Str value)
{
    return !classifier->redefines_return &&
           !has_token(value, classifier->usage->names_know_place ? is_name : is_compilers_name);
}

static Shape classify(Classifier *classifier, Str action, size_t id)
{
    const bool may_be_plain = !classifier->usage->order_matters;
    Text *key = &classifier->key;
    Shape shape = {.form = FORM_OTHER, .value = str_of("")};
    Str value;
    key->length = 0;
    if (may_be_plain && is_empty(action)) {
        shape.form = FORM_EMPTY;
        text_puts(key, "nothing");
    } else if (may_be_plain && is_plain_return(action, &value) &&
               means_the_same_anywhere(classifier, value)) {
        if (!has_token(value, reads_memory))
            shape = (Shape){.form = FORM_RETURN, .value = only_token(value)};
        text_printf(key, "in scope %zu return", has_token(value, is_name) ? classifier->scope : 0);
        for (CToken token; (token = c_read(&value)).kind != C_END;) {
            text_putc(key, ' ');
            text_add(key, token.text);
        }
    } else {
        text_printf(key, "action %zu", id);
    }
    shape.meaning = intern(&classifier->meanings, text_str(key));
    return shape;
}

const Shape *find_shapes(Arena *arena, const UserCode *code, const Usage *usage)
{
    Shape *shapes = NEW_ARRAY(arena, Shape, code->actions.count + 1);
    Arena *scratch = arena_new(arena);
    Classifier classifier = {.usage = usage,
                             .redefines_return = defines_macro(code, "return"),
                             .meanings.arena = scratch,
                             .key.arena = scratch};
    for (size_t id = 0; id < code->actions.count; id++) {
        const Str action = code->actions.items[id].text;
        shapes[id] = classify(&classifier, action, id);
        classifier.scope += may_change_scope(action);
    }
    /* The default rule's action, which a last `|` shares. */
    shapes[code->actions.count] = classify(&classifier, str_of("ECHO;"), code->actions.count);
    arena_free(scratch);
    return shapes;
}
