#!/usr/bin/env bash
# usage: bench/compare.sh [-n ROUNDS] [--only SECTION,...] [FLAG...] SPEC...
#
# Compares minlex with flex on any specs, and with the earlier minlex that BENCH_BASELINE names. All
# get the flags, such as -i, each of which must be one word. The sections are:
#
#   tables       the yy constants of the object file. Most specs need their project's headers, so
#                the definitions of those constants are cut out of the scanner and compiled alone
#   code         code and tables at -O2, and the time to compile, for specs that compile alone
#   fast         the same with -Cf, against flex's -Cfe
#   small        code and tables at -Os
#   generation   the time to generate, as the median of ROUNDS (3)
#
# CC names the compiler and BUILD_DIR the build, whose bench folder remembers the figures of each
# scanner's text, so that none is compiled twice.
# shellcheck source=bench/lib.sh
. "$(dirname "$0")/lib.sh"
need flex nm

rounds=3 flags=() specs=() sections=(tables code fast small generation)
while [ $# -gt 0 ]; do
    case $1 in
    -n) rounds=${2:-} && shift ;;
    --only) IFS=, read -ra sections <<<"${2:-}" && shift ;;
    -*) flags+=("$1") ;;
    *) specs+=("$1") ;;
    esac
    shift || break
done
[[ ${#specs[@]} -gt 0 && $rounds =~ ^[1-9][0-9]*$ ]] || usage

# Specs may name further outputs, which are to land here.
start=$PWD cache=$build/bench/compared compiler=$(compiler_version)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
mkdir -p "$cache"
cd "$scratch"

# compile SOURCE FLAG: prints the bytes of the yy constants, all bytes, and the milliseconds.
compile() {
    local memo taken
    memo=$cache/$(echo "$compiler $2" | cat - "$1" "$bench/lib.sh" | sha256sum | cut -c-32)
    if [ ! -s "$memo" ]; then
        taken=$(milliseconds "${cc[@]}" -w "$2" -c -o object.o "$1") || return
        echo "$(constant_bytes object.o '^yy') $(total_bytes object.o) $taken" >"$memo"
    fi
    cat "$memo"
}

# Each of these measures scanner.c, which took $2 milliseconds to generate, for the cell $1.
measure_tables() {
    local result
    awk -f "$bench/cut_tables.awk" scanner.c >tables.c
    result=$(compile tables.c -O0) || die "the tables of $1 do not compile: $(head -1 err)"
    echo "$1 ${result%% *}"
}

measure_object() {
    local result bytes taken
    result=$(compile scanner.c "$level") || { echo "bench: $1 does not compile alone" >&2 && return; }
    read -r _ bytes taken <<<"$result"
    printf '%s %s\n%s:ms %s\n' "$1" "$bytes" "$1" "$taken"
}

measure_time() { echo "$1 $2"; }

# for_all MEASURE GENERATOR...: prints lines for `table`. A spec ends at the first generator that fails.
for_all() {
    local spec path generator taken
    for spec in "${specs[@]}"; do
        [[ $spec == /* ]] && path=$spec || path=$start/$spec
        for generator in "${@:2}"; do
            if ! taken=$(milliseconds run_generator "$generator" -8 "${flags[@]}" -t "$path"); then
                echo "bench: $generator fails on $spec: $(head -1 err)" >&2
                status=1
                break
            fi
            mv out scanner.c
            "$1" "${spec//[[:space:]]/_} $generator" "$taken"
        done
    done
}

section_tables() {
    for_all measure_tables "${generators[@]}" >figures
    table 'Table bytes' min "${generators[*]}" minlex/flex minlex/baseline <figures
    goal "Tables over flex's" min minlex/flex - 1.0
}

section_code() {
    for_all measure_object minlex flex >figures
    table 'Bytes of code and tables at -O2' min 'minlex flex minlex:ms flex:ms' minlex/flex <figures
    goal "Code and tables at -O2 over flex's" min minlex/flex 0.85
    goal 'Milliseconds to compile' min minlex:ms - 5000
}

section_fast() {
    for_all measure_object minlex-Cf flex-Cfe >figures
    table 'Fast mode: bytes of code and tables at -O2' min 'minlex-Cf flex-Cfe minlex-Cf:ms flex-Cfe:ms' \
        minlex-Cf/flex-Cfe <figures
    goal "Fast mode: code and tables over flex -Cfe's" min minlex-Cf/flex-Cfe 1.0
    goal 'Fast mode: milliseconds to compile' min minlex-Cf:ms - 5000
}

section_small() {
    level=-Os for_all measure_object "${generators[@]}" >figures
    table 'Bytes of code and tables at -Os' min "${generators[*]}" minlex/flex minlex/baseline <figures
    goal "Code and tables at -Os over flex's" min minlex/flex -
    goal "Code and tables at -Os over the baseline's" min minlex/baseline 1.0
}

section_generation() {
    for ((round = 0; round < rounds; round++)); do for_all measure_time "${generators[@]}"; done >figures
    table 'Milliseconds to generate' min "${generators[*]}" flex/minlex baseline/minlex <figures
    goal "Time to generate over the baseline's" min minlex/baseline 1.11
}

status=0 level=-O2 generators=(minlex flex ${baseline:+baseline})
for section in "${sections[@]}"; do declare -F "section_$section" >/dev/null || usage; done
for section in "${sections[@]}"; do "section_$section"; done
summarize
[ $status = 0 ]
