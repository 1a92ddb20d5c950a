/* The classes behind a C++ scanner, for machines without flex's header of this name.
 *
 * Objects compiled against either header must agree, so the members, their order and the guards
 * are fixed. For several scanners in one file, include it once for each:
 *
 *     #undef yyFlexLexer
 *     #define yyFlexLexer xxFlexLexer
 *     #include <FlexLexer.h>
 */
#ifndef __FLEX_LEXER_H
#define __FLEX_LEXER_H

#include <iostream>

extern "C++" {

struct yy_buffer_state;
typedef int yy_state_type;

/* What scanners have in common, whatever their prefix. */
class FlexLexer
{
  public:
    virtual ~FlexLexer()
    {
    }

    const char *YYText() const
    {
        return yytext;
    }
    int YYLeng() const
    {
        return yyleng;
    }

    virtual void yy_switch_to_buffer(yy_buffer_state *yy_buffer) = 0;
    virtual yy_buffer_state *yy_create_buffer(std::istream *yy_in, int yy_size) = 0;
    virtual yy_buffer_state *yy_create_buffer(std::istream &yy_in, int yy_size) = 0;
    virtual void yy_delete_buffer(yy_buffer_state *yy_buffer) = 0;
    virtual void yyrestart(std::istream *yy_in) = 0;
    virtual void yyrestart(std::istream &yy_in) = 0;

    virtual int yylex() = 0;
    int yylex(std::istream &yy_in, std::ostream &yy_out)
    {
        switch_streams(yy_in, yy_out);
        return yylex();
    }
    int yylex(std::istream *yy_in, std::ostream *yy_out = 0)
    {
        switch_streams(yy_in, yy_out);
        return yylex();
    }

    /* A null pointer leaves that stream as it is. */
    virtual void switch_streams(std::istream *yy_in, std::ostream *yy_out) = 0;
    virtual void switch_streams(std::istream &yy_in, std::ostream &yy_out) = 0;

    int lineno() const
    {
        return yylineno;
    }
    int debug() const
    {
        return yy_flex_debug;
    }
    void set_debug(int yy_flag)
    {
        yy_flex_debug = yy_flag;
    }

  protected:
    char *yytext;
    int yyleng, yylineno, yy_flex_debug;
};
}
#endif

#if defined yyFlexLexer || !defined yyFlexLexerOnce
#define yyFlexLexerOnce

extern "C++" {

/* One scanner. The generated file defines its functions. */
class yyFlexLexer : public FlexLexer
{
  public:
    yyFlexLexer(std::istream &yy_in, std::ostream &yy_out);
    /* Null pointers stand for std::cin and std::cout. */
    yyFlexLexer(std::istream *yy_in = 0, std::ostream *yy_out = 0);

  private:
    void ctor_common();

  public:
    virtual ~yyFlexLexer();

    void yy_switch_to_buffer(yy_buffer_state *yy_buffer);
    yy_buffer_state *yy_create_buffer(std::istream *yy_in, int yy_size);
    yy_buffer_state *yy_create_buffer(std::istream &yy_in, int yy_size);
    void yy_delete_buffer(yy_buffer_state *yy_buffer);
    void yyrestart(std::istream *yy_in);
    void yyrestart(std::istream &yy_in);
    void yypush_buffer_state(yy_buffer_state *yy_buffer);
    void yypop_buffer_state();

    virtual int yylex();
    virtual void switch_streams(std::istream &yy_in, std::ostream &yy_out);
    virtual void switch_streams(std::istream *yy_in = 0, std::ostream *yy_out = 0);
    virtual int yywrap();

  protected:
    /* Override these to redirect reading, ECHO and fatal errors. */
    virtual int LexerInput(char *yy_to, int yy_room);
    virtual void LexerOutput(const char *yy_bytes, int yy_length);
    virtual void LexerError(const char *yy_message);

    void yyunput(int yy_c, char *yy_text);
    int yyinput();
    void yy_load_buffer_state();
    void yy_init_buffer(yy_buffer_state *yy_buffer, std::istream &yy_in);
    void yy_flush_buffer(yy_buffer_state *yy_buffer);

    int yy_start_stack_ptr, yy_start_stack_depth;
    int *yy_start_stack;
    void yy_push_state(int yy_condition);
    void yy_pop_state();
    int yy_top_state();

    yy_state_type yy_get_previous_state();
    yy_state_type yy_try_NUL_trans(yy_state_type yy_state);
    int yy_get_next_buffer();

    std::istream yyin;
    std::ostream yyout;

    char yy_hold_char;
    int yy_n_chars;
    char *yy_c_buf_p;
    int yy_init, yy_start, yy_did_buffer_switch_on_eof;

    size_t yy_buffer_stack_top, yy_buffer_stack_max;
    yy_buffer_state **yy_buffer_stack;
    void yyensure_buffer_stack();

    /* minlex's matcher puts most of these to uses of its own. */
    yy_state_type yy_last_accepting_state;
    char *yy_last_accepting_cpos;
    yy_state_type *yy_state_buf, *yy_state_ptr;
    char *yy_full_match;
    int *yy_full_state;
    int yy_full_lp, yy_lp, yy_looking_for_trail_begin;
    int yy_more_flag, yy_more_len, yy_more_offset, yy_prev_more_offset;
};
}
#endif
