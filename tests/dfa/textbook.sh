#!/usr/bin/env bash
# The textbook automata and their known answers, under every algorithm.
# shellcheck source=tests/dfa/common.sh
source "$(dirname "$0")/common.sh"

# answer GROUPS STATES COMPLETE_STATES AUTOMATON...
answer() {
    local algorithm minimal first=''
    for algorithm in "${ALGORITHMS[@]}"; do
        local input=(--algorithm="$algorithm" "${@:4}")
        [[ $(dfa minimize --stats "${input[@]}") == *"after:        $2 states"*"groups:       $1"* ]]
        [[ $(dfa minimize --stats --complete "${input[@]}") == *"after:        $3 states"* ]]
        [[ $(dfa explain "${input[@]}") == *"The quotient automaton, with $2 states"* ]]
        minimal=$(dfa minimize --complete "${input[@]}")
        assert_equal "${first:=$minimal}" "$minimal"
    done
    [[ $(dfa minimize --stats - <<<"$minimal") == "before:       $3 states"* ]]
}

test_dead_state() {
    answer '{1,5} {3} {2}' 3 4 "$AUTOMATA/dead-state.txt"
    for algorithm in "${ALGORITHMS[@]}"; do
        assert_equal 4 "$(figure dead "$AUTOMATA/dead-state.txt" --algorithm="$algorithm")"
    done
}

test_ends_in_11() { answer '{qe,q0,q00,q10} {q1,q01} {q11}' 3 3 "$AUTOMATA/ends-in-11.mmd"; }
test_eight_states() { answer '{a} {b,c,d} {e,f} {g,h}' 4 4 "$AUTOMATA/eight-states.txt"; }
test_three_mod_four() { answer '{a,e} {b,f} {c,g} {d,h}' 4 4 "$AUTOMATA/three-mod-four.txt"; }
test_two_operators() { answer '' 3 4 -e '"="|"<="'; }
test_three_operators() { answer '' 4 5 -e '"="|"<="|"=="'; }

test_rounds_of_refinement() {
    dfa explain "$AUTOMATA/dead-state.txt" --algorithm=moore >working
    assert_equal $'0: {1,5} {2,3,4}\n1: {1,5} {2} {3} {4}\n2: no change' \
        "$(sed -n 's/^  Round //p' working)"
    assert_contains working '{2,3,4} splits on a and b'
    assert_contains working '{1,5}: ""'
    assert_contains working '{2}: "b"'
}

test_rounds_of_table_filling() {
    dfa explain "$AUTOMATA/three-mod-four.txt" --algorithm=table >working
    # Column a of the triangle.
    assert_equal 'b2 c1 d0 e= f2 g1 h0' "$(awk '$2 == "|" { print $1 $3 }' working | xargs)"
}

test_splitters() {
    dfa explain "$AUTOMATA/dead-state.txt" --algorithm=hopcroft >working
    assert_contains working 'Splitter {2,3,4}'
    assert_contains working 'on b, splits {2,3,4} into {2} {3,4}'
    assert_contains working 'End: {1,5} {2} {3} {4}'
}

test_the_round_is_the_length_of_the_shortest_string() {
    for algorithm in "${ALGORITHMS[@]}"; do
        apart() { dfa explain "$AUTOMATA/three-mod-four.txt" --algorithm="$algorithm" "$@"; }
        assert_equal '"" is accepted from d but not from a' "$(apart a d)"
        assert_equal '"0" is accepted from c but not from a' "$(apart a c)"
        assert_equal '"00" is accepted from b but not from a' "$(apart a b)"
        assert_equal 'a and e are equivalent' "$(apart a e)"
    done
}

run_tests "$@"
