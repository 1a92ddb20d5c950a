# shellcheck shell=bash
# Sourced by every shell test. A test script defines functions named test_*, and ends with
# run_tests. Each runs under `set -e` in an empty folder of its own; its output is shown if it fails.
#
# A script also runs by hand: bash tests/cli/errors.sh [test_name...]
#
#   TEST_CC, TEST_CXX   the compilers for generated scanners
#   TEST_CFLAGS         their extra flags, such as sanitizers
#   TEST_RUNNER         what runs their programs, such as qemu-aarch64
#   TEST_LONG           if not empty, makes it the long run, as in CI; see `rounds`, `in_sample` and `long_only`

set -u -o pipefail
export LC_ALL=C

: "${TOP_SRCDIR:=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)}"
: "${TOP_BUILDDIR:=$TOP_SRCDIR/build}"
: "${TEST_CC:=cc}" "${TEST_CXX=c++}" "${TEST_CFLAGS:=}" "${TEST_RUNNER:=}" "${TEST_LONG:=${FULL_MATRIX-}}"
MINLEX=$TOP_BUILDDIR/minlex
readonly SKIPPED=77 DEFERRED=78

minlex() { "$MINLEX" "$@"; }

fail() {
    echo "$*" >&2
    exit 1
}

skip() {
    echo "$*" >&2
    exit $SKIPPED
}

is_sanitized() { [[ $TEST_CFLAGS == *-fsanitize* ]]; }

# rounds SHORT LONG [SANITIZED]: prints the first, or in the long run the second. The third is for a
# long run under sanitizers, if that needs fewer.
rounds() {
    if [ -z "$TEST_LONG" ]; then echo "$1"; elif is_sanitized; then echo "${3:-$2}"; else echo "$2"; fi
}

# in_sample N: true in the long run, and in the short run at a test's first call and every Nth after.
# In nested loops, an N that shares no factor with their lengths gives each value a turn.
in_sample() { [ -n "$TEST_LONG" ] || ((samples_asked++ % $1 == 0)); }
samples_asked=0

# Leaves the rest of a costly test to the long run, unless the command line names that test.
long_only() { [ -n "$TEST_LONG$tests_are_named" ] || exit $DEFERRED; }

# Skips the test unless all these programs exist.
need() {
    local program
    for program in "$@"; do
        command -v "$program" >/dev/null || skip "needs $program"
    done
}

# optimization FLAG...: what goes before those flags. Compiling is most of what the tests do, and
# takes half as long without the optimizer, so only the long run without sanitizers has it. The macro
# makes a scanner choose the code that it has in an optimized build.
optimization() {
    if [[ " $*" == *' -O'* ]]; then return; fi
    if [ -n "$TEST_LONG" ] && ! is_sanitized; then echo -O1; else echo -O0 -D__OPTIMIZE__; fi
}

# Only an optimized scanner merges rules and passes over empty actions. `as_if_optimized ROUND` prints
# a flag that makes it do so in odd rounds and not in even ones, whatever the optimizer does.
as_if_optimized() { if (($1 % 2)); then echo -D__OPTIMIZE__; else echo -U__OPTIMIZE__; fi; }

# shellcheck disable=SC2046,SC2086 # lists of words
{
    compile() { $TEST_CC $(optimization $TEST_CFLAGS "$@") $TEST_CFLAGS "$@"; }
    compile_cxx() {
        [ -n "$TEST_CXX" ] || skip "needs a C++ compiler"
        $TEST_CXX $(optimization $TEST_CFLAGS "$@") $TEST_CFLAGS "$@"
    }
    # The time limit only turns a hang into a failure.
    run() { timeout 300 $TEST_RUNNER "$@"; }
}

# object_of SOURCE [COMMAND...]: prints the name of an object that all tests of a script share. The
# first that asks for it runs the command, by default `compile`. Quote the call, or a failure is lost.
object_of() {
    local object command=("${@:2}")
    object=$scratch/$({ echo "$*" && cat "$1"; } | cksum | tr ' ' -).o
    [ -f "$object" ] || "${command[@]:-compile}" -c -o "$object" "$1" >&2
    echo "$object"
}

need_mmap() { echo '#include <sys/mman.h>' | compile -x c -c -o probe.o - || skip "needs mmap"; }

# assert_equal EXPECTED ACTUAL
assert_equal() {
    [ "$1" = "$2" ] || fail "$(printf 'expected: %s\nactual:   %s' "$1" "$2")"
}

# assert_contains FILE TEXT, and its opposite
assert_contains() {
    grep -qF -- "$2" "$1" || fail "$1 lacks: $2"$'\n'"$(head -c 2000 "$1")"
}

assert_lacks() {
    [ -f "$1" ] || fail "there is no $1"
    if grep -qF -- "$2" "$1"; then fail "$1 has: $2"$'\n'"$(grep -F -- "$2" "$1" | head -5)"; fi
}

# assert_status STATUS COMMAND...: leaves the command's output in the files `out` and `err`.
assert_status() {
    local expected=$1 status=0
    shift
    "$@" >out 2>err || status=$?
    [ $status = "$expected" ] || fail "exit $status, not $expected: $*"$'\n'"$(head -c 2000 err)"
}

run_tests() {
    local names=("$@") name passed=0 failed=0 skipped=0 deferred=0
    tests_are_named=${1:+yes}
    [ $# -gt 0 ] || mapfile -t names < <(compgen -A function test_)
    scratch=$(mktemp -d)
    trap 'rm -rf "$scratch"' EXIT
    for name in "${names[@]}"; do
        declare -F "$name" >/dev/null || fail "no such test: $name; each is a function named test_*"
        mkdir "$scratch/$name"
        (
            set -eE
            shopt -s inherit_errexit
            trap 'echo "failed at line $LINENO: $BASH_COMMAND" >&2' ERR
            cd "$scratch/$name"
            "$name"
        ) >"$scratch/log" 2>&1 </dev/null
        case $? in
        0) passed=$((passed + 1)) ;;
        "$SKIPPED") skipped=$((skipped + 1)) && echo "SKIP $name: $(tail -1 "$scratch/log")" ;;
        "$DEFERRED") deferred=$((deferred + 1)) ;;
        *) failed=$((failed + 1)) && echo "FAIL $name" && tail -40 "$scratch/log" | sed 's/^/    /' ;;
        esac
    done
    echo "$passed passed, $failed failed, $skipped skipped, $deferred left to the long run"
    [ $failed = 0 ] || exit 1
    [ $passed -gt 0 ] || exit $SKIPPED
}
