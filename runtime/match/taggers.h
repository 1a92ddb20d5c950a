// A tagger finds the captures that are not at a fixed place. It reads a match again, and trusts it
// to be one (Laurikari, "NFAs with tagged transitions", 2000). These are the words it is written
// in.
#ifndef MINLEX_MATCH_TAGGERS_H
#define MINLEX_MATCH_TAGGERS_H

#include "base/vectors.h"

/* A range of bytes is written 0xFFLL, with its first and its last. It may wrap round. */
#define YYM_FIRST_OF(yym_range) ((unsigned char) ((yym_range) >> 8))
#define YYM_SPAN_OF(yym_range) ((unsigned char) (((yym_range) - ((yym_range) >> 8)) & 0xFF))
#define YYM_AT(yym_range)                                                                          \
    ((unsigned char) ((unsigned char) *yym_p - YYM_FIRST_OF(yym_range)) <= YYM_SPAN_OF(yym_range))
#define YYM_HERE ((int) (yym_p - yym_match))

#ifdef YYM_VECTORS
static YYM_INLINE yym_vector yym_in_range(yym_vector yym_block, unsigned yym_range)
{
    const yym_vector yym_zero = {0};
    const yym_vector yym_first = yym_zero + YYM_FIRST_OF(yym_range);
    const yym_vector yym_span = yym_zero + YYM_SPAN_OF(yym_range);

    return YYM_SPAN_OF(yym_range) ? (yym_vector) (yym_block - yym_first <= yym_span)
                                  : (yym_vector) (yym_block == yym_first);
}
#endif

/* The next byte in one of four ranges, or yym_stop if yym_may_end. Memory ends at yym_limit. */
static YYM_INLINE const char *yym_seek(const char *yym_p, const char *yym_stop,
                                       const char *yym_limit, int yym_may_end, unsigned yym_a,
                                       unsigned yym_b, unsigned yym_c, unsigned yym_d)
{
#ifdef YYM_VECTORS
    for (; YYM_MOSTLY(yym_limit - yym_p >= 16); yym_p += 16) {
        const yym_vector yym_block = yym_load(yym_p);
        size_t yym_index;
        yym_index = yym_first_set(yym_in_range(yym_block, yym_a) | yym_in_range(yym_block, yym_b) |
                                  yym_in_range(yym_block, yym_c) | yym_in_range(yym_block, yym_d));
        if (yym_may_end && yym_stop - yym_p <= (int) yym_index)
            return yym_stop;
        if (YYM_MOSTLY(yym_index < 16))
            return yym_p + yym_index;
    }
#endif
    (void) yym_limit;
    (void) yym_may_end;
    while (yym_p < yym_stop && !(YYM_AT(yym_a) || YYM_AT(yym_b) || YYM_AT(yym_c) || YYM_AT(yym_d)))
        yym_p++;
    return yym_p;
}

#define YYM_SEEK(yym_may_end, yym_a, yym_b, yym_c, yym_d)                                          \
    yym_p = yym_seek(yym_p, yym_stop, yym_limit, yym_may_end, yym_a, yym_b, yym_c, yym_d)
#define YYM_TAGGER(yym_name)                                                                       \
    static YYM_APART void yym_name(int *yym_tags, const char *yym_match, const char *yym_stop,     \
                                   const char *yym_limit)
#include "spec/taggers.h"

#endif
