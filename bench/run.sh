#!/usr/bin/env bash
# usage: bench/run.sh [-n ROUNDS] [-c COMPILER,...] [-g GENERATOR,...] [SECTION...] [WORKLOAD...]
#
# Measures minlex against flex and re2c: all sections on all workloads, unless some are named.
#
#   core         scanning text in memory: both modes against re2c
#   throughput   the same against flex's settings
#   slices       slice scanners against re2c: their speed, and their bytes at -Os with plain actions
#   lanes        yylex_many against re2c, both filling an array, with plain actions
#   sizes        the bytes of tables, and of code and tables together
#   yyin         reading a file through yyin
#   reentrant    a reentrant scanner with yylineno and a YY_USER_ACTION
#   class        the C++ class, without and with batch (-B)
#   reject       a scanner with REJECT
#   startup      creating a scanner, scanning 100 bytes, destroying it
#   locations    %option locations, against none, and against flex with a hook that counts them
#   unicode      a lexer with Unicode identifiers, against its twin in bytes
#   captures     dates, URLs and log lines taken apart, against re2c's tags
#   generation   time to generate scanners
#   scaling      time and memory to generate scanners for huge specs
#   dfa          minimizing automata that are given as files
#
# The workloads are c (headers), c-source, json, json-min, sql (a dump), queries, python, which
# switches start conditions, and actions, where every action works. -g replaces the generators of
# the sections from core to startup; each is a program and at most one flag, such as flex-Cfe.
# BENCH_BASELINE names an earlier minlex, which then takes part as `baseline`.
#
# Scanners take turns, and each figure is the median of ROUNDS (9). A ratio A/B,C is A's figure over
# that of B or C, whichever is greater, within each round. The compilers are CC, or else gcc and
# clang. BUILD_DIR names the build, whose bench folder keeps the scanners and inputs.
# shellcheck source=bench/lib.sh
. "$(dirname "$0")/lib.sh"
# shellcheck source=bench/scanners.sh
. "$bench/scanners.sh"

compiled_sections=(core slices lanes throughput sizes yyin reentrant class reject startup locations unicode captures)
other_sections=(generation scaling dfa)
all_workloads=(c c-source json json-min sql queries python actions)
IFS=, read -ra compilers <<<"${CC:-gcc,clang}"
rounds=9 chosen_generators=()

