#!/usr/bin/env bash
# Captures in --tokens, --compare and --stats.
# shellcheck source=tests/lib.sh
. "$(dirname "$0")/../lib.sh"

# compares STATUS OLD_RULES NEW_RULES: the rules are as for printf's %b.
compares() {
    printf '%%%%\n%b\n' "$2" >old.l
    printf '%%%%\n%b\n' "$3" >new.l
    assert_status "$1" minlex -w --compare=new.l old.l
    assert_status "$1" minlex -w --compare=old.l new.l
}

test_tokens_as_json() {
    printf '%s\n' '%%' '"+" yymore();' '(?<a>x+)(?<b>y)?(?<c>z*) f();' '" "' >spec.l
    printf ' +xx' | minlex --tokens=- --format=json spec.l >out
    assert_contains out '"text": "+xx", "captures": {"a": {"offset": 2, "length": 2, "text": "xx"}, "b": null, "c": {"offset": 4, "length": 0, "text": ""}}}'
    assert_equal 1 "$(grep -c captures out)"
}

test_compare_finds_a_shortest_difference() {
    compares 1 '(?<x>a*)a* f();' 'a*(?<x>a*) f();'
    assert_contains out 'differ on "a"'
    assert_contains out '    x="a"'
    assert_contains out '    x=""'
    compares 1 '(?<x>a|ab)b?c f();' '(?<x>ab|a)b?c f();'
    assert_contains out 'differ on "abc"'
    compares 1 '(?<x>a)+ f();' '(?<x>a)a* f();'
    assert_contains out 'differ on "aa"'
}

test_compare_sees_names_and_absence() {
    compares 1 '(?<x>a) f();' '(?<y>a) f();'
    compares 1 '(?<x>a) f();' 'a f();'
    compares 1 'a(?<x>b?) f();' 'a(?<x>b)? f();'
    compares 1 '(?<x>a) ECHO;' 'b ECHO;'
}

test_compare_looks_past_the_spelling() {
    compares 0 '(?<k>[a-z]+)=(?<v>.*) f();' '(?<k>[a-z][a-z]*)=(?<v>.+|"") f();'
    compares 0 '(?<x>a+)[bc] f();' '(?<x>a+)b |\n(?<x>a+)c f();'
    compares 0 '(?<x>a)|(?<y>b) f();' '(?<y>b)|(?<x>a) f();'
    compares 0 'aa g();\n(?<x>a)a? f();' 'aa g();\n(?<x>aa?) f();'
}

test_compare_with_context_and_reject() {
    compares 1 '(?<x>a)a/b+ f();' 'a(?<x>a)/b+ f();'
    assert_contains out 'differ on "aab"'
    compares 1 '(?<x>a)/b f();\na f();' 'a f();'
    compares 0 '(?<x>a+)/b+ f();' '(?<x>aa*)/bb* f();'
    compares 1 'ab REJECT;\n(?<x>a)b f();' 'ab REJECT;\na(?<x>b) f();'
    compares 0 '(?<x>a)b REJECT;\na(?<x>b) REJECT;' '(?<x>a)b REJECT;\na(?<x>b) REJECT;'
}

test_the_automaton_and_its_tables_are_as_without() {
    cp "$TOP_SRCDIR/tests/captures/sample.l" spec.l
    sed -i '1d; /PUT(name)/d; s/ *|$/ f();/; s/yycapture([a-z]*)/x/' spec.l
    minlex -w --stats=json spec.l | grep -o '"after": {[^}]*}' >with
    sed -i 's/(?<[a-z]*>/(/g' spec.l
    minlex -w --stats=json spec.l | grep -o '"after": {[^}]*}' | diff with -
    minlex -w --header-file=lex.yy.h spec.l
    assert_lacks lex.yy.c capture
    assert_lacks lex.yy.h capture
}

run_tests "$@"
