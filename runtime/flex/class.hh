// The members of yyFlexLexer that a C scanner has no counterpart of.
#ifndef MINLEX_FLEX_CLASS_H
#define MINLEX_FLEX_CLASS_H

#include "flex/lifetime.h"

yyFlexLexer::yyFlexLexer(std::istream *yym_in, std::ostream *yym_out)
    : yyin(yym_in ? yym_in->rdbuf() : std::cin.rdbuf()),
      yyout(yym_out ? yym_out->rdbuf() : std::cout.rdbuf())
{
    ctor_common();
}

yyFlexLexer::yyFlexLexer(std::istream &yym_in, std::ostream &yym_out)
    : yyin(yym_in.rdbuf()), yyout(yym_out.rdbuf())
{
    ctor_common();
}

void yyFlexLexer::ctor_common()
{
    yytext = yy_c_buf_p = NULL;
    yyleng = yy_flex_debug = 0;
    yylineno = 1;
    yy_hold_char = '\0';
    yy_n_chars = yy_start = yy_init = yy_did_buffer_switch_on_eof = 0;
    yy_more_flag = yy_more_len = yy_more_offset = yy_prev_more_offset = 0;
    yy_start_stack_ptr = yy_start_stack_depth = 0;
    yy_buffer_stack = NULL;
    yy_buffer_stack_top = yy_buffer_stack_max = 0;
    yy_start_stack = NULL;
    yy_state_buf = reinterpret_cast<yy_state_type *>(new yym_fields());
#if MINLEX_LOCATIONS
    yym_track_reset(YYM_TRACKING);
#endif
}

YY_BUFFER_STATE yyFlexLexer::yy_create_buffer(std::istream *yym_file, int yym_size)
{
    return yy_create_buffer(yym_file ? *yym_file : yyin, yym_size);
}

void yyFlexLexer::yyrestart(std::istream *yym_file)
{
    yyrestart(yym_file ? *yym_file : yyin);
}

void yyFlexLexer::switch_streams(std::istream &yym_in, std::ostream &yym_out)
{
    yy_delete_buffer(YYM_BUFFER_IF_ANY);
    (void) YYM_HAS_BUFFER_FOR(yym_in);
    yyout.rdbuf(yym_out.rdbuf());
}

void yyFlexLexer::switch_streams(std::istream *yym_in, std::ostream *yym_out)
{
    switch_streams(yym_in ? *yym_in : yyin, yym_out ? *yym_out : yyout);
}

int yyFlexLexer::LexerInput(char *yym_to, int yym_room)
{
    if (yyin.eof() || yyin.fail())
        return 0;
#ifdef YY_INTERACTIVE
    /* A byte at a time: the stream may be a person, or have other readers. */
    if (yym_room > 0)
        yyin.get(*yym_to);
#else
    yyin.read(yym_to, yym_room);
#endif
    return yyin.bad() ? -1 : yym_bytes_read(yyin);
}

void yyFlexLexer::LexerOutput(const char *yym_bytes, int yym_length)
{
    yyout.write(yym_bytes, yym_length);
}

#endif
