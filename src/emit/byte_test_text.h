/* Tests of a byte, or of sixteen at once, as C. */
#ifndef MINLEX_EMIT_BYTE_TEST_TEXT_H
#define MINLEX_EMIT_BYTE_TEST_TEXT_H

#include "base/text.h"
#include "regex/byte_set.h"

/* A constant: a character if that is plain, and otherwise a number. */
void write_byte(Text *out, unsigned byte);

/* Whether yym_byte is in the set, which is not empty. */
void write_byte_test(Text *out, const ByteSet *set);

/* The index of the first byte of yym_block that is not in the set, or 16. */
void write_vector_test(Text *out, const ByteSet *set);

#endif
