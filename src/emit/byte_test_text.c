#include "emit/byte_test_text.h"

#include "shortcuts/byte_tests.h"

void write_byte(Text *out, unsigned byte)
{
    static const char escaped[] = "\t\n\v\f\r'\\";
    const char *const found = byte ? strchr(escaped, (int) byte) : NULL;
    if (found)
        text_printf(out, "'\\%c'", "tnvfr'\\"[found - escaped]);
    else if (byte >= ' ' && byte <= '~')
        text_printf(out, "'%c'", (int) byte);
    else
        text_number(out, byte);
}

/* The macros are named for the subject, with _IN after it for a range. */
static void write_ranges(Text *out, const ByteTest *test, const char *macro, const char *separator)
{
    for (const ByteRange *range = test->ranges.items; range < END(test->ranges); range++) {
        const bool is_one = range->first == range->last && !range->any_case;
        text_printf(out, "%s%s%s(", range == test->ranges.items ? "" : separator, macro,
                    range->any_case ? "_IN_ANY_CASE"
                    : is_one        ? ""
                                    : "_IN");
        write_byte(out, range->first);
        if (!is_one) {
            text_puts(out, ", ");
            write_byte(out, range->last);
        }
        text_putc(out, ')');
    }
}

void write_byte_test(Text *out, const ByteSet *set)
{
    const ByteTest test = test_for(out->arena, set);
    text_puts(out, test.is_negated ? "!(" : "");
    write_ranges(out, &test, "YYM_IS", " || ");
    text_puts(out, test.is_negated ? ")" : "");
}

void write_vector_test(Text *out, const ByteSet *set)
{
    const ByteTest test = test_for(out->arena, set);
    if (test.ranges.count == 0) {
        text_puts(out, "16");
        return;
    }
    text_puts(out, test.is_negated ? "yym_first_set(" : "yym_first_clear(");
    write_ranges(out, &test, "YYM_ARE", " | ");
    text_putc(out, ')');
}
