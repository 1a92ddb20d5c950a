#!/usr/bin/env bash
# Random actions on tiny buffers, against a model: seeded rounds of the scanner fuzz target.
# shellcheck source=tests/lib.sh
. "$(dirname "$0")/../lib.sh"

fuzz=$TOP_SRCDIR/tests/fuzz
# shellcheck source=tests/fuzz/variants.sh
. "$fuzz/variants.sh"

agrees_with_model() {
    [[ $1 != @(fast|reject|array|locations|push|slice) ]] || long_only
    generate_variant "$MINLEX" "$fuzz" "$1" >scanner.c
    local round=1
    [[ $1 != @(no_vectors|reject_fast|array|locations_array) ]] || round=2
    compile "$(as_if_optimized $round)" -I"$fuzz" -o scanner scanner.c \
        "$(object_of "$fuzz/model.c")" "$(object_of "$fuzz/seeded.c")"
    run ./scanner "$(rounds 250 1000)"
}

for name in "${!variants[@]}"; do
    eval "test_$name() { agrees_with_model $name; }"
done

run_tests "$@"
