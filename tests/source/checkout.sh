#!/usr/bin/env bash
# What a new clone of the repository needs.
# shellcheck source=tests/lib.sh
. "$(dirname "$0")/../lib.sh"

test_autoreconf_has_no_warning() {
    need git autoreconf libtoolize
    [ -e "$TOP_SRCDIR/.git" ] || skip "needs a checkout"
    git -C "$TOP_SRCDIR" checkout-index --all --prefix="$PWD/"
    assert_status 0 autoreconf -i
    assert_lacks err warning
}

run_tests "$@"
