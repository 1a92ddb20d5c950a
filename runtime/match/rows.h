// Reading the parts of a row. docs/table-format.md describes the arrays.
#ifndef MINLEX_MATCH_ROWS_H
#define MINLEX_MATCH_ROWS_H

#include "match/bytes.h"

#if YYM_CHAIN_COUNT
/* A link of a chain has one transition. A block of links shares its other data, as one record. */
#define YYM_CELL(yym_link) ((size_t) yym_tables.yym_chain[(yym_link) -YYM_FIRST_CHAIN])
#define YYM_LAST_LINK (YYM_END_CLASS + 1) /* is added to the class in a chain's last cell */
#define YYM_BLOCK_RECORD(yym_link)                                                                 \
    (YYM_FIRST_CHAIN + (((yym_link) -YYM_FIRST_CHAIN) >> YYM_BLOCK_SHIFT))

static YYM_INLINE size_t yym_label_of(size_t yym_state)
{
    if (YYM_RARELY(yym_state >= YYM_FIRST_CHAIN))
        yym_state = YYM_BLOCK_RECORD(yym_state);
    return yym_tables.yym_accept[yym_state];
}

/* Where the last link of a chain leads. */
static YYM_INLINE size_t yym_exit_of(size_t yym_link)
{
    size_t yym_target = 0, yym_i;

    for (yym_i = YYM_EXIT_CELLS; yym_i > 0; yym_i--)
        yym_target = yym_target << 8 | YYM_CELL(yym_link + yym_i);
    return yym_target;
}
#else
#define yym_label_of(yym_state) ((size_t) yym_tables.yym_accept[yym_state]) /* or 0 */
#endif

#define YYM_FALLBACK(yym_row)                                                                      \
    ((size_t) yym_tables.yym_fallback[(yym_row) -YYM_FIRST_ROW] + YYM_NO_FALLBACK)

#define YYM_IS_LOOP(yym_row) ((yym_row) < YYM_FIRST_ROW + YYM_LOOP_COUNT)
#if YYM_LOOP_COUNT
#define YYM_LOOP_MASK(yym_row) yym_tables.yym_loop_mask[(yym_row) -YYM_FIRST_ROW]
#define YYM_LOOP_TAKES(yym_mask, yym_class) (yym_tables.yym_set_bits[yym_class] & (yym_mask))
#endif

#if YYM_SET_ROW_COUNT
#define YYM_SET_TARGET(yym_row) ((size_t) yym_tables.yym_set_next[(yym_row) -YYM_FIRST_SET_ROW])

/* Whether the row has a set of classes, and this class is in it. */
static YYM_INLINE int yym_set_takes(size_t yym_row, size_t yym_class)
{
    size_t yym_set;

    if (yym_row - YYM_FIRST_SET_ROW >= YYM_SET_ROW_COUNT)
        return 0;
    yym_set = yym_tables.yym_row_set[yym_row - YYM_FIRST_SET_ROW];
#if YYM_TAIL_CLASS_COUNT
    if (yym_set + 1 > YYM_PLAIN_SET_COUNT) { /* a set of UTF-8 continuation bytes */
        yym_set -= YYM_PLAIN_SET_COUNT;
        yym_class -= YYM_FIRST_TAIL_CLASS;
        if (yym_class >= YYM_TAIL_CLASS_COUNT)
            return 0;
        yym_class += yym_set / 8 * YYM_TAIL_CLASS_COUNT;
        return yym_tables.yym_tail_bits[yym_class] >> yym_set % 8 & 1;
    }
#endif
#if YYM_PLAIN_SET_COUNT
    if ((YYM_PLAIN_SET_COUNT > YYM_PLANE_SETS)) {
        yym_class += yym_set / YYM_PLANE_SETS * (YYM_END_CLASS + 1);
        yym_set %= YYM_PLANE_SETS;
    }
    return yym_tables.yym_set_bits[yym_class] >> yym_set & 1;
#else
    return 0;
#endif
}
#endif

/* Looks in the comb, where the rows lie interleaved. False if this row has no entry there. */
static YYM_INLINE int yym_probe(size_t yym_row, size_t yym_class, size_t *yym_target)
{
    const size_t yym_slot = yym_tables.yym_base[yym_row - YYM_FIRST_ROW] + yym_class;
#if YYM_ENTRY_STRIDE
    const yym_uint32 yym_rest =
        yym_tables.yym_entry[yym_slot] - (yym_uint32) yym_class * YYM_ENTRY_STRIDE;

    if (yym_rest >= YYM_ENTRY_STRIDE)
        return 0;
    *yym_target = (size_t) yym_rest;
#else

    if (yym_tables.yym_check[yym_slot] != yym_class)
        return 0;
    *yym_target = yym_tables.yym_next[yym_slot];
#endif
    return 1;
}

#endif
