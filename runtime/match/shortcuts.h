// The words that shortcuts are written in. They are states of the automaton as code, which minlex
// writes where the interface includes spec/shortcuts.h. There they use four variables,
//
//     yym_start, yym_limit   the text from the start of the match; the limit may be a macro
//     yym_p, yym_byte        a cursor, and the byte at it; at first that is the start
//
// and leave by exits that the interface defines:
//
//     YYM_ACCEPT(label)      the match ends at yym_p, unless a NUL is there.
//     YYM_ACCEPT_AT(label, action)   the same, and the action has this label in the code
//     YYM_RESUME(state)      the tables are to go on from yym_p
//     YYM_RESTART            the tables are to take the whole match
#ifndef MINLEX_MATCH_SHORTCUTS_H
#define MINLEX_MATCH_SHORTCUTS_H

#include "match/keywords.h"

/* The likeliest tokens are matched by code in front of the tables. A state is entered with yym_p at
 * the byte that led to it. */
#if !defined YY_NO_SHORTCUTS && !defined __OPTIMIZE_SIZE__
#define YYM_SHORTCUTS
#if MINLEX_SENTINEL
#define YYM_NEXT_BYTE yym_byte = YYM_BYTE_AT(++yym_p)
#else
#define YYM_NEXT_BYTE                                                                              \
    if (YYM_RARELY(++yym_p == yym_limit))                                                          \
        YYM_RESTART;                                                                               \
    yym_byte = YYM_BYTE_AT(yym_p)
#endif
#define YYM_IS(yym_c) (yym_byte == (yym_c))
#define YYM_IS_IN(yym_low, yym_high) (yym_byte - (yym_low) <= (yym_high) - (yym_low))
#define YYM_IS_IN_ANY_CASE(yym_low, yym_high)                                                      \
    ((yym_byte | 32) - (yym_low) <= (yym_high) - (yym_low))
#if YYM_LEXICON_COUNT
/* The look-up gives a marker for a word from which a longer match may go on. */
#define YYM_ACCEPT_IF_KEYWORD(yym_lexicon)                                                         \
    do {                                                                                           \
        const size_t yym_keyword =                                                                 \
            yym_look_up_quickly(yym_lexicon, yym_start, (size_t) (yym_p - yym_start));             \
        if (YYM_HAS_DEFERRED_WORDS && yym_keyword == YYM_FIRST_MARKER)                             \
            YYM_RESTART;                                                                           \
        if (yym_keyword)                                                                           \
            YYM_ACCEPT(yym_keyword);                                                               \
    } while (0)
#endif
#if MINLEX_SHORTCUTS_SWITCH

/* gcc would test a few cases with one target by their bits, in branches that predict far worse than
 * one jump. This makes a case a target of its own. */
#if defined __GNUC__ && !defined __clang__
#define YYM_DISTINCT(yym_n) __asm__("" : : "i"(yym_n));
#else
#define YYM_DISTINCT(yym_n)
#endif
#endif

// Each passes over the bytes of a loop: one by one, or with a function that spans up to 16.
#define YYM_PASS_BYTES(yym_stays)                                                                  \
    do {                                                                                           \
        YYM_NEXT_BYTE;                                                                             \
    } while (yym_stays)
#if MINLEX_SHORTCUTS_SPAN
#ifdef YYM_VECTORS
#define YYM_PASS_BLOCKS(yym_span, yym_stays)                                                       \
    for (yym_p++;; yym_p += 16) {                                                                  \
        size_t yym_length;                                                                         \
        if (YYM_RARELY(yym_limit - yym_p < 16))                                                    \
            YYM_RESTART;                                                                           \
        if (YYM_MOSTLY((yym_length = yym_span(yym_p)) < 16)) {                                     \
            yym_p += yym_length;                                                                   \
            break;                                                                                 \
        }                                                                                          \
    }                                                                                              \
    yym_byte = YYM_BYTE_AT(yym_p)
#define YYM_PASS_BLANKS(yym_span, yym_stays)                                                       \
    YYM_NEXT_BYTE;                                                                                 \
    if (yym_stays) {                                                                               \
        YYM_PASS_BLOCKS(yym_span, yym_stays);                                                      \
    }

// Only signed bytes can be compared in one instruction, so a range is moved to their low end.
#define YYM_IN_RANGE(yym_bytes, yym_low, yym_high)                                                 \
    ((yym_vector) ((yym_signed_vector) ((yym_bytes) + (unsigned char) (128 - (yym_low))) <         \
                   (signed char) ((yym_high) - (yym_low) -127)))
#define YYM_ARE(yym_c) ((yym_vector) (yym_block == (yym_c)))
#define YYM_ARE_IN(yym_low, yym_high) YYM_IN_RANGE(yym_block, yym_low, yym_high)
#define YYM_ARE_IN_ANY_CASE(yym_low, yym_high) YYM_IN_RANGE(yym_block | 32, yym_low, yym_high)

#include "spec/spans.h"
#else
#define YYM_PASS_BLOCKS(yym_span, yym_stays) YYM_PASS_BYTES(yym_stays)
#define YYM_PASS_BLANKS(yym_span, yym_stays) YYM_PASS_BYTES(yym_stays)
#endif
#endif
#endif

#endif
