/* with array yymore|pointer|reentrant|reentrant array|yymore */
%%
a   *yy_cp = FIELD(yy_hold_char); yy_cp += 3; YY_DO_BEFORE_ACTION; SHOW_TOKEN();
d   SHOW(FIELD(yy_hold_char)); SHOW(FIELD(yy_c_buf_p) - FIELD(yytext_ptr)); SHOW(*FIELD(yytext_ptr));
ef  yyless(1); SHOW(yy_cp - yy_bp); SHOW(FIELD(yy_c_buf_p) - YY_CURRENT_BUFFER->yy_ch_buf);
f   FIELD(yy_hold_char) = '!'; SHOW(FIELD(yy_n_chars)); SHOW(YY_MORE_ADJ);
g   *FIELD(yy_c_buf_p) = FIELD(yy_hold_char); FIELD(yy_hold_char) = *(FIELD(yy_c_buf_p) += 2);
.|\n SHOW_TOKEN();
%%
MAIN
