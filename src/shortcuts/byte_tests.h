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

typedef ARRAY(ByteRange) ByteRanges;

/* The fewest ranges that hold every wanted byte and no unwanted one. Other bytes may fall either
 * way. The ranges are in order, and none is in any case. */
ByteRanges cover_bytes(Arena *arena, const ByteSet *wanted, const ByteSet *unwanted);

/* The same where the last range may wrap round from 255 to 0. Some byte is unwanted. */
ByteRanges cover_bytes_round(Arena *arena, const ByteSet *wanted, const ByteSet *unwanted);

/* The set as such ranges, with the most frequent first. */
ByteRanges ranges_by_frequency(Arena *arena, const ByteSet *set);

/* True of the bytes in any of the ranges, or if it is negated, in none. */
typedef struct {
    ByteRanges ranges;
    bool is_negated;
} ByteTest;

/* The cheaper of the two tests. */
ByteTest test_for(Arena *arena, const ByteSet *set);
bool test_passes(const ByteTest *test, unsigned byte);

#endif
