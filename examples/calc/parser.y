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
static char *text; /* of the line */

static void yyerror(const YYLTYPE *place, yyscan_t scanner, const char *message)
{
    (void) scanner;
    fprintf(stderr, "%d:%d: %s\n", place->first_line, place->first_column, message);
    fprintf(stderr, "%s\n%*s", text, place->first_column, "^");
    for (int column = place->first_column + 1; column < place->last_column; column++)
        fputc('~', stderr);
    fputc('\n', stderr);
}
}

%token <double> NUMBER "number"
%token <int> VARIABLE "variable"
%token END 0 "end of line"
%type <double> value

%left '+' '-'
%left '*' '/'
%precedence NEGATION
%right '^'

%%

line
    : END
    | value END                 { printf("%.15g\n", $1); }
    | VARIABLE '=' value END    { variables[$1] = $3; }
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

    int failed = 0;
    size_t room = 0;
    for (int number = 1; getline(&text, &room, stdin) >= 0; number++) {
        text[strcspn(text, "\n")] = '\0';
        YY_BUFFER_STATE buffer = yy_scan_string(text, scanner);
        yyset_position(number, 1, scanner);
        failed |= yyparse(scanner);
        yy_delete_buffer(buffer, scanner);
    }
    free(text);
    yylex_destroy(scanner);
    return failed ? EXIT_FAILURE : EXIT_SUCCESS;
}
