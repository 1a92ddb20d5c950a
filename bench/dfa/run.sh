#!/usr/bin/env bash
# usage: bench/dfa/run.sh BUILD_DIR [STATES [RUNS]]
#
# Minimizes automata of STATES states (1000000) from text to text, with minlex-dfa and with
# fstcompile | fstminimize | fstprint, taking turns, and keeps the best of RUNS runs (3). The
# pipeline's memory is that of its largest process. Then compares a tenth of the size with it.
set -euo pipefail
export LC_ALL=C

build=$(cd "${1:?usage: bench/dfa/run.sh BUILD_DIR [STATES [RUNS]]}" && pwd)
states=${2:-1000000}
runs=${3:-3}
here=$(cd "$(dirname "$0")" && pwd)
shapes=(random redundant chain fibonacci)

for tool in fstminimize /usr/bin/time; do
    command -v $tool >/dev/null || { echo "$0: needs $tool" >&2 && exit 1; }
done
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

# measure LOG COMMAND...: appends the seconds and the peak kilobytes.
measure() {
    local log=$1 start=$EPOCHREALTIME
    shift
    /usr/bin/time -o peak -f %M "$@"
    echo "$start $EPOCHREALTIME $(<peak)" | awk '{ print $2 - $1, $3 }' >>"$log"
}

best() { sort -g "$1" | head -1; }

count_states() { awk 'NF == 3 && $2 > last { last = $2 } END { print last + 1 }' "$1"; }

for shape in "${shapes[@]}"; do
    awk -v shape="$shape" -v n="$states" -f "$here/generate.awk" >"$shape.large"
    awk -v shape="$shape" -v n=$((states / 10)) -f "$here/generate.awk" >"$shape.small"
    for ((run = 0; run < runs; run++)); do
        measure "$shape.ours" "$build/minlex-dfa" minimize "$shape.large" >ours.txt
        # shellcheck disable=SC2016 # for the inner shell
        measure "$shape.theirs" bash -o pipefail -c \
            'fstcompile --acceptor "$0" | fstminimize | fstprint --acceptor' "$shape.large" >theirs.txt
        measure "$shape.tenth" "$build/minlex-dfa" minimize "$shape.small" >tenth.txt
    done
    if [ "$(count_states ours.txt)" != "$(count_states theirs.txt)" ]; then
        echo "$0: the results for '$shape' differ in size" >&2
        exit 1
    fi
done

echo '| Automaton | States | minlex-dfa | OpenFst | Times faster | minlex-dfa | OpenFst | Share of memory |'
echo '|---|--:|--:|--:|--:|--:|--:|--:|'
for shape in "${shapes[@]}"; do
    echo "$shape $(count_states "$shape.large") $(best "$shape.ours") $(best "$shape.theirs")" |
        awk '{ printf "| %s | %d | %.2f s | %.2f s | %.1f | %.0f MB | %.0f MB | %.2f |\n",
                      $1, $2, $3, $5, $5 / $3, $4 / 1024, $6 / 1024, $4 / $6 }'
done
echo
echo '| Automaton | Times the states | Times the time | Times the memory |'
echo '|---|--:|--:|--:|'
for shape in "${shapes[@]}"; do
    echo "$shape $(count_states "$shape.small") $(count_states "$shape.large")" \
        "$(best "$shape.tenth") $(best "$shape.ours")" |
        awk '{ printf "| %s | %.1f | %.1f | %.1f |\n", $1, $3 / $2, $6 / $4, $7 / $5 }'
done
