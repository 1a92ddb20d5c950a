#ifndef MINLEX_MATCH_RUN_H
#define MINLEX_MATCH_RUN_H

#include "match/loops.h"
#include "match/transition.h"

/* Takes steps from the cursor until there is no transition or the byte is a NUL. Returns the last
 * state, and leaves the cursor after the byte that led to it. */
#ifdef __OPTIMIZE_SIZE__
static YYM_UNUSED size_t yym_run(size_t yym_state, const char **yym_cursor,
                                 const char *yym_limit YYM_UNUSED)
{
    const char *yym_p = *yym_cursor;
    size_t yym_next;

    while (YYM_PEEK(yym_p, yym_limit) &&
           (yym_next = yym_step(yym_state, YYM_BYTE_AT(yym_p))) != 0) {
        yym_state = yym_next;
#if YYM_LOOP_COUNT
        if (yym_state - YYM_FIRST_ROW < YYM_LOOP_COUNT)
            yym_p = yym_pass_loop(yym_state, yym_p, yym_limit);
        else
            yym_p++;
#else
        yym_p++;
#endif
    }
    *yym_cursor = yym_p;
    return yym_state;
}
#else
// This is yym_step unrolled into one loop, which asks of each row only what its kind can answer.
// Every move, the last too, goes through yym_move. Were the last one a statement after the loop,
// clang would make it conditional moves, and each token would wait for all the loads of the one
// before.
static YYM_APART size_t yym_run(size_t yym_state, const char **yym_cursor,
                                const char *yym_limit YYM_UNUSED)
{
    const char *yym_p = *yym_cursor;
    size_t yym_row = yym_state, yym_class = yym_class_of(YYM_PEEK(yym_p, yym_limit));

    while (YYM_CAN_MOVE(yym_row)) {
        if (YYM_IS_LOOP(yym_row)) {
#if YYM_LOOP_COUNT
            if (YYM_LOOP_TAKES(YYM_LOOP_MASK(yym_row), yym_class)) {
                yym_state = yym_row;
                yym_p = yym_pass_loop(yym_row, yym_p, yym_limit);
                yym_class = yym_class_of(YYM_PEEK(yym_p, yym_limit));
            }
#endif
#if YYM_CHARACTER_LOOP_COUNT
            if (YYM_IS_LEAD(YYM_PEEK(yym_p, yym_limit)) && YYM_CHAR_ROOT(yym_row)) {
                const char *yym_from = yym_p;
                const int yym_has_ended =
                    yym_pass_characters(YYM_CHAR_ROOT(yym_row) - 1, &yym_p, yym_limit);

                yym_state = yym_p > yym_from ? yym_row : yym_state;
                if (yym_has_ended)
                    break;
                yym_class = yym_class_of(YYM_PEEK(yym_p, yym_limit));
                if (YYM_LOOP_TAKES(YYM_LOOP_MASK(yym_row), yym_class))
                    continue;
            }
#endif
#if YYM_SET_ROW_COUNT
        } else if (yym_row < YYM_FIRST_SET_ROW + YYM_SET_ROW_COUNT) {
            if (yym_set_takes(yym_row, yym_class)) {
                yym_row = YYM_SET_TARGET(yym_row);
                goto yym_move;
            }
#endif
#if YYM_HAS_BARE_ROWS
        } else if (yym_row >= YYM_FIRST_BARE) {
#if YYM_CHAIN_COUNT
            if (yym_row >= YYM_FIRST_CHAIN) {
                while (YYM_CELL(yym_row) == yym_class) {
                    yym_state = ++yym_row;
                    yym_p++;
                    yym_class = yym_class_of(YYM_PEEK(yym_p, yym_limit));
                }
                if (YYM_CELL(yym_row) == yym_class + YYM_LAST_LINK) {
                    yym_row = yym_exit_of(yym_row);
                    goto yym_move;
                }
                yym_row = YYM_BLOCK_RECORD(yym_row);
            }
#endif
            goto yym_fall_back;
#endif
        }
        if (!yym_probe(yym_row, yym_class, &yym_row))
            goto yym_fall_back;
        if (!yym_row)
            break;
        goto yym_move;
    yym_fall_back:
        yym_row = YYM_FALLBACK(yym_row);
        if (YYM_CAN_MOVE(yym_row))
            continue;
        if (yym_row == YYM_NO_FALLBACK || yym_class == YYM_END_CLASS)
            break;
    yym_move:
        yym_state = yym_row;
        yym_p++;
        yym_class = yym_class_of(YYM_PEEK(yym_p, yym_limit));
    }
    *yym_cursor = yym_p;
    return yym_state;
}
#endif

#endif
