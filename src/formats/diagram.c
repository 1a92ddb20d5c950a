#include "formats/diagram.h"

#include "base/escape.h"
#include "base/utf8.h"

#include <string.h>
#include <strings.h>

/* Graphviz refuses a long stretch of a string that has no backslash. */
enum { DOT_STRETCH = 4096 };

static Str visible(Arena *arena, Str text)
{
    Text shown = {.arena = arena};
    escape_terminal(&shown, text);
    return text_str(&shown);
}

void escape_dot(Text *out, Str text)
{
    Arena *scratch = arena_new(out->arena);
    const Str shown = visible(scratch, text);
    for (size_t i = 0; i < shown.length; i++) {
        const char byte = shown.bytes[i];
        if (i % DOT_STRETCH == DOT_STRETCH - 1)
            text_puts(out, "\\\n");
        if (byte == '"' || byte == '\\')
            text_putc(out, '\\');
        if (byte == '&') /* entities are expanded even in plain labels */
            text_puts(out, "&amp;");
        else
            text_putc(out, byte);
    }
    arena_free(scratch);
}

bool ends_in_direction(Str text)
{
    const size_t length = strlen("direction");
    return text.length >= length && !strncasecmp(end_of(text) - length, "direction", length);
}

/* Mermaid trims all that JavaScript calls white space. */
static bool is_wide_space(CodePoint c)
{
    return c == 0xA0 || c == 0x1680 || (c >= 0x2000 && c <= 0x200A) || c == 0x202F || c == 0x205F ||
           c == 0x3000;
}

/* Not even an entity helps with these. Mermaid replaces two pairs of characters in the finished
 * picture, and cannot lay out a label that has no width. */
static bool must_show_bytes(Str rest, CodePoint c, bool is_first)
{
    const bool has_no_width =
        c == 0xAD || (c >= 0x200B && c <= 0x200F) || (c >= 0x2060 && c <= 0x2064);
    return (is_first && has_no_width) || str_starts_with(rest, "ﬂ°") || str_starts_with(rest, "¶ß");
}

/* A label passes through Mermaid's grammar, Markdown and HTML, so few characters mean themselves.
 */
static bool is_plain_ascii(Str text, size_t i)
{
    const unsigned char byte = (unsigned char) text.bytes[i];
    const bool is_letter = (byte | 0x20) >= 'a' && (byte | 0x20) <= 'z';
    if (is_letter || (byte >= '0' && byte <= '9'))
        return !ends_in_direction((Str){text.bytes, i + 1});
    if (byte == ' ') /* "- a" or "1. a" begins a list */
        return i > 0 && i + 1 < text.length && !strchr(" -+.)", text.bytes[i - 1]);
    if (byte == '(') /* after a bracket it would make a link */
        return i == 0 || text.bytes[i - 1] != ']';
    if (byte == '[' || byte == ']')
        return i == 0 || text.bytes[i - 1] != text.bytes[i];
    return strchr(",./?')^", byte) || (i > 0 && strchr("+-", byte) && text.bytes[i - 1] != '-');
}

void escape_mermaid(Text *out, Str text)
{
    Arena *scratch = arena_new(out->arena);
    const Str shown = visible(scratch, text);
    for (size_t i = 0, length; i < shown.length; i += length) {
        CodePoint c;
        length = utf8_decode(str_after(shown, i), &c);
        if (must_show_bytes(str_after(shown, i), c, i == 0)) {
            for (size_t j = i; j < i + length; j++)
                text_printf(out, "#92;x%02x", (unsigned char) shown.bytes[j]);
        } else if (length == 1 ? is_plain_ascii(shown, i) : !is_wide_space(c)) {
            text_add(out, (Str){shown.bytes + i, length});
        } else {
            text_printf(out, "#%lu;", (unsigned long) c);
        }
    }
    arena_free(scratch);
}
