#!/usr/bin/env bash
# Seeded rounds of the fuzz targets for the readers.
# shellcheck source=tests/lib.sh
. "$(dirname "$0")/../lib.sh"

# fuzz TARGET ROUNDS SEED_FILE...
fuzz() { run "$TOP_BUILDDIR/tests/fuzz/$1" "$(rounds $(($2 / 5)) "$2")" "${@:3}"; }

test_specs() { fuzz spec 1500 "$TOP_SRCDIR"/tests/{cases/*/spec,scanner/specs/*}.l; }
test_operators() { fuzz spec 300 "$TOP_SRCDIR/tests/fuzz/operators.l"; }
test_look_around() { fuzz spec 600 "$TOP_SRCDIR/tests/fuzz/look_around.l"; }
test_specs_with_captures() { fuzz spec 400 "$TOP_SRCDIR"/{tests/captures/sample,examples/captures/urls}.l; }

test_spec_without_rules() {
    echo %% >spec.l
    run "$TOP_BUILDDIR/tests/fuzz/spec" 1 spec.l
}

test_automata() { fuzz automata 3000 "$TOP_SRCDIR"/tests/dfa/automata/*; }

run_tests "$@"
