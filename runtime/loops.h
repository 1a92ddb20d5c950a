#define YY_CLASS_AT(yy_p) ((size_t) yy_tables.yy_class[*(const YY_CHAR *) (yy_p)])

#if YY_LOOP_COUNT
#define YY_LOOP_TAKES(yy_loop, yy_class)                                                           \
    (yy_tables.yy_loop_bits[yy_class] & yy_tables.yy_loop_mask[yy_loop])

#if YY_WIDE_COUNT && defined YY_VECTORS
/* Passes over whole blocks of the text, up to a byte that might end a wide loop. */
static YY_INLINE char *yy_find_stop(size_t yy_loop, char *yy_p, const char *yy_limit)
{
    const flex_uint8_t *yy_stops = yy_tables.yy_loop_stops + 8 * yy_loop;
    const yy_vector yy_zero = {0};
    const yy_vector yy_a = yy_zero + yy_stops[0], yy_b = yy_zero + yy_stops[1];
    const yy_vector yy_c = yy_zero + yy_stops[2];
    const yy_vector yy_first = yy_zero + yy_stops[3], yy_span = yy_zero + yy_stops[4];

    for (; yy_limit - yy_p >= 16; yy_p += 16) {
        yy_vector yy_block;
        int yy_index;
        __builtin_memcpy(&yy_block, yy_p, 16);
        yy_index =
            yy_first_set((yy_vector) ((yy_block == yy_a) | (yy_block == yy_b) | (yy_block == yy_c) |
                                      (yy_block - yy_first <= yy_span)));
        if (yy_index < 16)
            return yy_p + yy_index;
    }
    return yy_p;
}
#endif

/* The first byte from yy_p on that the loop does not take. The NUL at yy_limit is one. */
static YY_INLINE char *yy_skip_loop(size_t yy_loop, char *yy_p, const char *yy_limit)
{
    const unsigned yy_mask = yy_tables.yy_loop_mask[yy_loop];
#if YY_WIDE_COUNT && defined YY_VECTORS
    if (yy_loop < YY_WIDE_COUNT)
        yy_p = yy_find_stop(yy_loop, yy_p, yy_limit);
#endif
    (void) yy_limit;
    while (yy_tables.yy_loop_bits[YY_CLASS_AT(yy_p)] & yy_mask)
        yy_p++;
    return yy_p;
}
#endif
