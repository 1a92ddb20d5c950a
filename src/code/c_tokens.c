#include "code/c_tokens.h"

bool is_c_identifier(Str text)
{
    Str rest = text;
    const CToken token = c_next_token(&rest);
    return token.kind == C_IDENTIFIER && token.text.length == text.length;
}

CToken c_next_code_token(Str *code)
{
    for (;;) {
        const CToken token = c_next_token(code);
        if (token.kind != C_NEWLINE && token.kind != C_CONTINUATION && token.kind != C_COMMENT)
            return token;
    }
}

bool c_is_blank(Str code)
{
    return c_next_code_token(&code).kind == C_END;
}
