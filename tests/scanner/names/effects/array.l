/* with array yymore|lex-compat */
%{
static char copy[sizeof yytext];
%}
%%
a   SHOW(sizeof copy); SHOW(YYLMAX); yymore();
b   SHOW(yy_flex_strlen(yytext)); SHOW(yy_prev_more_offset); SHOW(yy_more_offset); SHOW(YY_MORE_ADJ);
cd  yy_flex_strncpy(copy, yytext_ptr, 2); puts(copy);
.|\n
%%
MAIN
