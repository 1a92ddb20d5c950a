/* with pointer|reentrant|array */
%{
#define YY_USER_INIT puts("first call")
#undef YY_NULL
#define YY_NULL (-5)
%}
%%
[a-z]+  SHOW(FIELD(yy_init)); SHOW_TOKEN(); return 1;
.|\n
%%
int main(void)
{
    START;
    SHOW(FIELD(yy_init));
    SHOW(yylex(SELF));
    FIELD(yy_init) = 0;
    YY_FLUSH_BUFFER;
    yy_scan_string("kl mn" AND_SELF);
    SHOW(yylex(SELF));
    SHOW(yylex(SELF));
    SHOW(yylex(SELF));
    yy_delete_buffer(YY_CURRENT_BUFFER AND_SELF);
    yypop_buffer_state(SELF);
    SHOW(yy_init_globals(SELF));
    SHOW(FIELD(yy_init));
    SHOW(YY_CURRENT_BUFFER == NULL);
    SHOW(yyin == NULL);
    _exit(fflush(stdout)); /* it has forgotten its memory */
}
