/* A set of characters, bytes or code points alike, as ranges. A zeroed one is empty. */
#ifndef MINLEX_REGEX_CHAR_SET_H
#define MINLEX_REGEX_CHAR_SET_H

#include "base/array.h"
#include "base/utf8.h"
#include "regex/byte_set.h"

typedef struct {
    CodePoint first, last;
} CharRange;

/* The ranges ascend, and neither touch nor overlap. */
typedef ARRAY(CharRange) CharSet;

void char_set_add(Arena *arena, CharSet *set, CodePoint first, CodePoint last);
void char_set_add_all(Arena *arena, CharSet *set, const CharSet *other);
bool char_set_has(const CharSet *set, CodePoint character);

/* The characters up to `last` that are not in the set. */
CharSet char_set_complement(Arena *arena, const CharSet *set, CodePoint last);
CharSet char_set_difference(Arena *arena, const CharSet *set, const CharSet *removed);

/* Adds a POSIX class such as "alpha", as in the C locale; false if there is none of that name. */
bool char_set_add_posix(Arena *arena, CharSet *set, Str name);

/* The members below 256. */
ByteSet char_set_bytes(const CharSet *set);

#endif
