#!/usr/bin/env bash
# Seeded rounds of the fuzz targets for the readers.
# shellcheck source=tests/lib.sh
. "$(dirname "$0")/../lib.sh"

test_specs() {
    run "$TOP_BUILDDIR/tests/fuzz/spec" 1500 "$TOP_SRCDIR"/tests/{cases/*/spec,scanner/specs/*}.l
}

test_operators() { run "$TOP_BUILDDIR/tests/fuzz/spec" 300 "$TOP_SRCDIR/tests/fuzz/operators.l"; }
test_look_around() { run "$TOP_BUILDDIR/tests/fuzz/spec" 600 "$TOP_SRCDIR/tests/fuzz/look_around.l"; }
test_specs_with_captures() {
    run "$TOP_BUILDDIR/tests/fuzz/spec" 400 "$TOP_SRCDIR"/{tests/captures/sample,examples/captures/urls}.l
}

test_spec_without_rules() {
    echo %% >spec.l
    run "$TOP_BUILDDIR/tests/fuzz/spec" 1 spec.l
}

test_automata() { run "$TOP_BUILDDIR/tests/fuzz/automata" 3000 "$TOP_SRCDIR"/tests/dfa/automata/*; }

run_tests "$@"
