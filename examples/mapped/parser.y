/* usage: mapped FILE
 * Maps a file of nested settings, such as `server { port = 80; }`, and prints each with its path. */
%require "3.6"
%define api.pure full
%define api.value.type {Text}
%define parse.error detailed
%locations
%param {struct yyslice_t *scanner}

%code requires {
struct yyslice_t;

typedef struct {
    const char *text;
    int length;
} Text;
}

%code {
#include "scanner.h"

#include <fcntl.h>
#include <stdio.h>
#include <sys/mman.h>
#include <sys/stat.h>

enum { MAX_DEPTH = 32 };
static Text groups[MAX_DEPTH];
static int depth;

static void yyerror(const YYLTYPE *place, yyslice_t *scanner, const char *message)
{
    (void) scanner;
    fprintf(stderr, "%d:%d: %s\n", place->first_line, place->first_column, message);
}

static void print_setting(Text name, Text value)
{
    for (int i = 0; i < depth; i++)
        printf("%.*s.", groups[i].length, groups[i].text);
    printf("%.*s=%.*s\n", name.length, name.text, value.length, value.text);
}
}

%token NAME "name" NUMBER "number" STRING "string"

%%

settings
    : %empty
    | settings NAME '=' value ';'   { print_setting($2, $4); }
    | settings opening settings '}' { depth--; }
    ;

opening
    : NAME '{' {
        if (depth == MAX_DEPTH) {
            yyerror(&@1, scanner, "too many nested groups");
            YYABORT;
        }
        groups[depth++] = $1;
    }
    ;

value: NAME | NUMBER | STRING;

%%

int main(int argc, char **argv)
{
    if (argc != 2) {
        fputs("usage: mapped FILE\n", stderr);
        return 2;
    }
    struct stat status;
    const int file = open(argv[1], O_RDONLY);
    const void *text = MAP_FAILED;
    if (file >= 0 && fstat(file, &status) == 0)
        text = status.st_size ? mmap(NULL, (size_t) status.st_size, PROT_READ, MAP_PRIVATE, file, 0) : "";
    if (text == MAP_FAILED) {
        perror(argv[1]);
        return 2;
    }

    yyslice_t scanner;
    yyslice_init(&scanner, text, (size_t) status.st_size);
    return yyparse(&scanner);
}
