#include "tables/tables.h"

#include <string.h>

enum { LEAST_CLASS_SHARE = 16 }; /* a shorter class table saves one part in so many */

void tables_put(Arena *arena, Tables *tables, Table table)
{
    PUSH(arena, tables->arrays, table);
    Table *place = &LAST(tables->arrays);
    for (; place > tables->arrays.items && place[-1].width < table.width; place--)
        *place = place[-1];
    *place = table;
}

unsigned tables_add(Arena *arena, Tables *tables, const char *name, const char *purpose,
                    const uint32_t *values, size_t count)
{
    if (count == 0)
        return 0;
    uint32_t bits = 0;
    for (size_t i = 0; i < count; i++)
        bits |= values[i];
    const Table table = {name, purpose, values, count, width_for(bits)};
    tables_put(arena, tables, table);
    return table.width;
}

void tables_define(Arena *arena, Tables *tables, const char *name, uint32_t value)
{
    PUSH(arena, tables->constants, (Constant){name, value});
}

void tables_add_classes(Arena *arena, Tables *tables, const ByteClasses *classes)
{
    uint32_t *class_of = u32_filled(arena, BYTE_COUNT, classes->count);
    for (unsigned byte = 1; byte < BYTE_COUNT; byte++)
        class_of[byte] = classes->of_byte[byte];
    tables_add(arena, tables, "class", "the class of each byte", class_of, BYTE_COUNT);
    tables_define(arena, tables, "YYM_NUL_CLASS", classes->of_byte[0]);
    tables_define(arena, tables, "YYM_END_CLASS", classes->count);
}

void tables_shorten_classes(Arena *arena, Tables *tables)
{
    Table *classes = tables->arrays.items;
    while (strcmp(classes->name, "class") != 0)
        classes++;
    size_t count = classes->count;
    /* ASCII stays, so that for most text the scanner's test always goes the same way. */
    while (count > UTF8_FIRST_TAIL && classes->values[count - 1] == classes->values[count - 2])
        count--;
    if ((classes->count - count) * classes->width * LEAST_CLASS_SHARE >= tables_bytes(tables))
        classes->count = count;
    tables_define(arena, tables, "YYM_LAST_CLASSED_BYTE",
                  classes->count < BYTE_COUNT ? (uint32_t) classes->count - 1 : 0);
}

void tables_add_starts(Arena *arena, Tables *tables, const Dfa *dfa, const uint32_t *id_of)
{
    uint32_t *starts = NEW_ARRAY(arena, uint32_t, dfa->start_count);
    for (uint32_t i = 0; i < dfa->start_count; i++)
        starts[i] = dfa->starts[i] == NO_STATE ? 0 : id_of[dfa->starts[i]];
    tables_add(arena, tables, "start", "the start states", starts, dfa->start_count);
    tables->id_of = id_of;
}

size_t tables_bytes(const Tables *tables)
{
    const size_t alignment = tables->arrays.items[0].width;
    size_t bytes = 0;
    for (size_t i = 0; i < tables->arrays.count; i++)
        bytes += tables->arrays.items[i].count * tables->arrays.items[i].width;
    return (bytes + alignment - 1) / alignment * alignment;
}
