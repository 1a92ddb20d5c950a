#!/usr/bin/env bash
# The specs in tests/cases, in both table modes. Each one's `why` tells which fault it stands for.
# shellcheck source=tests/lib.sh
. "$(dirname "$0")/../lib.sh"

run_case() {
    local folder=$TOP_SRCDIR/tests/cases/$1 mode
    cp "$folder/spec.l" .
    if [ -f "$folder/input.sh" ]; then sh "$folder/input.sh"; else cat "$folder/input"; fi >input
    for mode in -Cem -Cf; do
        minlex $mode spec.l
        compile -o scanner lex.yy.c
        run ./scanner <input | cmp - "$folder/expected"
    done
}

for folder in "$TOP_SRCDIR"/tests/cases/*/; do
    name=$(basename "$folder")
    eval "test_${name//-/_}() { run_case $name; }"
done

run_tests "$@"
