/* Reading C and C++ just well enough to tell code from comments and literals. */
#ifndef MINLEX_CODE_C_TOKENS_H
#define MINLEX_CODE_C_TOKENS_H

#include "base/text.h"

typedef enum {
    C_END,
    C_NEWLINE,
    C_CONTINUATION, /* a backslash and a newline */
    C_COMMENT,
    C_UNCLOSED, /* a comment or a raw string that runs to the end of the text */
    C_IDENTIFIER,
    C_NUMBER,
    C_CHARACTER,
    C_STRING,
    C_PUNCTUATION, /* one byte */
} CTokenKind;

typedef struct {
    CTokenKind kind;
    Str text;
} CToken;

/* Takes the next token off `code`. A quote without a partner ends with its line. */
CToken c_next_token(Str *code);

/* The same, passing over comments and line ends. */
CToken c_next_code_token(Str *code);

static inline bool c_token_is(CToken token, char punctuation)
{
    return token.kind == C_PUNCTUATION && token.text.bytes[0] == punctuation;
}

bool is_c_identifier(Str text);

/* Whether there is nothing but comments and white space. */
bool c_is_blank(Str code);

#endif
