/* The matcher for fast tables. A state below YY_FIRST_ROW has no transitions, and 0 is dead. */

#if YY_CELL_BYTES == 1
typedef flex_uint8_t yy_cell;
#elif YY_CELL_BYTES == 2
typedef flex_uint16_t yy_cell;
#else
typedef flex_uint32_t yy_cell;
#endif

#define YY_ROW(yy_state) (yy_tables.yy_rows + ((yy_state) << YY_ROW_SHIFT))
#define YY_STOPS_OF(yy_state) ((size_t) YY_ROW(yy_state)[0])
#define YY_ACCEPT(yy_state) ((size_t) YY_ROW(yy_state)[1])
#define YY_CELL(yy_state, yy_class) ((size_t) YY_ROW(yy_state)[2 + (yy_class)])
#define YY_BYTE_CELLS(yy_state) (YY_ROW(yy_state) + 2 + YY_END_CLASS + 1)
#define yy_can_move(yy_state) ((yy_state) >= YY_FIRST_ROW)

static YY_INLINE size_t yy_step(size_t yy_state, size_t yy_class)
{
    return yy_can_move(yy_state) ? YY_CELL(yy_state, yy_class) : 0;
}

#define YY_FIRST_STEPS() (YY_STAYS_4() && YY_STAYS_4() && YY_STAYS_4() && YY_STAYS_4())
#define YY_STAYS() YY_MOSTLY((yy_next = yy_row[YY_BYTE_AT(++yy_p)]) == yy_state)

/* Follows the text, whose first byte is given, for as long as there are transitions, and returns
 * the last state. It stops at any NUL. */
static YY_INLINE size_t yy_run(size_t yy_state, size_t yy_byte, char **yy_cursor,
                               const char *yy_limit)
{
    char *yy_p = *yy_cursor;
    size_t yy_next = YY_RARELY(yy_state >= YY_FIRST_BY_CLASS)
                         ? YY_CELL(yy_state, yy_tables.yy_class[yy_byte])
                         : YY_BYTE_CELLS(yy_state)[yy_byte];

    while (YY_MOSTLY(yy_next)) {
        yy_state = yy_next;
        if (yy_state < YY_FIRST_ROW) {
            yy_p++;
            break;
        }
        if (yy_state >= YY_FIRST_BY_CLASS) {
            while ((yy_next = YY_CELL(yy_state, YY_CLASS_AT(++yy_p))) >= YY_FIRST_BY_CLASS)
                yy_state = yy_next;
        } else {
            const yy_cell *yy_row = YY_BYTE_CELLS(yy_state);
#ifdef __GNUC__
            /* If the compiler knew where the row came from, it might make each load wait for the
             * last. */
            __asm__("" : "+r"(yy_row));
#endif
            YY_RUN_LOOP(yy_state < YY_WIDE_END, YY_STOPS_OF(yy_state));
            if (YY_MOSTLY(!yy_next))
                break;
        }
    }
    *yy_cursor = yy_p;
    return yy_state;
}
