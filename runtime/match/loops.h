/* Behind shortcuts, the run sees few tokens: it is kept small, and out of yylex's registers. */
#if !defined YY_NO_SHORTCUTS && !defined __OPTIMIZE_SIZE__
#define YYM_SHORTCUTS
#define YYM_RUN_IS YYM_APART
#else
#define YYM_RUN_IS YYM_INLINE
#endif

#define YYM_BYTE_AT(yym_p) ((size_t) * (const YY_CHAR *) (yym_p))
#define YYM_CLASS_AT(yym_p) yym_class_of(YYM_BYTE_AT(yym_p))

/* The table may end early. The bytes beyond it have the class of its last. */
static YYM_INLINE size_t yym_class_of(size_t yym_byte)
{
    const size_t yym_last = sizeof yym_tables.yym_class / sizeof *yym_tables.yym_class - 1;
    const int yym_is_short = sizeof yym_tables.yym_class < 256 * sizeof *yym_tables.yym_class;

    if (yym_is_short && YYM_RARELY(yym_byte > yym_last))
        return yym_tables.yym_class[yym_last];
    return yym_tables.yym_class[yym_byte];
}

#if YYM_WIDE_COUNT && defined YYM_VECTORS
/* Passes over whole blocks of the text, up to a byte that might end a wide loop. */
static YYM_INLINE YYM_UNUSED char *yym_find_stop(size_t yym_loop, char *yym_p,
                                                 const char *yym_limit)
{
    const flex_uint8_t *yym_stops = yym_tables.yym_loop_stops + YYM_STOP_SIZE * yym_loop;
    const yym_vector yym_zero = {0};
    const yym_vector yym_a = yym_zero + yym_stops[0], yym_b = yym_zero + yym_stops[1];
    const yym_vector yym_c = yym_zero + yym_stops[2];
    const yym_vector yym_first = yym_zero + yym_stops[3], yym_span = yym_zero + yym_stops[4];

    for (; yym_limit - yym_p >= 16; yym_p += 16) {
        yym_vector yym_block;
        size_t yym_index;
        __builtin_memcpy(&yym_block, yym_p, 16);
        yym_index = yym_first_set((yym_vector) ((yym_block == yym_a) | (yym_block == yym_b) |
                                                (yym_block == yym_c) |
                                                (yym_block - yym_first <= yym_span)));
        if (yym_index < 16)
            return yym_p + yym_index;
    }
    return yym_p;
}

#define YYM_SEARCH(yym_is_wide, yym_loop)                                                          \
    (yym_p = (yym_is_wide) ? yym_find_stop(yym_loop, yym_p + 1, yym_limit) - 1 : yym_p)
#else
#define YYM_SEARCH(yym_is_wide, yym_loop) ((void) yym_limit)
#endif

/* Repeats the matcher's YYM_STAYS, a step to the next byte, until it fails. Most runs are short.
 * For those a search would only add delay, and steps written out predict better than a loop. */
#define YYM_STAYS_4() (YYM_STAYS() && YYM_STAYS() && YYM_STAYS() && YYM_STAYS())
#define YYM_RUN_LOOP(yym_is_wide, yym_loop)                                                        \
    do {                                                                                           \
        if (!(YYM_FIRST_STEPS()))                                                                  \
            break;                                                                                 \
        YYM_SEARCH(yym_is_wide, yym_loop);                                                         \
        while (YYM_STAYS())                                                                        \
            continue;                                                                              \
    } while (0)
