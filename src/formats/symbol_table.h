/* OpenFst's symbol tables, as text: on each line a name and its number. Number 0 is the empty move,
 * whatever its name, and names with one number are one symbol. */
#ifndef MINLEX_FORMATS_SYMBOL_TABLE_H
#define MINLEX_FORMATS_SYMBOL_TABLE_H

#include "base/diagnostics.h"
#include "base/intern.h"

/* One for each number. */
typedef struct {
    uint32_t number;
    Str label;  /* its first name, as written */
    Str symbol; /* the same without escapes */
} SymbolEntry;

typedef struct {
    const char *name; /* of the file */
    ARRAY(SymbolEntry) entries;
    Interner numbers; /* their ids are those of the entries */
    Interner names;   /* without escapes */
    U32Array entry_of_name;
    bool has_numbers_as_names;
} SymbolTable;

/* Returns NULL after reporting an error. */
const SymbolTable *read_symbol_table(Arena *arena, const Source *source, Diagnostics *diagnostics);

/* Each returns NULL if there is none. */
const SymbolEntry *entry_named(const SymbolTable *table, Str name);
const SymbolEntry *entry_numbered(const SymbolTable *table, uint32_t number);

/* As take_word, but as in OpenFst only spaces and tabs are blank. */
Str take_field(Str *rest);

#endif
