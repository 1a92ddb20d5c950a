/* A scanner that is handed its input, and never waits for it. */
%option push bison-bridge noyywrap nodefault
%{
#include "parser.h"
%}

%%

-?[0-9]+(\.[0-9]+)?     { *yylval = strtod(yytext, NULL); return NUMBER; }
"sum"                   return SUM;
"max"                   return MAX;
[(),;]                  return yytext[0];
[[:space:]]+            ;
.                       return YYUNDEF;
