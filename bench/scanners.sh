# shellcheck shell=bash disable=SC2154 # lib.sh and run.sh set the variables
# Builds scanners in the current folder, each only when it is stale, and races them.
#
# A scanner is named WORKLOAD.GENERATOR.STYLE. A generator is a program and one flag, such as
# flex-Cf. The style is plain, reentrant, or located: reentrant with yylineno and a YY_USER_ACTION.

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

# generate SPEC PROGRAM FLAG STYLE: writes C to standard output.
generate() {
    local spec=$1 program=$2 flags=(${3:+"$3"})
    if [ "$program" = re2c ]; then
        ! grep -q '^%x' "$spec" || flags+=(-c)
        awk -f "$bench/to_re2c.awk" "$spec" | re2c -F "${flags[@]}" -
        return
    fi
    [ "$4" = plain ] || flags+=(--reentrant)
    [ "$4" != located ] || flags+=(--yylineno)
    "$program" -8 -L -t "${flags[@]}" "$spec"
}

# compile_scanner NAME SPEC STYLE
compile_scanner() {
    # The driver knows each spec's counter as `tally`.
    local flags=(-O2 -I"$(dirname "$2")" -Dcomment_bytes=tally -Dnewlines=tally) driver=driver-$3.o
    [ "$3" != located ] ||
        flags+=('-DYY_USER_ACTION={ extern size_t located; located += (size_t) (yyleng + yylineno); }')
    "${cc[@]}" "${flags[@]}" -c "$1.c"

    if is_stale "$driver" "$bench/driver.c" compiler; then
        flags=(-O2)
        [ "$3" = plain ] || flags+=(-DREENTRANT)
        "${cc[@]}" "${flags[@]}" -c -o "$driver" "$bench/driver.c"
    fi
    "${cc[@]}" -o "$1" "$1.o" "$driver"
}

build_scanner() {
    local workload generator style program spec
    IFS=. read -r workload generator style <<<"$1"
    program=${generator%%-*}
    local flag=${generator#"$program"}
    [ "$program" != minlex ] || program=$minlex
    need "$program"
    spec=$(spec_of "$workload")

    is_stale "$1" "$spec" "${spec%.l}.h" "$(command -v "$program")" compiler \
        "$bench"/{driver.c,scanners.sh,to_re2c.awk} || return 0
    [ ! -t 2 ] || printf 'building %s\033[K\r' "$1" >&2
    generate "$spec" "$program" "$flag" "$style" >"$1.c"
    compile_scanner "$1" "$spec" "$style"
    [ ! -t 2 ] || printf '\033[K' >&2
}

# race ROW INPUT memory|file|short COLUMN=SCANNER...: prints lines for `table`.
race() {
    local row=$1 input=inputs/$2 how=$3 entry round result expected=''
    [ -f "$input" ] || bash "$bench/inputs.sh" "$2" "$PWD/$input"
    shift 3
    for entry in "$@"; do build_scanner "${entry#*=}"; done

    for ((round = 0; round < rounds; round++)); do
        for entry in "$@"; do
            result=$("./${entry#*=}" "$how" "$input")
            [ "${result% *}" = "${expected:=${result% *}}" ] ||
                die "${entry#*=} and ${1#*=} disagree about the tokens of $input"
            echo "$row ${entry%%=*} ${result#* }"
        done
    done
}

# race_workloads memory|file|short STYLE GENERATOR...
race_workloads() {
    local workload generator entries
    for workload in "${workloads[@]}"; do
        entries=()
        for generator in "${@:3}"; do entries+=("$generator=$workload.$generator.$2"); done
        race "$workload" "$workload" "$1" "${entries[@]}"
    done
}

# measure_workloads constant_bytes|total_bytes GENERATOR...
measure_workloads() {
    local workload generator
    for workload in "${workloads[@]}"; do
        for generator in "${@:2}"; do
            build_scanner "$workload.$generator.plain"
            echo "$workload $generator $("$1" "$workload.$generator.plain.o")"
        done
    done
}
