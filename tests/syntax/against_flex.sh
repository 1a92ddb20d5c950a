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
    timeout 20 flex "$flag" -o scanner.c {1,2,3}.l >flex.log 2>&1 &&
        ! grep -qE 'declared twice|m4' flex.log && trace expected
}

# Damage can make what docs/from-flex.md lists: \x without digits, ^ or < right after a scope's brace
# or a comment, a %{ or other code after a |, and an indented comment that ends in a definition.
is_known_difference() {
    cat {1,2,3}.l | tr -d '\r' | tr '\n' '~' >line
    grep -aqE '\\x[^0-9A-Fa-f]|(>\{|~[ 	]*[{}]|\(\?#[^)]*\))[<^]|[ 	]\|[^~]*[~ 	]*~[^~]*%\{[^P2]' line ||
        grep -aqE '~ /\*~[^ ~][^~]*\*/' line
}

# write_spec SEED: sets `flag`. Most damage is fatal, so damaged specs are drawn until flex takes
# one. minlex may take or refuse the others, but must not crash.
write_spec() {
    local seed=$1 attempt
    for ((attempt = 0; attempt < (seed % 3 ? 1 : 30); attempt++)); do
        flag=$("$TOP_BUILDDIR/tests/syntax/random_spec" "$seed" $attempt)
        if ! is_known_difference && flex_works; then return; fi
        minlex -w "$flag" -o scanner.c {1,2,3}.l 2>log || [ $? = 1 ] || fail "seed $seed: $(cat log)"
    done
    return 1
}

test_random_specs() {
    need flex
    local rounds=${SYNTAX_ROUNDS:-$(rounds 2 18)} first=${SYNTAX_SEED:-1} seed flag skipped=() wrong=0
    cp "$TOP_SRCDIR/tests/syntax/driver.c.in" driver.c
    for ((seed = first; seed < first + rounds; seed++)); do
        write_spec "$seed" || { skipped+=("$seed") && continue; }
        if minlex -w "$flag" -o scanner.c {1,2,3}.l 2>log && trace actual; then
            diff expected actual >log && continue
            # Where flex gives this warning it may split the token wrongly, though it seldom does.
            grep -q 'dangerous trailing' flex.log && skipped+=("$seed") && continue
        fi
        # It also goes on after a list of conditions of which none is declared, which minlex refuses.
        grep -q 'error: undeclared start' log && grep -q 'undeclared start' flex.log && skipped+=("$seed") && continue
        wrong=$((wrong + 1))
        echo "seed $seed, $flag: $(head -4 log | tr '\n' ' ')" >&3
    done
    echo "$rounds specs, $wrong differ, ${#skipped[@]} skipped${skipped[*]:+: ${skipped[*]}}" >&3
    [ $wrong = 0 ] && [ ${#skipped[@]} -le $((1 + rounds / 10)) ]
}

run_tests "$@" 3>&1
