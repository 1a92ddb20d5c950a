/* The parts of a row in compact tables. A scanner compiles only those that its tables have. */

#if YYM_CHAIN_COUNT
/* Where to find what a state accepts and falls back on. A block of links shares that. */
#define YYM_BLOCK_RECORD(yym_link)                                                                 \
    (YYM_FIRST_CHAIN + (((yym_link) -YYM_FIRST_CHAIN) >> YYM_BLOCK_SHIFT))
static YYM_INLINE size_t yym_record(size_t yym_state)
{
    return YYM_RARELY(yym_state >= YYM_FIRST_CHAIN) ? YYM_BLOCK_RECORD(yym_state) : yym_state;
}

#define YYM_CELL(yym_link) ((size_t) yym_tables.yym_chain[(yym_link) -YYM_FIRST_CHAIN])
#define YYM_LAST_LINK (YYM_END_CLASS + 1) /* added to its class */
static YYM_INLINE size_t yym_exit_of(size_t yym_link)
{
    size_t yym_target = 0, yym_i;

    for (yym_i = YYM_EXIT_CELLS; yym_i > 0; yym_i--)
        yym_target = yym_target << 8 | YYM_CELL(yym_link + yym_i);
    return yym_target;
}
#else
#define yym_record(yym_state) (yym_state)
#endif

#define YYM_ACCEPT(yym_state) ((size_t) yym_tables.yym_accept[yym_record(yym_state)])
#define YYM_FALLBACK(yym_index)                                                                    \
    ((size_t) yym_tables.yym_fallback[(yym_index) -YYM_FIRST_ROW] + YYM_NO_FALLBACK)

/* A set is one bit in the cells of a plane. Those of loops are in the first. */
#define YYM_IS_LOOP(yym_row) ((yym_row) < YYM_FIRST_ROW + YYM_LOOP_COUNT)
#define YYM_MASK(yym_row) yym_tables.yym_loop_mask[(yym_row) -YYM_FIRST_ROW]
#define YYM_LOOP_TAKES(yym_mask, yym_class) (yym_tables.yym_set_bits[yym_class] & (yym_mask))

#if YYM_SET_ROW_COUNT
#define YYM_SET_NEXT(yym_row) ((size_t) yym_tables.yym_set_next[(yym_row) -YYM_FIRST_SET_ROW])
static YYM_INLINE int yym_set_takes(size_t yym_row, size_t yym_class)
{
    size_t yym_set;

    if (yym_row - YYM_FIRST_SET_ROW >= YYM_SET_ROW_COUNT)
        return 0;
    yym_set = yym_tables.yym_row_set[yym_row - YYM_FIRST_SET_ROW];
#if YYM_TAIL_CLASS_COUNT
    if (yym_set + 1 > YYM_PLAIN_SET_COUNT) {
        yym_set -= YYM_PLAIN_SET_COUNT;
        yym_class -= YYM_FIRST_TAIL_CLASS;
        return yym_class < YYM_TAIL_CLASS_COUNT &&
               yym_tables.yym_tail_bits[yym_set / 8 * YYM_TAIL_CLASS_COUNT + yym_class] >>
                       yym_set % 8 &
                   1;
    }
#endif
#if YYM_PLAIN_SET_COUNT > YYM_PLANE_SETS
    yym_class += yym_set / YYM_PLANE_SETS * (YYM_END_CLASS + 1);
    yym_set %= YYM_PLANE_SETS;
#endif
#if YYM_PLAIN_SET_COUNT
    return yym_tables.yym_set_bits[yym_class] >> yym_set & 1;
#else
    return 0;
#endif
}
#endif

/* A look-up in the comb is a probe, which has hit or not, and if so has a target. */
#define YYM_SLOT(yym_row, yym_class) (yym_tables.yym_base[(yym_row) -YYM_FIRST_ROW] + (yym_class))
#if YYM_ENTRY_STRIDE
#define YYM_PROBE(yym_row, yym_class)                                                              \
    (yym_tables.yym_entry[YYM_SLOT(yym_row, yym_class)] - (yym_class) *YYM_ENTRY_STRIDE)
#define YYM_HIT(yym_probe, yym_class) ((yym_probe) < YYM_ENTRY_STRIDE)
#define YYM_TARGET(yym_probe) (yym_probe)
#else
#define YYM_PROBE(yym_row, yym_class) YYM_SLOT(yym_row, yym_class)
#define YYM_HIT(yym_probe, yym_class) (yym_tables.yym_check[yym_probe] == (yym_class))
#define YYM_TARGET(yym_probe) ((size_t) yym_tables.yym_next[yym_probe])
#endif
