# shellcheck shell=bash
# What the tests of minlex-dfa share.
# shellcheck source=tests/lib.sh
source "$(dirname "${BASH_SOURCE[0]}")/../lib.sh"

# shellcheck disable=SC2034 # for the scripts that source this
AUTOMATA=$TOP_SRCDIR/tests/dfa/automata ALGORITHMS=(hopcroft moore table)

dfa() { "$TOP_BUILDDIR/minlex-dfa" "$@"; }

# figure NAME ARGUMENT...: one line of minimize --stats.
figure() { dfa minimize --stats "${@:2}" | sed -n "s/^$1: *//p"; }

states_after() { figure after "$@" | cut -d' ' -f1; }

# refused MESSAGE ARGUMENT...
refused() {
    assert_status 2 dfa "${@:2}"
    assert_contains err "$1"
    [ ! -s out ] || fail "there is output in spite of: $1"
}
