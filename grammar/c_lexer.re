/* The tokens of users' code. */
#include "code/c_tokens.h"

#include <string.h>

/* `delimiter` is what stands between the quote and the parenthesis. Returns NULL if it never ends. */
static const char *raw_string_end(const char *cursor, const char *limit, Str delimiter)
{
    for (; (size_t) (limit - cursor) >= delimiter.length + 2; cursor++)
        if (*cursor == ')' && cursor[delimiter.length + 1] == '"' &&
            memcmp(cursor + 1, delimiter.bytes, delimiter.length) == 0)
            return cursor + delimiter.length + 2;
    return NULL;
}

static CTokenKind scan(const char **position, const char *limit)
{
    const char *const start = *position;
    const char *marker = start;
#define cursor (*position)
    /*!include:re2c "slice.re" */
    /*!re2c
        letter = [A-Za-z_$\x80-\xFF];
        digit = [0-9];
        encoding = "u8" | [uUL];

        $                                        { return C_END; }
        "\n"                                     { return C_NEWLINE; }
        "\\\n"                                   { return C_CONTINUATION; }
        "/*" ([^*] | "*"+ [^*/])* "*"+ "/"       { return C_COMMENT; }
        "/*"                                     { cursor = limit; return C_UNCLOSED; }
        "//" [^\n]*                              { return C_COMMENT; }
        letter (letter | digit)*                 { return C_IDENTIFIER; }
        "."? digit ("'"? (letter | digit) | "." | [eEpP] [+-])* { return C_NUMBER; }
        encoding? "'" ([^'\\\n] | "\\" [^])* "'"? { return C_CHARACTER; }
        encoding? ["] ([^"\\\n] | "\\" [^])* ["]? { return C_STRING; }
        encoding? "R" ["] [^ ()\\\t\n"]{0,16} "(" {
            const char *quote = memchr(start, '"', (size_t) (cursor - start));
            const char *end = raw_string_end(cursor, limit, str_between(quote + 1, cursor - 1));
            cursor = end ? end : limit;
            return end ? C_STRING : C_UNCLOSED;
        }
        *                                        { return C_PUNCTUATION; }
    */
#undef cursor
}

CToken c_next_token(Str *code)
{
    if (code->length == 0) /* Its bytes may be NULL. */
        return (CToken){C_END, *code};
    const char *const limit = code->bytes + code->length;
    const char *start = code->bytes;
    while (start < limit && *start != '\0' && strchr(" \t\v\f\r", *start))
        start++;
    const char *end = start;
    const CTokenKind kind = scan(&end, limit);
    *code = str_between(end, limit);
    return (CToken){kind, str_between(start, end)};
}
