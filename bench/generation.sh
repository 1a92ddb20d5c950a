#!/usr/bin/env bash
# usage: bench/generation.sh ROUNDS
# Measures the time and memory that it takes to generate scanners for huge specs.
# shellcheck source=bench/lib.sh
. "$(dirname "$0")/lib.sh"
rounds=${1:?usage: bench/generation.sh ROUNDS}
need flex /usr/bin/time
mkdir -p "$build/bench/generation"
cd "$build/bench/generation"

# write_spec SHAPE SIZE. The random numbers are our own, as each awk has different ones.
write_spec() {
    awk -v shape="$1" -v size="$2" '
        function random(limit) { seed = seed * 48271 % 2147483647; return seed % limit }
        function letters(count,    text) {
            while (count-- > 0) text = text sprintf("%c", 97 + random(26))
            return text
        }
        function new_word(    word) {
            do word = letters(4 + random(9)); while (word in used)
            used[word] = 1
            return word
        }
        BEGIN {
            seed = 1
            if (shape == "conditions") for (i = 1; i <= size; i++) print "%x S" i
            print "%%"
            if (shape == "exponential") print "[ab]*a[ab]{" size "} return 1;"
            if (shape == "action-text") print "a {"
            for (i = 1; i <= size; i++) {
                if (shape == "keywords") print new_word() " return " i ";"
                if (shape == "rules") print new_word() "[0-9]+(\\.[a-f]*)? { count(" i "); }"
                if (shape == "conditions") print "<S" i ">" new_word() " BEGIN(S" i % size + 1 ");"
                if (shape == "pattern-length") printf "%s", letters(1)
                if (shape == "action-text") print "    note(\"" letters(20) "\", " i "); /* } */"
            }
            if (shape == "keywords") print "[a-z]+ return -1;"
            if (shape == "pattern-length") print " return 1;"
            if (shape == "action-text") print "}"
        }' >"$1-$2.l"
}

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
write_spec exponential 15
for ((round = 0; round < rounds; round++)); do
    measure '[ab]*a[ab]{15}' minlex "$minlex" exponential-15.l
    measure '[ab]*a[ab]{15}' flex flex exponential-15.l
done
report 'Generating an exponential automaton' 'minlex flex' flex/minlex

for entry in keywords:10000 rules:2000 pattern-length:20000 conditions:2000 action-text:20000; do
    shape=${entry%:*} size=${entry#*:}
    write_spec "$shape" "$size"
    write_spec "$shape" $((10 * size))
    for ((round = 0; round < rounds; round++)); do
        measure "$shape,N=$size" N "$minlex" "$shape-$size.l"
        measure "$shape,N=$size" 10N "$minlex" "$shape-$((10 * size)).l"
    done
done
report 'Generating at ten times the size' 'N 10N' 10N/N
