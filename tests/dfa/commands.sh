#!/usr/bin/env bash
# The commands of minlex-dfa, their limits, and what they say when things go wrong.
# shellcheck source=tests/dfa/common.sh
source "$(dirname "$0")/common.sh"

write_nfa() { printf 'a b ε\n->p {p,q} p -\nq - r -\n*r - - s\ns - - -\nu p - -\n' >nfa; }

# A chain of states that are all distinct.
write_chain() { awk -v n="$1" 'BEGIN { for (i = 0; i < n; i++) print i, i + 1, 1; print n }' >chain; }

test_the_result_is_canonical() {
    printf 'b a\nx x y\n->z x y\n*y z y\n' >one
    assert_equal "$(dfa minimize -e '[ab]*a')" "$(dfa minimize one)"
}

test_the_empty_language() {
    printf 'a\n->p p\n' >empty
    assert_equal 0 "$(states_after empty)"
    assert_equal 1 "$(states_after empty --complete)"
    dfa minimize empty | dfa equiv - empty
    dfa explain empty >working
    assert_contains working 'No string is accepted'
}

test_figures_as_json() {
    need jq
    assert_equal '{"before":{"states":5,"transitions":10},"after":{"states":3,"transitions":4},"groups":[["1","5"],["3"],["2"]],"unreachable":[],"dead":["4"]}' \
        "$(dfa minimize "$AUTOMATA/dead-state.txt" --stats=json | jq -c .)"
    write_nfa
    assert_equal '[5,[["{p}"],["{p,q}"],["{p,r,s}"]],["u"]]' \
        "$(dfa minimize nfa --stats=json | jq -c '[.before.states, .groups, .unreachable]')"
}

test_equiv() {
    write_nfa
    assert_status 0 dfa equiv nfa -e '[ab]*ab'
    assert_status 1 dfa equiv -e '[ab]*ab|c"\n"' nfa
    assert_contains out '"c\n" is accepted only by the first'
    assert_status 1 dfa equiv -e 'a*ab' - <nfa
    assert_contains out '"bab" is accepted only by the second, <stdin>'
    printf 'é è\n->p q -\n*q - q\n' >accents
    assert_status 0 dfa equiv accents -e '"é"("è")*'
    refused 'only one automaton can be standard input' equiv - -
}

test_explain_on_an_nfa() {
    write_nfa
    dfa explain nfa >working
    assert_contains working 'Unreachable, and dropped: u'
    assert_contains working '{{p,r,s}}: "ab"'
    assert_equal '"b" is accepted from q but not from p' "$(dfa explain nfa p q)"
    assert_equal '"b" is accepted from {p,q} but not from {p}' "$(dfa explain nfa '{p}' '{p,q}')"
    refused "'nfa' has no state 'z'" explain nfa p z
}

test_run() {
    write_nfa
    assert_equal 'accepted "ab": {p} -a-> {p,q} -b-> {p,r,s}' "$(dfa run nfa ab)"
    assert_status 1 dfa run -e '-?ab' -- -ab 'a b' aa ''
    assert_equal 'accepted rejected rejected rejected' "$(cut -d' ' -f1 out | xargs)"
    assert_contains out '(not in the alphabet)'
    assert_contains out '(no transition)'
    printf 'coin push\n->*locked open -\nopen - locked\n' >turnstile
    assert_equal 'accepted "coin push": locked -coin-> open -push-> locked' \
        "$(dfa run turnstile 'coin push')"
}

# matches AUTOMATON TEXT...: what the emitted matcher says of each text.
matches() {
    dfa emit "$1" -o match.c
    compile -std=c89 -pedantic -Wall -Wextra -Wconversion -Wmissing-prototypes -Werror match.c \
        "$TOP_SRCDIR/tests/dfa/match_arguments.c" -o match
    run ./match "${@:2}" | xargs
}

test_emit() {
    assert_equal '1 1 0 0 0 1' "$(matches '-e[a-z]+[0-9]?|\xff' ab a1 a11 '' A $'\xff')"
    printf 'é a\n->*p q -\nq - p\n' >accents
    assert_equal '1 0 0 1' "$(matches accents éa é èa '')"
    printf 'a\n->p p\n' >empty
    assert_equal '0 0' "$(matches empty '' a)"
}

