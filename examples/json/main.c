/* usage: json <FILE
 * Writes a JSON file's tokens without the space around them. It does not check their order. */
#include "json.h"

#include <stdio.h>

int yylex(void);
char *yyget_text(void);
int yylex_destroy(void);

int main(void)
{
    int token = yylex();
    for (; token != JSON_END && token != JSON_INVALID; token = yylex())
        fputs(yyget_text(), stdout);
    putchar('\n');

    if (token == JSON_INVALID)
        fprintf(stderr, "line %zu: no token starts at '%s'\n", newlines + 1, yyget_text());
    yylex_destroy();
    return token == JSON_INVALID;
}
