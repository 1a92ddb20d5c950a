/* The likeliest tokens are matched by code, in front of the tables. A numbered block is entered
 * with yy_cp at the byte that led there. Whatever the code does not expect, it leaves to the
 * tables. */
#ifdef YYM_SHORTCUTS
#define YYM_ENTRY(yym_label)                                                                       \
    yym_label:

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
#else
#define YYM_PASS_BLOCKS(yym_first_other, yym_stays) YYM_PASS_BYTES(yym_stays)
#endif

#if YYM_LEXICON_COUNT && defined YYM_VECTORS
/* yym_look_up with no branch, since nothing predicts which word is a keyword. */
static YYM_INLINE YYM_UNUSED size_t yym_look_up_short(size_t yym_lexicon, const char *yym_p,
                                                      size_t yym_length)
{
    const size_t yym_slot = yym_slot_of(yym_p, yym_length);
    const size_t yym_plain = yym_tables.yym_word_case[yym_lexicon];
    yym_vector yym_word, yym_keyword;
    size_t yym_is_keyword;

    __builtin_memcpy(&yym_word, yym_p, 16);
    __builtin_memcpy(&yym_keyword, YYM_KEYWORD_TEXT(yym_slot), 16);
    yym_is_keyword =
        (yym_first_clear((yym_vector) ((yym_word | YYM_KEYWORD_FOLD) == yym_keyword)) >=
         yym_length) &
        (YYM_KEYWORD_LENGTH(yym_slot) == yym_length) & YYM_IS_IN_LEXICON(yym_slot, yym_lexicon);
    return yym_plain + ((yym_tables.yym_keyword_case[yym_slot] - yym_plain) & (0 - yym_is_keyword));
}

#define YYM_LOOK_UP_WORD(yym_lexicon)                                                              \
    (YYM_LONGEST_KEYWORD > 16 && yy_cp - yy_bp > 16                                                \
         ? yym_look_up(yym_lexicon, yy_bp, (size_t) (yy_cp - yy_bp))                               \
         : yym_look_up_short(yym_lexicon, yy_bp, (size_t) (yy_cp - yy_bp)))
#else
#define YYM_LOOK_UP_WORD(yym_lexicon) yym_look_up(yym_lexicon, yy_bp, (size_t) (yy_cp - yy_bp))
#endif
#else
#define YYM_ENTRY(yym_label)
#endif
