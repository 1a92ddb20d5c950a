// Look-behind: the class of the character before a match helps to choose its start state.
#ifndef MINLEX_MATCH_BEHIND_H
#define MINLEX_MATCH_BEHIND_H

#include "match/transition.h"

#if MINLEX_BEHIND_RANGES
/* The character before a place is its bytes so far, as a big-endian number. A NUL is 256, and 0
 * says that there is none. */
#define YYM_CONTINUES(yym_byte) (((yym_byte) &0xC0) == 0x80)

/* What is before yym_to, given what is before yym_from. A token may end within a character. */
static MINLEX_BEFORE yym_before_end(MINLEX_BEFORE yym_before, const char *yym_from,
                                    const char *yym_to)
{
    if (yym_to - yym_from > 4)
        yym_from = yym_to - 4;
    for (; yym_from < yym_to; yym_from++) {
        const MINLEX_BEFORE yym_byte = YYM_BYTE_AT(yym_from);
        if (YYM_CONTINUES(yym_byte))
            yym_before = (yym_before & 0xFFFFFFUL) << 8 | yym_byte;
        else
            yym_before = yym_byte ? yym_byte : 256;
    }
    return yym_before;
}

/* As numbers, characters are in the order of their code points, and what is not UTF-8 falls
 * between the ranges that are. So nothing needs decoding. */
static size_t yym_behind_class(MINLEX_BEFORE yym_before)
{
    size_t yym_low = 0, yym_high = YYM_BEHIND_RANGE_COUNT;

    if (!YYM_CONTINUES(yym_before))
        return yym_before ? yym_tables.yym_behind[yym_before & 0xFF] : 0;
    while (yym_high - yym_low > 1) {
        const size_t yym_middle = (yym_low + yym_high) / 2;
        if (yym_tables.yym_behind_key[yym_middle] <= yym_before)
            yym_low = yym_middle;
        else
            yym_high = yym_middle;
    }
    return yym_tables.yym_behind_range[yym_low];
}
#else
/* What is before yym_to, given what is before yym_from. A character is kept as its class. */
static YYM_INLINE MINLEX_BEFORE yym_before_end(MINLEX_BEFORE yym_before, const char *yym_from,
                                               const char *yym_to)
{
    return yym_to > yym_from ? yym_tables.yym_behind[YYM_BYTE_AT(yym_to - 1)] : yym_before;
}

#define yym_behind_class(yym_before) ((size_t) (yym_before))
#endif

#endif
