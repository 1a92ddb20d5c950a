#!/usr/bin/env bash
# The C++ class, with flex's FlexLexer.h and with ours.
# shellcheck source=tests/scanner/lib.sh
. "$(dirname "$0")/lib.sh"

works_with() {
    only_natively
    cat >words.l <<'EOF'
%option c++ noyywrap noinput nounput yylineno yyclass="Words"
%{
#include <sstream>
struct Words : yyFlexLexer {
    Words(std::istream &in) : yyFlexLexer(&in), included("x\ny") {}
    int yylex();
    void LexerError(const char *message) { throw message; }
    std::istringstream included;
};
%}
%%
@               yypush_buffer_state(yy_create_buffer(&included, 2));
[a-z]+/" "*"("  { if (yyleng > 1) REJECT; return 'f'; }
[a-z]+          return 'w';
-               yymore();
"'"             { unput(yyinput() + 1); yyless(0); yyinput(); }
!               yy_pop_state();
[ \n]
<<EOF>>         { yypop_buffer_state(); if (!YY_CURRENT_BUFFER) yyterminate(); }
%%
int other(std::istream &in);
int main()
{
    std::istringstream first("f (ab(@-c"), second("'a !"), third("12 rest");
    Words words(first);
    while (int token = words.yylex())
        std::cout << char(token) << words.lineno() << words.YYText() << ' ';
    words.switch_streams(&second);
    try {
        while (words.yylex())
            std::cout << words.YYText();
    } catch (const char *message) {
        std::cout << ' ' << message << ' ' << other(third) << third.rdbuf();
    }
}
EOF
    printf '%%%%\n[0-9]+ return yyleng;\n%%%%\n' >other.l
    echo 'int other(std::istream &in) { return otherFlexLexer(in, std::cout).yylex(); }' >>other.l
    minlex -w words.l
    minlex -+ -P other --noyywrap other.l
    compile_cxx "$@" -o scanner lex.yy.cc lex.other.cc
    scans '' 'f1f (w1ab (w1x w2y w2-c b start-condition stack underflow 2rest'
}

test_with_the_header_of_flex() {
    long_only
    [ -f /usr/include/FlexLexer.h ] || skip "needs flex's FlexLexer.h"
    works_with
}

test_with_our_header() { works_with -I"$TOP_SRCDIR/runtime/compat"; }

run_tests "$@"
