#include "code/c_grammar.h"

#include "base/array.h"

/* How many bytes the operator has with which the text starts. */
static size_t operator_length(Str text)
{
    static const char *const operators[] = {
        "<<=", ">>=", "++", "--", "<<", ">>", "&&", "||", "->", "::", "##", "+=",
        "-=",  "*=",  "/=", "%=", "&=", "|=", "^=", "<=", ">=", "==", "!=",
    };
    for (size_t i = 0; i < COUNT_OF(operators); i++)
        if (*text.bytes == *operators[i] && str_starts_with(text, operators[i]))
            return strlen(operators[i]);
    return 1;
}

CToken c_read(Str *code)
{
    CToken token = c_next_code_token(code);
    if (token.kind == C_PUNCTUATION) {
        const Str from_token = str_between(token.text.bytes, end_of(*code));
        token.text.length = operator_length(from_token);
        *code = str_after(from_token, token.text.length);
    }
    return token;
}

CToken c_peek(Str code)
{
    return c_read(&code);
}

bool c_is_any(CToken token, const char *choices)
{
    return find_word(token.text, choices, ' ', NULL);
}

bool c_take_any(Str *code, const char *choices)
{
    Str rest = *code;
    if (!c_is_any(c_read(&rest), choices))
        return false;
    *code = rest;
    return true;
}

bool c_take(Str *code, const char *phrase)
{
    Str rest = *code;
    Str wanted = str_of(phrase);
    for (CToken token; (token = c_read(&wanted)).kind != C_END;)
        if (!str_equal(token.text, c_read(&rest).text))
            return false;
    *code = rest;
    return true;
}

bool c_take_name(Str *code, Str *name)
{
    Str rest = *code;
    const CToken token = c_read(&rest);
    if (token.kind != C_IDENTIFIER)
        return false;
    *name = token.text;
    *code = rest;
    return true;
}

bool c_take_operand(Str *code, CToken *operand)
{
    Str rest = *code;
    const size_t opened = c_skip_all(&rest, "(");
    *operand = c_read(&rest);
    if (c_skip_all(&rest, ")") != opened || !c_take(&rest, ";"))
        return false;
    *code = rest;
    return true;
}

size_t c_skip_all(Str *code, const char *choices)
{
    size_t count = 0;
    while (c_take_any(code, choices))
        count++;
    return count;
}

bool c_is_statement_keyword(CToken token)
{
    return token.kind == C_IDENTIFIER &&
           c_is_any(token, "break catch continue delete do else for goto if new return sizeof "
                           "switch throw try while");
}
