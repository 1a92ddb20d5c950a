yyFlexLexer::yyFlexLexer(std::istream *yy_in, std::ostream *yy_out)
    : yyin(yy_in ? yy_in->rdbuf() : std::cin.rdbuf()),
      yyout(yy_out ? yy_out->rdbuf() : std::cout.rdbuf())
{
    ctor_common();
}

yyFlexLexer::yyFlexLexer(std::istream &yy_in, std::ostream &yy_out)
    : yyin(yy_in.rdbuf()), yyout(yy_out.rdbuf())
{
    ctor_common();
}

void yyFlexLexer::ctor_common()
{
    yytext = yy_c_buf_p = yy_end = NULL;
    yyleng = yy_flex_debug = 0;
    yylineno = 1;
    yy_hold_char = '\0';
    yy_n_chars = yy_start = yy_init = yy_ready = yy_taken = yy_did_buffer_switch_on_eof = 0;
    yy_more_flag = yy_more_len = 0;
    yy_buffer_stack = NULL;
    yy_buffer_stack_top = yy_buffer_stack_max = 0;
    yy_start_stack = yy_path = yy_marks = NULL;
    yy_start_stack_ptr = yy_start_stack_depth = yy_path_size = yy_marks_size = 0;
}

YY_BUFFER_STATE yyFlexLexer::yy_create_buffer(std::istream *yy_file, int yy_size)
{
    return yy_create_buffer(yy_file ? *yy_file : yyin, yy_size);
}

void yyFlexLexer::yyrestart(std::istream *yy_file)
{
    yyrestart(yy_file ? *yy_file : yyin);
}

void yyFlexLexer::switch_streams(std::istream &yy_in, std::ostream &yy_out)
{
    yy_delete_buffer(YY_CURRENT_BUFFER);
    yy_switch_to_buffer(yy_create_buffer(yy_in, YY_BUF_SIZE));
    yyout.rdbuf(yy_out.rdbuf());
}

void yyFlexLexer::switch_streams(std::istream *yy_in, std::ostream *yy_out)
{
    switch_streams(yy_in ? *yy_in : yyin, yy_out ? *yy_out : yyout);
}

int yyFlexLexer::LexerInput(char *yy_to, int yy_room)
{
#if MINLEX_BATCH
    yyin.read(yy_to, yy_room);
#else
    /* A byte at a time: the stream may be a person, or have other readers. */
    if (yy_room > 0)
        yyin.get(*yy_to);
#endif
    return yyin.bad() ? -1 : (int) yyin.gcount();
}

void yyFlexLexer::LexerOutput(const char *yy_bytes, int yy_length)
{
    yyout.write(yy_bytes, yy_length);
}

void yyFlexLexer::LexerError(const char *yy_message)
{
    std::cerr << yy_message << std::endl;
    exit(YY_EXIT_FAILURE);
}
#if MINLEX_NO_YYWRAP

int yyFlexLexer::yywrap()
{
    return 1;
}
#endif
#if MINLEX_YYCLASS

int yyFlexLexer::yylex()
{
    LexerError("the rules are in the yylex of the class that %option yyclass names");
    return 0;
}
#endif
