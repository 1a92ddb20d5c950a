%option noyywrap
%{
#define YY_USER_ACTION printf("hook %s\n", yytext);
%}
%%
a       |
<<EOF>> { puts("action"); if (!*yytext) return 0; }
%%
int main(void) { return yylex(); }
