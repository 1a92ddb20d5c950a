# shellcheck shell=bash
# For tests of generated scanners.
# shellcheck source=tests/lib.sh
. "$(dirname "$0")/../lib.sh"

# shellcheck disable=SC2034 # for the tests
SPECS=$TOP_SRCDIR/tests/scanner/specs

# scanner [FLAG...] <SPEC: builds ./scanner
scanner() {
    cat >spec.l
    minlex "$@" spec.l
    compile -o scanner lex.yy.c
}

# scans INPUT EXPECTED [ARGUMENT...]: both are as for printf's %b.
scans() {
    local actual
    actual=$(printf %b "$1" | run ./scanner "${@:3}")
    assert_equal "$(printf %b "$2")" "$actual"
}

# For tests that do not depend on the target, or that need more than its C compiler.
only_natively() { [ -z "${TEST_FOREIGN-}" ] || skip "runs natively only"; }
