#!/usr/bin/env bash
# Assertions that stand where they cannot, or ask too much: each error says what to write instead.
# shellcheck source=tests/lib.sh
. "$(dirname "$0")/../lib.sh"

# refuses RULE COLUMN MESSAGE [FLAG]: with exactly one error.
refuses() {
    printf '%%%%\n%s\n' "$1" >spec.l
    assert_status 1 minlex ${4:+"$4"} spec.l
    assert_contains err "spec.l:2:$2: error: "
    assert_contains err "$3"
    assert_equal "1 in $1" "$(grep -c error: err) in $1"
}

test_only_at_the_edges() {
    refuses '(?!if)[a-z]+' 1 'write (r){-}(s.*)'
    refuses '(a(?=b)|c)d' 3 'write (r){&}(s.*)'
    refuses 'a(?=b)/b' 2 'look-ahead must end the rule'
    refuses 'a(?!b)/c' 2 'as in r/s(?!t)'
    refuses 'a(?!b)$' 2 'look-ahead must end the rule'
    refuses '[a-z]+(?<!x)' 7 'write (r){-}(.*c)'
    refuses 'a/(?<=a)b' 3 'look-behind must begin the rule'
    refuses 'a(;|<<EOF>>)b' 13 'nothing can follow <<EOF>>'
    refuses 'a(?=<<EOF>>b)' 12 'nothing can follow <<EOF>>'
}

test_not_within_other_operators() {
    refuses '(a(?!b))+' 3 'look-ahead cannot stand in a repeat'
    refuses '((?<=a)b){2}' 2 'look-behind cannot stand in a repeat'
    refuses '(?until:;|<<EOF>>)' 11 '<<EOF>> cannot stand inside (?until:'
    refuses '(a(?=b)){-}c' 3 'cannot stand inside'
    refuses 'a(?=b(?!c))' 6 'write one after the other'
    refuses 'a(?=(?<x>b))' 8 'no part of yytext'
}

test_look_ahead_is_bounded() {
    refuses 'a(?=b+)' 2 'write trailing context'
    refuses 'a(?!" "*:)' 2 'let an earlier rule r/s'
    refuses 'a(?=b{1001})' 2 'at most 1000 bytes'
    printf '%%%%\na(?=b{1000})\n' | minlex -o scanner.c
}

test_look_behind_is_one_character() {
    refuses '(?<=ab)c' 6 'one character of a class'
    refuses '(?<=a+)c' 6 'one character of a class'
    refuses '(?<=)c' 5 'one character of a class'
    refuses '(?<=é)c' 6 'one character of a class'
    refuses '(?<=a|(?u:b))c' 7 'over bytes or over code points'
    refuses '(?<=é)(?-u:(?<=\x80))c' 12 'write both over code points' --unicode
}

# shellcheck disable=SC2016 # the dollar signs are those of patterns
test_anchors_of_other_dialects() {
    refuses 'a(?= |$)' 2 "has no ')'"
    refuses 'a(?=;|$)' 7 'write \n|<<EOF>>'
    refuses '(?<=^|;)a' 5 'write (?<![^\n])'
    refuses '((?<!a))^b' 9 'put it before the look-behind'
    refuses 'a$(?!b)' 2 'write /\n'
    printf '%%%%\n^(?<!a)\\^b^\n$(?!b)\n' | minlex -o scanner.c
}

test_reject() {
    refuses 'a(?!b) REJECT;' 2 'uses REJECT cannot have look-ahead'
    refuses '(?<=a)(?<x>b)|(?<y>b) REJECT;' 1 'make each alternative a rule'
}

test_limits() {
    long_only
    local many
    many=$(printf '|a(?=%s)' {1..8})
    refuses "(?<x>a)(?=0)$many" 1 'at most 8 assertions'
    refuses '[ab]*a(?=[ab]{12}c)' 1 'through look-ahead such as' --max-states=1000
    refuses 'a(?=[ab]{0,12}a[ab]{12})' 2 'look-ahead outgrow their limit' --max-states=1000
    refuses "a$(printf '((?=a)|(?=b))%.0s' {1..40})" 1 'past their limit on size'
    refuses "$(printf '(?<=\\x%02X)a|' {0..255})b" 2806 'more than 255 classes'
}

test_only_in_a_scanner() {
    assert_status 2 "$TOP_BUILDDIR/minlex-dfa" minimize -e 'a(?!b)'
    assert_contains err "only in a scanner's rules"
}

run_tests "$@"
