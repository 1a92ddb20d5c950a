// Passing through a state that loops on itself, where scanners spend most of their bytes. No load
// here waits for the one before it, as it must from state to state.
#ifndef MINLEX_MATCH_LOOPS_H
#define MINLEX_MATCH_LOOPS_H

#include "base/vectors.h"
#include "match/rows.h"

#if YYM_WIDE_COUNT && defined YYM_VECTORS
/* Few bytes end a wide loop. This passes over whole blocks of text that have none of them. */
static YYM_INLINE const char *yym_find_stop(size_t yym_loop, const char *yym_p,
                                            const char *yym_limit)
{
    const yym_uint8 *yym_stops = yym_tables.yym_loop_stops + YYM_STOP_SIZE * yym_loop;
    const yym_vector yym_zero = {0};
    const yym_vector yym_a = yym_zero + yym_stops[0], yym_b = yym_zero + yym_stops[1];
    const yym_vector yym_c = yym_zero + yym_stops[2];
    const yym_vector yym_first = yym_zero + yym_stops[3], yym_span = yym_zero + yym_stops[4];

    for (; yym_limit - yym_p >= 16; yym_p += 16) {
        const yym_vector yym_block = yym_load(yym_p);
        const size_t yym_index = yym_first_set(
            (yym_vector) ((yym_block == yym_a) | (yym_block == yym_b) | (yym_block == yym_c) |
                          (yym_block - yym_first <= yym_span)));
        if (yym_index < 16)
            return yym_p + yym_index;
    }
    return yym_p;
}
#endif

#if YYM_LOOP_COUNT
/* The byte at yym_p stays in the loop. Returns the first that does not. */
static YYM_INLINE const char *yym_pass_loop(size_t yym_row, const char *yym_p,
                                            const char *yym_limit YYM_UNUSED)
{
    const yym_uint32 yym_mask = YYM_LOOP_MASK(yym_row);

#define YYM_STAYS() (++yym_p, YYM_LOOP_TAKES(yym_mask, yym_class_of(YYM_PEEK(yym_p, yym_limit))))
#if YYM_WIDE_COUNT && defined YYM_VECTORS && !defined __OPTIMIZE_SIZE__
    if (!(YYM_STAYS() && YYM_STAYS())) /* a search would only delay a short run */
        return yym_p;
    if (yym_row < YYM_FIRST_ROW + YYM_WIDE_COUNT)
        yym_p = yym_find_stop(yym_row - YYM_FIRST_ROW, yym_p + 1, yym_limit) - 1;
#endif
    while (YYM_MOSTLY(YYM_STAYS()))
        continue;
    return yym_p;
}
#endif

#if YYM_CHARACTER_LOOP_COUNT
#define YYM_CHAR_ROOT(yym_row) ((size_t) yym_tables.yym_char_root[(yym_row) -YYM_FIRST_ROW])
#define YYM_CHAR_PAGE(yym_page, yym_index)                                                         \
    ((size_t) yym_tables.yym_char_pages[64 * (yym_page) + (yym_index)])
#define YYM_IS_LEAD(yym_byte) ((yym_byte) -0xC0 < 48) /* of a character of two bytes or three */

/* Passes over the UTF-8 characters that a loop's trie holds. Returns whether one is next that it
 * does not hold, beyond which no match goes. */
static YYM_INLINE int yym_pass_characters(size_t yym_root, const char **yym_cursor,
                                          const char *yym_limit YYM_UNUSED)
{
    do {
        const char *yym_p = *yym_cursor + 1;
        size_t yym_node = YYM_CHAR_PAGE(yym_root, YYM_BYTE_AT(*yym_cursor) - 0xC0);
        size_t yym_low = YYM_PEEK(yym_p, yym_limit) - 0x80;

        if (YYM_RARELY(yym_low >= 64))
            return 0;
        if (YYM_BYTE_AT(*yym_cursor) >= 0xE0) {
            yym_node = YYM_CHAR_PAGE(yym_node, yym_low);
            yym_p++;
            yym_low = YYM_PEEK(yym_p, yym_limit) - 0x80;
            if (YYM_RARELY(yym_low >= 64))
                return 0;
        }
        if (!((yym_uint32) yym_tables.yym_char_leaves[2 * yym_node + yym_low / 32] >> yym_low % 32 &
              1))
            return 1;
        *yym_cursor = yym_p + 1;
    } while (YYM_IS_LEAD(YYM_PEEK(*yym_cursor, yym_limit)));
    return 0;
}
#endif

#endif
