/* The matcher for compact tables. A state below YY_FIRST_ROW has no transitions, and 0 is dead. */

#define YY_ACCEPT(yy_state) ((size_t) yy_tables.yy_accept[yy_state])
#define YY_FALLBACK(yy_state) ((size_t) yy_tables.yy_fallback[(yy_state) -YY_FIRST_ROW])

#define YY_LOOP_TAKES(yy_mask, yy_class) (yy_tables.yy_loop_bits[yy_class] & (yy_mask))
#define YY_MASK(yy_state) yy_tables.yy_loop_mask[(yy_state) -YY_FIRST_ROW]
#define YY_FIRST_STEPS() (YY_STAYS_4() && YY_STAYS_4())
#define YY_STAYS() YY_MOSTLY(YY_LOOP_TAKES(yy_mask, yy_class = YY_CLASS_AT(++yy_p)))

static YY_COLD size_t yy_step(size_t yy_row, size_t yy_class)
{
    if (yy_row < YY_FIRST_ROW)
        return 0;
    for (; yy_row >= YY_FIRST_ROW; yy_row = YY_FALLBACK(yy_row)) {
        size_t yy_slot;
#if YY_HAS_SWEEPS
        if (yy_row >= YY_STATE_COUNT)
            return yy_row - YY_STATE_COUNT;
#endif
#if YY_CHAIN_COUNT
        if (yy_row >= YY_FIRST_CHAIN) {
            if (yy_tables.yy_chain[yy_row - YY_FIRST_CHAIN] == yy_class)
                return yy_row + 1;
            continue;
        }
#endif
#if YY_LOOP_COUNT
        if (yy_row < YY_FIRST_ROW + YY_LOOP_COUNT && YY_LOOP_TAKES(YY_MASK(yy_row), yy_class))
            return yy_row;
#endif
        yy_slot = yy_tables.yy_base[yy_row - YY_FIRST_ROW] + yy_class;
        if (yy_tables.yy_check[yy_slot] == yy_class)
            return yy_tables.yy_next[yy_slot];
    }
    return yy_row;
}

static YY_INLINE int yy_can_move(size_t yy_state)
{
#if YY_CHAIN_COUNT
    if (yy_state >= YY_FIRST_CHAIN)
        return yy_tables.yy_chain[yy_state - YY_FIRST_CHAIN] < YY_END_CLASS ||
               YY_FALLBACK(yy_state);
#endif
    return yy_state >= YY_FIRST_ROW;
}

/* Follows the text for as long as there are transitions, and returns the last state. It is
 * yy_step in a loop, except that it stops at any NUL and runs through self-loops at speed. */
static YY_INLINE size_t yy_run(size_t yy_state, size_t yy_byte, char **yy_cursor,
                               const char *yy_limit)
{
    char *yy_p = *yy_cursor;
    size_t yy_class = yy_tables.yy_class[yy_byte];
    size_t yy_row = yy_state;
    size_t yy_slot;

    (void) yy_limit;
    for (;;) {
#if YY_CHAIN_COUNT
        if (yy_row >= YY_FIRST_CHAIN) {
            if (yy_tables.yy_chain[yy_row - YY_FIRST_CHAIN] != yy_class)
                goto yy_fall_back;
            yy_state = ++yy_row;
            yy_class = YY_CLASS_AT(++yy_p);
            continue;
        }
#endif
#if YY_LOOP_COUNT
        if (yy_row < YY_FIRST_ROW + YY_LOOP_COUNT && YY_LOOP_TAKES(YY_MASK(yy_row), yy_class)) {
            const unsigned yy_mask = YY_MASK(yy_row);
            yy_state = yy_row;
            YY_RUN_LOOP(yy_row < YY_FIRST_ROW + YY_WIDE_COUNT, yy_row - YY_FIRST_ROW);
        }
#endif
        yy_slot = yy_tables.yy_base[yy_row - YY_FIRST_ROW] + yy_class;
        if (yy_tables.yy_check[yy_slot] != yy_class)
            goto yy_fall_back;
        yy_row = yy_tables.yy_next[yy_slot];
        if (yy_row < YY_FIRST_ROW)
            break;
        yy_state = yy_row;
        yy_class = YY_CLASS_AT(++yy_p);
        continue;
    yy_fall_back:
        yy_row = YY_FALLBACK(yy_row);
        if (yy_row < YY_FIRST_ROW)
            break;
#if YY_HAS_SWEEPS
        if (yy_row >= YY_STATE_COUNT) {
            if (yy_class == YY_END_CLASS)
                break;
            yy_state = yy_row -= YY_STATE_COUNT;
            yy_class = YY_CLASS_AT(++yy_p);
        }
#endif
    }
    if (yy_row && yy_class != YY_END_CLASS) {
        yy_state = yy_row;
        yy_p++;
    }
    *yy_cursor = yy_p;
    return yy_state;
}
