#define YYM_MESSAGE_NO_MEMORY "out of dynamic memory in the scanner"
#define YYM_MESSAGE_READ "input in the scanner failed"
#define YYM_MESSAGE_STACK_UNDERFLOW "start-condition stack underflow"
#define YYM_MESSAGE_NO_MATCH "flex scanner jammed"
#if MINLEX_MAX_TOKEN
#define YYM_MESSAGE_TOKEN_TOO_LONG "token too large, exceeds max-token"
#elif MINLEX_ARRAY
#define YYM_MESSAGE_TOKEN_TOO_LONG "token too large, exceeds YYLMAX"
#else
#define YYM_MESSAGE_TOKEN_TOO_LONG "token too large, exceeds INT_MAX"
#endif
#define YYM_MESSAGE_MISUSE "bad length in yy_scan_bytes or yy_scan_buffer"

#if MINLEX_NO_EXIT
/* The first error stays, and yylex reports it before it scans again. */
#define YYM_SET_ERROR(yym_code)                                                                    \
    ((void) (YYM_G(yym_ready) = 0,                                                                 \
             YYM_G(yym_error) = YYM_G(yym_error) ? YYM_G(yym_error) : (yym_code)))
#define YYM_FAIL(yym_kind) YYM_SET_ERROR(YY_ERROR_##yym_kind)
#ifndef YY_FATAL_ERROR
#define YY_FATAL_ERROR(yym_message) YYM_SET_ERROR(YY_ERROR_USER)
#endif

int yyget_error(MINLEX_SCANNER)
{
    MINLEX_GUTS;
    return YYM_G(yym_error);
}

const char *yystrerror(int yym_code)
{
    switch (yym_code) {
    case YY_ERROR_NONE:
        return "no error";
    case YY_ERROR_NO_MEMORY:
        return YYM_MESSAGE_NO_MEMORY;
    case YY_ERROR_READ:
        return YYM_MESSAGE_READ;
    case YY_ERROR_STACK_UNDERFLOW:
        return YYM_MESSAGE_STACK_UNDERFLOW;
    case YY_ERROR_NO_MATCH:
        return "no rule matches the input";
    case YY_ERROR_TOKEN_TOO_LONG:
        return YYM_MESSAGE_TOKEN_TOO_LONG;
    case YY_ERROR_MISUSE:
        return YYM_MESSAGE_MISUSE;
    case YY_ERROR_USER:
        return "the spec's code called YY_FATAL_ERROR";
    default:
        return "unknown scanner error";
    }
}
#else
/* The user's YY_FATAL_ERROR may be any statement, may paste its argument, and may return. */
#define YYM_FAIL(yym_kind) YYM_FAIL_WITH(YYM_MESSAGE_##yym_kind)
#define YYM_FAIL_WITH(yym_message)                                                                 \
    do {                                                                                           \
        YY_FATAL_ERROR(yym_message);                                                               \
    } while (0)
#ifndef YY_EXIT_FAILURE
#define YY_EXIT_FAILURE 2
#endif
#ifndef YY_FATAL_ERROR
#if MINLEX_CXX
#define YY_FATAL_ERROR(yym_message) LexerError(yym_message)
#else
#define YY_FATAL_ERROR(yym_message) yy_fatal_error(yym_message MINLEX_AND_SELF)
#endif
#endif
#if !MINLEX_CXX

static void yynoreturn yy_fatal_error(const char *yym_message MINLEX_AND_SCANNER)
{
    MINLEX_GUTS;
    fprintf(stderr, "%s\n", yym_message);
    exit(YY_EXIT_FAILURE);
}
#endif
#endif
