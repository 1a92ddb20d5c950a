/* The matcher for compact tables. A state below YYM_FIRST_ROW has no transitions, and 0 is dead. */

#include "match/rows.h"

#include "match/characters.h"

static size_t yym_step(size_t yym_row, size_t yym_class)
{
    if (yym_row < YYM_FIRST_ROW)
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
    for (; yym_row >= YYM_FIRST_ROW; yym_row = YYM_FALLBACK(yym_row)) {
        size_t yym_probe;
#if YYM_FIRST_BARE < YYM_STATE_COUNT
        if (yym_row >= YYM_FIRST_BARE)
            continue;
#endif
#if YYM_LOOP_COUNT
        if (YYM_IS_LOOP(yym_row) && YYM_LOOP_TAKES(YYM_MASK(yym_row), yym_class))
            return yym_row;
#endif
#if YYM_SET_ROW_COUNT
        if (yym_set_takes(yym_row, yym_class))
            return YYM_SET_NEXT(yym_row);
#endif
        yym_probe = YYM_PROBE(yym_row, yym_class);
        if (YYM_HIT(yym_probe, yym_class))
            return YYM_TARGET(yym_probe);
    }
    return yym_row == YYM_NO_FALLBACK ? 0 : yym_row;
}

static YYM_INLINE int yym_can_move(size_t yym_state)
{
    return yym_state >= YYM_FIRST_ROW;
}

#ifdef YYM_SHORTCUTS
#define YYM_FIRST_STEPS() (YYM_STAYS() && YYM_STAYS())
#else
#define YYM_FIRST_STEPS() (YYM_STAYS_4() && YYM_STAYS_4())
#endif
#define YYM_STAYS() YYM_MOSTLY(YYM_LOOP_TAKES(yym_mask, yym_class = YYM_CLASS_AT(++yym_p)))

/* Follows the text from a state that can move, for as long as a longer match could come of it, and
 * returns the last state. It is yym_step in a loop, except that it stops at any NUL and runs
 * through self-loops at speed. */
#ifdef __OPTIMIZE_SIZE__
static YYM_INLINE size_t yym_run(size_t yym_state, size_t yym_byte, char **yym_cursor,
                                 const char *yym_limit)
{
    char *yym_p = *yym_cursor;
    size_t yym_class = yym_class_of(yym_byte);
    size_t yym_next;

    (void) yym_limit;
    while (yym_class != YYM_END_CLASS && (yym_next = yym_step(yym_state, yym_class)) != 0) {
        yym_state = yym_next;
#if YYM_LOOP_COUNT
        {
            const flex_uint32_t yym_mask =
                yym_state - YYM_FIRST_ROW < YYM_LOOP_COUNT ? YYM_MASK(yym_state) : 0;
            while (YYM_STAYS())
                continue;
        }
#else
        yym_class = YYM_CLASS_AT(++yym_p);
#endif
    }
    *yym_cursor = yym_p;
    return yym_state;
}
#else
/* Every move, the last too, goes through yym_move. Were the last one a statement after the loop,
 * clang would make it conditional moves, and each token would wait for all the loads of the one
 * before. */
static YYM_RUN_IS size_t yym_run(size_t yym_state, size_t yym_byte, char **yym_cursor,
                                 const char *yym_limit)
{
    char *yym_p = *yym_cursor;
    size_t yym_class = yym_class_of(yym_byte);
    size_t yym_row = yym_state;
    size_t yym_probe;

    (void) yym_limit;
    for (;;) {
        if (YYM_IS_LOOP(yym_row)) {
#if YYM_LOOP_COUNT
            const flex_uint32_t yym_mask = YYM_MASK(yym_row);

            if (YYM_LOOP_TAKES(yym_mask, yym_class)) {
                yym_state = yym_row;
                YYM_RUN_LOOP(yym_row < YYM_FIRST_ROW + YYM_WIDE_COUNT, yym_row - YYM_FIRST_ROW);
            }
#endif
#if YYM_CHARACTER_LOOP_COUNT
            if (YYM_IS_LEAD(yym_p) && YYM_CHAR_ROOT(yym_row)) {
                const char *yym_from = yym_p;
                const int yym_has_ended = yym_pass_characters(YYM_CHAR_ROOT(yym_row) - 1, &yym_p);

                yym_state = yym_p > yym_from ? yym_row : yym_state;
                if (yym_has_ended)
                    break;
                yym_class = YYM_CLASS_AT(yym_p);
                if (YYM_LOOP_TAKES(yym_mask, yym_class))
                    continue;
            }
#endif
#if YYM_SET_ROW_COUNT
        } else if (yym_row < YYM_FIRST_SET_ROW + YYM_SET_ROW_COUNT) {
            if (yym_set_takes(yym_row, yym_class)) {
                yym_row = YYM_SET_NEXT(yym_row);
                goto yym_move;
            }
#endif
#if YYM_FIRST_BARE < YYM_STATE_COUNT
        } else if (yym_row >= YYM_FIRST_BARE) {
#if YYM_CHAIN_COUNT
            if (yym_row >= YYM_FIRST_CHAIN) {
                while (YYM_CELL(yym_row) == yym_class) {
                    yym_state = ++yym_row;
                    yym_class = YYM_CLASS_AT(++yym_p);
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
        yym_probe = YYM_PROBE(yym_row, yym_class);
        if (!YYM_HIT(yym_probe, yym_class))
            goto yym_fall_back;
        yym_row = YYM_TARGET(yym_probe);
        if (!yym_row)
            break;
        goto yym_move;
    yym_fall_back:
        yym_row = YYM_FALLBACK(yym_row);
        if (yym_row == YYM_NO_FALLBACK)
            break;
        if (yym_row >= YYM_FIRST_ROW)
            continue;
        if (yym_class == YYM_END_CLASS)
            break;
    yym_move:
        yym_state = yym_row;
        yym_p++;
        if (yym_row < YYM_FIRST_ROW)
            break;
        yym_class = YYM_CLASS_AT(yym_p);
    }
    *yym_cursor = yym_p;
    return yym_state;
}
#endif
