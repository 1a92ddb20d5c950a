#include "code/usage.h"

#include "code/c_tokens.h"

#define IS_ONE_OF(word, ...) is_one_of(word, (const char *const[]){__VA_ARGS__, NULL})

static void note_name(Usage *usage, Str name, bool in_rules, bool in_directive)
{
    if (in_directive && IS_ONE_OF(name, "__LINE__", "__COUNTER__"))
        usage->names_know_place = true;
    if (in_directive && in_rules && IS_ONE_OF(name, "define", "undef", "include"))
        usage->order_matters = true;
    if (str_is(name, "REJECT") && (in_rules || in_directive))
        usage->reject = true;
    if (name.bytes[0] != 'y' && name.bytes[0] != 'Y')
        return;
    usage->yymore |= str_is(name, "yymore");
    usage->rule_numbers |= str_is(name, "yy_act");
    usage->action_hooks |= IS_ONE_OF(name, "YY_USER_ACTION", "YY_BREAK");
    usage->order_matters |= str_is(name, "YY_BREAK");
}

static void scan(Usage *usage, Span code, bool in_rules)
{
    bool in_directive = false;
    bool in_macro_block = false;
    bool names_member = false;
    for (CToken token; (token = c_next_token(&code.text)).kind != C_END;) {
        if (token.kind == C_NEWLINE || c_token_is(token, '#'))
            in_directive = token.kind != C_NEWLINE;
        in_macro_block = in_directive && (in_macro_block || c_token_is(token, '{'));
        usage->names_know_place |= in_macro_block && str_is(token.text, "static");
        if (token.kind == C_IDENTIFIER)
            note_name(usage, token.text, in_rules, in_directive);

        Str rest = code.text;
        if (in_rules && !usage->input_call.source && !names_member &&
            IS_ONE_OF(token.text, "input", "yyinput") && c_token_is(c_next_code_token(&rest), '('))
            usage->input_call = (Span){code.source, token.text};
        names_member = c_token_is(token, '.') || c_token_is(token, '>');
    }
}

static bool is_used(Claim claim, bool is_named)
{
    return claim == CLAIM_NONE ? is_named : claim == CLAIM_USED;
}

Usage find_usage(const UserCode *code)
{
    Usage usage = {0};
    for (size_t i = 0; i < code->pieces.count; i++) {
        const Piece piece = code->pieces.items[i];
        const bool is_between_rules = piece.place == PLACE_BETWEEN_RULES;
        scan(&usage, piece.span, piece.place == PLACE_ACTION || is_between_rules);
        usage.order_matters |= is_between_rules && !c_is_blank(piece.span.text);
    }
    usage.reject = is_used(code->reject, usage.reject);
    usage.yymore = is_used(code->yymore, usage.yymore);
    return usage;
}
