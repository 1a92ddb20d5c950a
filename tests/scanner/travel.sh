#!/usr/bin/env bash
# usage: ./bootstrap.sh travel [TARGET...]
#
#   i686 aarch64 s390x musl tcc   the scanner tests on other processors, C libraries and compilers
#   windows                       the scanner tests, built with MinGW-w64 and run under Wine
#   avr                           scanners where int has 16 bits, under simavr
#   mingw                         scanners compile for Windows without a warning
#   minlex-windows                the generator itself, cross-built in build-HOST/ and run
#   minlex-aarch64
#   stream                        more than 4 GB go through a scanner
#   slice-avr slice-wasm          a slice scanner with its tables in flash, and as WebAssembly
#   slice-mapping                 one scans a mapping of 5 GB
#
# With no target, all of these, as many at a time as JOBS or as there are processors.
# SCRIPTS='push unicode' chooses among the scanner tests.
set -euo pipefail
cd "$(dirname "$0")"
top=$(cd ../.. && pwd)
export TEST_FOREIGN=1 SHORTCUT_SPECS=${SHORTCUT_SPECS:-3}

: "${JOBS:=$(getconf _NPROCESSORS_ONLN)}"
: "${SCRIPTS:=against_flex cases interface lanes model noexit push reading scale shortcuts unicode}"
ALL_SKIPPED=77
WINDOWS=x86_64-w64-mingw32
wine="sh $PWD/wine.sh"

# run_script SCRIPT COMPILER [RUNNER]
run_script() {
    printf '  %-14s' "${1##*/}"
    { TEST_CC=$2 TEST_RUNNER=${3-} bash "$1.sh" || [ $? = $ALL_SKIPPED ]; } | { grep -v '^SKIP' || true; }
}

run_all() {
    local script status=0
    for script in $SCRIPTS; do
        run_script "$script" "$@" || status=1
    done
    return $status
}

compile_for_windows() {
    local flags
    for flags in -Cem '-Cf -R -d' '-f --array' '--push --noexit' '-I --nounistd' --wincompat; do
        for spec in specs/everything.l specs/plain.l ../../examples/c11/*.l; do
            # shellcheck disable=SC2086 # a list of flags
            "$top/build/minlex" -w $flags -o "$scratch/scanner.c" "$spec"
            $WINDOWS-gcc -O2 -Werror -Wall -Wextra -Wpedantic -Wshadow -Wconversion \
                -I"${spec%/*}" -c -o "$scratch/scanner.o" "$scratch/scanner.c"
        done
    done
    echo '  compiled without a warning'
}

# cross_build HOST RUNNER. Libtool is much quicker in a small shell than in bash.
cross_build() {
    local folder=$top/build-$1
    mkdir -p "$folder"
    [ -f "$folder/Makefile" ] ||
        (cd "$folder" && CONFIG_SHELL=/bin/sh ../configure --quiet --host="$1" --prefix="$folder/usr" \
            CFLAGS='-O1 -Werror')
    make -s -C "$folder" install >/dev/null
    HOST=$1 FOREIGN_PREFIX=$folder/usr run_script ../install/foreign "$1-gcc" "$2"
}

visit() {
    case $1 in
    i686) run_all 'i686-linux-gnu-gcc -static' qemu-i386 ;;
    aarch64 | s390x) run_all "$1-linux-gnu-gcc -static" "qemu-$1" ;;
    musl) run_all 'musl-gcc -static' ;;
    tcc) run_all tcc ;;
    windows) run_all "$WINDOWS-gcc -include $PWD/binary_streams.h" "$wine" ;;
    avr) run_script avr cc ;;
    mingw) compile_for_windows ;;
    minlex-windows) cross_build $WINDOWS "$wine" ;;
    minlex-aarch64) cross_build aarch64-linux-gnu 'qemu-aarch64 -L /usr/aarch64-linux-gnu' ;;
    slice-avr | slice-wasm | slice-mapping) bash ../slice/travel.sh "test_${1#slice-}" ;;
    stream) STREAM_MEGABYTES=4200 bash scale.sh test_stream_in_constant_memory ;;
    *) echo "  unknown target; the top of tests/scanner/travel.sh lists them" && return 1 ;;
    esac
}

# Wine's server and services are kept running, or each program would wait seconds for them.
start_wine() {
    export WINEPREFIX=$top/build/wine WINEDEBUG=-all WINEDLLOVERRIDES='mscoree,mshtml,winemenubuilder.exe='
    mkdir -p "$WINEPREFIX"
    wineserver --persistent
    trap 'wineserver --kill; rm -r "$scratch"' EXIT
    $wine wineboot >"$scratch/wineboot" 2>&1 || { cat "$scratch/wineboot" && exit 1; }
}

# A target prints when it is done, so that the lines of two do not mix.
report_on() {
    local start=$SECONDS
    (visit "$1") >"$scratch/$1.log" 2>&1 &
    wait $! || echo "$1" >>"$scratch/failed"
    printf '%s (%d s)\n%s\n' "$1" $((SECONDS - start)) "$(cat "$scratch/$1.log")"
}

[ $# -gt 0 ] || set -- windows minlex-windows minlex-aarch64 aarch64 s390x i686 musl stream mingw avr tcc \
    slice-mapping slice-avr slice-wasm
scratch=$(mktemp -d)
trap 'rm -r "$scratch"' EXIT
[[ $* != *windows* ]] || start_wine
[[ $* != *minlex-* ]] || make -s -C "$top/build" amalgamation

running=0
for target in "$@"; do
    ((running++ < JOBS)) || wait -n
    report_on "$target" &
done
wait
[ ! -f "$scratch/failed" ] || { echo "failed: $(xargs <"$scratch/failed")" && exit 1; }
