#!/usr/bin/env bash
# Random specs, some of them damaged. If flex makes a working scanner of one, minlex must make a
# scanner that runs the same code on the same tokens.
#
#   SYNTAX_ROUNDS   how many specs to try; TEST_CC=tcc makes a long run quick
#   SYNTAX_SEED     the seed of the first
# shellcheck source=tests/lib.sh
. "$(dirname "$0")/../lib.sh"

# trace FILE: what scanner.c does. With a damaged <<EOF>> action it may never end. The
# reader is on trial, not the scanner, so that is built without sanitizers, which is quicker.
trace() {
    TEST_CFLAGS='' compile -O0 -w -I. -o scanner driver.c 2>log && timeout 5 ./scanner <input >"$1" 2>log
}

# flex exits with 0 after some of its errors.
flex_works() {
    timeout 20 flex "$flag" -o scanner.c {1,2,3}.l >log 2>&1 &&
        ! grep -qE 'dangerous trailing|declared twice|m4' log && trace expected
}

# Damage can make what docs/from-flex.md lists: \x without digits, ^ or < right after a scope's brace
# or a comment, and a %{ or other code after a |.
is_known_difference() {
    cat {1,2,3}.l | tr -d '\r' | tr '\n' '~' >line
    grep -aqE '\\x[^0-9A-Fa-f]|(>\{|~[ 	]*[{}]|\(\?#[^)]*\))[<^]|[ 	]\|[^~]*[~ 	]*~[^~]*%\{[^P2]' line
}

test_random_specs() {
    need flex
    local rounds=${SYNTAX_ROUNDS:-18} first=${SYNTAX_SEED:-1} seed flag compared=0 wrong=0
    cp "$TOP_SRCDIR/tests/syntax/driver.c.in" driver.c
    for ((seed = first; seed < first + rounds; seed++)); do
        flag=$("$TOP_BUILDDIR/tests/syntax/random_spec" "$seed")
        if ! flex_works || is_known_difference; then continue; fi
        compared=$((compared + 1))
        minlex -w "$flag" -o scanner.c {1,2,3}.l 2>log && trace actual &&
            diff expected actual >log && continue
        wrong=$((wrong + 1))
        echo "seed $seed, $flag: $(head -4 log | tr '\n' ' ')" >&3
    done
    echo "$rounds specs, $compared compared, $wrong differ" >&3
    [ $wrong = 0 ] && [ $((compared * 5)) -ge "$rounds" ]
}

run_tests "$@" 3>&1
