#!/usr/bin/env bash
# libminlex as its users link it.
# shellcheck source=tests/dfa/common.sh
source "$(dirname "$0")/common.sh"

LIBRARIES=$TOP_BUILDDIR/.libs

link_with_library() {
    [ -e "$LIBRARIES/libminlex.so" ] || skip 'needs a shared libminlex'
    compile -std=c99 -Wall -Wextra -Werror -I"$TOP_SRCDIR/src/library" "$@" -L"$LIBRARIES" -lminlex \
        -Wl,-rpath,"$LIBRARIES"
}

test_it_exports_the_header_and_never_prints() {
    need nm
    [ -e "$LIBRARIES/libminlex.so" ] || skip 'needs a shared libminlex'
    assert_equal "$(grep -o 'minlex_[a-z_]*(' "$TOP_SRCDIR/src/library/minlex.h" | tr -d '(' | sort -u)" \
        "$(nm -D --defined-only "$LIBRARIES/libminlex.so" | awk '{ print $3 }' | sort)"
    assert_equal '' "$(nm -D -u "$LIBRARIES/libminlex.so" |
        grep -Ew '_?exit|stdout|stderr|printf|puts|write' || true)"
}

test_the_soname_is_that_of_every_release() {
    need objdump
    [ -e "$LIBRARIES/libminlex.so" ] || skip 'needs a shared libminlex'
    assert_equal libminlex.so.0 "$(objdump -p "$LIBRARIES/libminlex.so" | awk '$1 == "SONAME" { print $2 }')"
}

test_the_front_end() {
    link_with_library "$TOP_SRCDIR/examples/frontend/wildcards.c" -o wildcards
    ./wildcards '*.?z' >match.c
    compile match.c "$TOP_SRCDIR/tests/dfa/match_arguments.c" -o match
    assert_equal '1 1 0 0' "$(run ./match a.gz .x.xz a.zip z | xargs)"
}

test_the_example_in_the_manual() {
    awk '/^```/ { on = $0 == "```c"; next } on' "$TOP_SRCDIR/docs/library.md" >example.c
    link_with_library example.c -o example
    ./example >match.c
    compile match.c "$TOP_SRCDIR/tests/dfa/match_arguments.c" -o match
    assert_equal '1 2 3 0' "$(run ./match if iffy 42 4x | xargs)"
}

run_tests "$@"
