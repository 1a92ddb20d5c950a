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
#define yynoreturn __attribute((__noreturn__))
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
#define yynoreturn
#endif

#define YYM_INT_MAX ((int) (~0U >> 1)) /* <limits.h> would take many names */
