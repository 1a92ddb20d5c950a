#include "formats/symbol_table.h"

#include "formats/att.h"

static bool parts_fields(char byte)
{
    return byte == ' ' || byte == '\t';
}

Str take_field(Str *rest)
{
    size_t begin = 0;
    while (begin < rest->length && parts_fields(rest->bytes[begin]))
        begin++;
    size_t end = begin;
    while (end < rest->length && !parts_fields(rest->bytes[end]))
        end++;
    const Str field = {rest->bytes + begin, end - begin};
    *rest = str_after(*rest, end);
    return field;
}

const SymbolEntry *entry_named(const SymbolTable *table, Str name)
{
    const uint32_t id = intern_find(&table->names, name);
    return id < table->entry_of_name.count ? &table->entries.items[table->entry_of_name.items[id]]
                                           : NULL;
}

const SymbolEntry *entry_numbered(const SymbolTable *table, uint32_t number)
{
    const uint32_t id = intern_find(&table->numbers, bytes_of(&number, sizeof number));
    return id == NOT_INTERNED ? NULL : &table->entries.items[id];
}

/* Returns what is wrong with the line, if anything. */
static const char *read_entry(Arena *arena, SymbolTable *table, Str line)
{
    const Str label = take_field(&line);
    const Str digits = take_field(&line);
    uint32_t number;
    if (label.length == 0)
        return NULL;
    if (digits.length == 0 || take_field(&line).length)
        return "expected 'NAME NUMBER', as in an OpenFst symbol table";
    if (!att_number(without_leading_zeros(digits), &number))
        return format(arena, "expected a number from 0 to %ld after the name, not '%.*s'",
                      (long) INT32_MAX, STR_ARG(digits));

    const Str symbol = read_name(arena, label);
    const SymbolEntry *earlier = entry_named(table, symbol);
    if (earlier)
        return earlier->number == number ? NULL
                                         : format(arena, "'%.*s' already has the number %lu",
                                                  STR_ARG(label), (unsigned long) earlier->number);

    const uint32_t entry = intern(&table->numbers, bytes_of(&number, sizeof number));
    if (entry == table->entries.count)
        PUSH(arena, table->entries, (SymbolEntry){number, label, symbol});
    intern(&table->names, symbol);
    PUSH(arena, table->entry_of_name, entry);
    table->has_numbers_as_names |= is_digits(symbol);
    return NULL;
}

const SymbolTable *read_symbol_table(Arena *arena, const Source *source, Diagnostics *diagnostics)
{
    SymbolTable *table = NEW(arena, SymbolTable);
    *table = (SymbolTable){.name = source->name, .numbers.arena = arena, .names.arena = arena};
    for (Str rest = source->text, line; next_line(&rest, &line);) {
        const char *problem = read_entry(arena, table, line);
        if (problem) {
            report_error(diagnostics, (Span){source, line}, "%s", problem);
            return NULL;
        }
    }
    if (table->entries.count)
        return table;
    report_error(diagnostics, NOWHERE, "'%s' is empty; it should hold a symbol table",
                 source->name);
    return NULL;
}
