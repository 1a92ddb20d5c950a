#if MINLEX_NEVER
/* Captures. An action whose rules have some begins by finding them, as offsets from yytext, which
 * stay true when the buffer moves. Those that are not at a fixed place come from a tagger: a
 * function that reads the match again, and trusts it to be one. */
#elif MINLEX_AT_EXPORTED

#ifndef YYM_HAS_CAPTURE_TYPE
#define YYM_HAS_CAPTURE_TYPE
struct yycapture {
    char *text; /* in yytext, or NULL if this part of the rule took no part */
    int length;
};
#endif
#elif MINLEX_AT_MACROS

struct yym_part {
    int yym_is_there, yym_from, yym_to;
};

static YYM_INLINE YYM_UNUSED struct yycapture yym_capture(char *yym_text, struct yym_part yym_found)
{
    struct yycapture yym_result;

    yym_result.text = yym_found.yym_is_there ? yym_text + yym_found.yym_from : NULL;
    yym_result.length = yym_found.yym_is_there ? yym_found.yym_to - yym_found.yym_from : 0;
    return yym_result;
}

#define YYM_LEFT_TEXT MINLEX_MY(yym_left_text)
#define yycapture(yym_name)                                                                        \
    yym_capture(YYM_LEFT_TEXT ? YYM_LEFT_TEXT : yytext, yym_capture_##yym_name)
#elif MINLEX_AT_FIELDS
MINLEX_FIELD char *yym_left_text; /* the token, if its action has changed the buffer */
#elif MINLEX_AT_LEAVING_TEXT
if (!YYM_LEFT_TEXT)
    YYM_LEFT_TEXT = yytext;
#elif MINLEX_AT_HELPERS

#define YYM_MATCH_LENGTH ((int) (yy_cp - yy_bp))
#define YYM_SET_PART(yym_it, yym_condition, yym_opening, yym_closing)                              \
    ((yym_it).yym_is_there = (yym_condition) && YYM_IS_IN_MATCH(yym_opening, yym_closing),         \
     (yym_it).yym_from = MINLEX_MATCHED_PREFIX + (yym_opening),                                    \
     (yym_it).yym_to = MINLEX_MATCHED_PREFIX + (yym_closing))
#define YYM_NO_PART(yym_it) ((yym_it).yym_is_there = (yym_it).yym_from = (yym_it).yym_to = 0)
#if MINLEX_REJECT
/* An action that rejects may have changed the text, or its length. */
#define YYM_IS_IN_MATCH(yym_from, yym_to) yym_are_in_order(yym_from, yym_to, YYM_MATCH_LENGTH)
#define YYM_TAGGER_ARGUMENTS                                                                       \
    YYM_COPY_OF_MATCH,                                                                             \
        YYM_COPY_OF_MATCH + (YYM_MATCH_LENGTH < yym_reach ? YYM_MATCH_LENGTH : yym_reach),         \
        YYM_COPY_OF_MATCH + yym_reach

static YYM_INLINE YYM_UNUSED int yym_are_in_order(int yym_from, int yym_to, int yym_length)
{
    return 0 <= yym_from && yym_from <= yym_to && yym_to <= yym_length;
}
#else
#define YYM_IS_IN_MATCH(yym_from, yym_to) 1
#define YYM_TAGGER_ARGUMENTS yy_bp, yy_cp, MINLEX_G(yym_end)
#endif
#if MINLEX_TAGGERS

/* A range of bytes is written 0xFFLL, with its first and its last. It may wrap round. */
#define YYM_FIRST_OF(yym_range) ((unsigned char) ((yym_range) >> 8))
#define YYM_SPAN_OF(yym_range) ((unsigned char) (((yym_range) - ((yym_range) >> 8)) & 0xFF))
#define YYM_AT(yym_range)                                                                          \
    ((unsigned char) ((unsigned char) *yym_p - YYM_FIRST_OF(yym_range)) <= YYM_SPAN_OF(yym_range))
#define YYM_HERE ((int) (yym_p - yym_match))

#ifdef YYM_VECTORS
static YYM_INLINE YYM_UNUSED yym_vector yym_in_range(yym_vector yym_block, unsigned yym_range)
{
    const yym_vector yym_zero = {0};
    const yym_vector yym_first = yym_zero + YYM_FIRST_OF(yym_range);
    const yym_vector yym_span = yym_zero + YYM_SPAN_OF(yym_range);

    return YYM_SPAN_OF(yym_range) ? (yym_vector) (yym_block - yym_first <= yym_span)
                                  : (yym_vector) (yym_block == yym_first);
}
#endif

/* The next byte in one of four ranges, or yym_stop if yym_may_end. Memory ends at yym_limit. */
static YYM_INLINE YYM_UNUSED const char *yym_seek(const char *yym_p, const char *yym_stop,
                                                  const char *yym_limit, int yym_may_end,
                                                  unsigned yym_a, unsigned yym_b, unsigned yym_c,
                                                  unsigned yym_d)
{
#ifdef YYM_VECTORS
    for (; YYM_MOSTLY(yym_limit - yym_p >= 16); yym_p += 16) {
        yym_vector yym_block;
        size_t yym_index;
        __builtin_memcpy(&yym_block, yym_p, 16);
        yym_index = yym_first_set(yym_in_range(yym_block, yym_a) | yym_in_range(yym_block, yym_b) |
                                  yym_in_range(yym_block, yym_c) | yym_in_range(yym_block, yym_d));
        if (yym_may_end && yym_stop - yym_p <= (int) yym_index)
            return yym_stop;
        if (YYM_MOSTLY(yym_index < 16))
            return yym_p + yym_index;
    }
#endif
    (void) yym_limit;
    while (yym_p < yym_stop && !(YYM_AT(yym_a) || YYM_AT(yym_b) || YYM_AT(yym_c) || YYM_AT(yym_d)))
        yym_p++;
    return yym_p;
}

#define YYM_SEEK(yym_may_end, yym_a, yym_b, yym_c, yym_d)                                          \
    yym_p = yym_seek(yym_p, yym_stop, yym_limit, yym_may_end, yym_a, yym_b, yym_c, yym_d)
#define YYM_TAGGER(yym_name)                                                                       \
    static YYM_APART YYM_UNUSED void yym_name(int *yym_tags, const char *yym_match,                \
                                              const char *yym_stop, const char *yym_limit)
#include "slot/taggers"
#endif
#endif
