#include "base/escape.h"

#include "base/utf8.h"

void escape_c_string(Text *out, Str text)
{
    for (size_t i = 0; i < text.length; i++) {
        const unsigned char byte = (unsigned char) text.bytes[i];
        const bool could_be_trigraph = byte == '?' && i > 0 && text.bytes[i - 1] == '?';
        if (byte == '"' || byte == '\\' || could_be_trigraph)
            text_printf(out, "\\%c", byte);
        else if (byte < ' ' || byte >= 0x7F)
            text_printf(out, "\\%03o", byte);
        else
            text_putc(out, (char) byte);
    }
}

/* Controls, and the marks that break lines or reorder what is shown. */
static bool is_unsafe_to_show(CodePoint c)
{
    return c < ' ' || (c >= 0x7F && c < 0xA0) || (c >= 0x2028 && c <= 0x202E) ||
           (c >= 0x2066 && c <= 0x2069) || c == 0xFEFF;
}

static bool put_short_escape(Text *out, CodePoint c)
{
    if (c != '\n' && c != '\t' && c != '\r')
        return false;
    text_puts(out, c == '\n' ? "\\n" : c == '\t' ? "\\t" : "\\r");
    return true;
}

void escape_json(Text *out, Str text)
{
    while (text.length) {
        CodePoint c = (unsigned char) text.bytes[0];
        const size_t length = utf8_decode(text, &c);
        if (c == '"' || c == '\\')
            text_printf(out, "\\%c", (char) c);
        else if (length && !is_unsafe_to_show(c))
            text_add(out, (Str){text.bytes, length});
        else if (!put_short_escape(out, c))
            text_printf(out, "\\u%04x", (unsigned) c);
        text = str_after(text, length ? length : 1);
    }
}

static void escape_for_people(Text *out, Str text, bool quoted)
{
    while (text.length) {
        CodePoint c = 0;
        const size_t length = utf8_decode(text, &c);
        const bool safe = length && !is_unsafe_to_show(c);
        if (quoted && (c == '"' || c == '\\'))
            text_putc(out, '\\');
        if (safe)
            text_add(out, (Str){text.bytes, length});
        else if (!put_short_escape(out, c))
            text_printf(out, "\\x%02x", (unsigned char) text.bytes[0]);
        text = str_after(text, safe ? length : 1);
    }
}

void escape_terminal(Text *out, Str text)
{
    escape_for_people(out, text, false);
}

void escape_quoted(Text *out, Str text)
{
    escape_for_people(out, text, true);
}
