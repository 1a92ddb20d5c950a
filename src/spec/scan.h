/* The parts of the spec's lexer that are not regular: where code ends, groups, and definitions
 * expanded in place. The re2c files in grammar/ call these. */
#ifndef MINLEX_SPEC_SCAN_H
#define MINLEX_SPEC_SCAN_H

#include "grammar/spec_parser.h"

/* A kind of token, or NO_TOKEN where the text that was read makes none. */
typedef int TokenKind;
enum { NO_TOKEN = -1 };

typedef struct {
    SPEC_STYPE value;
    Span span;
} Token;

/* The text not yet read, of the innermost frame. */
static inline Span *unread(Reader *reader)
{
    return &LAST(reader->frames).rest;
}

/* The variables that grammar/slice.re reads with. */
#define BEGIN_SCAN                                                                                 \
    const char *cursor = unread(reader)->text.bytes;                                               \
    const char *const limit = cursor + unread(reader)->text.length;                                \
    const char *marker = cursor;                                                                   \
    (void) marker

/* Reads up to `end`, and returns what was read. */
static inline Span take_to(Reader *reader, const char *end)
{
    Span *rest = unread(reader);
    const Span taken = {rest->source, str_between(rest->text.bytes, end)};
    *rest = span_located((Span){rest->source, str_after(rest->text, taken.text.length)});
    return taken;
}

static inline Span span_trimmed(Span span, size_t front, size_t back)
{
    return (Span){span.source, {span.text.bytes + front, span.text.length - front - back}};
}

/* scan_code.c. Each reads from the current place, through the end of the last line it takes. */
Span take_line(Reader *reader);
Code code_at(const Reader *reader, Span span);
Code take_code_line(Reader *reader);
Code take_indented_declaration(Reader *reader);
Code take_action(Reader *reader);
void skip_bar_line(Reader *reader);
Code take_prologue_block(Reader *reader);
Code take_percent_block(Reader *reader, Span opener);
Code take_declaration_block(Reader *reader, Span opener);
Code take_top_block(Reader *reader, Span opener);
void take_line_directive(Reader *reader, Span directive);

/* includes.c. The first takes a line that has one name in quotes. The second, at the end of a file,
 * is false if no %include led there. */
void begin_include(Reader *reader, Span line);
bool end_include(Reader *reader);

/* scan_pattern.c */
void begin_pattern(Reader *reader);
TokenKind end_pattern(Reader *reader, Token *token);
TokenKind end_of_frame(Reader *reader, Token *token);
TokenKind expand_definition(Reader *reader, Span reference);
TokenKind open_group(Reader *reader, Span opener);
TokenKind open_capture(Reader *reader, Span opener);
TokenKind open_assertion(Reader *reader, Token *token, TokenKind kind);
bool follows_implied_parenthesis(const Reader *reader);
void set_group_flags(Reader *reader, Span letters);
bool ends_whole_rule_group(Reader *reader);
TokenKind open_until(Reader *reader, Token *token);
TokenKind close_group(Reader *reader, Span closer);
TokenKind give_character(Reader *reader, Token *token, CodePoint value);
TokenKind give_bounds(Reader *reader, Token *token);
char next_pattern_byte(const Reader *reader);
bool pattern_ends_here(const Reader *reader);

/* grammar/habit_lexer.re */
void warn_of_habit(Reader *reader);
void warn_of_text_after_bar(Reader *reader);
void warn_of_misread_line(Reader *reader);
void watch_for_inner_dollar(Reader *reader, TokenKind kind, Span span);

/* grammar/pattern_lexer.re */
TokenKind scan_pattern(Reader *reader, Token *token);
TokenKind scan_class(Reader *reader, Token *token);
TokenKind scan_string(Reader *reader, Token *token);

#endif
