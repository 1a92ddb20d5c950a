#include "plan/slice_settings.h"

#include "code/c_grammar.h"
#include "plan/exits.h"

static bool has_unmatched_input(const Lexer *lexer)
{
    const Dfa *dfa = &lexer->exact.dfa;
    for (StateId state = 0; state < dfa->state_count; state++)
        if (dfa->labels[state] != NO_LABEL &&
            action_of_case(lexer, dfa->labels[state]) == lexer->spec->actions.count)
            return true;
    return false;
}

/* Whether a type means something before any of the user's declarations, as `struct tag *` does. */
static bool needs_no_declaration(const char *type)
{
    Str rest = str_of(type);
    Str tag;
    c_skip_all(&rest, "const volatile");
    if (c_take_any(&rest, "struct union") && !(c_take_name(&rest, &tag) && c_take(&rest, "*")))
        return false;
    c_skip_all(&rest, "const volatile void char short int long signed unsigned size_t *");
    return c_peek(rest).kind == C_END;
}

void add_slice_settings(Arena *arena, Settings *settings, const Lexer *lexer)
{
    const Options *options = &lexer->spec->options;
    const SliceUses *uses = &lexer->slice_uses;
    const char *const type = options->extra_type ? options->extra_type : uses->extra_type;
    const bool may_have_macro =
        !type && (uses->defines_extra_type || (uses->names_extra && lexer->usage.shares_guts));
    /* A header must give the struct one layout, whatever macros its includer has. */
    const bool has_header = options->header_file != NULL;
    const bool type_is_macro = may_have_macro && !has_header;
    const Setting words[] = {
        {"MINLEX_SLICE_EXTRA_TYPE", type            ? type
                                    : type_is_macro ? "YY_EXTRA_TYPE"
                                                    : "void *"},
        {"MINLEX_STACK_CELL", lexer->spec->conditions.count > UINT8_MAX ? "int" : "unsigned char"},
        {"MINLEX_STACK_DEPTH", format(arena, "%lu", (unsigned long) options->stack_depth)},
        {"MINLEX_STATE_GUARD", format(arena, "YYM_HAS_%sslice_t", options->prefix)},
        {"MINLEX_TYPES_GUARD", format(arena, "YYM_HAS_%slexeme_t", options->prefix)},
        {"MINLEX_YYLEX_GUARD", format(arena, "YYM_HAS_%slex", options->prefix)},
    };
    for (size_t i = 0; i < COUNT_OF(words); i++)
        PUSH(arena, *settings, words[i]);

    add_switch(arena, settings, "CALLS_WITHOUT_SCANNER", uses->omits_scanner);
    add_switch(arena, settings, "CAN_FAIL", options->stack || has_unmatched_input(lexer));
    add_switch(arena, settings, "EXTRA_TYPE_IS_MACRO", type_is_macro);
    add_switch(arena, settings, "LATE_STATE", type ? !needs_no_declaration(type) : type_is_macro);
    add_switch(arena, settings, "REFUSES_EXTRA_MACRO", may_have_macro && has_header);
    add_switch(arena, settings, "USES_EXTRA",
               type || type_is_macro || uses->names_extra || has_header);
    add_switch(arena, settings, "ZEROES", type || type_is_macro || options->bison_locations);
}
