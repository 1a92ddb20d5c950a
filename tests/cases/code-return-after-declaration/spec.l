%option noyywrap
%{
static int depth[] = {9};
#define OWN_DEPTH static int depth[] = {5}
%}
%%
a     return *depth;
"["   OWN_DEPTH; return ++*depth;
b     return *depth;
c     return *depth;
.|\n  ;
%%
int main(void) { int t; while ((t = yylex())) printf("%d\n", t); return 0; }
