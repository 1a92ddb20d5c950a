/* with stack|stack reentrant|stack full */
%x ONE TWO
%{
#define YY_START_STACK_INCR 3
%}
%%
a       SHOW(FIELD(yy_start)); FIELD(yy_start) = 1 + 2 * TWO; SHOW(YY_START);
<TWO>b  BEGIN ONE; SHOW(FIELD(yy_start)); SHOW(YYSTATE);
<ONE>c  {
    int i;
    for (i = 0; i < 8; i++) {
        yy_push_state(i % 3 AND_SELF);
        SHOW(FIELD(yy_start_stack_depth));
        SHOW(FIELD(yy_start_stack)[FIELD(yy_start_stack_ptr) - 1]);
    }
    FIELD(yy_start_stack_ptr) = 3;
    yy_pop_state(SELF);
    SHOW(YY_START);
}
<*>.|\n     SHOW(YY_START);
<*><<EOF>>  SHOW(yy_act - YY_STATE_EOF(YY_START)); SHOW(YY_END_OF_BUFFER); yyterminate();
%%
int main(void)
{
    START;
    SHOW(FIELD(yy_start));
    SHOW(YY_START);
    return yylex(SELF);
}
