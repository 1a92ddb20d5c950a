/* From a set of code points to a pattern over bytes. */
#ifndef MINLEX_REGEX_UTF8_REGEX_H
#define MINLEX_REGEX_UTF8_REGEX_H

#include "regex/char_set.h"
#include "regex/regex.h"

/* Matches exactly the well-formed UTF-8 of the members: no overlong form, and no surrogate. */
const Regex *regex_utf8(Arena *arena, const CharSet *set);

#endif
