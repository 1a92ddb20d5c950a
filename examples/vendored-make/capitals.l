/* Starts each word with a capital. */
%option main
%%
[a-z][[:alpha:]']*      { yytext[0] += 'A' - 'a'; ECHO; }
[A-Z][[:alpha:]']*      ECHO;
