/* Only what every x86-64 or AArch64 has, through the compiler's own vector types: no header. */
#if !defined YY_NO_VECTORS && !defined __attribute &&                                              \
    (defined __clang__ || (defined __GNUC__ && __GNUC__ >= 6)) &&                                  \
    (defined __SSE2__ || (defined __ARM_NEON && defined __AARCH64EL__))
#define YYM_VECTORS 1

typedef unsigned char yym_vector __attribute((__vector_size__(16)));

/* The index of the first byte that is set, or 16. */
static YYM_INLINE YYM_UNUSED int yym_first_set(yym_vector yym_flags)
{
#ifdef __SSE2__
    typedef char yym_chars __attribute((__vector_size__(16)));
    const unsigned yym_mask = (unsigned) __builtin_ia32_pmovmskb128((yym_chars) yym_flags);
    return yym_mask ? __builtin_ctz(yym_mask) : 16;
#else
    __UINT64_TYPE__ yym_halves[2];
    __builtin_memcpy(yym_halves, &yym_flags, 16);
    return yym_halves[0]   ? __builtin_ctzll(yym_halves[0]) / 8
           : yym_halves[1] ? __builtin_ctzll(yym_halves[1]) / 8 + 8
                           : 16;
#endif
}
#endif
