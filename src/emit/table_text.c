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
        text_putc(out, i + 1 < count ? ',' : '}');
    }
}

void write_tables(Text *out, const Tables *tables, const char *qualifiers)
{
    const Table *const begin = tables->arrays.items;
    const Table *const end = begin + tables->arrays.count;

    for (size_t i = 0; i < tables->constants.count; i++)
        text_printf(out, "#define %s %lu\n", tables->constants.items[i].name,
                    (unsigned long) tables->constants.items[i].value);
    text_printf(out, "\nstatic %s struct {\n", qualifiers);
    for (const Table *table = begin; table < end; table++)
        text_printf(out, "    yym_uint%u yym_%s[%zu]; /* %s */\n", 8 * table->width, table->name,
                    table->count, table->purpose);
    text_puts(out, "} yym_tables = {\n");
    for (const Table *table = begin; table < end; table++) {
        text_puts(out, "    ");
        write_numbers(out, table->values, table->count);
        text_puts(out, table + 1 < end ? ",\n" : "};\n");
    }
}
