/* usage: c11 [-c] <FILE
 * Lists the tokens of a C file, or with -c counts them. Exits with 1 if any is invalid. */
#include "c11.h"

#include <stdbool.h>
#include <stdio.h>
#include <string.h>

int yylex(void);
char *yyget_text(void);
int yylex_destroy(void);

enum { KEYWORD = C11_FIRST_KEYWORD, PUNCTUATOR, KIND_COUNT };

static const char *const kind_names[KIND_COUNT] = {
    [C11_INVALID] = "invalid",   [C11_IDENTIFIER] = "identifier", [C11_INTEGER] = "integer",
    [C11_FLOATING] = "floating", [C11_CHARACTER] = "character",   [C11_STRING] = "string",
    [KEYWORD] = "keyword",       [PUNCTUATOR] = "punctuator",
};

static int kind_of(int token)
{
    if (token >= C11_FIRST_PUNCTUATOR)
        return PUNCTUATOR;
    return token >= C11_FIRST_KEYWORD ? KEYWORD : token;
}

int main(int argc, char **argv)
{
    const bool only_count = argc > 1 && strcmp(argv[1], "-c") == 0;
    size_t counts[KIND_COUNT] = {0};

    for (int token = yylex(); token != C11_END; token = yylex()) {
        counts[kind_of(token)]++;
        if (!only_count)
            printf("%s %s\n", kind_names[kind_of(token)], yyget_text());
    }
    yylex_destroy();

    if (only_count) {
        for (int kind = C11_INVALID; kind < KIND_COUNT; kind++)
            printf("%8zu %s\n", counts[kind], kind_names[kind]);
        printf("%8zu bytes of comments\n", comment_bytes);
    }
    return counts[C11_INVALID] != 0;
}
