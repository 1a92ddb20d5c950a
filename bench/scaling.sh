#!/usr/bin/env bash
# usage: bench/scaling.sh ROUNDS
# Measures the time and memory that it takes to generate scanners for huge specs.
# shellcheck source=bench/lib.sh
. "$(dirname "$0")/lib.sh"
rounds=${1:?usage: bench/scaling.sh ROUNDS}
need flex /usr/bin/time
mkdir -p "$build/bench/scaling"
cd "$build/bench/scaling"

# measure ROW COLUMN PROGRAM SPEC: adds to the files `timings` and `peaks`.
measure() {
    local taken
    taken=$(milliseconds /usr/bin/time -f %M -o peak "$3" -t "$4") || die "$3 fails on $PWD/$4: $(head -3 err)"
    echo "$1 $2 $taken" >>timings
    awk -v cell="$1 $2" '{ print cell, $1 / 1024 }' peak >>peaks
}

# report TITLE COLUMNS RATIO
report() {
    table "$1: milliseconds" min "$2" "$3" <timings
    table "$1: peak memory, MB" min "$2" "$3" <peaks
    rm timings peaks
}

rm -f timings peaks
write_huge_spec exponential 15
for ((round = 0; round < rounds; round++)); do
    measure '[ab]*a[ab]{15}' minlex "$minlex" exponential-15.l
    measure '[ab]*a[ab]{15}' flex flex exponential-15.l
done
report 'Generating an exponential automaton' 'minlex flex' flex/minlex

for entry in "${huge_specs[@]}"; do
    shape=${entry%:*} size=${entry#*:}
    write_huge_spec "$shape" "$size"
    write_huge_spec "$shape" $((10 * size))
    for ((round = 0; round < rounds; round++)); do
        measure "$shape,N=$size" N "$minlex" "$shape-$size.l"
        measure "$shape,N=$size" 10N "$minlex" "$shape-$((10 * size)).l"
    done
done
report 'Generating at ten times the size' 'N 10N' 10N/N
