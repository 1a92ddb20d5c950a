/* Unicode properties and case folding, on sets of code points. */
#ifndef MINLEX_UNICODE_PROPERTIES_H
#define MINLEX_UNICODE_PROPERTIES_H

#include "regex/char_set.h"

typedef struct {
    bool found;
    bool negated; /* the query asks for all but the members */
    CharSet members;
    const char *hint; /* if not found: "; did you mean ...?", or "" */
} Property;

/* `query` is what stands in \p{...}: a general category, script, binary property or "In" and a
 * block, or else a property, then "=", ":" or "!=", and a value. "^" in front negates. */
Property unicode_property(Arena *arena, Str query);

/* Adds every code point that simple case folding makes equal to a member. */
void unicode_close_over_case(Arena *arena, CharSet *set);

#endif
