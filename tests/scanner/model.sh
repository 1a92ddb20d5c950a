#!/usr/bin/env bash
# Random actions on tiny buffers, against a model: seeded rounds of the scanner fuzz target.
# shellcheck source=tests/lib.sh
. "$(dirname "$0")/../lib.sh"

agrees_with_model() {
    local fuzz=$TOP_SRCDIR/tests/fuzz
    minlex -w "$@" "$fuzz/scanner.l"
    compile -I"$fuzz" -o scanner lex.yy.c "$fuzz/model.c" "$fuzz/seeded.c"
    run ./scanner "${ROUNDS:-1500}"
}

test_compact() { agrees_with_model --noreject; }
test_fast() { agrees_with_model --noreject -Cf; }
test_without_vectors() { agrees_with_model --noreject -DYY_NO_VECTORS -R -DREENTRANT; }
test_reject() { agrees_with_model -DWITH_REJECT; }
test_reject_fast_reentrant() { agrees_with_model -DWITH_REJECT -Cf -R -DREENTRANT; }
test_array() { agrees_with_model -DWITH_REJECT --array; }
test_push() { agrees_with_model --noreject --push -DPUSH -DREENTRANT; }
test_push_fast_array() { agrees_with_model -DWITH_REJECT --push --noexit --array -Cf -DPUSH -DREENTRANT; }

run_tests "$@"
