/* A set of byte values. */
#ifndef MINLEX_REGEX_BYTE_SET_H
#define MINLEX_REGEX_BYTE_SET_H

#include <stdbool.h>
#include <stdint.h>

enum { BYTE_COUNT = 256 };

typedef struct {
    uint64_t words[BYTE_COUNT / 64];
} ByteSet;

static inline bool byte_set_has(const ByteSet *set, unsigned byte)
{
    return set->words[byte / 64] >> (byte % 64) & 1;
}

static inline void byte_set_add(ByteSet *set, unsigned byte)
{
    set->words[byte / 64] |= UINT64_C(1) << (byte % 64);
}

static inline void byte_set_add_all(ByteSet *set, const ByteSet *other)
{
    for (unsigned i = 0; i < BYTE_COUNT / 64; i++)
        set->words[i] |= other->words[i];
}

static inline ByteSet byte_set_range(unsigned first, unsigned last)
{
    ByteSet set = {{0}};
    for (unsigned byte = first; byte <= last; byte++)
        byte_set_add(&set, byte);
    return set;
}

static inline ByteSet byte_set_complement(ByteSet set)
{
    for (unsigned i = 0; i < BYTE_COUNT / 64; i++)
        set.words[i] = ~set.words[i];
    return set;
}

static inline ByteSet byte_set_union(const ByteSet *a, const ByteSet *b)
{
    ByteSet set = *a;
    for (unsigned i = 0; i < BYTE_COUNT / 64; i++)
        set.words[i] |= b->words[i];
    return set;
}

static inline ByteSet byte_set_intersection(const ByteSet *a, const ByteSet *b)
{
    ByteSet set = *a;
    for (unsigned i = 0; i < BYTE_COUNT / 64; i++)
        set.words[i] &= b->words[i];
    return set;
}

/* The first member from `byte` on, or BYTE_COUNT. */
static inline unsigned byte_set_next(const ByteSet *set, unsigned byte)
{
    for (; byte < BYTE_COUNT; byte = (byte | 63) + 1) {
        uint64_t bits = set->words[byte / 64] >> (byte % 64);
        if (!bits)
            continue;
        for (; !(bits & 0xFF); bits >>= 8)
            byte += 8;
        for (; !(bits & 1); bits >>= 1)
            byte++;
        return byte;
    }
    return BYTE_COUNT;
}

static inline bool byte_set_is_empty(const ByteSet *set)
{
    return byte_set_next(set, 0) == BYTE_COUNT;
}

static inline unsigned byte_set_count(const ByteSet *set)
{
    unsigned count = 0;
    for (unsigned i = 0; i < BYTE_COUNT / 64; i++)
        for (uint64_t bits = set->words[i]; bits; bits &= bits - 1)
            count++;
    return count;
}

#endif
