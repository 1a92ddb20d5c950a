#!/usr/bin/env bash
# What a new clone of the repository needs.
# shellcheck source=tests/lib.sh
. "$(dirname "$0")/../lib.sh"

needs_a_checkout() {
    ! is_sanitized || skip "the same as without sanitizers"
    need git
    [ -e "$TOP_SRCDIR/.git" ] || skip "needs a checkout"
}

test_autoreconf_has_no_warning() {
    long_only
    needs_a_checkout
    need autoreconf libtoolize
    git -C "$TOP_SRCDIR" checkout-index --all --prefix="$PWD/"
    assert_status 0 autoreconf -i
    assert_lacks err warning
}

test_the_tarball_has_every_file() {
    long_only
    needs_a_checkout
    make -s -C "$TOP_BUILDDIR" distdir distdir="$PWD/source" top_distdir="$PWD/source"
    git -C "$TOP_SRCDIR" ls-files | grep -Ev '(^|/)\.' | sort >tracked
    grep -qx README.md tracked
    assert_equal '' "$(cd source && find . -type f | cut -c3- | sort | comm -13 - ../tracked)"
}

run_tests "$@"
