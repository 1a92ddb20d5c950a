#!/usr/bin/env bash
# --report, --stats for several specs, and --max-table-bytes.
# shellcheck source=tests/inspect/lib.sh
. "$(dirname "$0")/lib.sh"

write_specs() {
    lines a.l '%x X' '%%' 'ab|cb return 1;' 'db return 1;' '<X>[ab]*a[ab]{3} B;' 'ab C;'
    lines b.l '%option fast' '%%' 'while|whale A;'
}

# figures HEADING: the figures beside the bars in that section of r.html.
figures() {
    sed -n "/^<h2>$1/,/<\/table>/p" r.html | grep -o '</i>[0-9,][0-9,]*' | tr -d '</i>,' | xargs
}

test_the_report_agrees_with_stats() {
    need jq
    write_specs
    minlex --report=r.html --stats=json a.l >stats 2>err
    assert_equal "$(jq -r '"\(.before.states) \(.after.states) \(.before.table_bytes) \(.after.table_bytes)"' stats)" \
        "$(figures 'In total')"
    assert_equal "$(jq .after.table_bytes stats)" "$(figures 'What each' | awk '{ print $NF }')"
    figures 'What each' | awk '{ exit !($1 > $2 && $2 > $3 && $3 > $4) }'
    figures 'Per table' | awk -v total="$(jq .after.table_bytes stats)" \
        '{ for (i = 2; i <= NF; i += 2) sum += $i; exit !(sum <= total && sum > total - 4) }'
    assert_equal 8 "$(figures 'Per start' | wc -w)"
    grep -A3 '^<h2>The rules' r.html | grep -qF '[ab]*a[ab]{3}'
    assert_contains r.html 'a.l:6:1: warning: rule cannot be matched'
    [ ! -e lex.yy.c ]
}

test_the_report_is_inert_and_alone() {
    write_hostile_spec '<b>.l'
    minlex -Wall --report=r.html -o s.c '<b>.l' 2>err
    [ -s s.c ]
    assert_contains r.html '&#60;script&#62;alert(1)'
    assert_equal "" "$(grep -E $'<script|<b>|src=|href=|url\\(|@import|\033|\377' r.html)"
}

test_the_report_spares_the_spec() {
    write_specs
    assert_status 1 minlex --report=b.l b.l
    assert_contains b.l whale
}

test_stats_for_several_specs() {
    need jq
    write_specs
    minlex -w --stats a.l b.l >out
    assert_equal "a.l b.l total" "$(awk 'NR > 2 { print $1 }' out | xargs)"
    awk '$1 ~ /\.l$/ { sum += $7 } $1 == "total" { exit $7 != sum }' out
    minlex -w --stats=json a.l b.l >all
    jq -e '.total.after.table_bytes == ([.specs[].after.table_bytes] | add) and .total.rules == 5' all
    assert_equal "$(minlex --stats --format=json b.l | jq -c .after)" "$(jq -c '.specs[1].after' all)"
    assert_status 1 minlex -w --stats a.l missing.l b.l
    assert_contains out b.l
}

test_table_budget() {
    need jq
    write_specs
    local bytes
    bytes=$(minlex --stats=json b.l | jq .after.table_bytes)
    assert_status 1 minlex --max-table-bytes=$((bytes - 1)) b.l
    assert_contains err "take $bytes bytes, 1 more than"
    [ ! -e lex.yy.c ]
    assert_status 0 minlex --max-table-bytes="$bytes" b.l
    assert_status 1 minlex -w --stats --max-table-bytes=10 a.l b.l
    lines c.l '%option max-table-bytes=10' '%%' 'a A;'
    assert_status 1 minlex c.l
}

test_table_budget_counts_lanes() {
    need jq
    lines s.l '%option slice' '%%' '[a-z]+ return 1;'
    local bytes
    bytes=$(minlex -Cf --stats=json s.l | jq '.after.table_bytes + .lanes.after.table_bytes')
    assert_status 1 minlex -Cf --max-table-bytes=$((bytes - 1)) s.l
    assert_contains err "take $bytes bytes, 1 more than"
    assert_status 0 minlex -Cf --max-table-bytes="$bytes" s.l
}

test_a_budget_without_effect_is_told() {
    local view
    lines s.l '%%' 'a A;'
    for view in --tokens=s.l --compare=s.l --graph=dot; do
        assert_status 0 minlex -Werror -Werror=ignored --max-table-bytes=10 $view s.l
        assert_equal 1 "$(grep -c 'warning: --max-table-bytes has no effect' err)"
        assert_status 0 minlex -Wno-ignored --max-table-bytes=10 $view s.l
        assert_lacks err max-table-bytes
    done
    lines s.l '%option max-table-bytes=9000' '%%' 'a A;'
    assert_status 0 minlex -Werror --max-table-bytes=10 s.l
    assert_contains err "no effect: 's.l' has %option max-table-bytes=9000"
    assert_status 0 minlex --graph=dot s.l
    assert_lacks err max-table-bytes
}

test_report_is_written_past_the_budget() {
    lines c.l '%option max-table-bytes=10' '%%' 'a A;'
    assert_status 1 minlex --report=c.html -o c.c c.l
    assert_contains c.html 'What each step saved'
    [ ! -e c.c ]
    assert_status 1 minlex --report=c.l c.l
    assert_contains c.l 'max-table-bytes'
}

run_tests "$@"
