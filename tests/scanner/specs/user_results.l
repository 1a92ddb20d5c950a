/* A yylex that returns what user_results.h says. */
%option noyywrap

%{
#include "user_results.h"
%}

%%
a       return FIRST;
b       return SECOND;
c       return THIRD;
d       return FIRST;
if      return SECOND;
[0-9]+  return variable;
.|\n    ;
%%

int main(void)
{
    while (!has_ended)
        SHOW(yylex());
    return 0;
}
