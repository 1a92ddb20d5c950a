# shellcheck shell=bash disable=SC2154 # lib.sh and run.sh set the variables
# Builds scanners in the current folder, which is one compiler's, and races them. A scanner is
# generated each time, and compiled only if its text has changed.
#
# A scanner is named RULES.GENERATOR.STYLE. The styles are:
#   plain
#   reentrant
#   hooked     reentrant, with yylineno and a YY_USER_ACTION
#   located    with %option locations, or for flex the hook that programs write by hand
#   slice      a slice scanner, whose actions say yylexeme
#   array      the same with plain actions, which fills an array through yylex_many
#   class      the C++ class
#   reject     with one more rule, which counts words of four letters and rejects them

for_slices='s/yytext/yylexeme.text/g; s/yyleng/yylexeme.length/g'

# with_plain_actions SPEC: prints it without what its actions count or compute.
with_plain_actions() {
    sed -E '/^%%/,$ { s/if \(depth == 0\) //; s/return deliver\(([^,]*),.*/return \1;/; s/pass_lines\([^;]*;/;/
        s/(comment_bytes|tally|newlines|column|line|depth)( [-+]?=|\+\+)[^;]*;/;/g; }' "$1"
}

rules_of() {
    case $1 in
    c-source) echo c ;;
    json-min) echo json ;;
    queries) echo sql ;;
    *) echo "$1" ;;
    esac
}

text_of() { if [ "$1" = actions ]; then echo c-source; else echo "$1"; fi; }

spec_of() {
    case $1 in
    c) echo "$bench/../examples/c11/c11.l" ;;
    json) echo "$bench/../examples/json/json.l" ;;
    identifiers-bytes) echo "$PWD/$1.l" ;;
    *) echo "$bench/workloads/$1.l" ;;
    esac
}

# is_stale FILE SOURCE...
is_stale() {
    local source
    for source in "${@:2}"; do
        [ "$1" -nt "$source" ] || return 0
    done
    return 1
}

# update FILE: with standard input, unless that is what it holds.
update() {
    cat >"$1.new"
    if cmp -s "$1.new" "$1"; then rm "$1.new"; else mv "$1.new" "$1"; fi
}

# generate SPEC GENERATOR STYLE: writes C to standard output.
generate() {
    local flags=() edit='' array=0
    if [ "$3" = array ]; then
        with_plain_actions "$1" >array.l
        set -- array.l "$2" slice
        array=1
    fi
    if [[ $2 == re2c* ]]; then
        ! grep -q '^%x' "$1" || flags+=(-c)
        awk -v array=$array -f "$bench/to_re2c.awk" "$1" | run_generator "$2" -F --no-generation-date "${flags[@]}" -
        return
    fi
    case $3 in
    reentrant) flags=(--reentrant) ;;
    hooked) flags=(--reentrant --yylineno) ;;
    class) flags=(-+) ;;
    slice) flags=(--slice --header-file=slice.h) edit=$for_slices ;;
    located) [[ $2 == flex* ]] || flags=(--locations) ;;
    reject) edit='0,/^%%/s//&\n[a-z]{4} { tally++; REJECT; }/' ;;
    esac
    sed "$edit" "$1" | run_generator "$2" -8 -L -t "${flags[@]}"
}

# compile_scanner NAME SPEC STYLE
compile_scanner() {
    # The driver knows each spec's counter as `tally`.
    local flags=(-O2 -I"$(dirname "$2")" -Dcomment_bytes=tally -Dnewlines=tally) source=$1.c libraries=()
    case $3 in
    hooked) flags+=('-DYY_USER_ACTION={ extern size_t located; located += (size_t) (yyleng + yylineno); }') ;;
    located) flags+=(-include "$bench/locations.h") ;;
    reject) flags+=(-DYY_BUF_SIZE=1048576) ;; # with REJECT, flex takes no token that is longer
    class) flags+=(-I. -DSCANNER_FILE="\"$1.c\"") source=$bench/class_adapter.cc libraries=(-lstdc++) ;;
    esac
    [[ $1 != *.flex*.located ]] || flags+=(-DBY_HAND)
    "${cc[@]}" "${flags[@]}" -c -o "$1.o" "$source"

    local driver=driver-$3.o
    if [[ $3 == slice || $3 == array ]]; then
        "${cc[@]}" -O2 -I. -DSLICE='"slice.h"' "-DSTYLE_$3" -c -o "$driver" "$bench/driver.c"
    elif is_stale "$driver" "$bench/driver.c" compiler; then
        flags=(-O2)
        [[ $3 != reentrant && $3 != hooked ]] || flags+=(-DREENTRANT)
        "${cc[@]}" "${flags[@]}" -c -o "$driver" "$bench/driver.c"
    fi
    "${cc[@]}" -o "$1" "$1.o" "$driver" "${libraries[@]}"
}

build_scanner() {
    local rules generator style spec
    IFS=. read -r rules generator style <<<"$1"
    spec=$(spec_of "$rules")
    generate "$spec" "$generator" "$style" | update "$1.c"
    is_stale "$1" "$1.c" "${spec%.l}.h" compiler "$bench"/{driver.c,class_adapter.cc,locations.h,scanners.sh} || return 0
    [ ! -t 2 ] || printf 'building %s\033[K\r' "$1" >&2
    compile_scanner "$1" "$spec" "$style"
    [ ! -t 2 ] || printf '\033[K' >&2
}

# Clang 14 at -O2 miscompiles re2c's computed gotos where they back up: in the SQL rules, `$a ` comes
# out as a quoted name. The same C is right at -O0, and with gcc.
may_be_miscompiled() { [[ $1 == *.re2c-g.* && $(compiler_version) == *clang* ]]; }

# race ROW INPUT memory|file|short COLUMN=SCANNER...: prints lines for `table`.
race() {
    local row=$1 input=$build/bench/inputs/$2 how=$3 entry round result expected=''
    [ -f "$input" ] || bash "$bench/inputs.sh" "$2" "$input"
    shift 3
    for entry in "$@"; do build_scanner "${entry#*=}"; done

    for ((round = 0; round < rounds; round++)); do
        for entry in "$@"; do
            result=$("./${entry#*=}" "$how" "$input")
            if [ "${result% *}" = "${expected:=${result% *}}" ]; then
                echo "$row ${entry%%=*} ${result#* }"
            elif ! may_be_miscompiled "${entry#*=}"; then
                die "${entry#*=} and ${1#*=} disagree about the tokens of $input"
            elif [ $round = 0 ]; then
                echo "bench: ${entry#*=} finds wrong tokens in $row, and is left out" >&2
            fi
        done
    done
}

# race_workloads memory|file|short STYLE GENERATOR...
race_workloads() {
    local workload generator entries
    for workload in "${workloads[@]}"; do
        entries=()
        for generator in "${@:3}"; do entries+=("$generator=$(rules_of "$workload").$generator.$2"); done
        race "$workload" "$(text_of "$workload")" "$1" "${entries[@]}"
    done
}

all_rules() {
    local workload
    for workload in "${workloads[@]}"; do rules_of "$workload"; done | uniq
}

# measure_workloads constant_bytes|total_bytes GENERATOR...
measure_workloads() {
    local rules generator
    for rules in $(all_rules); do
        for generator in "${@:2}"; do
            build_scanner "$rules.$generator.plain"
            echo "$rules $generator $("$1" "$rules.$generator.plain.o")"
        done
    done
}
