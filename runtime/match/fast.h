/* The matcher for fast tables. A state below YYM_FIRST_ROW has no transitions, and 0 is dead. */

#if YYM_CELL_BYTES == 1
typedef flex_uint8_t yym_cell;
#elif YYM_CELL_BYTES == 2
typedef flex_uint16_t yym_cell;
#else
typedef flex_uint32_t yym_cell;
#endif

#define YYM_ROW(yym_state) (yym_tables.yym_rows + ((yym_state) << YYM_ROW_SHIFT))
#define YYM_STOPS_OF(yym_state) ((size_t) YYM_ROW(yym_state)[0])
#define YYM_ACCEPT(yym_state) ((size_t) YYM_ROW(yym_state)[1])
#define YYM_CELL(yym_state, yym_class) ((size_t) YYM_ROW(yym_state)[2 + (yym_class)])
#define YYM_BYTE_CELLS(yym_state) (YYM_ROW(yym_state) + 2 + YYM_END_CLASS + 1)
#define yym_can_move(yym_state) ((yym_state) >= YYM_FIRST_ROW)

static YYM_INLINE size_t yym_step(size_t yym_state, size_t yym_class)
{
    return yym_can_move(yym_state) ? YYM_CELL(yym_state, yym_class) : 0;
}

#define YYM_FIRST_STEPS() (YYM_STAYS_4() && YYM_STAYS_4() && YYM_STAYS_4() && YYM_STAYS_4())
#define YYM_STAYS() YYM_MOSTLY((yym_next = yym_row[YYM_BYTE_AT(++yym_p)]) == yym_state)

/* Follows the text, whose first byte is given, for as long as there are transitions, and returns
 * the last state. It stops at any NUL. */
static YYM_INLINE size_t yym_run(size_t yym_state, size_t yym_byte, char **yym_cursor,
                                 const char *yym_limit)
{
    char *yym_p = *yym_cursor;
    size_t yym_next = YYM_RARELY(yym_state >= YYM_FIRST_BY_CLASS)
                          ? YYM_CELL(yym_state, yym_tables.yym_class[yym_byte])
                          : YYM_BYTE_CELLS(yym_state)[yym_byte];

    while (YYM_MOSTLY(yym_next)) {
        yym_state = yym_next;
        if (yym_state < YYM_FIRST_ROW) {
            yym_p++;
            break;
        }
        if (yym_state >= YYM_FIRST_BY_CLASS) {
            while ((yym_next = YYM_CELL(yym_state, YYM_CLASS_AT(++yym_p))) >= YYM_FIRST_BY_CLASS)
                yym_state = yym_next;
        } else {
            const yym_cell *yym_row = YYM_BYTE_CELLS(yym_state);
#ifdef __GNUC__
            /* If the compiler knew where the row came from, it might make each load wait for the
             * last. */
            __asm__("" : "+r"(yym_row));
#endif
            YYM_RUN_LOOP(yym_state < YYM_WIDE_END, YYM_STOPS_OF(yym_state));
            if (YYM_MOSTLY(!yym_next))
                break;
        }
    }
    *yym_cursor = yym_p;
    return yym_state;
}
