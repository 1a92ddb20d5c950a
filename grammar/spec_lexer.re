/* The tokens of a spec outside its patterns. Each mode has a function, which reads one piece. */
#include "spec/scan.h"

#include <string.h>

/*!include:re2c "slice.re" */
/*!re2c
    blank = [ \t];
    name = [A-Za-z_] [A-Za-z0-9_-]*;
    rest_of_line = [^\n]* "\n";
    include = "%include" blank+ ["] [^"\n\x00]+ ["] blank*;
    comment = "/*" ([^*] | "*"+ [^*/])* "*"+ "/" | "//" [^\n]*;
*/

#define TAKE (token->span = take_to(reader, cursor))

static TokenKind enter(Reader *reader, LexerMode mode, TokenKind kind)
{
    reader->mode = mode;
    return kind;
}

static TokenKind give_code(Token *token, TokenKind kind, Code code)
{
    token->value.code = code;
    token->span = code.span;
    return kind;
}

static TokenKind reject_line(Reader *reader, Span span, const char *message)
{
    report_error(reader->diagnostics, span, "%s", message);
    take_line(reader);
    return NO_TOKEN;
}

static TokenKind end_of_file(Reader *reader)
{
    return end_include(reader) ? NO_TOKEN : enter(reader, MODE_DONE, NO_TOKEN);
}

static TokenKind give_include(Reader *reader, Span line)
{
    begin_include(reader, line);
    return NO_TOKEN;
}

/* Takes the line of a %%, and enters the next section. */
static bool end_section(Reader *reader, LexerMode next)
{
    const Span line = take_line(reader);
    reader->mode = next;
    if (reader->includes.count == 0)
        return true;
    report_error(reader->diagnostics, (Span){line.source, {line.text.bytes, 2}},
                 "an included file cannot have '%%%%'; keep definitions and rules in two files, and include each");
    report_note(reader->diagnostics, LAST(reader->includes).name, "included from here");
    stop_reading(reader);
    return false;
}

/* Of the lines in an indented comment, passes over those that declare nothing. */
static bool skip_commented_line(Reader *reader)
{
    BEGIN_SCAN;
    if (!is_in_indented_comment(reader, cursor))
        return false;
    /*!re2c
        option = [A-Za-z0-9_+-]+ ("=" ["] [^"\n]* ["])?;

        $                                                   { return false; }
        name blank* [^A-Za-z0-9_ \t\n-] | name blank+ [^ \t\n] { return false; }
        "%" [sSxX] name? (blank+ name)+ blank* "\n"         { return false; }
        '%option' (blank+ option)+ blank* "\n"              { return false; }
        *                                                   { take_line(reader); return true; }
    */
}

static TokenKind declare_text_type(Reader *reader, Span directive)
{
    add_option(reader, span_trimmed(directive, 1, 0), NULL);
    take_line(reader);
    return NO_TOKEN;
}

static TokenKind scan_declaration(Reader *reader, Token *token)
{
    if (skip_commented_line(reader))
        return NO_TOKEN;
    BEGIN_SCAN;
    reader->pattern.failed = false;
    /*!re2c
        $                   { return end_of_file(reader); }
        "\n" | "\f"         { TAKE; return NO_TOKEN; }
        blank               { return give_code(token, TOKEN_CODE, take_indented_declaration(reader)); }
        "/*" | "//"         { return give_code(token, TOKEN_CODE, take_code_line(reader)); }
        "%{"                { return give_code(token, TOKEN_CODE, take_declaration_block(reader, TAKE)); }
        '%top' blank* "{"   { return give_code(token, TOKEN_TOP_CODE, take_top_block(reader, TAKE)); }
        "%%" {
            token->span.text.length = 2;
            return end_section(reader, MODE_YYLEX_PROLOGUE) ? TOKEN_SEPARATOR : NO_TOKEN;
        }
        include (comment blank*)? "\n" { return give_include(reader, TAKE); }
        "%include"          { return reject_line(reader, TAKE, "expected %include \"file\", alone on its line"); }
        '%option'           { TAKE; return enter(reader, MODE_OPTIONS, TOKEN_OPTION); }
        '%array' | '%pointer' { return declare_text_type(reader, TAKE); }
        "%" [sSxX] name? {
            token->value.flag = (TAKE.text.bytes[1] | ' ') == 'x';
            return enter(reader, MODE_CONDITION_NAMES, TOKEN_CONDITIONS);
        }
        // The table sizes of AT&T lex.
        "%" [aceknoprACEKNOPR] ([0-9 \t] rest_of_line | "\n") { TAKE; return NO_TOKEN; }
        "#" blank* 'line' blank { take_line_directive(reader, TAKE); return NO_TOKEN; }
        name                { TAKE; return enter(reader, MODE_DEFINITION, TOKEN_NAME); }
        "%}"                { return reject_line(reader, TAKE, "this '%}' has no '%{'"); }
        "%"                 { return reject_line(reader, TAKE, "unknown directive; there are %option, %s, %x, %include, %top, %array, %pointer and %{"); }
        "#"                 { return reject_line(reader, TAKE, "a preprocessor line belongs between '%{' and '%}'"); }
        *                   { return reject_line(reader, TAKE, "expected a definition, a directive or '%%'"); }
    */
}

