/* What runs once for a buffer, not once for a token, is YYM_COLD: compiled for size. Portability
 * headers define __attribute__ away, so these have its other spelling. */
#ifdef __GNUC__
#define YYM_UNUSED __attribute((__unused__))
#define YYM_INLINE __inline__ __attribute((__always_inline__))
#define YYM_APART __attribute((__noinline__))
#define YYM_COLD __attribute((__cold__, __noinline__, __unused__))
#define YYM_RARELY(yym_condition) __builtin_expect(!!(yym_condition), 0)
#define YYM_MOSTLY(yym_condition) __builtin_expect(!!(yym_condition), 1)
#define YYM_STATEMENTS(yym_statements) __extension__({ yym_statements; })
#else
#define YYM_UNUSED
#define YYM_INLINE
#define YYM_APART
#define YYM_COLD
#define YYM_RARELY(yym_condition) (yym_condition)
#define YYM_MOSTLY(yym_condition) (yym_condition)
#define YYM_STATEMENTS(yym_statements)                                                             \
    do {                                                                                           \
        yym_statements;                                                                            \
    } while (0)
#endif

/* Uses a label that nothing else may. */
#define YYM_MENTION(yym_label)                                                                     \
    if ((0))                                                                                       \
    goto yym_label

#define YYM_INT_MAX ((int) (~0U >> 1)) /* <limits.h> would take many names */

/* The user's macros come later, and may ban a name of the library's that flex does not use. */
static YYM_INLINE void yym_move(void *yym_to, const void *yym_from, size_t yym_size)
{
    memmove(yym_to, yym_from, yym_size);
}
#if MINLEX_CXX

static YYM_INLINE void yym_clear(std::istream &yym_stream)
{
    yym_stream.clear();
}

static YYM_INLINE int yym_bytes_read(const std::istream &yym_stream)
{
    return (int) yym_stream.gcount();
}
#elif MINLEX_INTERACTIVE && !MINLEX_READ

static YYM_UNUSED int yym_can_seek(FILE *yym_file)
{
    return ftell(yym_file) >= 0;
}
#endif
