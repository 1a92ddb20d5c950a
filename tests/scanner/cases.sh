#!/usr/bin/env bash
# The folders in tests/cases. Each one's `why` tells which fault it stands for. A case is a spec, to
# be run in both table modes in the long run, or a script.
# shellcheck source=tests/scanner/lib.sh
. "$(dirname "$0")/lib.sh"

run_script() {
    only_natively
    is_sanitized && skip "chooses its own compiler and flags"
    ! grep -qE -- '--analyze|-fanalyzer|-flto|-fsanitize|-O2|gcov|\+\+ ' "$1" || long_only
    need gcc g++ clang
    export MINLEX MINLEX_DFA=$MINLEX-dfa
    sh -e "$1"
}

run_spec() {
    local folder=$1 mode compiler=(compile)
    cp "$folder/spec.l" .
    if grep -q '^%option.* c++' spec.l; then
        long_only
        only_natively
        compiler=(compile_cxx -x c++ -I"$TOP_SRCDIR/runtime/compat")
    fi
    if [ -f "$folder/input.sh" ]; then sh "$folder/input.sh"; else cat "$folder/input"; fi >input
    for mode in $(rounds -Cem '-Cem -ICf'); do
        minlex "$mode" -o scanner.c spec.l
        "${compiler[@]}" -o scanner scanner.c
        run ./scanner <input | cmp - "$folder/expected"
    done
}

for folder in "$TOP_SRCDIR"/tests/cases/*/; do
    name=$(basename "$folder")
    if [ -f "$folder/script" ]; then
        eval "test_${name//-/_}() { run_script \"\$TOP_SRCDIR/tests/cases/$name/script\"; }"
    else
        eval "test_${name//-/_}() { run_spec \"\$TOP_SRCDIR/tests/cases/$name\"; }"
    fi
done

run_tests "$@"
