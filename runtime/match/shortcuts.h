/* The likeliest tokens are matched by code, in front of the tables. A numbered block is entered
 * with yy_cp at the byte that led there. Whatever the code does not expect, it leaves to the
 * tables. */
#ifdef YYM_SHORTCUTS
#define YYM_ENTRY(yym_label)                                                                       \
    yym_label:

#define YYM_CASE_IS(yym_number) (void) (yym_case = (yym_number)) /* which nothing may read */
#define YYM_NEXT_BYTE (yym_byte = YYM_BYTE_AT(++yy_cp))
#define YYM_IS(yym_c) (yym_byte == (yym_c))
#define YYM_IS_IN(yym_low, yym_high) (yym_byte - (yym_low) <= (yym_high) - (yym_low))
#define YYM_IS_IN_ANY_CASE(yym_low, yym_high)                                                      \
    ((yym_byte | 32) - (yym_low) <= (yym_high) - (yym_low))

/* gcc would test a few cases with one target by their bits, in branches that predict far worse than
 * one jump. This makes a case a target of its own. */
#if defined __GNUC__ && !defined __clang__
#define YYM_DISTINCT(yym_n) __asm__("" : : "i"(yym_n));
#else
#define YYM_DISTINCT(yym_n)
#endif

#define YYM_PASS_BYTES(yym_stays)                                                                  \
    do                                                                                             \
        YYM_NEXT_BYTE;                                                                             \
    while (yym_stays)

#define YYM_STUCK                                                                                  \
    yym_state = 0;                                                                                 \
    if (YYM_CAN_JUST_BACK_UP())                                                                    \
        goto yym_stalled;                                                                          \
    goto yym_restart

#define YYM_RESUME(yym_number)                                                                     \
    yym_state = (yym_number);                                                                      \
    YYM_NEXT_BYTE;                                                                                 \
    goto yym_run_on

#ifdef YYM_VECTORS
#define YYM_ARE(yym_c) ((yym_vector) (yym_block == (yym_c)))
#define YYM_ARE_IN(yym_low, yym_high) YYM_IN_RANGE(yym_block, yym_low, yym_high)
#define YYM_ARE_IN_ANY_CASE(yym_low, yym_high) YYM_IN_RANGE(yym_block | 32, yym_low, yym_high)

/* Only signed bytes can be compared in one instruction, so the range is moved to their low end. */
#define YYM_IN_RANGE(yym_bytes, yym_low, yym_high)                                                 \
    ((yym_vector) ((yym_signed_vector) ((yym_bytes) + (YY_CHAR) (128 - (yym_low))) <               \
                   (signed char) ((yym_high) - (yym_low) -127)))

/* It starts at the second byte, since a load across the one just put back would wait for it. */
#define YYM_PASS_BLOCKS(yym_first_other, yym_stays)                                                \
    for (yy_cp++;; yy_cp += 16) {                                                                  \
        yym_vector yym_block;                                                                      \
        size_t yym_index;                                                                          \
        if (YYM_RARELY(MINLEX_G(yym_end) - yy_cp < 16))                                            \
            goto yym_restart;                                                                      \
        __builtin_memcpy(&yym_block, yy_cp, 16);                                                   \
        yym_index = (yym_first_other);                                                             \
        if (YYM_MOSTLY(yym_index < 16)) {                                                          \
            yy_cp += yym_index;                                                                    \
            break;                                                                                 \
        }                                                                                          \
    }                                                                                              \
    yym_byte = YYM_BYTE_AT(yy_cp)

#define YYM_PASS_BLANKS(yym_first_other, yym_stays)                                                \
    YYM_NEXT_BYTE;                                                                                 \
    if (yym_stays) {                                                                               \
        YYM_PASS_BLOCKS(yym_first_other, yym_stays);                                               \
    }
#else
#define YYM_PASS_BLOCKS(yym_first_other, yym_stays) YYM_PASS_BYTES(yym_stays)
#define YYM_PASS_BLANKS(yym_first_other, yym_stays) YYM_PASS_BYTES(yym_stays)
#endif

#if YYM_LEXICON_COUNT && defined YYM_VECTORS
__extension__ typedef __UINT64_TYPE__ yym_head;

/* Like yym_look_up, for a word with eight bytes to read, but it may give 0 for one that is no
 * keyword. */
static YYM_INLINE YYM_UNUSED size_t yym_look_up_head(size_t yym_lexicon, const char *yym_p,
                                                     size_t yym_length)
{
    const size_t yym_slot = yym_slot_of(yym_p, yym_length);
    const yym_head yym_all = ~(yym_head) 0;
    yym_head yym_word, yym_keyword;

    __builtin_memcpy(&yym_word, yym_p + 1, 8);
    yym_word = yym_word << 8 | YYM_BYTE_AT(yym_p);
    __builtin_memcpy(&yym_keyword, YYM_HEAD_OF(yym_slot), 8);
    yym_word |= yym_all / 255 * YYM_KEYWORD_FOLD;
    yym_word &= yym_all >> (64 - 8 * (yym_length < 8 ? yym_length : 8));
    if (yym_word != yym_keyword || !YYM_IS_IN_LEXICON(yym_slot, yym_lexicon))
        return 0;
    if (YYM_RARELY(YYM_HAS_NUL_WORDS || yym_length >= 8))
        return yym_look_up(yym_lexicon, yym_p, yym_length);
    return yym_tables.yym_keyword_case[yym_slot];
}

#define YYM_LOOK_UP_WORD(yym_lexicon) yym_look_up_head(yym_lexicon, yy_bp, (size_t) (yy_cp - yy_bp))
#else
#define YYM_LOOK_UP_WORD(yym_lexicon) yym_look_up(yym_lexicon, yy_bp, (size_t) (yy_cp - yy_bp))
#endif
#else
#define YYM_ENTRY(yym_label)
#endif
