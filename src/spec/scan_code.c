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
    if (span.source != reader->line.source)
        return (Code){span, span.source->name, span_line(span)};
    return (Code){span, reader->line.file ? reader->line.file : span.source->name,
                  span_line(span) + reader->line.shift};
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

static bool leaves_comment_open(Str line)
{
    CToken token = c_next_token(&line);
    while (token.kind != C_END && token.kind != C_UNCLOSED)
        token = c_next_token(&line);
    return token.kind == C_UNCLOSED && token.text.bytes[0] == '/';
}

/* flex sees no comment in indented code, so the lines of one that are not indented still declare.
 * If it would also copy the comment's end, they are left to be read again. */
Code take_indented_declaration(Reader *reader)
{
    const Span start = *unread(reader);
    const Span first_line = take_line(reader);
    const Span second_line = *unread(reader);
    *unread(reader) = start;
    const Code code = take_code_line(reader);
    if (reader->mode == MODE_DONE || !leaves_comment_open(first_line.text))
        return code;

    const char *last_line = end_of(code.span.text) - 1;
    while (last_line[-1] != '\n')
        last_line--;
    if (*last_line == ' ' || *last_line == '\t') {
        reader->indented_comment = code.span.text;
        *unread(reader) = second_line;
    }
    return code;
}

/* Only a comment can carry the line of a | on to the next. */
void skip_bar_line(Reader *reader)
{
    Str rest = unread(reader)->text;
    CToken token = c_next_token(&rest);
    const char *last_line = token.text.bytes;
    warn_of_text_after_bar(reader);
    for (; token.kind != C_END && token.kind != C_UNCLOSED; token = c_next_token(&rest)) {
        if (token.kind == C_COMMENT)
            last_line = rest.bytes;
        else if (memchr(token.text.bytes, '\n', token.text.length))
            break;
    }
    take_to(reader, last_line);
    take_line(reader);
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

/* The first %} in the text, or NULL if there is none before a %{. */
static const char *next_closer(Str text)
{
    for (; text.length && !str_starts_with(text, "%{"); text = str_after(text, 1))
        if (str_starts_with(text, "%}"))
            return text.bytes;
    return NULL;
}

static bool is_past_block(CToken token, Str rest)
{
    return token.kind == C_END || token.kind == C_UNCLOSED ||
           (c_token_is(token, '%') && (str_starts_with(rest, "{") || str_starts_with(rest, "%")));
}

/* To flex a // is no comment, so a %} after one counts if the block has no other. */
Code take_percent_block(Reader *reader, Span opener)
{
    const char *commented_closer = NULL;
    for (Str rest = unread(reader)->text;;) {
        const CToken token = c_next_token(&rest);
        if (is_block_end(token, rest))
            return close_block(reader, token.text.bytes);
        if (commented_closer && is_past_block(token, rest))
            return close_block(reader, commented_closer);
        if (!commented_closer && str_starts_with(token.text, "//")) {
            commented_closer = next_closer(token.text);
            if (commented_closer && !next_closer(rest))
                return close_block(reader, commented_closer);
        }
        if (token.kind == C_UNCLOSED)
            return unclosed_token(reader, token);
        if (token.kind == C_END)
            return unclosed(reader, opener, "this '%{' has no '%}'");
    }
}

static bool has_punctuation(Str line)
{
    CToken token = c_next_token(&line);
    while (token.kind != C_END && token.kind != C_NEWLINE && token.kind != C_PUNCTUATION)
        token = c_next_token(&line);
    return token.kind == C_PUNCTUATION;
}

/* Before the first rule blocks nest, and code may follow a %} that starts its line. Reads up to the
 * next marker; a %{ stays unread. */
Code take_prologue_block(Reader *reader)
{
    for (Str rest = unread(reader)->text;;) {
        const CToken token = c_next_token(&rest);
        const bool starts_line = token.text.bytes[-1] == '\n';
        if (starts_line && c_token_is(token, '%') && str_starts_with(rest, "{"))
            return code_at(reader, take_to(reader, token.text.bytes));
        if (is_block_end(token, rest)) {
            reader->prologue_depth -= reader->prologue_depth > 0;
            if (!starts_line || !has_punctuation(str_after(rest, 1)))
                return close_block(reader, token.text.bytes);
            const Code code = code_at(reader, take_to(reader, token.text.bytes));
            take_to(reader, rest.bytes + 1);
            return code;
        }
        if (token.kind == C_UNCLOSED)
            return unclosed_token(reader, token);
        if (token.kind == C_END)
            return unclosed(reader, reader->prologue_opener, "this '%{' has no '%}'");
    }
}

/* Unlike the blocks among the rules, this one ends only at the start of a line, as in flex, which
 * also drops what follows the opener. A block may be all on one line if no later %} is its end. */
Code take_declaration_block(Reader *reader, Span opener)
{
    const Span start = *unread(reader);
    Str first_line = take_line(reader).text;
    const char *later = next_closer(unread(reader)->text);
    const bool ends_later = later && later[-1] == '\n';
    *unread(reader) = start;
    for (CToken token; !ends_later && (token = c_next_token(&first_line)).kind != C_END;)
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

/* As in flex, the number and the file come in any order, and all else is passed over. */
void take_line_directive(Reader *reader, Span directive)
{
    if (reader->line.source != directive.source)
        reader->line = (LineDirective){.source = directive.source};
    Str rest = take_line(reader).text;
    for (CToken token; (token = c_next_token(&rest)).kind != C_END;) {
        const Str text = token.text;
        if (token.kind == C_NUMBER)
            reader->line.shift =
                (uint32_t) strtoul(text.bytes, NULL, 10) - span_line(directive) - 1;
        else if (token.kind == C_STRING && text.length >= 2)
            reader->line.file = str_to_c(reader->arena, (Str){text.bytes + 1, text.length - 2});
    }
}
