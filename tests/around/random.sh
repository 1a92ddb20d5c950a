#!/usr/bin/env bash
# Scanners for random rules that look around find the tokens that a backtracker does.
# shellcheck source=tests/lib.sh
. "$(dirname "$0")/../lib.sh"

here=$TOP_SRCDIR/tests/around

# agrees SEED bytes|unicode 'MINLEX FLAGS' 'COMPILER FLAGS'
# shellcheck disable=SC2046,SC2086 # lists of words
agrees() {
    local seed backtracker
    # Most of the time goes to the backtracker, and it is not under test.
    backtracker=$(object_of "$here/backtracker.c" $TEST_CC -O2)
    for ((seed = $1; seed < 100 * $(rounds 1 3 1); seed += 100)); do
        echo "seed $seed"
        "$TOP_BUILDDIR/tests/around/write_rules" $seed "$2" >spec.l
        minlex -w $3 -o scanner.c spec.l
        compile -I"$here" $4 -o scanner scanner.c "$backtracker"
        run ./scanner $(rounds '3 200' '5 1500')
    done
}

test_interactive_with_a_tiny_buffer() { agrees 1 bytes '-R -I' -DYY_BUF_SIZE=1; }
test_fast() { long_only && agrees 2 bytes '-R -Cf' ''; }
test_with_rules_apart() { long_only && agrees 10 bytes -R '-DYY_USER_ACTION=(void)0;'; }
test_unicode_with_a_tiny_buffer() { agrees 3 unicode '-R --yylineno' -DYY_BUF_SIZE=3; }
test_push() { long_only && agrees 4 bytes '--push --noexit' -DPUSH; }
test_push_fast_unicode() { long_only && agrees 5 unicode '--push -Cf --locations' -DPUSH; }
test_array() { long_only && agrees 6 unicode '-R --array' '-DYY_BUF_SIZE=2 -DYY_NO_VECTORS'; }
test_slice() { agrees 7 bytes --slice -DSLICE; }
test_slice_fast_unicode() { long_only && agrees 8 unicode '--slice -Cf --locations' -DSLICE; }
test_slice_for_size() { long_only && agrees 9 bytes --slice '-DSLICE -Os'; }

run_tests "$@"
