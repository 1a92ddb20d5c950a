#if MINLEX_NEVER
/* %option noexit: the first failure is kept, and yylex reports it until yyrestart. */
#elif MINLEX_AT_EXPORTED

#define YY_SCAN_ERROR (-3)

#define YY_ERROR_NONE 0
#define YY_ERROR_NO_MEMORY 1
#define YY_ERROR_READ 2
#define YY_ERROR_STACK_UNDERFLOW 3
#define YY_ERROR_NO_MATCH 4
#define YY_ERROR_TOKEN_TOO_LONG 5
#define YY_ERROR_MISUSE 6
#define YY_ERROR_USER 7

int yyget_error(MINLEX_SCANNER);
const char *yystrerror(int yym_code);
#elif MINLEX_AT_FIELDS
MINLEX_FIELD int yym_error;
#elif MINLEX_AT_DEFAULTS

#define YYM_SET_ERROR(yym_code)                                                                    \
    ((void) (MINLEX_G(yym_unusual) |= YYM_WARY,                                                    \
             MINLEX_MY(yym_error) = MINLEX_MY(yym_error) ? MINLEX_MY(yym_error) : (yym_code)))
#define YYM_FAIL(yym_kind) YYM_SET_ERROR(YY_ERROR_##yym_kind)
#ifndef YY_FATAL_ERROR
#define YY_FATAL_ERROR(yym_message) YYM_SET_ERROR(YY_ERROR_USER)
#endif
#elif MINLEX_AT_CHECKING
if (MINLEX_MY(yym_error) || !YYM_HAS_BUFFER())
    MINLEX_GIVE_UP;
#elif MINLEX_AT_INPUT_READ
if (MINLEX_MY(yym_error))
    return YYM_EOB_FAILED;
#elif MINLEX_AT_SWITCHING
if (!yym_buffer && MINLEX_MY(yym_error))
    return;
#elif MINLEX_AT_GIVING_UP
return YY_SCAN_ERROR;
#elif MINLEX_AT_RESTARTING || MINLEX_AT_RESET
MINLEX_MY(yym_error) = YY_ERROR_NONE;
#elif MINLEX_AT_FUNCTIONS

int yyget_error(MINLEX_SCANNER)
{
    MINLEX_GUTS;
    return MINLEX_MY(yym_error);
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
#endif
