#define YY_BYTE_AT(yy_p) ((size_t) * (const YY_CHAR *) (yy_p))
#define YY_CLASS_AT(yy_p) ((size_t) yy_tables.yy_class[YY_BYTE_AT(yy_p)])

#if YY_WIDE_COUNT && defined YY_VECTORS
/* Passes over whole blocks of the text, up to a byte that might end a wide loop. */
static YY_INLINE char *yy_find_stop(size_t yy_loop, char *yy_p, const char *yy_limit)
{
    const flex_uint8_t *yy_stops = yy_tables.yy_loop_stops + 5 * yy_loop;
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

#define YY_SEARCH(yy_is_wide, yy_loop)                                                             \
    (yy_p = (yy_is_wide) ? yy_find_stop(yy_loop, yy_p + 1, yy_limit) - 1 : yy_p)
#else
#define YY_SEARCH(yy_is_wide, yy_loop) ((void) yy_limit)
#endif

/* Repeats the matcher's YY_STAYS, a step to the next byte, until it fails. Most runs are short. For
 * those a search would only add delay, and steps written out predict better than a loop. */
#define YY_STAYS_4() (YY_STAYS() && YY_STAYS() && YY_STAYS() && YY_STAYS())
#define YY_RUN_LOOP(yy_is_wide, yy_loop)                                                           \
    do {                                                                                           \
        if (!(YY_FIRST_STEPS()))                                                                   \
            break;                                                                                 \
        YY_SEARCH(yy_is_wide, yy_loop);                                                            \
        while (YY_STAYS())                                                                         \
            continue;                                                                              \
    } while (0)
