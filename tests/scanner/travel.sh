#!/usr/bin/env bash
# usage: ./bootstrap.sh travel [TARGET...]
# Runs the scanner tests on other processors, C libraries and compilers, compiles the scanners for
# Windows, and streams more than 4 GB through one. With no target, all of these.
set -euo pipefail
cd "$(dirname "$0")"
export TEST_FOREIGN=1

run_all() {
    local script
    for script in against_flex cases interface model noexit push reading scale unicode; do
        printf '  %-14s' $script
        TEST_CC=$1 TEST_RUNNER=${2-} bash $script.sh | { grep -v '^SKIP' || true; }
    done
}

compile_for_windows() {
    local flags scratch
    scratch=$(mktemp -d)
    for flags in -Cem '-Cf -R -d' '-f --array' '--push --noexit' '-I --nounistd'; do
        for spec in specs/everything.l specs/plain.l ../../examples/c11/*.l; do
            # shellcheck disable=SC2086 # a list of flags
            ../../build/minlex -w $flags -o "$scratch/scanner.c" "$spec"
            x86_64-w64-mingw32-gcc -O2 -Werror -Wall -Wextra -Wpedantic -Wshadow -Wconversion \
                -I"${spec%/*}" -c -o "$scratch/scanner.o" "$scratch/scanner.c"
        done
    done
    rm -r "$scratch"
    echo '  compiled without a warning'
}

[ $# -gt 0 ] || set -- i686 aarch64 s390x musl tcc mingw stream
for target in "$@"; do
    echo "$target"
    case $target in
    i686) run_all 'i686-linux-gnu-gcc -static' qemu-i386 ;;
    aarch64 | s390x) run_all "$target-linux-gnu-gcc -static" "qemu-$target" ;;
    musl) run_all 'musl-gcc -static' ;;
    tcc) run_all tcc ;;
    mingw) compile_for_windows ;;
    stream) STREAM_MEGABYTES=4200 bash scale.sh test_stream_in_constant_memory ;;
    *) echo "unknown target $target" >&2 && exit 2 ;;
    esac
done
