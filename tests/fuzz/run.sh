#!/usr/bin/env bash
# usage: ./bootstrap.sh fuzz [SECONDS [TARGET...]]
# Runs libFuzzer under ASan and UBSan on each target: spec, automata, around, lanes, and the names in variants.sh.
# Corpora and findings stay in build/fuzz.
set -euo pipefail
cd "$(dirname "$0")/../.."
# shellcheck source=tests/fuzz/variants.sh
. tests/fuzz/variants.sh

seconds=${1:-600}
shift || true
[ $# -gt 0 ] || set -- spec automata around lanes "${!variants[@]}"
out=build/fuzz
flags=(-O1 -g '-fsanitize=address,undefined' -fno-sanitize-recover=all -D_XOPEN_SOURCE=700 -Isrc -Ibuild -Itests/fuzz)

# The library's sources, compiled again with coverage.
build_core() {
    local source object
    mkdir -p $out/core
    for source in $(find src -name '*.c' ! -path 'src/cli/*' ! -path 'src/install/*' ! -name make_data.c) \
        build/grammar/*.c build/runtime/embedded.c build/src/unicode/ucd.c; do
        object=$out/core/${source//\//-}.o
        [ "$object" -nt build/libcore.la ] ||
            clang "${flags[@]}" -fsanitize=fuzzer-no-link '-DPACKAGE_VERSION="0"' -c -o "$object" "$source"
    done
}

for target in "$@"; do
    mkdir -p "$out/$target.corpus"
    case $target in
    spec) samples=(tests/cases/*/spec.l tests/scanner/specs/*.l tests/fuzz/{operators,look_around}.l tests/captures/sample.l examples/*/*.l) ;;
    automata) samples=(tests/dfa/automata/*) ;;
    *) samples=() ;;
    esac
    if [ ${#samples[@]} -gt 0 ]; then
        build_core
        for sample in "${samples[@]}"; do cp "$sample" "$out/$target.corpus/${sample//\//-}"; done
        sources=("tests/fuzz/$target.c" "$out"/core/*.o)
    elif [ "$target" = around ]; then
        make -s -C build tests/around/write_rules
        build/tests/around/write_rules 1 unicode | build/minlex -w -R -t >"$out/$target.c"
        sources=(-DFUZZER -DYY_BUF_SIZE=3 -Itests/around "$out/$target.c" tests/around/backtracker.c)
    elif [ "$target" = lanes ]; then
        build/minlex -w -Cf --locations -o "$out/$target.c" tests/fuzz/lanes.l
        sources=("-DSCANNER=\"$PWD/$out/$target.c\"" -DNEEDS_LANES -DYY_LANE_BYTES=6 -xc tests/fuzz/lanes.c.in)
    else
        generate_variant build/minlex tests/fuzz "$target" >"$out/$target.c"
        sources=("$out/$target.c" tests/fuzz/model.c)
    fi
    clang "${flags[@]}" -fsanitize=fuzzer -o "$out/$target" "${sources[@]}"
    echo "$target: $seconds seconds"
    "$out/$target" -max_total_time="$seconds" -max_len=$((${#samples[@]} ? 1500 : 400)) -timeout=20 \
        -artifact_prefix="$out/$target-" "$out/$target.corpus" >"$out/$target.log" 2>&1 ||
        { tail -40 "$out/$target.log" && exit 1; }
    tail -2 "$out/$target.log"
done
