#!/usr/bin/env bash
# What a spec may ask of its interface: C linkage, the parser's types, and yypush_string.
# shellcheck source=tests/inspect/lib.sh
. "$(dirname "$0")/../inspect/lib.sh"

strict=(-Wall -Wextra -Werror)

test_c_linkage() {
    long_only
    lines s.l '%option noyywrap noexit yypush_string prefix="my"' '%%' '[a-z]+ return 7;'
    lines main.c '#include "s.h"' 'int main(void) {' 'mypush_string("abc");' \
        'if (mylex() != 7 || myleng != 3 || myget_error() || *myget_text() != 97) return 1;' 'return mylex_destroy(); }'
    cp main.c main.cc
    minlex -o s.c --header-file=s.h s.l
    compile -c s.c
    assert_status 1 compile_cxx main.cc s.o

    minlex --extern-c -o s.c --header-file=s.h s.l
    compile -std=c89 -pedantic -c s.c main.c
    compile_cxx "${strict[@]}" -o caller main.cc s.o
    run ./caller
    compile_cxx "${strict[@]}" -o callee main.o -x c++ s.c
    run ./callee
}

test_two_parsers_with_their_own_types() {
    long_only
    local name type
    need bison
    for name in a b; do
        type=$([ $name = a ] && echo int || echo double)
        lines $name.y "%define api.prefix {$name}" '%define api.pure full' '%locations' "%define api.value.type {$type}" \
            '%param {void *scanner}' "%code { #include \"$name.h\"" "#define ${name}error(place, scanner, text) (void) 0 }" \
            '%%' "s: 'n' { printf(\"%g@%d \", (double) \$1, @1.last_column); };"
        bison -d -o $name-parser.c $name.y
        lines $name.l '%option reentrant bison-locations noyywrap' '%{' "#include \"$name-parser.h\"" '%}' '%%' \
            ".+ { YYSTYPE value = (YYSTYPE) atof(yytext); *yylval = value; yylloc->last_column = yyleng; return 'n'; }"
        minlex -P $name --value-type="${name^}STYPE" --location-type="${name^}LTYPE" -o $name.c --header-file=$name.h $name.l
    done
    lines main.c '#include "a-parser.h"' '#include "b-parser.h"' '#include "a.h"' '#include "b.h"' \
        'int main(void) { yyscan_t s;' \
        'alex_init(&s); a_scan_string("2.5", s); aparse(s); alex_destroy(s);' \
        'blex_init(&s); b_scan_string("2.25", s); bparse(s); return blex_destroy(s); }'
    compile -o program main.c {a,b}.c {a,b}-parser.c
    assert_equal '2@3 2.25@4 ' "$(run ./program)"
    assert_lacks a.h YYSTYPE
}

test_a_pushed_string_keeps_the_outer_buffer() {
    local options
    cat >s.l <<'END'
%option main yypush_string
%{
#ifndef SELF
#define SELF
#define AND_SELF
#endif
%}
%%
A           yypush_string("<B>" AND_SELF);
B           yypush_bytes("x\0y", 3 AND_SELF);
E           yypush_string("" AND_SELF);
"'"[A-Z]+   yypush_string(yytext + 1 AND_SELF);
\0          putchar('0');
<<EOF>>     { yypop_buffer_state(SELF); if (!YY_CURRENT_BUFFER) yyterminate(); }
END
    for options in -Cf '--array -DYY_BUF_SIZE=2' '--noyy_scan_string --noyy_scan_bytes --noyy_scan_buffer' \
        '-R --noexit -DSELF=yyscanner -DAND_SELF=,yyscanner'; do
        # shellcheck disable=SC2086 # a list of options
        minlex $options s.l
        compile "${strict[@]}" -o scanner lex.yy.c
        assert_equal '1<x0y>2x0y<x0y>3' "$(printf "1A2E'BA3" | run ./scanner)"
    done
}

test_nothing_comes_unasked() {
    lines s.l '%option noyywrap bison-locations' '%%'
    minlex --header-file=s.h s.l
    assert_status 1 grep -E 'yypush_(string|bytes)|extern "C" \{|define YY[SL]TYPE' lex.yy.c s.h
}

test_conflicts() {
    lines s.l '%%'
    assert_status 1 minlex -+ --extern-c s.l
    assert_contains err 'cannot have C linkage'
    assert_status 1 minlex --push --yypush_string s.l
    assert_contains err 'not for push or c++'
}

run_tests "$@"
