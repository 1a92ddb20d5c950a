#!/usr/bin/env bash
# What cannot work in a slice scanner is an error that says what to write instead.
# shellcheck source=tests/slice/lib.sh
. "$(dirname "$0")/lib.sh"

# refuses ADVICE USE...
refuses() {
    local use
    for use in "${@:2}"; do
        printf '%%option slice\n%%%%\na { %s; }\n' "$use" >spec.l
        assert_status 1 minlex spec.l
        assert_contains err "spec.l:3:5: error: a slice scanner has no '${use%%(*}': "
        assert_contains err "$1"
        [ ! -e lex.yy.c ]
    done
}

test_names() {
    refuses yylexeme.text yytext yytext_ptr yyget_text
    refuses yylexeme.length yyleng yyget_leng
    refuses 'yyless(n)' "unput('a')" yyunput REJECT YY_DO_BEFORE_ACTION yy_cp yy_bp yy_c_buf_p yy_hold_char
    refuses 'fwrite(yylexeme.text' ECHO
    refuses 'a file of your own' yyout yyget_out yyset_out
    refuses yyslice_init yyin yyget_in yyset_in YY_INPUT YY_READ_BUF_SIZE yyrestart YY_NEW_FILE yy_set_interactive \
        yyfeed yyfeed_end yy_scan_string yy_scan_bytes yy_scan_buffer yylex_init yylex_init_extra yyscan_t yyguts_t
    refuses yyslice_resume yywrap YY_BUFFER_STATE YY_CURRENT_BUFFER YY_CURRENT_BUFFER_LVALUE YY_FLUSH_BUFFER \
        YY_BUF_SIZE yy_create_buffer yy_new_buffer yy_delete_buffer yy_flush_buffer yy_switch_to_buffer \
        yypush_buffer_state yypop_buffer_state yypush_string yypush_bytes
    refuses 'allocates nothing' yylex_destroy yyalloc yyrealloc yyfree
    refuses yylocation yylineno yyget_lineno yyset_lineno yycolumn yyget_column yyset_column
    refuses 'from the action' yyget_lval yyset_lval yyget_lloc yyset_lloc
    refuses YY_SCAN_ERROR YY_FATAL_ERROR yy_fatal_error
    refuses --tokens yy_flex_debug yyget_debug yyset_debug
}

test_a_name_is_found_anywhere_and_told_once() {
    printf '%%top{\n#define A yyin\n}\n%%{\nyyout\n%%}\n%%%%\n yyleng;\na yytext; yytext;\n%%%%\nyywrap\n' >spec.l
    assert_status 1 minlex --slice spec.l
    assert_equal '2 5 8 9 11' "$(grep error: err | cut -d: -f2 | xargs)"
    printf '%%%%\na\n' >spec.l
    assert_status 1 minlex --slice -DTEXT=yytext spec.l
    assert_contains err "no 'yytext'"
}

test_the_same_words_may_be_the_programs_own() {
    scanner <<'END'
%{
enum { ECHO = 1, REJECT }; /* yytext */
static const struct { int REJECT, unput; } own = {3, sizeof "yyleng"};
%}
%%
a   return ECHO;
b   return REJECT;
c   return own.REJECT + own.unput;
d   return own.unput ? ECHO : REJECT;
e   return (int) ECHO;
END
    scans '1(a) 2(b) 10(c) 1(d) 1(e)' abcde
    printf '%%%%\na if (n == 1) ECHO;\n' >spec.l
    assert_status 1 minlex --slice spec.l
}

test_hooks_from_a_header() {
    printf '%%%%\na\n' >spec.l
    minlex --slice spec.l
    assert_status 1 compile -c '-DYY_INPUT(a,b,c)' lex.yy.c
    assert_contains err 'reads only the text that it is given'
}

test_options() {
    local option advice
    while read -r option advice; do
        printf '%%option slice %s\n%%%%\na\n' "$option" >spec.l
        assert_status 1 minlex spec.l
        assert_contains err "$advice"
        [ ! -e lex.yy.c ]
    done <<'END'
c++ compiles as C++
push yyslice_resume
lex-compat has no yytext
array use yylexeme
yylineno use the option locations
reject has no REJECT
main a main of your own
debug try --tokens
stdinit has no files
yypush_string use yyslice_resume
max-token=9 test yylexeme.length
stack-depth=32768 at most 32767
END
    printf '%%option stack-depth=4\n%%%%\na\n' >spec.l
    assert_status 1 minlex spec.l
    assert_contains err 'stack-depth needs the option slice'
}

test_options_that_change_nothing() {
    printf '%%%%\na return 1;\n' |
        scanner --reentrant --noyywrap --nounput --noinput --never-interactive --nounistd -f --8bit
    scans '1(a) E4(b)' ab
}

run_tests "$@"
