#!/usr/bin/env bash
# usage: examples/demo.sh BUILD_DIR [C_FILE]
# Generates the C11 example's scanner, compiles it, runs it, and shows what minimization saved.
set -euo pipefail

examples=$(dirname "$0")
build=${1:?usage: examples/demo.sh BUILD_DIR [C_FILE]}
input=${2:-$(dirname "$examples")/src/automata/hopcroft.c}
demo=$build/demo
read -ra cc <<<"${CC:-cc}"
mkdir -p "$demo"

# step TITLE COMMAND...
step() {
    printf '\n# %s\n$ %s\n' "$1" "${*:2}"
    "${@:2}"
}

step "Generate a scanner for C11" "$build/minlex" -o "$demo/c11.c" "$examples/c11/c11.l"
step "Compile it" "${cc[@]}" -O2 -I"$examples/c11" -o "$demo/c11" "$demo/c11.c" "$examples/c11/main.c"
step "Count the tokens of $input, given as standard input" "$demo/c11" -c <"$input"
step "Sizes before and after minimization" "$build/minlex" --stats "$examples/c11/c11.l"
