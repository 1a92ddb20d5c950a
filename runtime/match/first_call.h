MINLEX_G(yy_init) = 1;
#ifdef YY_USER_INIT
YY_USER_INIT;
#endif
if (!MINLEX_G(yy_start))
    BEGIN 0;
if (YYM_BUFFER_IF_ANY && MINLEX_MY(yym_has_run)) { /* the program has cleared yy_init */
    *MINLEX_G(yy_c_buf_p) = MINLEX_G(yy_hold_char);
    yy_load_buffer_state(MINLEX_SELF);
}
MINLEX_MY(yym_has_run) = 1;
#if MINLEX_CXX
if (YYM_BUFFER_IF_ANY)
    yyin.rdbuf(YYM_BUFFER->yy_input_file);
else if (!yyin)
    yyin.rdbuf(std::cin.rdbuf());
if (!yyout)
    yyout.rdbuf(std::cout.rdbuf());
#else
if (!YYM_BUFFER_IF_ANY)
    yyin = yyin ? yyin : MINLEX_USUAL_INPUT;
else if (YYM_BUFFER->yy_input_file || !YYM_BUFFER->yy_fill_buffer)
    yyin = YYM_BUFFER->yy_input_file;
else if (yyin) /* it was set after a buffer was needed */
    YYM_BUFFER->yy_is_interactive |= YYM_IS_INTERACTIVE(yyin);
yyout = yyout ? yyout : stdout;
#endif
