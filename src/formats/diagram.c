#include "formats/diagram.h"

#include "base/escape.h"

#include <string.h>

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

/* A label passes through Mermaid's grammar, Markdown and HTML, so few characters mean themselves.
 */
static bool is_plain_in_mermaid(Str text, size_t i)
{
    const unsigned char byte = (unsigned char) text.bytes[i];
    const bool is_letter = (byte | 0x20) >= 'a' && (byte | 0x20) <= 'z';
    if (is_letter || byte >= 0x80 || (byte >= '0' && byte <= '9'))
        return true;
    /* "direction LR" is a statement wherever it stands, and "- a" or "1. a" begins a list. */
    if (byte == ' ')
        return i > 0 && i + 1 < text.length && !strchr(" n-+.)", text.bytes[i - 1]);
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
    for (size_t i = 0; i < shown.length; i++) {
        if (is_plain_in_mermaid(shown, i))
            text_putc(out, shown.bytes[i]);
        else
            text_printf(out, "#%d;", shown.bytes[i]);
    }
    arena_free(scratch);
}