static TokenKind scan_definition(Reader *reader, Token *token)
{
    const Span line = take_line(reader);
    Str body = str_after(line.text, strspn(line.text.bytes, " \t"));
    while (body.length && memchr(" \t\n", body.bytes[body.length - 1], 3))
        body.length--;
    size_t backslashes = 0;
    while (backslashes < body.length && body.bytes[body.length - 1 - backslashes] == '\\')
        backslashes++;
    /* Trailing blanks go, but not one that is escaped. */
    body.length += backslashes % 2 && body.bytes[body.length] != '\n';
    token->span = (Span){line.source, body};
    return enter(reader, MODE_DECLARATION, TOKEN_DEFINITION);
}

static TokenKind scan_option(Reader *reader, Token *token)
{
    BEGIN_SCAN;
    /*!re2c
        $                   { return enter(reader, MODE_DECLARATION, TOKEN_END_OF_LINE); }
        "\n"                { TAKE; return enter(reader, MODE_DECLARATION, TOKEN_END_OF_LINE); }
        blank+ | comment    { TAKE; return NO_TOKEN; }
        ["] [^"\n]* ["]     { token->span = span_trimmed(TAKE, 1, 1); return TOKEN_WORD; }
        [A-Za-z0-9_.+-] [A-Za-z0-9_.+:/-]* { TAKE; return TOKEN_WORD; }
        "="                 { TAKE; return '='; }
        ["]                 { pattern_error(reader, TAKE, "this value has no closing quote"); return TOKEN_SPEC_error; }
        *                   { TAKE; return TOKEN_SPEC_UNDEF; }
    */
}

static TokenKind scan_condition_name(Reader *reader, Token *token)
{
    BEGIN_SCAN;
    /*!re2c
        $                   { return enter(reader, MODE_DECLARATION, TOKEN_END_OF_LINE); }
        "\n"                { TAKE; return enter(reader, MODE_DECLARATION, TOKEN_END_OF_LINE); }
        blank+ | comment    { TAKE; return NO_TOKEN; }
        name                { TAKE; return TOKEN_NAME; }
        *                   { TAKE; return TOKEN_SPEC_UNDEF; }
    */
}

/* Before the first rule, an indented line is code, and so is what follows a %} on its line. */
static TokenKind scan_yylex_prologue(Reader *reader, Token *token)
{
    BEGIN_SCAN;
    if (reader->prologue_depth && !str_starts_with(unread(reader)->text, "%{"))
        return give_code(token, TOKEN_PROLOGUE, take_prologue_block(reader));
    if (cursor < limit && cursor > unread(reader)->source->text.bytes && cursor[-1] != '\n')
        return give_code(token, TOKEN_PROLOGUE, take_code_line(reader));
    warn_of_misread_line(reader);
    /*!re2c
        $                   { return end_of_file(reader); }
        blank* "%{" {
            TAKE;
            if (reader->prologue_depth++ == 0)
                reader->prologue_opener = token->span;
            return NO_TOKEN;
        }
        "%}" {
            const Span closer = span_trimmed(*unread(reader), 0, (size_t) (limit - cursor));
            READER_WARNING(reader, WARN_IGNORED, closer, "this '%%}' has no '%%{'");
            return give_code(token, TOKEN_PROLOGUE, take_prologue_block(reader));
        }
        include "\n"        { return give_include(reader, TAKE); }
        blank | "\n" | "/*" | "//" { return give_code(token, TOKEN_PROLOGUE, take_code_line(reader)); }
        *                   { return enter(reader, MODE_RULE_START, NO_TOKEN); }
    */
}

