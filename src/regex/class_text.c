#include "regex/class_text.h"

#include <string.h>

static void write_byte(Text *out, unsigned byte, const char *special)
{
    if (byte >= '\t' && byte <= '\r')
        text_printf(out, "\\%c", "tnvfr"[byte - '\t']);
    else if (byte < ' ' || byte >= 0x7F)
        text_printf(out, "\\x%02x", byte);
    else
        text_printf(out, "%s%c", strchr(special, (int) byte) ? "\\" : "", (char) byte);
}

static void write_ranges(Text *out, const ByteSet *set, bool members)
{
    static const char special[] = "\\[]^-";
    for (unsigned first = 0; first < BYTE_COUNT; first++) {
        if (byte_set_has(set, first) != members)
            continue;
        unsigned last = first;
        while (last + 1 < BYTE_COUNT && byte_set_has(set, last + 1) == members)
            last++;
        write_byte(out, first, special);
        if (last > first + 1)
            text_putc(out, '-');
        if (last > first)
            write_byte(out, last, special);
        first = last;
    }
}

void write_byte_class(Text *out, const ByteSet *set)
{
    unsigned count = 0;
    unsigned member = 0;
    for (unsigned byte = 0; byte < BYTE_COUNT; byte++) {
        count += byte_set_has(set, byte);
        member = byte_set_has(set, byte) ? byte : member;
    }
    if (count == 1 && member != ' ') {
        write_byte(out, member, "\\[](){}.*+?|/\"^$<");
        return;
    }
    const bool negated = count == 0 || (count > BYTE_COUNT / 2 && count < BYTE_COUNT);
    text_puts(out, negated ? "[^" : "[");
    write_ranges(out, set, !negated);
    text_putc(out, ']');
}
