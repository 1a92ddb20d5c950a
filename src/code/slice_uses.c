#include "code/slice_uses.h"

#include "base/intern.h"
#include "code/c_grammar.h"
#include "code/passages.h"

/* The names that do not start with yy may be the program's own, unless they are used as flex's. */
typedef enum { ANY_USE, AS_STATEMENT, AS_CALL } Use;

static const struct {
    const char *names;
    Use use;
    const char *instead;
} missing_names[] = {
    {"yytext yytext_ptr yyget_text", ANY_USE,
     "that promises a NUL after the token, and the text is never written; use yylexeme.text with "
     "yylexeme.length"},
    {"yyleng yyget_leng", ANY_USE, "use yylexeme.length"},
    {"unput", AS_CALL,
     "the text is never written; give back the end of the token with yyless(n), or what input() "
     "took with yyless(yylexeme.length)"},
    {"yyunput", ANY_USE,
     "the text is never written; give back the end of the token with yyless(n)"},
    {"ECHO", AS_STATEMENT,
     "it prints nothing; write fwrite(yylexeme.text, 1, yylexeme.length, stdout) yourself"},
    {"yyout yyget_out yyset_out", ANY_USE, "it prints nothing; write to a file of your own"},
    {"REJECT", AS_STATEMENT,
     "keep a shorter token with yyless(n), or rescan with yyless(0) in another start condition"},
    {"yyin yyget_in yyset_in YY_INPUT YY_READ_BUF_SIZE yyrestart YY_NEW_FILE yy_set_interactive "
     "yyfeed yyfeed_end",
     ANY_USE, "it reads no file; load or map the text, and pass it to yyslice_init"},
    {"yywrap", ANY_USE, "call yyslice_resume with the next text, in an <<EOF>> action or after it"},
    {"yy_scan_string yy_scan_bytes yy_scan_buffer yylex_init yylex_init_extra yyscan_t yyguts_t",
     ANY_USE, "declare a yyslice_t, and pass it with the text to yyslice_init"},
    {"YY_BUFFER_STATE YY_CURRENT_BUFFER YY_CURRENT_BUFFER_LVALUE YY_FLUSH_BUFFER YY_BUF_SIZE "
     "yy_create_buffer yy_new_buffer yy_delete_buffer yy_flush_buffer yy_switch_to_buffer "
     "yypush_buffer_state yypop_buffer_state yypush_string yypush_bytes",
     ANY_USE,
     "there are no buffers; keep a copy of *yyscanner, go on in other text with yyslice_resume, "
     "and assign the copy to come back"},
    {"yylex_destroy yyalloc yyrealloc yyfree", ANY_USE, "it allocates nothing; leave this out"},
    {"yylineno yyget_lineno yyset_lineno yycolumn yyget_column yyset_column", ANY_USE,
     "with %option locations, use yylocation and yyset_position"},
    {"yyget_lval yyset_lval yyget_lloc yyset_lloc", ANY_USE,
     "only yylex has yylval and yylloc; pass them on from the action"},
    {"YY_FATAL_ERROR yy_fatal_error", ANY_USE,
     "it never exits; return YY_SCAN_ERROR or a token of your own"},
    {"yy_flex_debug yyget_debug yyset_debug", ANY_USE,
     "it prints nothing; print in YY_USER_ACTION, or try the rules with --tokens"},
    {"YY_DO_BEFORE_ACTION yy_cp yy_bp yy_c_buf_p yy_hold_char", ANY_USE,
     "move the cursor with yyless(n) and input()"},
};

/* What stands before a token. */
typedef struct {
    CToken previous;
    size_t parentheses; /* that are open */
    bool wants_value;   /* the statement returns, assigns or chooses one */
} Before;

static Before after_token(Before before, CToken token)
{
    before.previous = token;
    before.parentheses += c_is_any(token, "(");
    before.parentheses -= c_is_any(token, ")") && before.parentheses;
    if (c_is_any(token, "; { } #"))
        before.wants_value = false;
    else if (before.parentheses == 0 && c_is_any(token, "return = ? == !="))
        before.wants_value = true;
    return before;
}

static bool is_used_as(Use use, Before before, Str rest)
{
    if (c_is_any(before.previous, ". -> ::"))
        return false;
    if (use == AS_STATEMENT)
        return c_is_any(c_peek(rest), ";") && !before.wants_value;
    return use == ANY_USE || c_is_any(c_peek(rest), "(");
}

/* `rest` follows the name of a function. Whether it is called with this many arguments. */
static bool is_called_with(Str rest, size_t wanted)
{
    size_t count = 1;
    if (!c_take(&rest, "("))
        return false;
    if (c_take(&rest, ")"))
        return wanted == 0;
    for (size_t depth = 1; depth > 0 && count <= wanted;) {
        const CToken token = c_read(&rest);
        if (token.kind == C_END || c_is_any(token, ";"))
            return false;
        depth += c_is_any(token, "(");
        depth -= c_is_any(token, ")");
        count += depth == 1 && c_is_any(token, ",");
    }
    return count == wanted;
}

static void note_missing(SliceUses *uses, Interner *seen, Span name, Before before, Str rest)
{
    for (size_t i = 0; i < COUNT_OF(missing_names); i++)
        if (find_word(name.text, missing_names[i].names, ' ', NULL) &&
            is_used_as(missing_names[i].use, before, rest) &&
            intern(seen, name.text) == uses->missing.count)
            PUSH(seen->arena, uses->missing, ((MissingName){name, missing_names[i].instead}));
}

/* As one line, without comments. */
static const char *spelling_of(Arena *arena, Str code)
{
    Text text = {.arena = arena};
    const char *last_end = NULL;
    for (CToken token; (token = c_read(&code)).kind != C_END; last_end = end_of(token.text))
        text_printf(&text, "%s%.*s", last_end && last_end < token.text.bytes ? " " : "",
                    STR_ARG(token.text));
    return text.bytes;
}

static void note_extra_type(Arena *arena, SliceUses *uses, Piece piece)
{
    for (Passage passage; take_passage(&piece, &passage);) {
        if (passage.kind == PASSAGE_MACRO && str_is(passage.name, "YY_EXTRA_TYPE")) {
            uses->extra_type = uses->defines_extra_type ? NULL : spelling_of(arena, passage.body);
            uses->defines_extra_type = true;
        }
    }
}

SliceUses find_slice_uses(Arena *arena, const UserCode *code)
{
    SliceUses uses = {0};
    Interner seen = {.arena = arena};
    for (const Piece *piece = code->pieces.items; piece < END(code->pieces); piece++) {
        Str rest = piece->span.text;
        note_extra_type(arena, &uses, *piece);
        Before before = {.previous = {C_END, str_of("")}};
        for (CToken token; (token = c_read(&rest)).kind != C_END;
             before = after_token(before, token)) {
            if (token.kind != C_IDENTIFIER || !strchr("yYuERi", token.text.bytes[0]))
                continue;
            note_missing(&uses, &seen, (Span){piece->span.source, token.text}, before, rest);
            uses.names_extra |= c_is_any(token, "yyextra yyget_extra yyset_extra");
            uses.omits_scanner |=
                is_used_as(AS_CALL, before, rest) &&
                (c_is_any(token, "yy_push_state")
                     ? is_called_with(rest, 1)
                     : c_is_any(token, "input yyinput yy_pop_state yy_top_state") &&
                           is_called_with(rest, 0));
        }
    }
    return uses;
}
