// What the user's compiler has to confirm before lanes may stand in for an action. This comes after
// yylex, where macros are as they were in the actions. A kind that is not confirmed counts as 0,
// which defers the token to yylex.
#ifndef MINLEX_SLICE_CONSTANTS_H
#define MINLEX_SLICE_CONSTANTS_H

#include "slice/each.h"

/* Lanes need a compiler that can tell a constant, and a build that is for speed. */
#if !defined YY_NO_LANES && !defined YY_DECL && !YYM_TELLS_RULES_APART &&                          \
    !defined YYM_HAS_OWN_STORE && !defined __attribute && !defined __OPTIMIZE_SIZE__ &&            \
    (defined __clang__ || (defined __GNUC__ && __GNUC__ >= 6))
#if __SIZEOF_INT__ >= 4
#define YYM_HAS_LANES

/* gcc and clang take this as a constant, whether or not its argument is one. */
#define YYM_IF_CONSTANT(yym_value) (__builtin_constant_p(yym_value) ? (int) (yym_value) : 0)
#define YYM_IF_NAMED_CONSTANT YYM_IF_CONSTANT

/* A macro may expand to anything, so it is put in parentheses and only ever made a string. */
#define YYM_SPELLING(yym_words) #yym_words
#define YYM_SPELT_ALIKE(yym_a, yym_b)                                                              \
    (__builtin_strcmp(YYM_SPELLING(yym_a), YYM_SPELLING(yym_b)) == 0)

/* The value of a macro that is a decimal number of up to four digits. It is expanded twice, which
 * gives __COUNTER__ away, and it must not be __LINE__. */
#define YYM_IF_NUMBER(yym_words, yym_again)                                                        \
    YYM_IF_CONSTANT(YYM_SPELT_ALIKE(yym_words, yym_again) &&                                       \
                            !YYM_SPELT_ALIKE(yym_words, (__LINE__))                                \
                        ? YYM_DECIMAL(YYM_SPELLING(yym_words))                                     \
                        : 0)
#define YYM_DECIMAL(yym_s)                                                                         \
    (sizeof yym_s <= sizeof "(1234)" && (yym_s)[1] != '0' && YYM_DIGIT(yym_s, 3) < 10 &&           \
             YYM_DIGIT(yym_s, 2) < 10 && YYM_DIGIT(yym_s, 1) < 10 && YYM_DIGIT(yym_s, 0) < 10      \
         ? 1000 * YYM_DIGIT(yym_s, 3) + 100 * YYM_DIGIT(yym_s, 2) + 10 * YYM_DIGIT(yym_s, 1) +     \
               YYM_DIGIT(yym_s, 0)                                                                 \
         : 0)
/* Places count from the right. The remainder only keeps an index that is never used in range. */
#define YYM_DIGIT(yym_s, yym_place)                                                                \
    (sizeof yym_s > sizeof "()" + (yym_place)                                                      \
         ? (unsigned) ((yym_s)[(sizeof yym_s - sizeof "()" - (yym_place)) % sizeof yym_s] - '0')   \
         : 0)

#define YYM_BEGIN yyscanner->condition = /* what BEGIN is, unless it has been redefined */
#define YYM_KEEP sizeof(yylexeme_t)

#include "spec/lanes.h"
#endif
#endif

#endif
