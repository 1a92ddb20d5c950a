// What the runtime asks of a compiler beyond C89. All of it is optional.
#ifndef MINLEX_BASE_COMPILER_H
#define MINLEX_BASE_COMPILER_H

#include "spec/settings.h"

// Portability headers define __attribute__ away, so these use its other spelling. Nothing insists
// on being inlined, since yylex may be compiled for another target than the rest.
#if defined __GNUC__ || defined __clang__
#define YYM_UNUSED __attribute((__unused__))
#define YYM_INLINE __inline__ YYM_UNUSED
#define YYM_APART __attribute((__noinline__, __unused__))
#define YYM_COLD __attribute((__cold__, __noinline__, __unused__))
#define YYM_RARELY(yym_condition) __builtin_expect(!!(yym_condition), 0)
#define YYM_MOSTLY(yym_condition) __builtin_expect(!!(yym_condition), 1)
#else
#define YYM_UNUSED
#define YYM_INLINE
#define YYM_APART
#define YYM_COLD
#define YYM_RARELY(yym_condition) (yym_condition)
#define YYM_MOSTLY(yym_condition) (yym_condition)
#endif
#ifdef __OPTIMIZE_SIZE__
#define YYM_APART_FOR_SPEED
#else
#define YYM_APART_FOR_SPEED YYM_APART
#endif

// Keeps a compiler from warning of a label that nothing else jumps to.
#define YYM_MENTION(yym_label)                                                                     \
    if ((0))                                                                                       \
    goto yym_label

#define YYM_INT_MAX ((int) (~0U >> 1)) /* <limits.h> would take many names */

typedef unsigned char yym_uint8;
typedef unsigned short yym_uint16;
#ifdef __UINT32_TYPE__
typedef __UINT32_TYPE__ yym_uint32;
#else
typedef unsigned long yym_uint32; /* which may have more bits */
#endif

#endif
