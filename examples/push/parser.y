/* usage: push [CHUNK_SIZE]
 * Answers requests such as "sum(1, max(2, 3));" as their bytes arrive. Neither the scanner nor the
 * parser reads anything, so `advance` fits in an event loop. */
%require "3.6"
%define api.pure full
%define api.push-pull push
%define api.value.type {double}

%code {
#include "scanner.h"

#include <unistd.h>

static void yyerror(const char *message)
{
    fprintf(stderr, "%s\n", message);
}
}

%token NUMBER SUM MAX

%%

requests
    : %empty
    | requests value ';'    { printf("%g\n", $2); fflush(stdout); }
    ;

value
    : NUMBER
    | SUM '(' sum ')'       { $$ = $3; }
    | MAX '(' max ')'       { $$ = $3; }
    ;

sum : value | sum ',' value { $$ = $1 + $3; } ;
max : value | max ',' value { $$ = $1 > $3 ? $1 : $3; } ;

%%

/* Gives the parser every token that is certain by now. Returns YYPUSH_MORE until it has finished. */
static int advance(yyscan_t scanner, yypstate *parser)
{
    int status = YYPUSH_MORE;
    while (status == YYPUSH_MORE) {
        YYSTYPE value = 0;
        const int token = yylex(&value, scanner);
        if (token == YY_NEED_INPUT)
            break;
        status = yypush_parse(parser, token, &value);
    }
    return status;
}

int main(int argc, char **argv)
{
    char chunk[4096];
    size_t size = argc > 1 ? strtoul(argv[1], NULL, 10) : 0;
    if (size == 0 || size > sizeof chunk)
        size = sizeof chunk;

    yyscan_t scanner;
    if (yylex_init(&scanner) != 0)
        return EXIT_FAILURE;
    yypstate *parser = yypstate_new();

    int status = parser ? YYPUSH_MORE : EXIT_FAILURE;
    while (status == YYPUSH_MORE) {
        const ssize_t length = read(STDIN_FILENO, chunk, size);
        if (length < 0) {
            perror("read");
            break;
        }
        if (length > 0)
            yyfeed(chunk, (size_t) length, scanner);
        else
            yyfeed_end(scanner);
        status = advance(scanner, parser);
    }

    yypstate_delete(parser);
    yylex_destroy(scanner);
    return status == 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}