test_emit_with_many_named_symbols() {
    awk 'BEGIN { for (i = 0; i < 300; i++) print i, i + 1, "w" i "*/" "\n" i, 0, "\"again"; print 2 "\n" 300 }' >words
    assert_equal '1 1 0 0 1' "$(matches words 'w0*/ w1*/' ' w0*/ "again  w0*/ w1*/ ' 'w0*/' 'w0*/ x' \
        "$(printf 'w%d*/ ' {0..299})")"
    dfa emit words --prefix=accepts -o match.cc
    compile_cxx -Wall -Wextra -Werror -c match.cc
    assert_contains match.cc 'int accepts_symbols('
    refused "'int' cannot name a function" emit words --prefix=int
}

test_limits() {
    refused '<pattern>:1:1: error: this pattern needs more than 1000 states' \
        equiv -e a -e '[ab]*a[ab]{40}' --max-states=1000
    refused '<pattern>:1:1: error:' minimize -e '((a{999}){999}){999}'
    refused 'transitions, and the limit is 20000000' minimize -e '(.{999}){99}'
    write_nfa
    refused "'nfa' needs more than 2 states" minimize nfa --max-states=2
    write_chain 10000
    refused 'too large for table filling' minimize chain --algorithm=table
    refused 'too large to explain: its DFA has 10001 states' explain chain
    assert_equal '"1" is accepted from 9999 but not from 0' "$(dfa explain chain 0 9999)"
}

test_bad_command_lines() {
    refused 'no command'
    refused "did you mean 'minimize'" minimise x
    refused "did you mean 'complete'" minimize x --complet
    refused '--algorithm takes hopcroft|moore|table' minimize x --algorithm=fast
    refused 'equiv has no use for --stats' equiv x y --stats
    refused 'usage: minlex-dfa explain A [P Q]' explain x p
    refused "'-e' needs a value" minimize -e
    refused '--groups needs --to=dot or --to=mermaid' convert -e a --groups
    refused '<pattern>:1:' minimize -e '(a'
}

test_bad_files() {
    : >empty
    head -c 100 /dev/zero >binary
    refused "'empty' is empty" minimize empty
    refused 'binary file' minimize binary
    refused "cannot read 'missing': No such file" minimize missing
    refused 'Is a directory' minimize .
}

test_outputs() {
    local name='a "b" \ ü.txt'
    dfa minimize -e 'a|b' -o "$name"
    cp "$name" earlier
    refused 'error' minimize -e '(' -o "$name"
    refused 'would destroy the automaton' emit "$name" -o "$name"
    cmp "$name" earlier
    [ -w /dev/full ] || skip 'needs /dev/full'
    refused 'No space left' minimize -e a -o /dev/full
}

test_closed_pipe() {
    write_chain 30000
    { dfa minimize chain 2>err || echo $? >status; } | head -c 1 >/dev/null
    # Where SIGPIPE is ignored, it is an error like any other.
    [[ $(<status) = 141 && ! -s err ]] || assert_contains err 'Broken pipe'
}

test_the_manuals_and_completion_know_every_option() {
    # shellcheck source=src/cli/minlex-dfa/minlex-dfa.bash
    source "$TOP_SRCDIR/src/cli/minlex-dfa/minlex-dfa.bash"
    offers() {
        COMP_WORDS=(minlex-dfa "$@") COMP_CWORD=$#
        _minlex_dfa
        echo "${COMPREPLY[*]}"
    }
    assert_equal 'explain equiv emit' "$(offers e)"
    assert_equal moore "$(offers minimize --algorithm = m)"
    { offers minimize - && offers emit -; } >offered
    sed 's/\\-/-/g' "$TOP_SRCDIR/docs/man/minlex-dfa.1" >page
    for option in $(dfa --help | grep -o -- '--[a-z-]*' | sort -u); do
        assert_contains offered "$option"
        assert_contains page "$option"
        assert_contains "$TOP_SRCDIR/docs/minlex-dfa.md" "$option"
    done
}

run_tests "$@"
