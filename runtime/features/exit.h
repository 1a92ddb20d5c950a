#if MINLEX_NEVER
/* A failure ends the program, unless the user's YY_FATAL_ERROR returns. Then the input has ended.
 */
#elif MINLEX_AT_MACROS && !MINLEX_CXX

static void yynoreturn yy_fatal_error(const char *yym_message MINLEX_AND_SCANNER) YYM_UNUSED;
#elif MINLEX_AT_DEFAULTS

/* The user's YY_FATAL_ERROR may be any statement, and may paste its argument. */
#define YYM_FAIL(yym_kind) YYM_FAIL_WITH(YYM_MESSAGE_##yym_kind)
#define YYM_FAIL_WITH(yym_message)                                                                 \
    do {                                                                                           \
        YY_FATAL_ERROR(yym_message);                                                               \
    } while (0)
#ifndef YY_FATAL_ERROR
#if MINLEX_CXX
#define YY_FATAL_ERROR(yym_message) LexerError(yym_message)
#else
#define YY_FATAL_ERROR(yym_message) yy_fatal_error(yym_message MINLEX_AND_SELF)
#endif
#endif
#ifndef YY_EXIT_FAILURE
enum { YY_EXIT_FAILURE = 2 }; /* not a macro yet, as the rules may still define it */
#endif
#elif MINLEX_AT_FUNCTIONS

#ifndef YY_EXIT_FAILURE
#define YY_EXIT_FAILURE 2
#endif
#if !MINLEX_CXX

static void yynoreturn yy_fatal_error(const char *yym_message MINLEX_AND_SCANNER)
{
    MINLEX_GUTS;
#include "event/dying"
    fprintf(stderr, "%s\n", yym_message);
    exit(YY_EXIT_FAILURE);
}
#endif
#endif
