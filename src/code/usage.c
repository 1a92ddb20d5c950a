#include "code/usage.h"

#include "code/c_tokens.h"

#define IS_ONE_OF(word, ...) is_one_of(word, (const char *const[]){__VA_ARGS__, NULL})

static bool is_in_rules(Place place)
{
    return place == PLACE_ACTION || place == PLACE_BETWEEN_RULES;
}

static void note_name(Usage *usage, Str name, Place place, bool in_directive)
{
    const bool in_rules = is_in_rules(place);
    if (in_directive && place == PLACE_PROLOGUE && str_is(name, "include"))
        usage->order_matters = usage->action_hooks = true; /* it may bring one */
    if (in_directive && IS_ONE_OF(name, "__LINE__", "__COUNTER__"))
        usage->names_know_place = true;
    if (in_directive && in_rules && IS_ONE_OF(name, "define", "undef", "include"))
        usage->order_matters = true;
    if (str_is(name, "REJECT") && (in_rules || in_directive))
        usage->reject = true;
    if (name.bytes[0] != 'y' && name.bytes[0] != 'Y')
        return;
    usage->names_yymore |= str_is(name, "yymore");
    usage->rewinds_lines |= str_is(name, "YY_LINENO_REWIND_TO");
    usage->capture_macros |= (in_directive || place == PLACE_DEFINE) && str_is(name, "yycapture");
    usage->rule_numbers |= str_is(name, "yy_act");
    usage->action_hooks |= IS_ONE_OF(name, "YY_USER_ACTION", "YY_RULE_SETUP", "YY_BREAK");
    usage->order_matters |= IS_ONE_OF(name, "YY_RULE_SETUP", "YY_BREAK") ||
                            (in_directive && str_is(name, "YY_DO_BEFORE_ACTION"));
}

/* `previous` is the identifier before it. */
static void note_declaration(Usage *usage, Str name, Str previous)
{
    usage->makes_tokens |= str_is(name, "YY_DO_BEFORE_ACTION") && str_is(previous, "define");
    const bool is_size = str_is(name, "YYLMAX");
    usage->asks_array_size |= is_size || (str_is(name, "yytext") && str_is(previous, "sizeof"));
    usage->sets_array_size |= is_size && str_is(previous, "define");
}

/* `rest` follows the word include. */
static bool is_library_header(Str rest)
{
    static const char headers[] =
        "<assert.h>|<ctype.h>|<errno.h>|<float.h>|<inttypes.h>|<limits.h>|<math.h>|<setjmp.h>|"
        "<stdarg.h>|<stdbool.h>|<stddef.h>|<stdint.h>|<stdio.h>|<stdlib.h>|<string.h>|<unistd.h>|"
        "<cassert>|<cctype>|<cerrno>|<climits>|<cstdint>|<cstdio>|<cstdlib>|<cstring>|<iostream>|"
        "<map>|<memory>|<sstream>|<stdexcept>|<string>|<vector>";
    const char *const closing = memchr(rest.bytes, '>', rest.length < 20 ? rest.length : 20);
    return closing && find_word(str_trim(str_between(rest.bytes, closing + 1)), headers, '|', NULL);
}

static void scan(Usage *usage, Span code, Place place)
{
    const bool in_rules = is_in_rules(place);
    int depth = in_rules || place == PLACE_PROLOGUE;
    bool in_directive = false;
    bool in_macro_block = false;
    bool names_member = false;
    Str previous = str_of("");
    for (CToken token; (token = c_next_token(&code.text)).kind != C_END;) {
        if (token.kind == C_NEWLINE || c_token_is(token, '#'))
            in_directive = token.kind != C_NEWLINE;
        in_macro_block = in_directive && (in_macro_block || c_token_is(token, '{'));
        usage->names_know_place |= in_macro_block && str_is(token.text, "static");
        if (token.kind == C_IDENTIFIER)
            note_name(usage, token.text, place, in_directive);
        if (token.kind == C_IDENTIFIER && place == PLACE_DECLARATIONS) {
            note_declaration(usage, token.text, previous);
            previous = token.text;
        }
        depth += c_token_is(token, '{') - c_token_is(token, '}');
        usage->shares_guts |= depth <= 0 && !in_directive && str_is(token.text, "yyguts_t");
        usage->shares_guts |=
            in_directive && str_is(token.text, "include") && !is_library_header(code.text);

        Str rest = code.text;
        if (in_rules && !usage->input_call.source && !names_member &&
            IS_ONE_OF(token.text, "input", "yyinput") && c_token_is(c_next_code_token(&rest), '('))
            usage->input_call = (Span){code.source, token.text};
        names_member = c_token_is(token, '.') || c_token_is(token, '>');
    }
}

/* Whether an #if in it goes on in other code, or one of other code in it. */
static bool splits_conditional(Str code)
{
    size_t depth = 0;
    for (CToken token; (token = c_next_token(&code)).kind != C_END;) {
        if (!c_token_is(token, '#'))
            continue;
        const Str directive = c_next_code_token(&code).text;
        if (depth == 0 && IS_ONE_OF(directive, "elif", "else", "endif"))
            return true;
        depth += IS_ONE_OF(directive, "if", "ifdef", "ifndef");
        depth -= str_is(directive, "endif");
    }
    return depth > 0;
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
        scan(&usage, piece.span, piece.place);
        usage.order_matters |= piece.place == PLACE_BETWEEN_RULES && !c_is_blank(piece.span.text);
        usage.order_matters |= piece.place == PLACE_ACTION && splits_conditional(piece.span.text);
    }
    usage.reject = is_used(code->reject, usage.reject);
    usage.yymore = is_used(code->yymore, usage.names_yymore);
    return usage;
}
