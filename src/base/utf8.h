/* One code point to UTF-8 and back, and counting them. */
#ifndef MINLEX_BASE_UTF8_H
#define MINLEX_BASE_UTF8_H

#include "base/text.h"

#include <stdint.h>

typedef uint32_t CodePoint;

enum {
    FIRST_SURROGATE = 0xD800,
    FIRST_LOW_SURROGATE = 0xDC00,
    LAST_SURROGATE = 0xDFFF,
    LAST_CODE_POINT = 0x10FFFF,
    UTF8_MAX_LENGTH = 4,
};

/* Returns how many bytes it wrote. */
size_t utf8_encode(CodePoint code_point, unsigned char bytes[UTF8_MAX_LENGTH]);

/* The length of the well-formed sequence that `text` starts with, or 0 if there is none. */
size_t utf8_decode(Str text, CodePoint *code_point);

void text_put_utf8(Text *text, CodePoint code_point);

/* In characters. */
size_t width_of(Str text);

static inline CodePoint utf16_pair(CodePoint high, CodePoint low)
{
    return 0x10000 + ((high - FIRST_SURROGATE) << 10) + (low - FIRST_LOW_SURROGATE);
}

#endif
