// src/shortcuts/keywords.h explains the hash.
#ifndef MINLEX_MATCH_KEYWORDS_H
#define MINLEX_MATCH_KEYWORDS_H

#include "base/vectors.h"
#include "match/bytes.h"

#if YYM_LEXICON_COUNT
/* Keywords have no states. A word accepts a marker, and is then looked up in a perfect hash. */
#define YYM_FOLDED(yym_c) ((yym_uint32) (unsigned char) (yym_c) | YYM_KEYWORD_FOLD)
#define YYM_HEAD_SIZE 8

static YYM_INLINE size_t yym_slot_of(const char *yym_p, size_t yym_length)
{
    const yym_uint32 yym_hash = YYM_HASH(yym_p, yym_length) & 0xFFFFFFFF;
    const yym_uint32 yym_rest = yym_hash << YYM_ROW_BITS & 0xFFFFFFFF;

    return yym_tables.yym_keyword_row[yym_hash >> (32 - YYM_ROW_BITS)] +
           (size_t) (yym_rest >> (32 - YYM_COLUMN_BITS));
}

/* A byte of the keyword in a slot, or 0 beyond its end. */
static YYM_INLINE yym_uint32 yym_keyword_byte(size_t yym_slot, size_t yym_i)
{
    if (yym_i < YYM_HEAD_SIZE)
        return yym_tables.yym_keyword_head[YYM_HEAD_SIZE * yym_slot + yym_i];
#if YYM_HAS_TAILS
    yym_i += (size_t) yym_tables.yym_keyword_at[yym_slot] - YYM_HEAD_SIZE;
    if (yym_i < yym_tables.yym_keyword_at[yym_slot + 1])
        return yym_tables.yym_keyword_tail[yym_i];
#endif
    return 0;
}

#if YYM_HAS_MANY_LEXICONS
#define YYM_IS_IN_LEXICON(yym_slot, yym_lexicon)                                                   \
    ((size_t) yym_tables.yym_keyword_lexicons[yym_slot] >> (yym_lexicon) &1)
#else
#define YYM_IS_IN_LEXICON(yym_slot, yym_lexicon) 1
#endif

static YYM_INLINE int yym_is_keyword(size_t yym_slot, const char *yym_p, size_t yym_length)
{
    yym_uint32 yym_c;
    size_t yym_i;

    for (yym_i = 0; (yym_c = yym_keyword_byte(yym_slot, yym_i)) != 0; yym_i++) {
#if YYM_HAS_MIXED_CASE
        const size_t yym_fold = yym_c - 'a' < 26 ? yym_tables.yym_keyword_fold[yym_slot] : 0U;

        if (yym_i == yym_length || (YYM_BYTE_AT(yym_p + yym_i) | yym_fold) != yym_c)
#else
        if (yym_i == yym_length || YYM_FOLDED(yym_p[yym_i]) != yym_c)
#endif
            return 0;
    }
    return yym_i == yym_length;
}

/* The label of a word, whether it is a keyword or not. */
static YYM_APART size_t yym_look_up(size_t yym_lexicon, const char *yym_p, size_t yym_length)
{
    size_t yym_slot = yym_slot_of(yym_p, yym_length);

#if YYM_HAS_CHAINS
    while (yym_tables.yym_keyword_next[yym_slot] && !(YYM_IS_IN_LEXICON(yym_slot, yym_lexicon) &&
                                                      yym_is_keyword(yym_slot, yym_p, yym_length)))
        yym_slot = yym_tables.yym_keyword_next[yym_slot];
#endif
    return yym_is_keyword(yym_slot, yym_p, yym_length) && YYM_IS_IN_LEXICON(yym_slot, yym_lexicon)
               ? yym_tables.yym_keyword_case[yym_slot]
               : yym_tables.yym_word_case[yym_lexicon];
}

#ifdef YYM_VECTORS
__extension__ typedef __UINT64_TYPE__ yym_uint64;
#define YYM_IN_EACH_BYTE(yym_c) (~(yym_uint64) 0 / 255 * (yym_c))
#if YYM_HAS_MIXED_CASE

/* Bit 5 of each byte tells if it is a small letter. The sums carry into bit 7 from a, and past z.
 */
static YYM_INLINE yym_uint64 yym_small_letters(yym_uint64 yym_bytes)
{
    const yym_uint64 yym_low = yym_bytes & YYM_IN_EACH_BYTE(127);
    const yym_uint64 yym_from_a = yym_low + YYM_IN_EACH_BYTE(128 - 'a');
    const yym_uint64 yym_past_z = yym_low + YYM_IN_EACH_BYTE(127 - 'z');

    return yym_from_a >> 2 & ~yym_past_z >> 2 & ~yym_bytes >> 2;
}
#endif

// A word waits for its span and then its hash before anything can be decided, so neither a look-up
// without a branch nor a sieve in front of the hash makes it quicker.
/* Like yym_look_up where nine bytes can be read, but it may give 0 for a word that is no keyword.
 * The first byte is loaded apart, since the interface may have just stored it. */
static YYM_INLINE size_t yym_look_up_quickly(size_t yym_lexicon, const char *yym_p,
                                             size_t yym_length)
{
    const size_t yym_slot = yym_slot_of(yym_p, yym_length);
    yym_uint64 yym_word, yym_keyword;

#if YYM_HAS_CHAINS
    if (yym_tables.yym_keyword_next[yym_slot])
        return yym_look_up(yym_lexicon, yym_p, yym_length);
#endif
    __builtin_memcpy(&yym_word, yym_p + 1, 8);
    yym_word = yym_word << 8 | YYM_BYTE_AT(yym_p);
    __builtin_memcpy(&yym_keyword, yym_tables.yym_keyword_head + YYM_HEAD_SIZE * yym_slot, 8);
#if YYM_HAS_MIXED_CASE
    yym_word |=
        yym_small_letters(yym_keyword) & YYM_IN_EACH_BYTE(yym_tables.yym_keyword_fold[yym_slot]);
#else
    yym_word |= YYM_IN_EACH_BYTE(YYM_KEYWORD_FOLD);
#endif
    yym_word &= ~(yym_uint64) 0 >> (64 - 8 * (yym_length < 8 ? yym_length : 8));
    if (yym_word != yym_keyword || !YYM_IS_IN_LEXICON(yym_slot, yym_lexicon))
        return 0;
    if (YYM_RARELY(YYM_HAS_NUL_WORDS || yym_length >= 8))
        return yym_look_up(yym_lexicon, yym_p, yym_length);
    return yym_tables.yym_keyword_case[yym_slot];
}
#else
#define yym_look_up_quickly yym_look_up
#endif

/* The true label of a match that ends in a state with this one. */
static YYM_INLINE size_t yym_resolve(size_t yym_label, const char *yym_start, const char *yym_end)
{
    if (yym_label < YYM_FIRST_MARKER)
        return yym_label;
    return yym_look_up(yym_label - YYM_FIRST_MARKER, yym_start, (size_t) (yym_end - yym_start));
}
#else
#define yym_resolve(yym_label, yym_start, yym_end) (yym_label) /* there are no keywords */
#endif

#endif
