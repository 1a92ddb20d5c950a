#define YY_MESSAGE_NO_MEMORY "out of dynamic memory in the scanner"
#define YY_MESSAGE_READ "input in the scanner failed"
#define YY_MESSAGE_STACK_UNDERFLOW "start-condition stack underflow"
#define YY_MESSAGE_NO_MATCH "flex scanner jammed"
#if MINLEX_MAX_TOKEN
#define YY_MESSAGE_TOKEN_TOO_LONG "token too large, exceeds max-token"
#elif MINLEX_ARRAY
#define YY_MESSAGE_TOKEN_TOO_LONG "token too large, exceeds YYLMAX"
#else
#define YY_MESSAGE_TOKEN_TOO_LONG "token too large, exceeds INT_MAX"
#endif
#define YY_MESSAGE_MISUSE "bad length in yy_scan_bytes or yy_scan_buffer"

#if MINLEX_NO_EXIT
/* The first error stays, and yylex reports it before it scans again. */
#define YY_SET_ERROR(yy_code)                                                                      \
    ((void) (YY_G(yy_ready) = 0, YY_G(yy_error) = YY_G(yy_error) ? YY_G(yy_error) : (yy_code)))
#define YY_FAIL(yy_kind) YY_SET_ERROR(YY_ERROR_##yy_kind)
#ifndef YY_FATAL_ERROR
#define YY_FATAL_ERROR(yy_message) YY_SET_ERROR(YY_ERROR_USER)
#endif

int yyget_error(MINLEX_SCANNER)
{
    MINLEX_GUTS;
    return YY_G(yy_error);
}

const char *yystrerror(int yy_code)
{
    switch (yy_code) {
    case YY_ERROR_NONE:
        return "no error";
    case YY_ERROR_NO_MEMORY:
        return YY_MESSAGE_NO_MEMORY;
    case YY_ERROR_READ:
        return YY_MESSAGE_READ;
    case YY_ERROR_STACK_UNDERFLOW:
        return YY_MESSAGE_STACK_UNDERFLOW;
    case YY_ERROR_NO_MATCH:
        return "no rule matches the input";
    case YY_ERROR_TOKEN_TOO_LONG:
        return YY_MESSAGE_TOKEN_TOO_LONG;
    case YY_ERROR_MISUSE:
        return YY_MESSAGE_MISUSE;
    case YY_ERROR_USER:
        return "the spec's code called YY_FATAL_ERROR";
    default:
        return "unknown scanner error";
    }
}
#else
/* The user's YY_FATAL_ERROR may be any statement, may paste its argument, and may return. */
#define YY_FAIL(yy_kind) YY_FAIL_WITH(YY_MESSAGE_##yy_kind)
#define YY_FAIL_WITH(yy_message)                                                                   \
    do {                                                                                           \
        YY_FATAL_ERROR(yy_message);                                                                \
    } while (0)
#ifndef YY_EXIT_FAILURE
#define YY_EXIT_FAILURE 2
#endif
#ifndef YY_FATAL_ERROR
#if MINLEX_CXX
#define YY_FATAL_ERROR(yy_message) LexerError(yy_message)
#else
#define YY_FATAL_ERROR(yy_message) yy_fatal_error(yy_message MINLEX_AND_SELF)
#endif
#endif
#if !MINLEX_CXX

static void yynoreturn yy_fatal_error(const char *yy_message MINLEX_AND_SCANNER)
{
    MINLEX_GUTS;
    fprintf(stderr, "%s\n", yy_message);
    exit(YY_EXIT_FAILURE);
}
#endif
#endif
