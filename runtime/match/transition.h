// The transition function. A row holds only how it differs from its fallback's, and the rows are
// interleaved (Tarjan and Yao, "Storing a sparse table", 1979).
#ifndef MINLEX_MATCH_TRANSITION_H
#define MINLEX_MATCH_TRANSITION_H

#include "match/rows.h"

#define YYM_CAN_MOVE(yym_state) ((yym_state) >= YYM_FIRST_ROW)

/* The state after one byte of the text, which may be a NUL. State 0 is dead. */
static size_t yym_step(size_t yym_row, size_t yym_byte)
{
    const size_t yym_class = yym_byte ? yym_class_of(yym_byte) : YYM_NUL_CLASS;

    if (!YYM_CAN_MOVE(yym_row))
        return 0;
#if YYM_CHAIN_COUNT
    if (yym_row >= YYM_FIRST_CHAIN) {
        if (YYM_CELL(yym_row) == yym_class)
            return yym_row + 1;
        if (YYM_CELL(yym_row) == yym_class + YYM_LAST_LINK)
            return yym_exit_of(yym_row);
        yym_row = YYM_BLOCK_RECORD(yym_row);
    }
#endif
    for (; YYM_CAN_MOVE(yym_row); yym_row = YYM_FALLBACK(yym_row)) {
#if YYM_HAS_BARE_ROWS
        if (yym_row >= YYM_FIRST_BARE)
            continue;
#endif
#if YYM_LOOP_COUNT
        if (YYM_IS_LOOP(yym_row) && YYM_LOOP_TAKES(YYM_LOOP_MASK(yym_row), yym_class))
            return yym_row;
#endif
#if YYM_SET_ROW_COUNT
        if (yym_set_takes(yym_row, yym_class))
            return YYM_SET_TARGET(yym_row);
#endif
        if (yym_probe(yym_row, yym_class, &yym_row))
            return yym_row;
    }
    /* A fallback that has no row is the target of every class. */
    return yym_row == YYM_NO_FALLBACK ? 0 : yym_row;
}

#endif
