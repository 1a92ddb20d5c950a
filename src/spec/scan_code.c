/* Finding where the user's code ends. */
#include "spec/scan.h"

#include "code/c_tokens.h"

#include <stdlib.h>
#include <string.h>

Span take_line(Reader *reader)
{
    const Str rest = unread(reader)->text;
    const char *newline = memchr(rest.bytes, '\n', rest.length);
    return take_to(reader, newline ? newline + 1 : end_of(rest));
}

Code code_at(const Reader *reader, Span span)
{
    return (Code){span, reader->line_file ? reader->line_file : span.source->name,
                  span_line(span) + reader->line_shift};
}

/* Reading stops: all that follows was swallowed, and any further error would be an echo. */
static Code unclosed(Reader *reader, Span opener, const char *message)
{
    report_error(reader->diagnostics, opener, "%s", message);
    reader->mode = MODE_DONE;
    reader->scopes.count = 0;
    return code_at(reader, take_to(reader, end_of(unread(reader)->text)));
}

static Code unclosed_token(Reader *reader, CToken token)
{
    return unclosed(reader, (Span){unread(reader)->source, {token.text.bytes, 2}},
                    token.text.bytes[0] == '/' ? "this comment is never closed"
                                               : "this raw string is never closed");
}

Code take_code_line(Reader *reader)
{
    for (Str rest = unread(reader)->text;;) {
        const CToken token = c_next_token(&rest);
        if (token.kind == C_UNCLOSED)
            return unclosed_token(reader, token);
        if (token.kind == C_NEWLINE || token.kind == C_END)
            return code_at(reader, take_to(reader, rest.bytes));
    }
}

Code take_action(Reader *reader)
{
    Span brace = *unread(reader);
    long depth = 0;
    for (Str rest = unread(reader)->text;;) {
        const CToken token = c_next_token(&rest);
        if (token.kind == C_UNCLOSED)
            return unclosed_token(reader, token);
        if (c_token_is(token, '{') && depth++ == 0)
            brace.text = token.text;
        depth -= c_token_is(token, '}');

        const bool line_ends = token.kind == C_NEWLINE || token.kind == C_CONTINUATION;
        if ((line_ends || token.kind == C_END) && depth <= 0)
            return code_at(reader, take_to(reader, rest.bytes));
        if (token.kind == C_END)
            return unclosed(reader, brace, "this '{' is never closed");
    }
}

static void skip_rest_of_line(Reader *reader, const char *marker)
{
    const Span line = take_line(reader);
    if (!c_is_blank(line.text))
        READER_WARNING(reader, WARN_IGNORED, ((Span){line.source, str_trim(line.text)}),
                       "text after '%s' on its line is ignored", marker);
}

static Code close_block(Reader *reader, const char *closer)
{
    const Code code = code_at(reader, take_to(reader, closer));
    take_to(reader, closer + 2);
    skip_rest_of_line(reader, "%}");
    return code;
}

static bool is_block_end(CToken token, Str rest)
{
    return c_token_is(token, '%') && str_starts_with(rest, "}");
}

Code take_percent_block(Reader *reader, Span opener)
{
    for (Str rest = unread(reader)->text;;) {
        const CToken token = c_next_token(&rest);
        if (is_block_end(token, rest))
            return close_block(reader, token.text.bytes);
        if (token.kind == C_UNCLOSED)
            return unclosed_token(reader, token);
        if (token.kind == C_END)
            return unclosed(reader, opener, "this '%{' has no '%}'");
    }
}

/* Unlike the blocks among the rules, this one ends only at the start of a line, as in flex, which
 * also drops what follows the opener. A block all on one line can mean only one thing. */
Code take_declaration_block(Reader *reader, Span opener)
{
    const Span start = *unread(reader);
    Str first_line = take_line(reader).text;
    *unread(reader) = start;
    for (CToken token; (token = c_next_token(&first_line)).kind != C_END;)
        if (is_block_end(token, first_line))
            return close_block(reader, token.text.bytes);

    skip_rest_of_line(reader, "%{");
    const Span body = *unread(reader);
    while (unread(reader)->text.length && !str_starts_with(unread(reader)->text, "%}"))
        take_line(reader);
    const Str rest = unread(reader)->text;
    *unread(reader) = body;
    return rest.length ? close_block(reader, rest.bytes)
                       : unclosed(reader, opener, "this '%{' has no '%}' at the start of a line");
}

Code take_top_block(Reader *reader, Span opener)
{
    size_t depth = 1;
    for (Str rest = unread(reader)->text;;) {
        const CToken token = c_next_token(&rest);
        depth += c_token_is(token, '{');
        if (c_token_is(token, '}') && --depth == 0) {
            const Code code = code_at(reader, take_to(reader, token.text.bytes));
            take_to(reader, rest.bytes);
            skip_rest_of_line(reader, "}");
            return code;
        }
        if (token.kind == C_UNCLOSED)
            return unclosed_token(reader, token);
        if (token.kind == C_END)
            return unclosed(reader, opener, "this %top block is never closed");
    }
}

void take_line_directive(Reader *reader, Span directive)
{
    Str rest = take_line(reader).text;
    const CToken number = c_next_token(&rest);
    const CToken file = c_next_token(&rest);
    if (number.kind != C_NUMBER) {
        report_error(reader->diagnostics, directive, "#line needs a line number");
        return;
    }
    reader->line_shift = (uint32_t) strtoul(number.text.bytes, NULL, 10) - span_line(directive) - 1;
    if (file.kind == C_STRING && file.text.length >= 2)
        reader->line_file =
            str_to_c(reader->arena, (Str){file.text.bytes + 1, file.text.length - 2});
}
