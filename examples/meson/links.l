/* Lists the targets of Markdown links, each with its line. */
%option main yylineno
%x TARGET
%%
"]("                BEGIN(TARGET);
<TARGET>[^)\n]+     printf("%d: %s\n", yylineno, yytext);
<*>.|\n             BEGIN(INITIAL);
