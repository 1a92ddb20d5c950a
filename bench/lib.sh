# shellcheck shell=bash
# What the benchmark's commands share: settings, measuring and printing.
set -euo pipefail
shopt -s inherit_errexit
export LC_ALL=C

bench=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
build=$(cd "${BUILD_DIR:-$bench/../build}" && pwd)
minlex=$build/minlex
# shellcheck disable=SC2034 # for those who source this
read -ra cc <<<"${CC:-cc}"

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

need "$minlex"
