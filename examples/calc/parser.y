/* A calculator: prints the value of each line. It has + - * / ^, and the variables a to z. */
%require "3.6"
%define api.pure full
%define api.value.type union
%define parse.error detailed
%locations
%param {void *scanner}

%code {
#include "scanner.h"

#include <math.h>

static double variables[26];
static int error_count;

static void yyerror(const YYLTYPE *place, yyscan_t scanner, const char *message)
{
    (void) scanner;
    fprintf(stderr, "%d:%d: %s\n", place->first_line, place->first_column, message);
    error_count++;
}
}

%token <double> NUMBER "number"
%token <int> VARIABLE "variable"
%token NEWLINE "end of line"
%type <double> value

%left '+' '-'
%left '*' '/'
%precedence NEGATION
%right '^'

%%

lines
    : line
    | lines NEWLINE { yyerrok; } line
    ;

line
    : %empty
    | value                     { printf("%.15g\n", $1); }
    | VARIABLE '=' value        { variables[$1] = $3; }
    | error
    ;

value
    : NUMBER
    | VARIABLE                  { $$ = variables[$1]; }
    | value '+' value           { $$ = $1 + $3; }
    | value '-' value           { $$ = $1 - $3; }
    | value '*' value           { $$ = $1 * $3; }
    | value '/' value           { $$ = $1 / $3; }
    | value '^' value           { $$ = pow($1, $3); }
    | '-' value %prec NEGATION  { $$ = -$2; }
    | '(' value ')'             { $$ = $2; }
    ;

%%

int main(void)
{
    yyscan_t scanner;
    if (yylex_init(&scanner) != 0)
        return EXIT_FAILURE;
    const int failed = yyparse(scanner);
    yylex_destroy(scanner);
    return failed || error_count ? EXIT_FAILURE : EXIT_SUCCESS;
}
