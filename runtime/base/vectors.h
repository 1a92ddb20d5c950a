// Sixteen bytes at a time, through the compiler's own vector types, so that no header is needed.
// A function that touches a vector takes and returns only scalars or is called only by one that
// does, which leaves yylex free of them.
#ifndef MINLEX_BASE_VECTORS_H
#define MINLEX_BASE_VECTORS_H

#include "base/compiler.h"

// Every x86-64 has SSE2, and every AArch64 has NEON.
#if !defined YY_NO_VECTORS && !defined __attribute &&                                              \
    (defined __clang__ || (defined __GNUC__ && __GNUC__ >= 6)) &&                                  \
    (defined __SSE2__ || (defined __ARM_NEON && defined __AARCH64EL__))
#define YYM_VECTORS 1

typedef unsigned char yym_vector __attribute((__vector_size__(16)));
typedef signed char yym_signed_vector __attribute((__vector_size__(16)));

static YYM_INLINE yym_vector yym_load(const char *yym_p)
{
    yym_vector yym_block;
    __builtin_memcpy(&yym_block, yym_p, 16);
    return yym_block;
}

// The index of the first byte of a comparison's result that is true, or false; 16 if none is.
#ifdef __SSE2__
typedef char yym_char_vector __attribute((__vector_size__(16)));
#define YYM_BITS_OF(yym_flags)                                                                     \
    ((unsigned) __builtin_ia32_pmovmskb128((yym_char_vector) (yym_flags)))

#define yym_first_clear(yym_flags) ((size_t) (unsigned) __builtin_ctz(~YYM_BITS_OF(yym_flags)))

static YYM_INLINE size_t yym_first_set(yym_vector yym_flags)
{
#ifdef __clang__ /* would count in 16 bits, and test twice */
    return yym_first_clear(~yym_flags);
#else
    return YYM_BITS_OF(yym_flags) ? (unsigned) __builtin_ctz(YYM_BITS_OF(yym_flags)) : 16;
#endif
}
#else
static YYM_INLINE size_t yym_first_set(yym_vector yym_flags)
{
    __UINT64_TYPE__ yym_halves[2];
    __builtin_memcpy(yym_halves, &yym_flags, 16);
    return yym_halves[0]   ? (size_t) __builtin_ctzll(yym_halves[0]) / 8
           : yym_halves[1] ? (size_t) __builtin_ctzll(yym_halves[1]) / 8 + 8
                           : 16;
}

#define yym_first_clear(yym_flags) yym_first_set(~(yym_flags))
#endif
#endif

#endif
