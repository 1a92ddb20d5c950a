#!/usr/bin/env bash
# runtime/match alone, with the tables of real specs and no interface. checks.c.in has the checks.
# shellcheck source=tests/lib.sh
. "$(dirname "$0")/../lib.sh"

# tables OPTIONS PATTERN...: gives each pattern an action of its own.
tables() {
    mkdir -p spec
    "$TOP_BUILDDIR/tests/matcher/write_tables" "$1"$'\n%%\n'"$(printf '%s f();\n' "${@:2}")"$'\n'
}

# uses NAME...: these constants or settings are not 0, so the code for them is under test.
uses() {
    local name
    for name in "$@"; do
        grep -q "^#define $name [1-9]" spec/tables.h spec/settings.h || fail "$name is 0"
    done
}

build() {
    compile -I. -I"$TOP_SRCDIR/runtime" "$@" -o checks -xc "$TOP_SRCDIR/tests/matcher/checks.c.in"
}

# With and without a NUL at the limit, and with the run that is written for size.
check() {
    local flags
    for flags in -DMINLEX_SENTINEL={1,0} '-DMINLEX_SENTINEL=0 -D__OPTIMIZE_SIZE__'; do
        in_sample 2 || continue
        # shellcheck disable=SC2086 # a list of flags
        build $flags
        run ./checks || fail " with $flags"
    done
}

test_loops_sets_and_starts() {
    tables '%x S' '[a-z_][a-z_0-9]*' '^#[^\n]*' '\"([^"\\\n]|\\.)*\"' '[0-9]+(\.[0-9]+)?(e[-+]?[0-9]+)?' \
        '0x[0-9a-f]{2}[g-p][q-z]' '<S>[^*\0]+' '<S>\0+\*' '"..."'
    uses YYM_LOOP_COUNT YYM_WIDE_COUNT YYM_SET_ROW_COUNT
    check
}

test_chains() {
    long_only
    tables '' '"<!DOCTYPE html PUBLIC"' '"<![CDATA[ and so forth ]]>"' '"-----BEGIN CERTIFICATE-----"' \
        '"Content-Transfer-Encoding: base64"' '"-----BEGIN PRIVATE KEY-----"' '"a\0b\0c"'
    uses YYM_CHAIN_COUNT
    check
}

test_keywords() {
    local options
    for options in '' '%option caseless'; do
        tables "$options" auto break char const continue default double extern float goto if int long \
            register return short signed sizeof static struct switch typedef unsigned volatile while \
            _Static_assert _Thread_local '[A-Za-z_][A-Za-z_0-9]*'
        uses YYM_LEXICON_COUNT YYM_HAS_TAILS
        check
    done
}

# A loop gets a trie only if its set of characters is large and irregular.
test_characters() {
    long_only
    local set
    set=$(awk 'BEGIN { for (c = 192; c < 8192; c++) if (c * c % 1021 < 900) printf "\\u{%x}", c }')
    tables '%option unicode' "[a-z$set]+" '[0-9]+'
    uses YYM_CHARACTER_LOOP_COUNT
    check
}

test_variable_context() {
    tables '' '[ab]+/b*[bc]+d' 'x(xy)*/(xy)*y*z' '(e|ef)+/f*e*'
    uses MINLEX_CUT_SEARCH
    check
}

test_matches_with_a_memo() {
    tables '' '(aaa)+b' 'a(ab|ba)*c' '\/\*([^*]|\*+[^*/])*\*+\/' '[ab]'
    uses MINLEX_MEMO
    check
}

# is_linear TEXT: four times as many copies take about four times as many steps.
is_linear() {
    local few many
    few=$(run ./checks "$1" 1000) many=$(run ./checks "$1" 4000)
    [ $((${many% *} * 10)) -le $((${few% *} * 45)) ]
}

test_the_memo_keeps_the_steps_linear() {
    tables '' '(aaa)+b' '\/\*([^*]|\*+[^*/])*\*+\/'
    build -DMINLEX_SENTINEL=0
    is_linear a
    is_linear '/* '
    build -DMINLEX_SENTINEL=0 -DMINLEX_MEMO=0
    if is_linear a; then fail "these rules need no memo"; fi
}

# Each of the first five matches fails in a state of its own, and the sixth meets the first.
test_the_memo_has_just_the_room_that_it_needs() {
    long_only
    tables '' '(a{5})+b'
    assert_contains spec/settings.h '#define MINLEX_MEMO_SIZE 5'
    build -DMINLEX_SENTINEL=0 -DMINLEX_MEMO_SIZE=20
    assert_equal 5 "$(run ./checks a 1000 | cut -d' ' -f2)"
    build -DMINLEX_SENTINEL=0 -DMINLEX_MEMO_SIZE=4
    if is_linear a; then fail "a smaller memo would do"; fi
}

run_tests "$@"
