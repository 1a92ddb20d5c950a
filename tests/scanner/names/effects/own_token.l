/* with pointer|reentrant */
%{
static int made;
#undef YY_DO_BEFORE_ACTION
#define YY_DO_BEFORE_ACTION \
    made += *yy_bp != 0; yytext = yy_bp; yyleng = (int) (yy_cp - yy_bp); \
    FIELD(yy_hold_char) = *yy_cp; *yy_cp = 0; FIELD(yy_c_buf_p) = yy_cp;
%}
%%
cd      yyless(1); SHOW(made);
[a-i]+  SHOW_TOKEN(); SHOW(made);
j       return 0;
" "|\n
%%
MAIN
