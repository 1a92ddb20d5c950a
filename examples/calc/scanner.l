/* The calculator's tokens, with their values and places, for a pure bison parser. */
%option reentrant bison-bridge bison-locations noyywrap nodefault
%{
#include "parser.h"

#define YY_USER_ACTION                          \
    yylloc->first_line = yylloc->last_line;     \
    yylloc->first_column = yylloc->last_column; \
    yylloc->last_column += yyleng;
%}

DECIMAL     [0-9]+\.?[0-9]*|\.[0-9]+

%%

{DECIMAL}([eE][-+]?[0-9]+)?     { yylval->NUMBER = strtod(yytext, NULL); return NUMBER; }
[a-z]                           { yylval->VARIABLE = yytext[0] - 'a'; return VARIABLE; }
[-+*/^()=]                      return yytext[0];
\n                              { yylloc->last_line++; yylloc->last_column = 1; return NEWLINE; }
[ \t\r]+|#.*                    ;
.                               return YYUNDEF;
