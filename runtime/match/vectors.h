/* Only what every x86-64 or AArch64 has, through the compiler's own vector types: no header. */
#if !defined YY_NO_VECTORS && !defined __attribute &&                                              \
    (defined __clang__ || (defined __GNUC__ && __GNUC__ >= 6)) &&                                  \
    (defined __SSE2__ || (defined __ARM_NEON && defined __AARCH64EL__))
#define YYM_VECTORS 1

typedef unsigned char yym_vector __attribute((__vector_size__(16)));
typedef signed char yym_signed_vector __attribute((__vector_size__(16)));

/* Each gives the index of the first such byte, or 16. */
#ifdef __SSE2__
typedef char yym_char_vector __attribute((__vector_size__(16)));

static YYM_INLINE YYM_UNUSED size_t yym_first_set(yym_vector yym_flags)
{
    const unsigned yym_mask = (unsigned) __builtin_ia32_pmovmskb128((yym_char_vector) yym_flags);
    return yym_mask ? (unsigned) __builtin_ctz(yym_mask) : 16;
}

static YYM_INLINE YYM_UNUSED size_t yym_first_clear(yym_vector yym_flags)
{
    return (unsigned) __builtin_ctz(
        ~(unsigned) __builtin_ia32_pmovmskb128((yym_char_vector) yym_flags));
}
#else
static YYM_INLINE YYM_UNUSED size_t yym_first_set(yym_vector yym_flags)
{
    __UINT64_TYPE__ yym_halves[2];
    __builtin_memcpy(yym_halves, &yym_flags, 16);
    return yym_halves[0]   ? (size_t) __builtin_ctzll(yym_halves[0]) / 8
           : yym_halves[1] ? (size_t) __builtin_ctzll(yym_halves[1]) / 8 + 8
                           : 16;
}

static YYM_INLINE YYM_UNUSED size_t yym_first_clear(yym_vector yym_flags)
{
    return yym_first_set(~yym_flags);
}
#endif
#endif