/* After it, an indented line is a rule. A blank after a scope's brace or a (?#) starts code. */
static TokenKind scan_rule_start(Reader *reader, Token *token)
{
    BEGIN_SCAN;
    const char *const start = cursor;
    const bool at_line_start = reader->at_line_start;
    const bool after_brace = !at_line_start && (cursor[-1] == '{' || cursor[-1] == '}');
    const bool after_comment = !at_line_start && cursor[-1] == ')';
    reader->at_line_start = true;
    reader->pattern = (PatternState){0};
    if (at_line_start)
        warn_of_misread_line(reader);
    /*!re2c
        braces = "{" (name "}" | [0-9]);

        $                   { return end_of_file(reader); }
        blank* "\n"         { TAKE; return NO_TOKEN; }
        // A form feed is a pattern, unless it is a page break before something else.
        "\f"+ ("%" [%{] | "/" [*/] | [<}]) { take_to(reader, start + strspn(start, "\f")); return NO_TOKEN; }
        blank* ("/*" | "//") { return give_code(token, TOKEN_CODE, take_action(reader)); }
        blank* "%{"         { goto block; }
        "%" braces          { if (!at_line_start) goto pattern; cursor = start + 2; goto block; }
        blank+ {
            TAKE;
            if (after_brace || after_comment)
                return give_code(token, TOKEN_CODE, take_action(reader));
            reader->at_line_start = at_line_start;
            return NO_TOKEN;
        }
        "(?#" [^)]* ")" {
            if (!is_flex_dialect(reader))
                goto pattern;
            TAKE;
            reader->at_line_start = false;
            return NO_TOKEN;
        }
        "%%" {
            if (!at_line_start)
                goto pattern;
            end_section(reader, MODE_EPILOGUE);
            return NO_TOKEN;
        }
        include "\n"        { if (!at_line_start) goto pattern; return give_include(reader, TAKE); }
        include [^ \t\n] {
            if (at_line_start)
                READER_WARNING(reader, WARN_FOREIGN_SYNTAX, ((Span){unread(reader)->source, {start, strlen("%include")}}),
                               "with text after the file's name, '%%include' is a pattern and the rest its action; to "
                               "include the file, end the line after its name");
            goto pattern;
        }
        "<" {
            if (!at_line_start && !after_brace)
                goto pattern;
            TAKE;
            return enter(reader, MODE_CONDITION_LIST, '<');
        }
        "{"                 { TAKE; reader->at_line_start = false; return TOKEN_SCOPE_OPEN; }
        "}"                 { TAKE; reader->at_line_start = false; return TOKEN_SCOPE_CLOSE; }
        braces | '<<EOF>>'  { goto pattern; }
        *                   { goto pattern; }
    */
block:
    return give_code(token, TOKEN_CODE, take_percent_block(reader, TAKE));
pattern:
    begin_pattern(reader);
    return NO_TOKEN;
}

static TokenKind scan_condition_list(Reader *reader, Token *token)
{
    BEGIN_SCAN;
    /*!re2c
        $                   { return enter(reader, MODE_RULE_START, TOKEN_SPEC_UNDEF); }
        [ \t\n]+            { TAKE; return NO_TOKEN; }
        name                { TAKE; return TOKEN_NAME; }
        [,*]                { return TAKE.text.bytes[0]; }
        ">"                 { TAKE; reader->at_line_start = false; return enter(reader, MODE_RULE_START, '>'); }
        * {
            pattern_error(reader, TAKE, "expected start conditions, as <A,B>; write \"<\" to match a '<'");
            begin_pattern(reader);
            reader->pattern.failed = true;
            return TOKEN_SPEC_error;
        }
    */
}

static TokenKind scan_epilogue(Reader *reader, Token *token)
{
    const Str rest = unread(reader)->text;
    if (rest.length == 0)
        return enter(reader, MODE_DONE, NO_TOKEN);
    return give_code(token, TOKEN_EPILOGUE, code_at(reader, take_to(reader, rest.bytes + rest.length)));
}

static TokenKind scan_lone_pattern(Reader *reader, Token *token)
{
    (void) token;
    begin_pattern(reader);
    return TOKEN_LONE_PATTERN;
}

int spec_lex(SPEC_STYPE *value, Span *span, Reader *reader)
{
    static TokenKind (*const scanners[])(Reader *, Token *) = {
        [MODE_LONE_PATTERN] = scan_lone_pattern,
        [MODE_DECLARATION] = scan_declaration,
        [MODE_DEFINITION] = scan_definition,
        [MODE_OPTIONS] = scan_option,
        [MODE_CONDITION_NAMES] = scan_condition_name,
        [MODE_YYLEX_PROLOGUE] = scan_yylex_prologue,
        [MODE_RULE_START] = scan_rule_start,
        [MODE_CONDITION_LIST] = scan_condition_list,
        [MODE_PATTERN] = scan_pattern,
        [MODE_CLASS] = scan_class,
        [MODE_STRING] = scan_string,
        [MODE_EPILOGUE] = scan_epilogue,
    };
    Token token = {0};
    TokenKind kind = NO_TOKEN;
    while (kind == NO_TOKEN) {
        if (reader->diagnostics->error_count >= reader->error_limit)
            reader->mode = MODE_DONE;
        token.span = span_trimmed(*unread(reader), 0, unread(reader)->text.length);
        kind = reader->mode == MODE_DONE ? TOKEN_YYEOF : scanners[reader->mode](reader, &token);
    }
    *value = token.value;
    *span = token.span;
    return kind;
}
