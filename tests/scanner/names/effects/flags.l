/* with reentrant yymore debug|yymore debug */
%%
ab      yy_set_bol(1); SHOW(YY_AT_BOL()); yy_set_interactive(3); SHOW(YY_CURRENT_BUFFER->yy_is_interactive);
^" "    SHOW(yy_rule_linenum[yy_act]); FIELD(yy_more_flag) = 1;
c       SHOW_TOKEN(); SHOW(FIELD(yy_more_len)); yymore(); FIELD(yy_more_flag) = 0;
d       SHOW_TOKEN(); YY_CURRENT_BUFFER->yy_at_bol = 1;
^\n     SHOW(YY_CURRENT_BUFFER->yy_buffer_status); SHOW(YY_CURRENT_BUFFER->yy_buf_size);
e       yyout = stderr; ECHO; yyout = stdout; yyleng = 0; ECHO;
.|\n    ECHO;
%%
MAIN
