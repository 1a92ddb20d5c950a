/* Syntax from other dialects of regular expressions, which here means something else. It keeps that
 * meaning: this only looks ahead, and warns. The same goes for habits of laying out a rule. */
#include "spec/scan.h"

#include <stdlib.h>
#include <string.h>

/*!include:re2c "slice.re" */

#define WARN_OF_HABIT(reader, span, ...) READER_WARNING(reader, WARN_FOREIGN_SYNTAX, span, __VA_ARGS__)

static void warn_of_lazy_repeat(Reader *reader, Span span)
{
    if (reader->mode == MODE_PATTERN)
        WARN_OF_HABIT(reader, span,
                      "'%.*s' is not lazy: it is the same as '*', and takes all that it can; to stop "
                      "at the first r, write (?until:r)",
                      STR_ARG(span.text));
}

static void warn_of_shorthand(Reader *reader, Span span)
{
    static const char letters[] = "dDsSwW";
    static const struct {
        const char *alone, *in_class, *unicode;
    } spellings[] = {
        {"[0-9]", "0-9", "\\p{Nd}"},
        {"[^0-9]", "[:^digit:]", "\\P{Nd}"},
        {"[[:space:]]", "[:space:]", "\\p{space}"},
        {"[^[:space:]]", "[:^space:]", "\\P{space}"},
        {"[[:alnum:]_]", "[:alnum:]_", "\\p{word}"},
        {"[^[:alnum:]_]", "[^[:alnum:]_] beside this class", "\\P{word}"},
    };
    const char letter = span.text.bytes[1];
    const ptrdiff_t i = strchr(letters, letter) - letters;
    if (reader->mode != MODE_STRING)
        WARN_OF_HABIT(reader, span, "'\\%c' is only the letter '%c'; for the class, write %s", letter, letter,
                      reader->pattern.flags.unicode ? spellings[i].unicode
                      : reader->mode == MODE_CLASS  ? spellings[i].in_class
                                                    : spellings[i].alone);
}

static void warn_of_code_point(Reader *reader, Span span, Span digits)
{
    const unsigned long value = strtoul(str_to_c(reader->pattern_arena, digits.text), NULL, 16);
    const bool unicode = reader->pattern.flags.unicode;
    const char *spelling = value < (unicode ? 0x80 : BYTE_COUNT)
                               ? format(reader->pattern_arena, "\\x%02lX", value)
                               : format(reader->pattern_arena, "\\u{%lX}%s", value, unicode ? "" : " under %option unicode");
    WARN_OF_HABIT(reader, span, "'%.*s' is not one character, since '\\%c' is only the letter here; write %s",
                  STR_ARG(span.text), span.text.bytes[1], spelling);
}

static void warn_of_braced_escape(Reader *reader, Span span)
{
    const Span digits = span_trimmed(span, 3, 1);
    if (reader->mode != MODE_PATTERN || intern_find(&reader->definition_names, digits.text) == NOT_INTERNED)
        warn_of_code_point(reader, span, digits);
}

static void warn_of_locale_class(Reader *reader, Span span)
{
    if (reader->mode == MODE_CLASS)
        WARN_OF_HABIT(reader, span,
                      "'%.*s' is no %s: each of its characters joins the class, which its ']' ends; write "
                      "the characters that you mean",
                      STR_ARG(span.text), span.text.bytes[1] == '.' ? "collating symbol" : "equivalence class");
}

static const char *word_class(const Reader *reader)
{
    return reader->pattern.flags.unicode ? "\\p{word}" : "[[:alnum:]_]";
}

/* Backspaces and angle brackets are often meant. They are suspect only at the edge of a rule, with
 * what looks like a word on their other side. One warning serves both edges. */
static void warn_of_word_edge(Reader *reader, Span escape)
{
    const char *const word = word_class(reader);
    const bool is_backspace = escape.text.bytes[1] == 'b';
    if (reader->mode != MODE_PATTERN || reader->pattern.has_word_edge)
        return;
    reader->pattern.has_word_edge = true;
    WARN_OF_HABIT(reader, escape, "'%.*s' is %s, not the edge of a word; for a whole word, write (?<!%s)word(?!%s)%s",
                  STR_ARG(escape.text), is_backspace ? "a backspace" : "the character '<'", word, word,
                  is_backspace ? "" : ", and for the character, \"<\"");
}

static void warn_of_word_start(Reader *reader, Span span)
{
    if (!reader->pattern.has_operand)
        warn_of_word_edge(reader, span_trimmed(span, 0, span.text.length - 2));
}

static bool is_word_byte(char byte)
{
    return byte == '_' || (byte >= '0' && byte <= '9') || ((byte | ' ') >= 'a' && (byte | ' ') <= 'z');
}

/* The span is \b and the white space after it. One letter before it may be an overstrike. */
static void warn_of_word_end(Reader *reader, Span span)
{
    const char *const escape = span.text.bytes;
    if (escape - span.source->text.bytes >= 2 && (is_word_byte(escape[-2]) || escape[-2] == ']') &&
        (is_word_byte(escape[-1]) || strchr("\")}+*", escape[-1])))
        warn_of_word_edge(reader, span_trimmed(span, 0, 1));
}

static void warn_of_input_edge(Reader *reader, Span span)
{
    const char letter = span.text.bytes[1];
    if (reader->mode == MODE_PATTERN)
        WARN_OF_HABIT(reader, span, "'\\%c' is only the letter '%c'; for the end of the input, write %s", letter, letter,
                      letter == 'z' ? "<<EOF>>" : "(?=\\n?<<EOF>>)");
}

