/* Sets of bytes as code can test them, and as text is likely to hold them. */
#ifndef MINLEX_SHORTCUTS_BYTE_TESTS_H
#define MINLEX_SHORTCUTS_BYTE_TESTS_H

#include "base/array.h"
#include "regex/byte_set.h"

enum { CASE_BIT = 'a' ^ 'A' };

typedef struct {
    uint8_t first, last;
    bool any_case; /* the byte is compared with CASE_BIT set */
} ByteRange;

/* True of the bytes in any of the ranges, or if it is negated, in none. */
typedef struct {
    ARRAY(ByteRange) ranges;
    bool is_negated;
} ByteTest;

/* The cheaper of the two tests. */
ByteTest test_for(Arena *arena, const ByteSet *set);
bool test_passes(const ByteTest *test, unsigned byte);

/* The set as plain ranges, the commonest first. */
ByteTest ranges_by_share(Arena *arena, const ByteSet *set);

/* Roughly the share of source text that these bytes make up, whatever its language. */
double share_of_text(const ByteSet *set);

#endif
