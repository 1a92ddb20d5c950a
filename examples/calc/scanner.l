/* The calculator's tokens, with their values and places, for a pure bison parser. */
%option reentrant bison-bridge bison-locations noyywrap nodefault
%option locations unicode tab-size=8
%{
#include "parser.h"
%}

DECIMAL     [0-9]+\.?[0-9]*|\.[0-9]+

%%

{DECIMAL}([eE][-+]?[0-9]+)?     { yylval->NUMBER = strtod(yytext, NULL); return NUMBER; }
[a-z]                           { yylval->VARIABLE = yytext[0] - 'a'; return VARIABLE; }
[-+*/^()=]                      return yytext[0];
[ \t\r]+|#.*                    ;
.|\n|(?-u:.)                    return YYUNDEF;
