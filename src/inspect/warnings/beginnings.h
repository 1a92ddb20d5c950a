/* The part of a pattern that a text gets through, written as a pattern: of [0-9]+"."[0-9]+ and the
 * text "1." that is [0-9]+\. */
#ifndef MINLEX_INSPECT_WARNINGS_BEGINNINGS_H
#define MINLEX_INSPECT_WARNINGS_BEGINNINGS_H

#include "base/text.h"
#include "regex/regex.h"

/* The text must begin a match. NULL if the answer is too long to be of use, or too hard to find,
 * or if `only_ascii` and it needs other bytes. */
const char *beginning_of(Arena *arena, const Regex *regex, Str text, bool only_ascii);

#endif
