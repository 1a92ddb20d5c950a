#include "emit/table_text.h"

enum { LINE_WIDTH = 92 };

void write_numbers(Text *out, const uint32_t *values, size_t count)
{
    size_t line_start = out->length;
    text_putc(out, '{');
    for (size_t i = 0; i < count; i++) {
        if (out->length - line_start > LINE_WIDTH) {
            line_start = out->length;
            text_puts(out, "\n     ");
        }
        text_number(out, values[i]);
        if (values[i] > INT32_MAX) /* or its type depends on the dialect of C */
            text_putc(out, 'U');
        text_putc(out, i + 1 < count ? ',' : '}');
    }
}

void write_tables(Text *out, const Tables *tables, const char *qualifiers, const char *name)
{
    const Table *const begin = tables->arrays.items;
    const Table *const end = begin + tables->arrays.count;
    size_t entries = 0;

    for (size_t i = 0; i < tables->constants.count; i++)
        text_printf(out, "#define %s %lu\n", tables->constants.items[i].name,
                    (unsigned long) tables->constants.items[i].value);
    text_printf(out, "\nstatic %s struct {\n", qualifiers);
    for (const Table *table = begin; table < end; table++)
        text_printf(out, "    yym_uint%u yym_%s[%zu]; /* %s */\n", 8 * table->width, table->name,
                    table->count, table->purpose);
    text_printf(out, "} %s = {\n", name);
    for (const Table *table = begin; table < end; table++) {
        text_puts(out, "    ");
        write_numbers(out, table->values, table->count);
        text_puts(out, table + 1 < end ? ",\n" : "};\n");
        entries += table->count;
    }
    /* States and labels are added as int, and C89 promises no larger object anyway. */
    if (entries > INT16_MAX)
        text_printf(out, "typedef char %s_need_a_wider_int[~0U > 0xFFFFU ? 1 : -1];\n", name);
}
