#!/usr/bin/env bash
# usage: bench/compare.sh [-n ROUNDS] [FLAG...] SPEC...
#
# Compares minlex's table bytes and generation time with flex's. Both get the flags, such as -Cf or
# -i, each of which must be one word. A time is the best of ROUNDS (3).
#
# Table bytes are the yy constants of the object file. Most specs need their project's headers, so
# the definitions of those constants are cut out of the scanner and compiled alone.
# shellcheck source=bench/lib.sh
. "$(dirname "$0")/lib.sh"
need flex nm

rounds=3 flags=() specs=()
while [ $# -gt 0 ]; do
    case $1 in
    -n) rounds=${2:-} && shift ;;
    -*) flags+=("$1") ;;
    *) specs+=("$1") ;;
    esac
    shift || break
done
[[ ${#specs[@]} -gt 0 && $rounds =~ ^[1-9][0-9]*$ ]] || die "usage: bench/compare.sh [-n ROUNDS] [FLAG...] SPEC..."

# Specs may name further outputs, which are to land here.
start=$PWD
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

table_bytes() {
    awk -f "$bench/cut_tables.awk" "$1" >tables.c
    "${cc[@]}" -w -c tables.c && constant_bytes tables.o '^yy'
}

# measure ROW PATH: stops at the first generator that fails.
measure() {
    local round program taken bytes
    for ((round = 0; round < rounds; round++)); do
        for program in "$minlex" flex; do
            taken=$(milliseconds "$program" -8 "${flags[@]}" -t "$2") ||
                { echo "bench: ${program##*/} fails on $1: $(head -1 err)" >&2 && return 1; }
            echo "$1 ${program##*/} $taken" >>timings
            [ $round = 0 ] || continue
            bytes=$(table_bytes out) || return
            echo "$1 ${program##*/} $bytes" >>sizes
        done
    done
}

status=0
touch timings sizes
for spec in "${specs[@]}"; do
    [[ $spec == /* ]] && path=$spec || path=$start/$spec
    measure "${spec//[[:space:]]/_}" "$path" || status=1
done
table 'Table bytes' min 'minlex flex' minlex/flex <sizes
table 'Milliseconds to generate' min 'minlex flex' flex/minlex <timings
exit $status
