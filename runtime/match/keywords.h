#if YYM_LEXICON_COUNT
/* Keywords have no states. A word accepts a marker, and is then looked up in a perfect hash. */
#define YYM_FOLDED(yym_c) ((flex_uint32_t) (YY_CHAR) (yym_c) | YYM_KEYWORD_FOLD)

static YYM_INLINE size_t yym_slot_of(const char *yym_p, size_t yym_length)
{
    const flex_uint32_t yym_hash = YYM_HASH(yym_p, yym_length);

    return (size_t) yym_tables.yym_keyword_row[yym_hash >> (32 - YYM_ROW_BITS)] +
           (yym_hash << YYM_ROW_BITS >> (32 - YYM_COLUMN_BITS));
}

#define YYM_HEAD_OF(yym_slot) (yym_tables.yym_keyword_head + 8 * (yym_slot))

/* 0 from its end on. */
static YYM_INLINE flex_uint32_t yym_keyword_byte(size_t yym_slot, size_t yym_i)
{
    if (yym_i < 8)
        return YYM_HEAD_OF(yym_slot)[yym_i];
#if YYM_HAS_TAILS
    if (yym_tables.yym_keyword_at[yym_slot] + yym_i - 8 < yym_tables.yym_keyword_at[yym_slot + 1])
        return yym_tables.yym_keyword_tail[yym_tables.yym_keyword_at[yym_slot] + yym_i - 8];
#endif
    return 0;
}

#if YYM_LEXICON_COUNT > 1
#define YYM_IS_IN_LEXICON(yym_slot, yym_lexicon)                                                   \
    ((size_t) yym_tables.yym_keyword_lexicons[yym_slot] >> (yym_lexicon) &1)
#else
#define YYM_IS_IN_LEXICON(yym_slot, yym_lexicon) 1
#endif

static YYM_APART size_t yym_look_up(size_t yym_lexicon, const char *yym_p, size_t yym_length)
{
    const size_t yym_slot = yym_slot_of(yym_p, yym_length);
    flex_uint32_t yym_c;
    size_t yym_i = 0;

    while ((yym_c = yym_keyword_byte(yym_slot, yym_i)) != 0 && yym_i < yym_length &&
           YYM_FOLDED(yym_p[yym_i]) == yym_c)
        yym_i++;
    return !yym_c && yym_i == yym_length && YYM_IS_IN_LEXICON(yym_slot, yym_lexicon)
               ? yym_tables.yym_keyword_case[yym_slot]
               : yym_tables.yym_word_case[yym_lexicon];
}

#define YYM_RESOLVE(yym_label, yym_p, yym_length)                                                  \
    if ((yym_label) >= YYM_FIRST_MARKER)                                                           \
    (yym_label) = yym_look_up((yym_label) -YYM_FIRST_MARKER, yym_p, (size_t) (yym_length))
#else
#define YYM_RESOLVE(yym_label, yym_p, yym_length) (void) 0
#endif
