/* A set of bytes in the syntax of patterns. */
#ifndef MINLEX_REGEX_CLASS_TEXT_H
#define MINLEX_REGEX_CLASS_TEXT_H

#include "base/text.h"
#include "regex/byte_set.h"

/* As `a`, `\n`, `[0-9_]` or `[^"\\]`, whichever is shortest, in printable ASCII. */
void write_byte_class(Text *out, const ByteSet *set);

#endif
