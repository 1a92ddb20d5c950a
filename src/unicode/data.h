/* The Unicode Character Database as far as patterns need it. make_data.c generates the arrays. */
#ifndef MINLEX_UNICODE_DATA_H
#define MINLEX_UNICODE_DATA_H

#include "regex/char_set.h"

/* A key is a loose name: of a binary property, or of a value after a prefix such as "gc=". */
typedef struct {
    const char *key;
    uint32_t first_range, range_count;
} UnicodeSet;

/* A loose name of a property that has values, and the prefix of their keys. */
typedef struct {
    const char *name, *prefix;
} PropertyName;

typedef struct {
    CodePoint from, to;
} CaseFolding;

extern const char unicode_version[];
extern const CharRange unicode_ranges[];
extern const UnicodeSet unicode_sets[];
extern const size_t unicode_set_count;
extern const PropertyName unicode_property_names[];
extern const size_t unicode_property_name_count;
extern const CaseFolding unicode_foldings[];
extern const size_t unicode_folding_count;

/* As UTS #18 matches names: without case, white space, underscores or hyphens. */
static inline Str loose_name(Arena *arena, Str name)
{
    Text loose = {.arena = arena};
    for (size_t i = 0; i < name.length; i++) {
        const char c = name.bytes[i];
        if (c != ' ' && c != '\t' && c != '_' && c != '-')
            text_putc(&loose, (char) (c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c));
    }
    return text_str(&loose);
}

#endif
