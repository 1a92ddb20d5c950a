#include "formats/names.h"

#include "base/escape.h"
#include "base/utf8.h"

#include <string.h>

static int hex_value(char digit)
{
    const int lower = digit | 0x20;
    if (digit >= '0' && digit <= '9')
        return digit - '0';
    return lower >= 'a' && lower <= 'f' ? lower - 'a' + 10 : -1;
}

/* The length of the escape that `text` starts with, or 0. */
static size_t read_escape(Str text, char *byte)
{
    static const char letters[] = "ntr";
    if (text.length < 2 || text.bytes[0] != '\\')
        return 0;
    const char *letter = memchr(letters, text.bytes[1], sizeof letters - 1);
    if (letter) {
        *byte = "\n\t\r"[letter - letters];
        return 2;
    }
    if (text.length < 4 || text.bytes[1] != 'x' || hex_value(text.bytes[2]) < 0 ||
        hex_value(text.bytes[3]) < 0)
        return 0;
    *byte = (char) (hex_value(text.bytes[2]) * 16 + hex_value(text.bytes[3]));
    return 4;
}

Str read_name(Arena *arena, Str written)
{
    if (is_plain_name(written))
        return written;
    Text name = {.arena = arena};
    for (size_t length; written.length; written = str_after(written, length ? length : 1)) {
        char byte = 0;
        CodePoint character = (unsigned char) written.bytes[0];
        length = read_escape(written, &byte);
        if (length) {
            text_putc(&name, byte);
        } else {
            length = utf8_decode(written, &character);
            text_put_utf8(&name, character);
        }
    }
    return text_str(&name);
}

static void write_hex_escape(Text *out, char byte)
{
    text_printf(out, "\\x%02x", (unsigned char) byte);
}

void write_name(Text *out, Str name, const char *special)
{
    if (is_plain_name(name)) {
        text_add(out, name);
        return;
    }
    size_t begin = 0;
    for (size_t i = 0; i < name.length; i++) {
        const char byte = name.bytes[i];
        if (byte != ' ' && byte != '\\' && !strchr(special, byte) &&
            !str_starts_with(str_after(name, i), NO_BREAK_SPACE))
            continue;
        escape_terminal(out, (Str){name.bytes + begin, i - begin});
        write_hex_escape(out, byte);
        begin = i + 1;
    }
    escape_terminal(out, str_after(name, begin));
}

void write_disguised_name(Text *out, Str name, const char *special)
{
    write_hex_escape(out, name.bytes[0]);
    write_name(out, str_after(name, 1), special);
}

bool means_epsilon(Str written)
{
    static const char *const words[] = {EPSILON_SIGN, "ϵ",   "ɛ",       "λ",         "Λ",
                                        "<eps>",      "eps", "epsilon", "<epsilon>", NULL};
    return is_one_of(written, words);
}

bool is_digits(Str text)
{
    for (size_t i = 0; i < text.length; i++)
        if (text.bytes[i] < '0' || text.bytes[i] > '9')
            return false;
    return text.length > 0;
}

bool is_plain_name(Str name)
{
    for (size_t i = 0; i < name.length; i++) {
        const char byte = name.bytes[i];
        const int lower = byte | 0x20;
        if (!(byte >= '0' && byte <= '9') && !(lower >= 'a' && lower <= 'z') && byte != '_')
            return false;
    }
    return true;
}
