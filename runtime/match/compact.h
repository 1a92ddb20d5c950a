/* The matcher for compact tables. A state below YYM_FIRST_ROW has no transitions, and 0 is dead. */

#define YYM_ACCEPT(yym_state) ((size_t) yym_tables.yym_accept[yym_state])
#define YYM_FALLBACK(yym_state) ((size_t) yym_tables.yym_fallback[(yym_state) -YYM_FIRST_ROW])

#define YYM_LOOP_TAKES(yym_mask, yym_class) (yym_tables.yym_loop_bits[yym_class] & (yym_mask))
#define YYM_MASK(yym_state) yym_tables.yym_loop_mask[(yym_state) -YYM_FIRST_ROW]
#define YYM_FIRST_STEPS() (YYM_STAYS_4() && YYM_STAYS_4())
#define YYM_STAYS() YYM_MOSTLY(YYM_LOOP_TAKES(yym_mask, yym_class = YYM_CLASS_AT(++yym_p)))

static size_t yym_step(size_t yym_row, size_t yym_class)
{
    if (yym_row < YYM_FIRST_ROW)
        return 0;
    for (; yym_row >= YYM_FIRST_ROW; yym_row = YYM_FALLBACK(yym_row)) {
        size_t yym_slot;
#if YYM_HAS_SWEEPS
        if (yym_row >= YYM_STATE_COUNT)
            return yym_row - YYM_STATE_COUNT;
#endif
#if YYM_CHAIN_COUNT
        if (yym_row >= YYM_FIRST_CHAIN) {
            if (yym_tables.yym_chain[yym_row - YYM_FIRST_CHAIN] == yym_class)
                return yym_row + 1;
            continue;
        }
#endif
#if YYM_LOOP_COUNT
        if (yym_row < YYM_FIRST_ROW + YYM_LOOP_COUNT &&
            YYM_LOOP_TAKES(YYM_MASK(yym_row), yym_class))
            return yym_row;
#endif
        yym_slot = yym_tables.yym_base[yym_row - YYM_FIRST_ROW] + yym_class;
        if (yym_tables.yym_check[yym_slot] == yym_class)
            return yym_tables.yym_next[yym_slot];
    }
    return yym_row;
}

static YYM_INLINE int yym_can_move(size_t yym_state)
{
#if YYM_CHAIN_COUNT
    if (yym_state >= YYM_FIRST_CHAIN)
        return yym_tables.yym_chain[yym_state - YYM_FIRST_CHAIN] < YYM_END_CLASS ||
               YYM_FALLBACK(yym_state);
#endif
    return yym_state >= YYM_FIRST_ROW;
}

/* Follows the text for as long as there are transitions, and returns the last state. It is
 * yym_step in a loop, except that it stops at any NUL and runs through self-loops at speed. */
static YYM_INLINE size_t yym_run(size_t yym_state, size_t yym_byte, char **yym_cursor,
                                 const char *yym_limit)
{
    char *yym_p = *yym_cursor;
    size_t yym_class = yym_tables.yym_class[yym_byte];
    size_t yym_row = yym_state;
    size_t yym_slot;

    (void) yym_limit;
    for (;;) {
#if YYM_CHAIN_COUNT
        if (yym_row >= YYM_FIRST_CHAIN) {
            if (yym_tables.yym_chain[yym_row - YYM_FIRST_CHAIN] != yym_class)
                goto yym_fall_back;
            yym_state = ++yym_row;
            yym_class = YYM_CLASS_AT(++yym_p);
            continue;
        }
#endif
#if YYM_LOOP_COUNT
        if (yym_row < YYM_FIRST_ROW + YYM_LOOP_COUNT &&
            YYM_LOOP_TAKES(YYM_MASK(yym_row), yym_class)) {
            const unsigned yym_mask = YYM_MASK(yym_row);
            yym_state = yym_row;
            YYM_RUN_LOOP(yym_row < YYM_FIRST_ROW + YYM_WIDE_COUNT, yym_row - YYM_FIRST_ROW);
        }
#endif
        yym_slot = yym_tables.yym_base[yym_row - YYM_FIRST_ROW] + yym_class;
        if (yym_tables.yym_check[yym_slot] != yym_class)
            goto yym_fall_back;
        yym_row = yym_tables.yym_next[yym_slot];
        if (yym_row < YYM_FIRST_ROW)
            break;
        yym_state = yym_row;
        yym_class = YYM_CLASS_AT(++yym_p);
        continue;
    yym_fall_back:
        yym_row = YYM_FALLBACK(yym_row);
        if (yym_row < YYM_FIRST_ROW)
            break;
#if YYM_HAS_SWEEPS
        if (yym_row >= YYM_STATE_COUNT) {
            if (yym_class == YYM_END_CLASS)
                break;
            yym_state = yym_row -= YYM_STATE_COUNT;
            yym_class = YYM_CLASS_AT(++yym_p);
        }
#endif
    }
    if (yym_row && yym_class != YYM_END_CLASS) {
        yym_state = yym_row;
        yym_p++;
    }
    *yym_cursor = yym_p;
    return yym_state;
}
