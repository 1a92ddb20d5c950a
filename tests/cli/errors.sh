#!/usr/bin/env bash
# Bad specs: each error names its place and its cause, and no output is touched.
# shellcheck source=tests/lib.sh
. "$(dirname "$0")/../lib.sh"

# refuses SPEC PLACE MESSAGE: with exactly one error. In the spec, ~ is a newline.
refuses() {
    printf '%s\n' "$1" | tr '~' '\n' >spec.l
    echo earlier >lex.yy.c
    assert_status 1 minlex spec.l
    assert_contains err "spec.l:$2: error: "
    assert_contains err "$3"
    assert_equal "1 in $1" "$(grep -c error: err) in $1"
    assert_equal earlier "$(cat lex.yy.c)"
}

test_first_section() {
    refuses 'D a' 1:5 "ends before its first '%%'"
    refuses 'D~%%' 1:1 'has no definition'
    refuses 'D a~D b~%%' 2:1 'defined twice'
    refuses '%bogus~%%' 1:1 'unknown directive'
    refuses '#include <a.h>~%%' 1:1 "belongs between '%{'"
    refuses '%{~int x;~ %}~%%' 1:1 "no '%}' at the start of a line"
    refuses '%top{~{}~%%' 1:1 'never closed'
    refuses '/* a~%%' 1:1 'never closed'
    refuses '%x A, B~%%' 1:5 'name of a start condition'
}

test_options() {
    refuses '%option noyywarp~%%' 1:9 "did you mean 'noyywrap'"
    refuses '%option prefix~%%' 1:9 'needs a value'
    refuses '%option prefix="a b"~%%' 1:9 'C identifier'
    refuses '%option prefix="a~%%' 1:16 'no closing quote'
    refuses '%option stack=1~%%' 1:9 'takes no value'
    refuses '%option max-token=0~%%' 1:9 'needs a number'
    refuses '%option tables-file="t"~%%' 1:9 'not supported'
    refuses '%option c++ reentrant~%%' 2:1 'already reentrant'
}

test_patterns() {
    refuses '%%~(a b' 2:1 "has no ')'"
    refuses '%%~a) ;' 2:2 "has no '('"
    refuses '%%~[a ;~b ;' 2:1 "has no ']'"
    refuses '%%~"a ;~b ;' 2:1 'no closing quote'
    refuses '%%~*a ;' 2:1 'nothing to repeat'
    refuses '%%~a| ;' 2:4 'expected a pattern'
    refuses '%%~a{3,2} ;' 2:2 'smaller count'
    refuses '%%~a{,2} ;' 2:2 'expected {name}'
    refuses '%%~[z-a] ;' 2:2 'backwards'
    refuses '%%~[[:word:]] ;' 2:4 'unknown class'
    refuses '%%~[a]{+}b ;' 2:4 'needs a class'
    refuses '%%~[a]+{-}b ;' 2:5 'write (r+){-}(s+)'
    refuses '%%~a|{&}b ;' 2:3 'a pattern on each side'
    refuses '%%~a{&} ;' 2:6 'expected a pattern'
    refuses '%%~(?until:a ;' 2:1 "has no ')'"
    refuses '%%~(?q:a) ;' 2:3 'unknown flag'
    refuses '%%~a/b$ ;' 2:4 'only one'
    refuses '%%~(a/b) ;' 2:3 'inside parentheses'
    refuses '%%~<<EOF>>a ;' 2:8 'whole pattern'
    refuses '%option 7bit~%%~\x80 ;' 3:1 'use -8'
}

test_unicode_patterns() {
    refuses '%option unicode~%%~\p{Greak} ;' 3:4 "did you mean 'greek'"
    refuses '%option unicode~%%~é\u12 ;' 3:2 'expected \uXXXX'
    refuses '%option unicode~%%~\uD800 ;' 3:1 'surrogates'
    refuses '%option unicode~%%~\u{110000} ;' 3:1 'end at 10FFFF'
    refuses $'%option unicode~%%~caf\xe9 ;' 3:4 'not UTF-8'
    refuses '%option unicode~%%~(?-u:\pL) ;' 3:6 'only bytes'
}

test_definitions() {
    refuses 'DIGIT [0-9]~%%~{DIGT} ;' 3:2 "did you mean 'DIGIT'"
    refuses 'A x{B}~B {A}~%%~{A} ;' 2:4 'in terms of itself'
    assert_contains err 'spec.l:4:1: note: in a definition that this rule uses'
    refuses 'D [0-9] /* digit */~%%~{D}+ ;' 1:8 'white space or a comment'
    refuses 'D (a~%%~{D}b ;' 1:3 "has no ')'"
    refuses 'D a)~%%~{D} ;' 3:1 "has no '('"
    refuses 'D a/b~%%~{D}c ;' 1:4 'unless it is the whole rule'
}

test_rules() {
    refuses '%x STR~%%~<STRG>a ;' 3:2 "did you mean 'STR'"
    refuses '%%~<= ;' 2:2 "to match a '<'"
    refuses '%x A~%%~<A>{~a ;' 3:4 'never closed'
    refuses '%%~a ;~}' 3:1 'closes no'
    refuses '%%~a { f();~b ;' 2:3 'never closed'
    refuses '%%~a f(R"(x);' 2:5 'raw string'
}

# warns SPEC PLACE MESSAGE: flex passes over these, and so does minlex.
warns() {
    printf '%s\n' "$1" | tr '~' '\n' >spec.l
    assert_status 0 minlex spec.l
    assert_contains err "spec.l:$2: warning: "
    assert_contains err "$3"
}

test_slips_that_flex_takes() {
    warns '%%~\777 ;' 2:1 'read as \377'
    warns '%option no yywrap~%%' 1:9 "this 'no' is ignored"
    warns '%x STR~%%~<STR,STRG>a ;' 3:6 "did you mean 'STR'"
    warns '%option lex-compat~D a /* c */~%%~{D}+ f();' 2:4 'rule on line 4'
}

test_places_in_joined_files() {
    printf '%%{\nint a;\n' >1.l
    printf 'int b;\n%%}\n%%%%\n' >2.l
    printf 'a ;\n[z-a] ;\n' >3.l
    assert_status 1 minlex 1.l 2.l 3.l
    assert_contains err '3.l:2:2: error: '
    minlex 1.l 2.l
    assert_equal '#line 1 "2.l"' "$(grep -B1 '^int b;' lex.yy.c | head -1)"
}

test_several_errors_with_their_lines() {
    printf '%%option bogus\n%%%%\n[z-a] ;\nok ;\n{NONE}+ ;\n' >spec.l
    assert_status 1 minlex spec.l
    assert_equal "spec.l:1:9: error: unknown option 'bogus'
    1 | %option bogus
      |         ^~~~~
spec.l:3:2: error: this range runs backwards; put '-' last in the class to match it
    3 | [z-a] ;
      |  ^~~
spec.l:5:2: error: undefined definition 'NONE'
    5 | {NONE}+ ;
      |  ^~~~" "$(cat err)"
    [ ! -e lex.yy.c ]
}

test_a_flood_of_errors_is_cut_short() {
    { echo %% && printf ') ;\n%.0s' {1..100}; } >spec.l
    assert_status 1 minlex spec.l
    assert_equal 25 "$(grep -c error: err)"
}

run_tests "$@"
