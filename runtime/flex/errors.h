// YYM_FAIL(kind) reports an error. It may return: then the input has ended, or under noexit yylex
// reports the first error until yyrestart.
#ifndef MINLEX_FLEX_ERRORS_H
#define MINLEX_FLEX_ERRORS_H

#include "flex/guts.h"

#define YYM_MESSAGE_NO_MEMORY "out of dynamic memory in the scanner"
#define YYM_MESSAGE_READ "input in the scanner failed"
#if MINLEX_STACK || MINLEX_NO_EXIT
#define YYM_MESSAGE_STACK_UNDERFLOW "start-condition stack underflow"
#endif
#if MINLEX_NO_DEFAULT
#define YYM_MESSAGE_NO_MATCH "flex scanner jammed"
#endif
#define YYM_MESSAGE_MISUSE "bad length in yy_scan_bytes or yy_scan_buffer"
#if MINLEX_MAX_TOKEN
#define YYM_MESSAGE_TOKEN_TOO_LONG "token too large, exceeds max-token"
#elif MINLEX_ARRAY
#define YYM_MESSAGE_TOKEN_TOO_LONG "token too large, exceeds YYLMAX"
#else
#define YYM_MESSAGE_TOKEN_TOO_LONG "token too large, exceeds INT_MAX"
#endif

#if MINLEX_NO_EXIT
#define YYM_FAIL(yym_kind) yym_note_error(&OWN_FIELDS, YY_ERROR_##yym_kind)
#ifndef YY_FATAL_ERROR
#define YY_FATAL_ERROR(yym_message) yym_note_error(&OWN_FIELDS, YY_ERROR_USER)
#endif

static void yym_note_error(struct yym_fields *yym_self, int yym_code)
{
    yym_self->yym_slow_path |= YYM_WATCHED;
    if (!yym_self->yym_error)
        yym_self->yym_error = yym_code;
}

int yyget_error(SCANNER)
{
    GUTS;
    return MY(yym_error);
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
// The user's YY_FATAL_ERROR may be any statement, and may paste its argument.
#define YYM_FAIL(yym_kind) YYM_FAIL_WITH(YYM_MESSAGE_##yym_kind)
#define YYM_FAIL_WITH(yym_message)                                                                 \
    do {                                                                                           \
        YY_FATAL_ERROR(yym_message);                                                               \
    } while (0)
#ifndef YY_FATAL_ERROR
#if MINLEX_CXX
#define YY_FATAL_ERROR(yym_message) LexerError(yym_message)
#else
#define YY_FATAL_ERROR(yym_message) yy_fatal_error(yym_message AND_SELF)
#endif
#endif
#ifndef YY_EXIT_FAILURE
enum { YY_EXIT_FAILURE = 2 }; /* not a macro yet, as the rules may still define it */
#endif
#endif

#endif
