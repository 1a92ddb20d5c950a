#!/usr/bin/env bash
# usage: bench/run.sh [-n ROUNDS] [-g GENERATOR,...] [SECTION...] [WORKLOAD...]
#
# Measures minlex against flex and re2c: all sections on all workloads, unless some are named.
#
#   throughput   scanning text in memory
#   sizes        the bytes of tables, and of code and tables together
#   yyin         reading a file through yyin
#   reentrant    a reentrant scanner with yylineno and a YY_USER_ACTION
#   startup      creating a scanner, scanning 100 bytes, destroying it
#   unicode      a lexer with Unicode identifiers, against its twin in bytes
#   generation   time and memory to generate scanners for huge specs
#   dfa          minimizing automata that are given as files
#
# The workloads are c, json, sql and python, which switches start conditions. -g keeps only some of
# minlex, minlex-Cf, flex, flex-Cfe, flex-Cf, flex-CF, re2c-b and re2c-g in the first two sections.
# Scanners take turns, and each figure is the best of ROUNDS (7). A ratio A/B,C is A's figure over
# the greater of B's and C's. CC names the compiler and BUILD_DIR the build, whose bench folder
# keeps the scanners and inputs.
# shellcheck source=bench/lib.sh
. "$(dirname "$0")/lib.sh"
# shellcheck source=bench/scanners.sh
. "$bench/scanners.sh"

all_sections=(throughput sizes yyin reentrant startup unicode generation dfa)
all_workloads=(c json sql python)
generators=(minlex minlex-Cf flex flex-Cfe flex-Cf flex-CF re2c-b re2c-g)
rounds=7

section_throughput() {
    race_workloads memory plain "${generators[@]}" |
        table 'Throughput in memory, MB/s' max "${generators[*]}" \
            minlex/flex minlex/flex-Cf,flex-CF minlex-Cf/re2c-b,re2c-g
}

section_sizes() {
    measure_workloads constant_bytes "${generators[@]}" |
        table 'Table bytes' min "${generators[*]}" minlex/flex minlex-Cf/flex-Cf
    measure_workloads total_bytes "${generators[@]}" |
        table 'Bytes of code and tables' min "${generators[*]}" minlex/flex minlex-Cf/flex-Cf
}

# against_flex TITLE memory|file|short STYLE
against_flex() {
    race_workloads "$2" "$3" minlex minlex-Cf flex |
        table "$1" max 'minlex minlex-Cf flex' minlex/flex minlex-Cf/flex
}

section_yyin() { against_flex 'Reading through yyin, MB/s' file plain; }

section_reentrant() { against_flex 'Reentrant with yylineno and YY_USER_ACTION, MB/s' memory located; }

section_startup() {
    against_flex 'Create, scan 100 bytes, destroy: thousands a second' short reentrant
}

section_unicode() {
    local spec generator
    spec=$(spec_of identifiers)
    if is_stale identifiers-bytes.l "$spec"; then
        sed '/^%option unicode/d; /^(?-u/d
             s/\\p{XID_Start}/a-zA-Z/; s/\\p{XID_Continue}/[a-zA-Z0-9_]/' \
            "$spec" >identifiers-bytes.l
    fi
    for generator in minlex minlex-Cf; do
        race "ASCII,$generator" ascii memory \
            "unicode=identifiers.$generator.plain" "bytes=identifiers-bytes.$generator.plain"
    done | table 'Unicode identifiers on ASCII, MB/s' max 'unicode bytes' unicode/bytes
    race Russian+Chinese world memory minlex=identifiers.minlex.plain minlex-Cf=identifiers.minlex-Cf.plain |
        table 'Unicode identifiers on other scripts, MB/s' max 'minlex minlex-Cf'

    local workloads=(identifiers identifiers-bytes)
    measure_workloads constant_bytes minlex minlex-Cf |
        table 'Unicode identifiers, table bytes' min 'minlex minlex-Cf'
    for ((round = 0; round < rounds; round++)); do
        echo "identifiers minlex $(milliseconds "$minlex" -t "$spec")"
    done | table 'Unicode identifiers, milliseconds to generate' min minlex
}

section_generation() { BUILD_DIR=$build bash "$bench/generation.sh" $((rounds < 3 ? rounds : 3)); }

section_dfa() { echo && bash "$bench/dfa/run.sh" "$build"; }

usage() {
    sed -n '2,/^# shellcheck/{ /shellcheck/d; s/^# \{0,1\}//p; }' "$0" >&2
    exit 2
}

sections=() workloads=()
while [ $# -gt 0 ]; do
    if [[ $1 == -n && ${2:-} =~ ^[1-9][0-9]*$ ]]; then
        rounds=$2 && shift
    elif [[ $1 == -g && -n ${2:-} ]]; then
        IFS=, read -ra generators <<<"$2" && shift
    elif [[ " ${all_sections[*]} " == *" $1 "* ]]; then
        sections+=("$1")
    elif [[ " ${all_workloads[*]} " == *" $1 "* ]]; then
        workloads+=("$1")
    else
        usage
    fi
    shift
done
[ ${#sections[@]} -gt 0 ] || sections=("${all_sections[@]}")
[ ${#workloads[@]} -gt 0 ] || workloads=("${all_workloads[@]}")

mkdir -p "$build/bench/inputs"
cd "$build/bench"
compiler="${cc[*]}: $("${cc[@]}" --version | sed -n 1p)"
[ "$(cat compiler 2>/dev/null)" = "$compiler" ] || echo "$compiler" >compiler

sed -n '/^model name/{ s/.*: //p; q; }' /proc/cpuinfo 2>/dev/null || uname -m
echo "$compiler, -O2; best of $rounds"
for section in "${sections[@]}"; do "section_$section"; done
