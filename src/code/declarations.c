#include "code/declarations.h"

#include "code/c_grammar.h"

/* A clause is what follows a bracket, a comma or a semicolon. This says what it can begin with. */
typedef enum {
    AMONG_STATEMENTS,  /* a type and a declarator, after which come more declarators */
    AMONG_PARAMETERS,  /* a type and a declarator */
    AMONG_DECLARATORS, /* a declarator, or an enumerator */
} Context;

typedef struct {
    Arena *arena;
    Names names;
    Context context;
    ARRAY(Context) outer; /* one for each open bracket */
    bool after_enum;
    bool in_expression; /* the clause goes on with what came before its bracket */
} Parser;

/*  tag = ("struct" | "union" | "class" | "enum") {"struct" | "class"} [name]
 * It declares its name only if a body follows. */
static bool take_tag(Parser *parser, Str *code)
{
    Str name;
    parser->after_enum |= str_is(c_peek(*code).text, "enum");
    if (!c_skip_all(code, "struct union class enum"))
        return false;
    if (c_take_name(code, &name) && c_token_is(c_peek(*code), '{'))
        PUSH(parser->arena, parser->names, name);
    return true;
}

/*  head = {tag | name | "*" | "&"}
 * Once there is a type, each further name may be the declared one. Returns whether it has read a
 * declaration. */
static bool read_head(Parser *parser, Str *code)
{
    bool has_type = parser->context == AMONG_DECLARATORS;
    bool declares = false;
    while (!c_is_statement_keyword(c_peek(*code)) && !str_is(c_peek(*code).text, "case")) {
        Str name;
        if (take_tag(parser, code)) {
            has_type = declares = true;
        } else if (c_take_name(code, &name)) {
            if (has_type)
                PUSH(parser->arena, parser->names, name);
            declares = has_type;
            has_type = true;
        } else if (!c_take_any(code, "* &")) {
            break;
        }
    }
    return declares;
}

/* Passes over the rest of a clause, and finds the context of the next. */
static void end_clause(Parser *parser, Str *code)
{
    CToken token = c_read(code);
    while (token.kind != C_END && !c_is_any(token, "( ) [ ] { } , ;"))
        token = c_read(code);

    if (c_is_any(token, "( [ {")) {
        PUSH(parser->arena, parser->outer, parser->context);
        parser->context = !c_token_is(token, '{') ? AMONG_PARAMETERS
                          : parser->after_enum    ? AMONG_DECLARATORS
                                                  : AMONG_STATEMENTS;
    } else if (c_is_any(token, ") ] }")) {
        parser->context = parser->outer.count ? POP(parser->outer) : AMONG_STATEMENTS;
    } else if (c_token_is(token, ';') && parser->context == AMONG_DECLARATORS) {
        parser->context = AMONG_STATEMENTS;
    }
    parser->after_enum = false;
    parser->in_expression = c_is_any(token, ") ]");
}

Names find_declared_names(Arena *arena, Str code)
{
    Parser parser = {.arena = arena};
    while (!c_is_blank(code)) {
        if (!parser.in_expression && read_head(&parser, &code) &&
            parser.context == AMONG_STATEMENTS)
            parser.context = AMONG_DECLARATORS;
        end_clause(&parser, &code);
    }
    return parser.names;
}

/* Any other statement that starts with a name may be a declaration, if only through a macro. */
static bool is_surely_no_declaration(Str statement)
{
    const CToken first = c_read(&statement);
    if (first.kind != C_IDENTIFIER)
        return !c_is_any(first, "[ ::"); /* as in `[[maybe_unused]] int x` and `::T x` */
    return c_is_statement_keyword(first) ||
           c_take_any(&statement, "= += -= *= /= %= &= |= ^= <<= >>= ++ -- . -> [") ||
           c_is_any(first, "BEGIN ECHO REJECT YY_FATAL_ERROR YY_FLUSH_BUFFER YY_NEW_FILE input "
                           "unput yy_delete_buffer yy_flush_buffer yy_pop_state yy_push_state "
                           "yy_set_bol yy_set_interactive yy_switch_to_buffer yyinput yyless "
                           "yymore yypop_buffer_state yypush_buffer_state yyrestart yyterminate");
}

bool may_change_scope(Str action)
{
    size_t braces = 0;
    size_t parentheses = 0;
    for (bool starts_statement = true;;) {
        if (starts_statement && !is_surely_no_declaration(action))
            return true;
        const CToken token = c_read(&action);
        if (token.kind == C_END)
            return braces > 0;
        /* A directive may hide where a statement starts, and a cast may declare enumerators. */
        if (braces == 0 && c_is_any(token, "} # enum"))
            return true;
        braces += c_token_is(token, '{');
        braces -= c_token_is(token, '}');
        parentheses += c_token_is(token, '(');
        parentheses -= c_token_is(token, ')') && parentheses > 0;
        starts_statement = braces == 0 && parentheses == 0 && c_is_any(token, "; }");
    }
}
