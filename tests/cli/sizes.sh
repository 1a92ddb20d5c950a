#!/usr/bin/env bash
# --stats, and what it claims.
# shellcheck source=tests/lib.sh
. "$(dirname "$0")/../lib.sh"

specs=("$TOP_SRCDIR"/tests/scanner/specs/{everything,plain}.l "$TOP_SRCDIR/examples/c11/"*.l)

figure() {
    local key=$1
    shift
    minlex -w --stats=json "$@" | jq "$key"
}

test_table_bytes_are_those_of_the_object_file() {
    need jq nm
    local spec mode level size
    for spec in "${specs[@]}"; do
        for mode in -Cem -Cf; do
            for level in -O0 -O2; do
                claimed=$(figure .after.table_bytes $mode -o out.c "$spec")
                $TEST_CC $level -I"${spec%/*}" -c out.c
                # A compiler's own tables for switches aside, that is all the named constant data.
                size=$(nm -S -t d out.o | awk '$3 ~ /^[rR]$/ && $4 !~ /^CSWTCH/ { n += $2 } END { print n }')
                assert_equal "$claimed $spec" "$size $spec"
            done
        done
    done
}

test_before_is_the_scanner_without_minimization() {
    need jq
    assert_equal "$(figure .before "${specs[0]}")" "$(figure .after --minimize=none "${specs[0]}")"
}

test_figures() {
    need jq
    printf '%%%%\nab|cb return 1;\nd return 1;\n' >spec.l
    assert_equal '[2,6,4,4]' "$(figure '[.rules, .before.states, .after.states, .after.classes] | tojson' spec.l | jq -r)"
    assert_equal 5 "$(figure .after.states --no-merge-rules spec.l)"
    minlex --stats spec.l >out
    grep -qE '^ +states +6 +4 +-33.3%' out
    [ ! -e lex.yy.c ]
}

test_output_is_the_same_every_time_and_for_every_minimizer() {
    minlex -w -t "${specs[2]}" >expected
    head -1 expected | grep -q '^/\*.*minlex'
    for minimizer in hopcroft moore table; do
        minlex -w -t --minimize=$minimizer "${specs[2]}" | cmp - expected
    done
}

run_tests "$@"
