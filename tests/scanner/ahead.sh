#!/usr/bin/env bash
# Fast scanners match ahead of their actions. Whatever is done to them, they must not differ from
# compact ones, which never do.
# shellcheck source=tests/scanner/lib.sh
. "$(dirname "$0")/lib.sh"

cannot_be_told() {
    cat "$TOP_SRCDIR"/src/{base,spec,tables}/*.c >input
    head -c 50 /dev/zero >>input
    cat "$TOP_SRCDIR"/runtime/*.h >>input
    scanner -Cem "$@" <"$SPECS/meddling.l"
    run ./scanner <input >expected 2>/dev/null
    scanner -Cf "$@" <"$SPECS/meddling.l"
    run ./scanner <input 2>share | cmp - expected
    [ "$(cat share)" = none ] || [ "$(cat share)" -gt 50 ] || fail "only $(cat share)% came from the queue"
}

test_from_a_file() { cannot_be_told; }
test_in_memory_that_the_caller_changes() { cannot_be_told -DIN_PLACE; }
test_with_a_hook() { cannot_be_told '-DYY_USER_ACTION=printf("%d ", yy_act);'; }

run_tests "$@"
