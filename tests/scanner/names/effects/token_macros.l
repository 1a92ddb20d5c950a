/* with yylineno|yylineno reentrant|array|full */
%{
#undef YY_LESS_LINENO
#define YY_LESS_LINENO(kept) printf("keeps %d of %d\n", kept, yyleng)
#undef YY_LINENO_REWIND_TO
#define YY_LINENO_REWIND_TO(place) printf("back to %d\n", (int) ((place) - yy_bp))
%}
%%
%{
#undef YY_RULE_SETUP
#define YY_RULE_SETUP printf("rule %d: ", yy_act);
%}
ab      yyless(1); SHOW_TOKEN();
cd/\ne  SHOW_TOKEN();
%{
#undef YY_BREAK
#define YY_BREAK puts("after"); break;
%}
[a-z]
" "|\n  return 1;
%%
MAIN