static void warn_of_back_reference(Reader *reader, Span span)
{
    if (reader->mode == MODE_PATTERN)
        WARN_OF_HABIT(reader, span,
                      "'%.*s' is only 'k' and that text, since no automaton can refer back; capture both parts, "
                      "and compare them in the action",
                      STR_ARG(span.text));
}

/* In a class, a last digit that starts a range of plain characters is meant as one. */
static void warn_of_long_escape(Reader *reader, Span span)
{
    const Span digits = span_trimmed(span, 2, 0);
    const Str after = str_after(unread(reader)->text, span.text.length);
    const bool in_class = reader->mode == MODE_CLASS;
    if (!reader->pattern.flags.unicode) {
        if (!in_class && !reader->spec->options.unicode)
            warn_of_code_point(reader, span, digits);
    } else if (!in_class || !str_starts_with(after, "-") || str_starts_with(after, "-\\")) {
        WARN_OF_HABIT(reader, span, "'%.*s' is not one character, since '\\u' takes four digits; write \\u{%.*s}",
                      STR_ARG(span.text), STR_ARG(digits.text));
    }
}

/* A dollar sign is a letter of many languages. It is suspect only where an anchor would make sense:
 * after some text, and with nothing after it but the ends of groups and their other alternatives. */
void watch_for_inner_dollar(Reader *reader, TokenKind kind, Span span)
{
    InnerDollar *dollar = &reader->pattern.dollar;
    const size_t depth = reader->groups.count;
    if (kind == TOKEN_ACTION || kind == TOKEN_SAME_ACTION) {
        if (dollar->span.source)
            WARN_OF_HABIT(reader, dollar->span,
                          "'$' is only a dollar sign unless it ends the rule; for the end of a line or of the input, "
                          "write (?=\\n|<<EOF>>), and for the sign, \\$");
    } else if (kind == TOKEN_CHARACTER && str_is(span.text, "$") && depth && reader->pattern.has_operand) {
        *dollar = (InnerDollar){span, depth, false};
    } else if (kind == ')' && depth < dollar->depth) {
        *dollar = (InnerDollar){dollar->span, depth, false};
    } else if (kind == '|' && depth == dollar->depth) {
        dollar->in_other_alternative = true;
    } else if (!dollar->in_other_alternative) {
        *dollar = (InnerDollar){0};
    }
}

#define SEEN span_trimmed(*unread(reader), 0, (size_t) (limit - cursor))

void warn_of_habit(Reader *reader)
{
    BEGIN_SCAN;
    /*!re2c
        hex = [0-9A-Fa-f];
        element = [^\]\n] | [A-Za-z] [A-Za-z-]+ | [\xC2-\xF4] [\x80-\xBF]+;
        letter = [A-Za-z0-9_];
        word = (letter | ["()|{}+*] | "[" (letter | "-")+ "]")+;

        $                       { return; }
        [*+] "?"                { warn_of_lazy_repeat(reader, SEEN); return; }
        "\\" [dDsSwW]           { warn_of_shorthand(reader, SEEN); return; }
        "\\x{" hex{1,8} "}"     { warn_of_braced_escape(reader, SEEN); return; }
        "\\U00" hex{6}          { warn_of_code_point(reader, SEEN, span_trimmed(SEEN, 2, 0)); return; }
        "\\u" ([1-3EeFf] hex{4} | "10" hex{4}) { warn_of_long_escape(reader, SEEN); return; }
        "\\b" (letter | ["({[]) | "\\<" word "\\>" { warn_of_word_start(reader, SEEN); return; }
        "\\b" [ \t\n]           { warn_of_word_end(reader, SEEN); return; }
        "\\" [zZ]               { warn_of_input_edge(reader, SEEN); return; }
        "\\k<" letter+ ">"      { warn_of_back_reference(reader, SEEN); return; }
        "[." element ".]" | "[=" element "=]" { warn_of_locale_class(reader, SEEN); return; }
        *                       { return; }
    */
}

/* The unread text starts at a bar that stands for an action. */
void warn_of_text_after_bar(Reader *reader)
{
    BEGIN_SCAN;
    /*!re2c
        $                                   { return; }
        "|" [ \t]* [^ \t\n/;] [^\n]*        { goto warn; }
        *                                   { return; }
    */
warn:
    READER_WARNING(reader, WARN_RULE_LAYOUT, SEEN,
                   "after a space, '|' means the next rule's action, and the rest of its line is ignored; to match "
                   "either pattern, remove the spaces");
}

static bool lacks_last_action(const Spec *spec)
{
    return spec->rules.count && spec->actions.count && str_trim(LAST(spec->actions).code.span.text).length == 0;
}

/* The unread text starts a line among the rules. This is asked again after its indentation. */
void warn_of_misread_line(Reader *reader)
{
    BEGIN_SCAN;
    /*!re2c
        $                                   { return; }
        "//" (".*" | "[^") {
            READER_WARNING(reader, WARN_RULE_LAYOUT, SEEN, "this line is a comment; to match two slashes, write \"//\"");
            return;
        }
        [ \t]+ "return" [ \t]+ [A-Za-z0-9_]+ ";" | "{" [ \t]* "return" [ \t(] {
            if (lacks_last_action(reader->spec))
                READER_WARNING(reader, WARN_RULE_LAYOUT, ((Span){SEEN.source, str_trim(SEEN.text)}),
                               "this is not the action of the rule above; an action starts on its pattern's line");
            return;
        }
        *                                   { return; }
    */
}
