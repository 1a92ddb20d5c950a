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

test_the_tarball_has_every_file() {
    need git
    [ -e "$TOP_SRCDIR/.git" ] || skip "needs a checkout"
    make -s -C "$TOP_BUILDDIR" distdir distdir="$PWD/source" top_distdir="$PWD/source"
    git -C "$TOP_SRCDIR" ls-files | grep -Ev '(^|/)\.' | sort >tracked
    grep -qx README.md tracked
    assert_equal '' "$(cd source && find . -type f | cut -c3- | sort | comm -13 - ../tracked)"
}

run_tests "$@"
