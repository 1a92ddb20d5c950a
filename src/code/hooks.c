#include "code/hooks.h"

#include "code/c_tokens.h"

/* Reads the rest of a directive. */
static bool is_whole_statements(Str *code)
{
    bool is_whole = true;
    bool keeps_state = false;
    for (CToken token; (token = c_next_token(code)).kind != C_END && token.kind != C_NEWLINE;) {
        if (token.kind == C_COMMENT || token.kind == C_CONTINUATION)
            continue;
        is_whole = c_token_is(token, ';') || c_token_is(token, '}');
        keeps_state = keeps_state || str_is(token.text, "static");
    }
    return is_whole && !keeps_state;
}

Hooks find_hooks(const UserCode *code)
{
    Hooks hooks = {0};
    unsigned mentions = 0; /* #undef aside */
    for (size_t i = 0; i < code->pieces.count; i++) {
        Str text = code->pieces.items[i].span.text;
        Str previous = str_of("");
        if (!str_contains(text, "YY_"))
            continue;
        for (CToken token; (token = c_next_code_token(&text)).kind != C_END;
             previous = token.text) {
            const bool is_action_hook = str_is(token.text, "YY_USER_ACTION");
            const bool is_defined = str_is(previous, "define");
            if (is_defined && (is_action_hook || str_is(token.text, "YY_BREAK")))
                hooks.is_in_yylex |= code->pieces.items[i].place == PLACE_PROLOGUE;
            if (is_action_hook && !str_is(previous, "undef"))
                hooks.is_plain = ++mentions == 1 && is_defined && is_whole_statements(&text);
        }
    }
    return hooks;
}
