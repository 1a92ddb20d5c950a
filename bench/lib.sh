# shellcheck shell=bash
# What the benchmark's commands share: settings, measuring and printing.
set -euo pipefail
shopt -s inherit_errexit
export LC_ALL=C

bench=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
build=$(cd "${BUILD_DIR:-$bench/../build}" && pwd)
minlex=$build/minlex
baseline=${BENCH_BASELINE:+$(realpath "$BENCH_BASELINE")}
read -ra cc <<<"${CC:-cc}"
# shellcheck disable=SC2034 # for those who source this
huge_specs=(keywords:10000 rules:2000 pattern-length:20000 conditions:2000 action-text:20000)
goals=''

die() {
    echo "bench: $*" >&2
    exit 1
}

need() {
    local program
    for program in "$@"; do
        command -v "$program" >/dev/null || die "needs $program; ./bootstrap.sh bench installs it"
    done
}

usage() {
    sed -n '2,/^# shellcheck/{ /shellcheck/d; s/^# \{0,1\}//p; }' "$0" >&2
    exit 2
}

compiler_version() { echo "${cc[*]}: $("${cc[@]}" --version | sed -n 1p)"; }

# run_generator GENERATOR ARGUMENT...: a generator is a program and at most one flag, as in flex-Cf.
run_generator() {
    local program=${1%%-*}
    local flag=${1#"$program"}
    [ "$program" != minlex ] || program=$minlex
    [ "$program" != baseline ] || program=$baseline
    "$program" ${flag:+"$flag"} "${@:2}"
}

# write_huge_spec SHAPE SIZE: into SHAPE-SIZE.l.
write_huge_spec() { awk -v shape="$1" -v size="$2" -f "$bench/huge_spec.awk" >"$1-$2.l"; }

# milliseconds COMMAND...: how long it takes. Its output goes to the files `out` and `err`.
milliseconds() {
    local start=${EPOCHREALTIME/./}
    "$@" >out 2>err || return
    local taken=$((${EPOCHREALTIME/./} - start))
    printf '%d.%03d\n' $((taken / 1000)) $((taken % 1000))
}

# The bytes of an object file's named constants whose names match a pattern.
constant_bytes() {
    nm -t d --format=sysv "$1" |
        awk -F'|' -v names="${2:-.}" '$1 ~ names && $7 ~ /^\.(rodata|data\.rel)/ { sum += $5 }
                                     END { print sum + 0 }'
}

# The bytes of its code and all its constants.
total_bytes() {
    size -A "$1" | awk '/^\.(text|rodata|data\.rel)/ { sum += $2 } END { print sum + 0 }'
}

# table TITLE min|max COLUMNS [RATIO...]: see table.awk.
table() {
    local IFS=';'
    awk -v title="$1" -v best="$2" -v column_list="$3" -v ratio_list="${*:4}" -f "$bench/table.awk"
}

# goal NAME min|max FORMULA MEAN [WORST]: notes for the summary how a column or a ratio of the file
# `figures` does against a goal for its geometric mean, and one for its worst row. `-` is no goal.
goal() {
    local line
    line=$(awk -v title="$1" -v best="$2" -v ratio_list="$3" -v mean_goal="$4" -v worst_goal="${5:--}" \
        -f "$bench/table.awk" figures)
    goals+=${line:+$line$'\n'}
}

summarize() {
    [ -z "$goals" ] ||
        printf '\n%-58s %8s %8s %8s %8s\n%s' Summary 'geo.mean' goal worst goal "$goals"
}

need "$minlex" ${baseline:+"$baseline"}
