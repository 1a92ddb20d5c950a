#!/usr/bin/env bash
# The benchmark's commands work. No time is looked at.
# shellcheck source=tests/lib.sh
. "$(dirname "$0")/../lib.sh"

bench() {
    ln -sf "$MINLEX" minlex
    BUILD_DIR=. CC=cc bash "$TOP_SRCDIR/bench/$1.sh" -n 1 "${@:2}"
}

test_scanners_agree_and_a_liar_is_caught() {
    long_only
    need flex re2c cc
    mkdir -p bench/inputs
    printf '{"a": [1.5, true,\n "b\\n"], ?}\n' >bench/inputs/json
    bench run -g minlex,flex,re2c-b throughput json >out
    grep -qE '^json( +[0-9.]+){4}$' out || fail "$(cat out)"

    printf '#!/bin/sh\necho 0 1\n' >bench/cc/json.flex.plain
    assert_status 1 bench run -g minlex,flex throughput json
    assert_contains err disagree
}

test_a_ratio_is_the_median_of_its_rounds() {
    # The second round is slow for all, and in the last one `a` alone is lucky.
    printf 'row %s\n' 'a 200' 'b 100' 'c 10' 'a 100' 'b 50' 'c 500' 'a 900' 'b 100' 'c 10' |
        awk -v best=max -v column_list='a b c' -v ratio_list=a/b,c -f "$TOP_SRCDIR/bench/table.awk" >out
    assert_equal 'row 200 100 10 2.00' "$(tail -1 out | tr -s ' ')"
}

test_captures_agree_with_the_tags_of_re2c() {
    long_only
    need re2c cc
    mkdir -p bench/inputs
    for kind in dates urls logs; do
        awk -v kind=$kind -v bytes=20000 -f "$TOP_SRCDIR/bench/records.awk" >bench/inputs/$kind
    done
    bench run -g minlex,re2c-b captures >out
    assert_equal 3 "$(grep -cE '^(dates|urls|logs)( +[0-9.]+){3}' out)"
}

test_compare_counts_the_tables_of_the_object_file() {
    long_only
    need flex cc nm
    spec=$TOP_SRCDIR/examples/make/wordcount.l
    bench compare --only tables,small "$spec" >table
    for program in minlex flex; do
        $program -t "$spec" >scanner.c
        cc -c scanner.c
        nm -S -t d scanner.o | awk '$3 ~ /[rRsS]/ && $4 ~ /^yy/ { sum += $2 } END { print sum }'
    done >expected
    assert_equal "$(paste -sd' ' expected)" "$(awk '/wordcount/ { print $2, $3; exit }' table)"
}

test_a_baseline_is_raced_and_summed_up() {
    long_only
    need flex cc c++
    mkdir -p bench/inputs
    printf '{"a": [true, 1.5]}\n' >bench/inputs/json
    BENCH_BASELINE=$MINLEX bench run -g minlex,baseline reject class json >out
    assert_equal 2 "$(grep -cE '^cc: .* over the baseline +[0-9.]+ ' out)"
}

run_tests "$@"
