/* with nodefault reentrant|nodefault|nodefault array */
%{
#define ECHO printf("[%s]", yytext)
#define yyterminate() return puts("terminated"), 0
#define YY_USER_INIT puts("first call")
#undef YY_NULL
#define YY_NULL 5
%}
%%
[a-f \n]    ECHO;
%{
#define YY_EXIT_FAILURE 7
%}
g           yy_fatal_error("stop" AND_SELF);
%%
MAIN
