/* Only what every x86-64 or AArch64 has, through the compiler's own vector types: no header. */
#if !defined YY_NO_VECTORS && (defined __clang__ || (defined __GNUC__ && __GNUC__ >= 6)) &&        \
    (defined __SSE2__ || (defined __ARM_NEON && defined __AARCH64EL__))
#define YY_VECTORS 1

typedef unsigned char yy_vector __attribute__((__vector_size__(16)));

/* The index of the first byte that is set, or 16. */
static YY_INLINE YY_UNUSED int yy_first_set(yy_vector yy_flags)
{
#ifdef __SSE2__
    typedef char yy_chars __attribute__((__vector_size__(16)));
    const unsigned yy_mask = (unsigned) __builtin_ia32_pmovmskb128((yy_chars) yy_flags);
    return yy_mask ? __builtin_ctz(yy_mask) : 16;
#else
    __UINT64_TYPE__ yy_halves[2];
    __builtin_memcpy(yy_halves, &yy_flags, 16);
    return yy_halves[0]   ? __builtin_ctzll(yy_halves[0]) / 8
           : yy_halves[1] ? __builtin_ctzll(yy_halves[1]) / 8 + 8
                          : 16;
#endif
}
#endif
