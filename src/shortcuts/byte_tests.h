/* Sets of bytes as ranges, which code can test. [A-Za-z_] is two: a to z in any case, and _. */
#ifndef MINLEX_SHORTCUTS_BYTE_TESTS_H
#define MINLEX_SHORTCUTS_BYTE_TESTS_H

#include "base/array.h"
#include "regex/byte_set.h"

enum { CASE_BIT = 'a' ^ 'A' };

static inline bool is_alphabetic(unsigned byte)
{
    return (byte | CASE_BIT) >= 'a' && (byte | CASE_BIT) <= 'z';
}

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

#endif
