/* What stands around the rules that backtracker.c makes up. The macros choose what gets in the way. */
%option noyywrap
%{
#include <stdio.h>
#include <string.h>

#define SHOW(name) show(#name, yycapture(name), yytext)

static void show(const char *name, struct yycapture part, const char *token)
{
    if (part.text)
        printf(" %s=\"%.*s\"@%d", name, part.length, part.text, (int) (part.text - token));
    else
        printf(" %s=NULL%s", name, part.length ? "?" : "");
}
%}
%%
"+" yymore();
\n
RULES
%%
int main(void)
{
#if defined PUSH
    yyscan_t scanner;
    char chunk[7];
    yylex_init(&scanner);
    while (yylex(scanner) == YY_NEED_INPUT) {
        const size_t length = fread(chunk, 1, sizeof chunk, stdin);
        length ? yyfeed(chunk, length, scanner) : yyfeed_end(scanner);
    }
    return yylex_destroy(scanner);
#elif defined REENTRANT
    yyscan_t scanner;
    yylex_init(&scanner);
    yylex(scanner);
    return yylex_destroy(scanner);
#elif defined CLASS
    return yyFlexLexer().yylex();
#else
    yylex();
    return yylex_destroy();
#endif
}
