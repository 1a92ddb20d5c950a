#include "lexer/usage.h"

#include "spec/c_code.h"

typedef enum { IN_DECLARATIONS, IN_RULES, IN_EPILOGUE } Section;

#define IS_ONE_OF(word, ...) is_one_of(word, (const char *const[]){__VA_ARGS__, NULL})

static void note_name(Usage *usage, Str name, Section section, bool in_directive)
{
    if (in_directive && IS_ONE_OF(name, "__LINE__", "__COUNTER__"))
        usage->names_know_place = true;
    if (in_directive && section == IN_RULES && IS_ONE_OF(name, "define", "undef", "include"))
        usage->order_matters = true;
    if (str_is(name, "REJECT") && (section == IN_RULES || in_directive))
        usage->reject = true;
    if (name.bytes[0] != 'y' && name.bytes[0] != 'Y')
        return;
    usage->yymore |= str_is(name, "yymore");
    usage->rule_numbers |= str_is(name, "yy_act");
    usage->action_hooks |= IS_ONE_OF(name, "YY_USER_ACTION", "YY_BREAK");
    usage->order_matters |= str_is(name, "YY_BREAK");
}

static void scan(Usage *usage, Span code, Section section)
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
            note_name(usage, token.text, section, in_directive);

        Str rest = code.text;
        if (section == IN_RULES && !usage->input_call.source && !names_member &&
            IS_ONE_OF(token.text, "input", "yyinput") && c_token_is(c_next_code_token(&rest), '('))
            usage->input_call = (Span){code.source, token.text};
        names_member = c_token_is(token, '.') || c_token_is(token, '>');
    }
}

static void scan_list(Usage *usage, const CodeList *list, Section section)
{
    for (size_t i = 0; i < list->count; i++)
        scan(usage, list->items[i].span, section);
}

static bool chosen(Choice choice, bool otherwise)
{
    return choice == CHOICE_DEFAULT ? otherwise : choice == CHOICE_ON;
}

Usage find_usage(const Spec *spec)
{
    const Options *options = &spec->options;
    Usage usage = {0};

    for (size_t i = 0; i < options->defines.count; i++)
        scan(&usage, (Span){NULL, str_of(options->defines.items[i])}, IN_DECLARATIONS);
    scan_list(&usage, &spec->top, IN_DECLARATIONS);
    scan_list(&usage, &spec->declarations, IN_DECLARATIONS);
    scan_list(&usage, &spec->yylex_prologue, IN_DECLARATIONS);
    for (size_t i = 0; i < spec->actions.count; i++) {
        const Action *action = &spec->actions.items[i];
        scan(&usage, action->code.span, IN_RULES);
        scan_list(&usage, &action->code_after, IN_RULES);
        for (size_t j = 0; j < action->code_after.count; j++)
            usage.order_matters |= !c_is_blank(action->code_after.items[j].span.text);
    }
    scan_list(&usage, &spec->epilogue, IN_EPILOGUE);

    usage.reject = chosen(options->reject, usage.reject);
    usage.yymore = chosen(options->yymore, usage.yymore || options->lex_compat);
    return usage;
}
