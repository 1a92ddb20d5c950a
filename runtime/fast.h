/* The matcher for fast tables. A state below YY_FIRST_ROW has no transitions, and a cell below
 * YY_FIRST_STATE is none. */

#define YY_CELL(yy_state, yy_column)                                                               \
    ((size_t) yy_tables.yy_rows[((yy_state) << YY_ROW_SHIFT) + (yy_column)])
#define YY_ACCEPT(yy_state) YY_CELL(yy_state, YY_END_CLASS + 1)
#define YY_LOOP_OF(yy_state) YY_CELL(yy_state, YY_END_CLASS + 2)
#define yy_can_move(yy_state) ((yy_state) >= YY_FIRST_ROW)

static YY_INLINE size_t yy_step(size_t yy_state, size_t yy_class)
{
    yy_state = YY_CELL(yy_state, yy_class);
    return yy_state < YY_FIRST_STATE ? 0 : yy_state;
}

/* Follows the text for as long as there are transitions, and returns the last state. It stops at
 * any NUL. */
static YY_INLINE size_t yy_run(size_t yy_state, char **yy_cursor, const char *yy_limit)
{
    char *yy_p = *yy_cursor;
    size_t yy_next;

    (void) yy_limit;
    while ((yy_next = YY_CELL(yy_state, YY_CLASS_AT(yy_p))) >= YY_FIRST_STATE) {
        yy_state = yy_next;
        yy_p++;
        if (yy_state < YY_FIRST_ROW)
            break;
#if YY_LOOP_COUNT
        if (yy_state < YY_LOOPS_END)
            yy_p = yy_skip_loop(YY_LOOP_OF(yy_state), yy_p, yy_limit);
#endif
    }
    *yy_cursor = yy_p;
    return yy_state;
}
