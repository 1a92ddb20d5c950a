#!/usr/bin/env bash
# What the warnings, --tokens, --compare, --graph=dot and --stats say of patterns that look around.
# automata_test.c checks their verdicts against a backtracker.
# shellcheck source=tests/inspect/lib.sh
. "$(dirname "$0")/../inspect/lib.sh"

# warn FLAG RULE...
warn() {
    lines s.l '%%' "${@:2}"
    assert_status 0 minlex "$1" -o scanner.c s.l
}

test_a_longer_match_hides_a_rule() {
    warn -Wall 'a(?=b) A;' 'ab B;'
    assert_contains err 's.l:2:1: warning: rule cannot be matched: wherever it matches, another rule is longer'
    assert_contains err 's.l:3:1: note: this rule hides it, for example on "ab"'
}

test_rules_that_cover_each_case_hide_one() {
    warn -Whidden-rule 'a(?=b) A;' 'a(?!b) B;' 'a C;' '(?<=x)c D;' '(?<=[xy])c E;' '(?<=y)c F;' 'd(?=a)(?!a) G;'
    assert_equal '4 7 8' "$(sed -n 's/^s.l:\([0-9]*\):.*warning.*/\1/p' err | xargs)"
    assert_contains err 'for example on "c" preceded by "y"'
    assert_contains err 'no text fits its pattern'
}

test_unmatched_input_has_its_surroundings() {
    warn --nodefault '[^a] A;' 'a(?!bc) B;'
    assert_contains err 'no rule matches "a" before "bc" in'
    warn --nodefault '[^a] A;' '(?<!;)a B;'
    assert_contains err 'no rule matches "a" after ";" in'
    warn --nodefault '[^a] A;' '^a B;' '(?<=[^\n])a(?=b) C;' 'a(?!b) D;'
    assert_equal '' "$(cat err)"
}

test_an_end_that_cannot_match() {
    warn -Wignored '\n|<<EOF>> A;'
    assert_contains err 's.l:2:4: warning: with no text before it this <<EOF>> never matches'
}

test_loops_and_backing_up() {
    warn -Wempty-loop 'a*/b<<EOF>> A;'
    assert_contains err 'matches the empty string before "b"'
    warn -Wbacking-up 'if(?![a-z]) A;'
    assert_contains err 'if this rule fails after "if", the scanner backs up to "i"'
    assert_lacks err 'add a last rule'
    warn -Wunbounded-look-ahead 'a+<<EOF>> A;'
    assert_contains err 'look-ahead is unbounded'
}

test_what_cannot_fail_does_not_back_up() {
    warn -Wall '#.*(\n|<<EOF>>) A;'
    assert_equal '' "$(cat err)"
    minlex -b s.l
    assert_contains lex.backup 'No backing up'
}

test_tokens() {
    lines s.l '%option unicode skip-bom' '%%' '(?<!\pL)if(?!\pL) A;' '(?<x>a)(?=b)|(?<y>a) B;' '#.*(\n|<<EOF>>) C;' '.'
    printf '\357\273\277if éif ifé aba#' | minlex --tokens=- --format=json s.l >out
    assert_equal '1 4 4 4 4 4 4 4 4 4 2 4 2 3' "$(grep -o '"rule": [0-9]*' out | cut -d' ' -f2 | xargs)"
}

# compare STATUS OLD NEW, where the rules have ~ for each newline.
compare() {
    lines old.l '%%' "${2//\~/$'\n'}"
    lines new.l '%%' "${3//\~/$'\n'}"
    assert_status "$1" minlex -w --compare=old.l new.l
}

test_compare() {
    compare 0 'if(?![a-z]) A;' 'if/([^a-z]|<<EOF>>) A;'
    compare 0 '^a A;' '(?<![^\n])a A;'
    compare 1 '^a A;~b\n yyless(1);' '(?<![^\n])a A;~b\n yyless(1);'
    compare 1 'if(?![a-z]) A;' 'if/[^a-z] A;'
    assert_contains out 'differ on "if" in'
    compare 1 '(?<![a-z])x A;' '(?<![a-y])x A;'
    assert_contains out "differ on \"x\" in start condition 'INITIAL', after \"z\":"
    compare 1 '(?u:(?<=[é-ë]))x A;' '(?u:(?<=[éê]))x A;'
    assert_contains out 'after "ë"'
}

test_compare_captures() {
    compare 0 '(?<x>a)(?=b)|(?<y>a) A;' '(?<x>a)(?=b) |~(?<y>a) A;'
    compare 1 '(?<x>a)<<EOF>>|a A;' 'a|(?<x>a)<<EOF>> A;'
    assert_contains out 'differ on "a"'
}

test_graph() {
    lines s.l '%%' '(?<![a-z])a(?!b) A;'
    minlex --graph=dot s.l >out
    assert_contains out 'INITIAL after [a-z]'
    assert_contains out 'at the end, rule 1: '
    assert_contains out 'rule 1, giving back 1: '
    minlex --graph=dot --stage=nfa s.l >out
    assert_contains out 'if what follows fits, rule 1: '
}

states_of() {
    lines s.l '%%' "$@"
    minlex -w --stats s.l | awk '$1 == "states" { print $3 }'
}

test_the_automaton_is_minimal() {
    assert_equal "$(states_of 'ab A;')" "$(states_of 'ab(?=c|[^c]|<<EOF>>) A;')"
    assert_equal "$(states_of 'ab A;')" "$(states_of 'ab(?=cd)|ab(?!cd) A;')"
    assert_equal "$(states_of 'ab A;')" "$(states_of '((?<=c)|(?<!c))ab A;')"
    assert_equal "$(states_of '[ab](?!c) return 1;')" "$(states_of 'a(?!c) return 1;' 'b(?!c|cd) return 1;')"
}

run_tests "$@"
