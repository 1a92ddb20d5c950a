#!/usr/bin/env bash
# --graph
# shellcheck source=tests/inspect/lib.sh
. "$(dirname "$0")/lib.sh"

test_minimal_dfa() {
    lines s.l '%%' '[a-z]+ A;' '.|\n B;'
    minlex --graph=mermaid s.l >out
    diff - out <<'EOF'
stateDiagram-v2
    direction LR
    classDef accepting stroke-width:3px
    s0 : 0
    s1 : 1
    s1 : rule 2#58; .#124;#92;n
    class s1 accepting
    s2 : 2
    s2 : rule 1#58; [a-z]+
    class s2 accepting
    [*] --> s0 : INITIAL
    s0 --> s1 : [^a-z]
    s0 --> s2 : [a-z]
    s2 --> s2 : [a-z]
EOF
    [ ! -e lex.yy.c ]
}

count_states() { minlex --graph=dot "$@" s.l | grep -c '^ *s[0-9]* \['; }

test_stages_have_the_states_that_stats_counts() {
    need jq
    lines s.l '%%' 'ab|cb return 1;' 'db return 1;' '^x Y;'
    minlex --stats=json s.l >stats
    assert_equal "$(jq .after.states stats)" "$(count_states)"
    assert_equal "$(jq .before.states stats)" "$(count_states --stage=dfa)"
    [ "$(count_states --stage=nfa)" -gt "$(count_states --stage=dfa)" ]
    minlex --graph=dot s.l >out
    assert_contains out 'rule 1: ab|cb\nrule 2: db'
    assert_contains out 'label="INITIAL ^"'
}

test_one_start_condition() {
    local stage
    lines s.l '%x X' '%%' 'outer A;' '<X>inner B;'
    for stage in nfa dfa minimal; do
        minlex --graph=dot --stage=$stage --start=X s.l >out
        assert_contains out 'rule 2: inner'
        assert_lacks out outer
    done
    assert_status 1 minlex --graph=dot --start=Y s.l
    assert_status 1 minlex --graph=svg s.l
    assert_status 1 minlex --stage=nfa s.l
}

test_text_stays_text() {
    local stage
    write_hostile_spec s.l
    minlex -w --graph=mermaid --stage=nfa s.l >out
    assert_lacks out '<script'
    assert_lacks out '%%'
    assert_lacks out '"'
    need dot
    for stage in nfa dfa minimal; do
        minlex -w --graph=dot --stage=$stage s.l | dot -Tsvg >out 2>err
        assert_equal "" "$(cat err)"
        assert_contains out 'rule 4: \n\&quot;\];x\[\\<'
    done
}

test_mermaid_finds_no_markup_in_a_rule() {
    lines s.l '%x direction' '%%' '<*>"DIRECTION LR"\*a*b* A;'
    minlex --graph=mermaid s.l >out
    assert_contains out ' : rule 1#58; #34;DIRECTIO#78; LR#34;#92;#42;a#42;b#42;'
    assert_contains out ' : directio#110;'
    assert_lacks out '<'
}

run_tests "$@"
