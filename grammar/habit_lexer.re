/* Syntax from other dialects of regular expressions, which here means something else. It keeps that
 * meaning: this only looks ahead, and warns. */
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

void warn_of_habit(Reader *reader)
{
    BEGIN_SCAN;
#define SEEN span_trimmed(*unread(reader), 0, (size_t) (limit - cursor))
    /*!re2c
        hex = [0-9A-Fa-f];
        element = [^\]\n] | [A-Za-z] [A-Za-z-]+ | [\xC2-\xF4] [\x80-\xBF]+;

        $                       { return; }
        [*+] "?"                { warn_of_lazy_repeat(reader, SEEN); return; }
        "\\" [dDsSwW]           { warn_of_shorthand(reader, SEEN); return; }
        "\\x{" hex{1,8} "}"     { warn_of_braced_escape(reader, SEEN); return; }
        "\\U00" hex{6}          { warn_of_code_point(reader, SEEN, span_trimmed(SEEN, 2, 0)); return; }
        "[." element ".]" | "[=" element "=]" { warn_of_locale_class(reader, SEEN); return; }
        *                       { return; }
    */
#undef SEEN
}
