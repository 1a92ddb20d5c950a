#!/usr/bin/env bash
# Captures that can have no meaning, and names that no capture has.
# shellcheck source=tests/lib.sh
. "$(dirname "$0")/../lib.sh"

# refuses SPEC MESSAGE: the spec is as for printf's %b.
refuses() {
    printf '%b\n' "$1" >spec.l
    assert_status 1 minlex spec.l
    assert_contains err "$2"
    [ ! -e lex.yy.c ]
}

test_a_name_that_the_rule_lacks() {
    refuses '%%\n(?<year>a) f(yycapture(yaer));' "spec.l:2:24: error: this rule has no capture 'yaer'; did you mean 'year'?"
    refuses '%%\n(?<x>a) ;\nb f(yycapture(x));' "3:15: error: this rule has no capture 'x'; name a part"
    refuses '%%\n(?<x>a) ;\n<<EOF>> f(yycapture(x));' "this rule has no capture 'x'"
    refuses '%%\na puts(yycapture(x).text);' "this rule has no capture 'x'"
    refuses '%{\n#define Y yycapture(yaer)\n%}\n%%\n(?<year>a) Y;' "no rule has a capture 'yaer'; did you mean 'year'?"
    refuses '%%\n(?<x>a) f(yycapture("x"));' 'expected yycapture(name)'
}

test_a_call_outside_the_actions() {
    refuses '%%\n(?<x>a) ;\n%%\nint f(void) { return yycapture(x).length; }' '4:22: error: yycapture works only in an action'
    refuses '%{\n#define YY_USER_ACTION f(yycapture(x));\n%}\n%%\n(?<x>a) ;' 'belongs to no one rule'
}

test_a_capture_without_meaning() {
    refuses '%%\na/b(?<x>c) ;' "2:7: error: the capture 'x' is in trailing context"
    refuses 'D (?<x>c)\n%%\na/{D} ;' '3:1: note: in a definition that this rule uses'
    refuses '%%\na(?until:(?<x>b)) ;' "2:13: error: the capture 'x' has no meaning inside"
    refuses '%%\n(?<x>a+){-}(aa) ;' 'has no meaning inside'
    refuses '%%\n(a+){&}(?<x>aa) ;' 'has no meaning inside'
    refuses '%%\na(?<x>b){0} ;' 'can never take part'
    refuses '%%\n(?<x>a(?<x>b)) ;' "2:10: error: the capture 'x' is inside another of its name"
    assert_status 2 "$TOP_BUILDDIR/minlex-dfa" minimize -e '(?<x>a)'
    assert_contains err "only in a scanner's rules"
}

test_bad_syntax() {
    local pattern
    for pattern in '(?<>a)' '(?<1x>a)' '(?<a-b>a)' '(?<x' '(?P<x>a)'; do
        refuses "%%\n$pattern ;" 'expected (?<name>pattern)'
    done
    refuses '%%\n(?<=ab)c ;' 'look-behind takes one character'
    refuses '%%\na(?=b+) ;' 'write trailing context'
    refuses '%%\n\\p{L} ;' 'for a property, add %option unicode'
    refuses '%%\n(?<x>a ;' "this '(' has no ')'"
    refuses '%%\n(?<x>) ;' 'expected a pattern here'
    refuses '%%\n(?<x>a/b) ;' 'trailing context cannot be inside parentheses'
}

test_an_automaton_that_grows_too_large() {
    refuses '%%\n(?<x>[ab]*)a[ab]{20}[ab]* ;' "2:1: error: the automaton for this rule's captures outgrows"
}

test_what_only_looks_like_a_use() {
    printf '%s\n' '%%' '(?<x>a) puts("yycapture(y)"); /* yycapture(z) */' '[(?<x>]"(?<y>" ;' | minlex -t >/dev/null
}

run_tests "$@"