# enter GENERATOR...: sets `generators`, unless -g has chosen others.
enter() {
    generators=("${chosen_generators[@]}")
    [ ${#generators[@]} -gt 0 ] || generators=("$@")
}

section_core() {
    enter minlex minlex-Cf re2c-b re2c-g
    race_workloads memory plain "${generators[@]}" >figures
    table 'Throughput in memory, MB/s' max "${generators[*]}" {minlex,minlex-Cf}/re2c-b,re2c-g <figures

    local default=(1.0 0.85) fast=(1.2 1.0)
    [[ $(compiler_version) != *clang* ]] || default=(0.9) fast=(1.05)
    goal "${cc[*]}: default mode over re2c" max minlex/re2c-b,re2c-g "${default[@]}"
    goal "${cc[*]}: fast mode over re2c" max minlex-Cf/re2c-b,re2c-g "${fast[@]}"
}

# The bytes at -Os of a slice scanner and of re2c -s, without the actions that count.
measure_small_slice() {
    local spec
    spec=$(spec_of "$1")
    with_plain_actions "$spec" >plain.l
    generate plain.l minlex slice >small-slice.c
    generate plain.l re2c-s plain >small-re2c-s.c
    for generator in slice re2c-s; do
        "${cc[@]}" -Os -I"$(dirname "$spec")" -c -o small.o "small-$generator.c"
        echo "$1 $generator $(total_bytes small.o)"
    done
}

section_slices() {
    local workload rules generator
    for workload in "${workloads[@]}"; do
        rules=$(rules_of "$workload")
        race "$workload" "$(text_of "$workload")" memory "slice=$rules.minlex.slice" \
            "slice-Cf=$rules.minlex-Cf.slice" "re2c-b=$rules.re2c-b.plain" "re2c-g=$rules.re2c-g.plain"
    done >figures
    table 'Slice scanners, MB/s' max 'slice slice-Cf re2c-b re2c-g' {slice,slice-Cf}/re2c-b,re2c-g <figures

    local mean=1.1
    [[ $(compiler_version) != *clang* ]] || mean=1.0
    goal "${cc[*]}: slices over re2c" max slice/re2c-b,re2c-g $mean
    goal "${cc[*]}: slices in fast mode over re2c" max slice-Cf/re2c-b,re2c-g $mean

    for rules in $(all_rules); do
        [[ $rules != @(c|sql|json) ]] || measure_small_slice "$rules"
    done | table 'Slice scanners with plain actions, bytes at -Os' min 'slice re2c-s' slice/re2c-s
}

section_lanes() {
    local programs='^(c|c-source|queries|python) '
    enter minlex minlex-Cf re2c-b re2c-g
    race_workloads memory array "${generators[@]}" >all-figures
    table 'Filling an array, MB/s' max "${generators[*]}" {minlex,minlex-Cf}/re2c-b,re2c-g <all-figures
    grep -E "$programs" all-figures >figures || true
    goal "${cc[*]}: lanes over re2c, on programs" max minlex-Cf/re2c-b,re2c-g 2.0
    grep -Ev "$programs" all-figures >figures || true
    goal "${cc[*]}: lanes over re2c, on the rest" max minlex-Cf/re2c-b,re2c-g 1.0 1.0
}

section_throughput() {
    enter minlex minlex-Cf ${baseline:+baseline} flex flex-Cfe flex-Cf flex-CF
    race_workloads memory plain "${generators[@]}" |
        table 'Throughput in memory, MB/s' max "${generators[*]}" minlex/flex minlex/flex-Cf,flex-CF minlex/baseline
}

section_sizes() {
    enter minlex minlex-Cf ${baseline:+baseline} flex flex-Cfe flex-Cf flex-CF re2c-b re2c-g
    measure_workloads constant_bytes "${generators[@]}" |
        table 'Table bytes' min "${generators[*]}" minlex/flex minlex-Cf/flex-Cfe
    measure_workloads total_bytes "${generators[@]}" |
        table 'Bytes of code and tables' min "${generators[*]}" minlex/flex minlex-Cf/flex-Cfe
}

# against_earlier TITLE UNIT memory|file|short STYLE GENERATOR...: those, and the baseline.
against_earlier() {
    enter minlex "${@:5}" ${baseline:+baseline}
    race_workloads "$3" "$4" "${generators[@]}" >figures
    table "$1, $2" max "${generators[*]}" minlex/flex minlex-Cf/flex minlex/baseline <figures
    goal "${cc[*]}: $1 over the baseline" max minlex/baseline 0.95
}

section_yyin() { against_earlier 'Through yyin' MB/s file plain minlex-Cf flex; }

section_reentrant() { against_earlier 'Reentrant, yylineno and a hook' MB/s memory hooked minlex-Cf flex; }

# Without batch, flex takes quadratic time in a token's length, and minutes on these texts.
section_class() { against_earlier 'The C++ class' MB/s file class minlex-B flex-B; }

section_reject() { against_earlier 'With REJECT' MB/s memory reject flex; }

section_startup() {
    against_earlier 'A scanner for 100 bytes' 'thousands a second' short reentrant minlex-Cf flex
}

section_locations() {
    local workload rules
    for workload in "${workloads[@]}"; do
        rules=$(rules_of "$workload")
        race "$workload" "$(text_of "$workload")" memory "none=$rules.minlex.plain" \
            "locations=$rules.minlex--locations.plain" "yylloc=$rules.minlex.located" \
            "yylloc-Cf=$rules.minlex-Cf.located" "flex=$rules.flex.located"
    done >figures
    table 'Locations, and filling in yylloc with them, MB/s' max 'none locations yylloc yylloc-Cf flex' \
        locations/none yylloc/none yylloc/flex yylloc-Cf/flex <figures
    goal "${cc[*]}: With locations over without" max locations/none 0.8
    goal "${cc[*]}: Filling in yylloc over flex with a hook" max yylloc/flex 4
}

section_unicode() {
    local generator entries=() generators=(minlex minlex-Cf ${baseline:+baseline})
    sed '/^%option unicode/d; /^(?-u/d
         s/\\p{XID_Start}/a-zA-Z/; s/\\p{XID_Continue}/[a-zA-Z0-9_]/' "$(spec_of identifiers)" >identifiers-bytes.l
    for generator in minlex minlex-Cf; do
        race "ASCII,$generator" ascii memory \
            "unicode=identifiers.$generator.plain" "bytes=identifiers-bytes.$generator.plain"
    done | table 'Unicode identifiers on ASCII, MB/s' max 'unicode bytes' unicode/bytes

    for generator in "${generators[@]}"; do entries+=("$generator=identifiers.$generator.plain"); done
    race Russian+Chinese world memory "${entries[@]}" >figures
    table 'Unicode identifiers on other scripts, MB/s' max "${generators[*]}" minlex/baseline <figures
    goal "${cc[*]}: Russian and Chinese over the baseline" max minlex/baseline 0.95

    local workloads=(identifiers identifiers-bytes)
    measure_workloads constant_bytes "${generators[@]}" >sizes
    table 'Unicode identifiers, table bytes' min "${generators[*]}" <sizes
    grep '^identifiers ' sizes >figures
    goal "${cc[*]}: Table bytes of Unicode identifiers" min minlex 14000
}

section_captures() {
    local workloads=(dates urls logs)
    enter minlex minlex-Cf re2c-b re2c-g
    race_workloads memory plain "${generators[@]}" >figures
    table 'Captures, MB/s' max "${generators[*]}" {minlex,minlex-Cf}/re2c-b,re2c-g <figures
    goal "${cc[*]}: captures over re2c's tags" max minlex/re2c-b,re2c-g 0.7
    goal "${cc[*]}: captures in fast mode over re2c's tags" max minlex-Cf/re2c-b,re2c-g 0.7
}

section_generation() {
    local name entry spec round generator taken specs=() generators=(minlex minlex-Cf ${baseline:+baseline})
    for name in $(all_rules) identifiers; do specs+=("$(spec_of "$name")"); done
    for entry in "${huge_specs[@]}"; do
        write_huge_spec "${entry%:*}" "${entry#*:}"
        specs+=("${entry/:/-}.l")
    done
    for spec in "${specs[@]}"; do
        for ((round = 0; round < rounds; round++)); do
            for generator in "${generators[@]}"; do
                taken=$(milliseconds run_generator "$generator" -t "$spec") || die "$generator fails on $spec"
                echo "${spec##*/} $generator $taken"
            done
        done
    done >figures
    table 'Milliseconds to generate' min "${generators[*]}" baseline/minlex <figures
    goal "Time to generate over the baseline's" min minlex/baseline 1.11
}

section_scaling() { BUILD_DIR=$build BENCH_BASELINE='' bash "$bench/scaling.sh" $((rounds < 3 ? rounds : 3)); }

section_dfa() { echo && bash "$bench/dfa/run.sh" "$build"; }

is_among() { [[ " ${*:2} " == *" $1 "* ]]; }

compiled=() others=() workloads=()
while [ $# -gt 0 ]; do
    if [[ $1 == -n && ${2:-} =~ ^[1-9][0-9]*$ ]]; then
        rounds=$2 && shift
    elif [[ $1 == -c && -n ${2:-} ]]; then
        IFS=, read -ra compilers <<<"$2" && shift
    elif [[ $1 == -g && -n ${2:-} ]]; then
        IFS=, read -ra chosen_generators <<<"$2" && shift
    elif is_among "$1" "${compiled_sections[@]}"; then
        compiled+=("$1")
    elif is_among "$1" "${other_sections[@]}"; then
        others+=("$1")
    elif is_among "$1" "${all_workloads[@]}"; then
        workloads+=("$1")
    else
        usage
    fi
    shift
done
[ $((${#compiled[@]} + ${#others[@]})) -gt 0 ] || compiled=("${compiled_sections[@]}") others=("${other_sections[@]}")
[ ${#workloads[@]} -gt 0 ] || workloads=("${all_workloads[@]}")
[ ${#compiled[@]} -gt 0 ] || compilers=()

mkdir -p "$build/bench/inputs"
sed -n '/^model name/{ s/.*: //p; q; }' /proc/cpuinfo 2>/dev/null || uname -m
for compiler in "${compilers[@]}"; do
    read -ra cc <<<"$compiler"
    need "${cc[0]}"
    folder=$build/bench/${compiler//[^[:alnum:]]/_}
    mkdir -p "$folder" && cd "$folder"
    compiler_version | update compiler
    printf '\n%s, -O2; median of %d\n' "$(cat compiler)" "$rounds"
    for section in "${compiled[@]}"; do "section_$section"; done
done
cd "$build/bench"
for section in "${others[@]}"; do "section_$section"; done
summarize
