#!/usr/bin/env bash
# Builds that learn from --depfile what a spec includes.
# shellcheck source=tests/install/lib.sh
. "$(dirname "$0")/lib.sh"

# follows_the_include SCANNER COMMAND...: the command makes the scanner again when, and only when,
# the included file has changed, and gets over its removal.
follows_the_include() {
    local scanner=$1
    shift
    mkdir -p "$(dirname "$included")"
    printf '%s\n' '%option main' %% "%include \"${named-$included}\"" >"$spec"
    echo 'a puts("first");' >"$included"
    "$@"
    assert_contains "$scanner" first
    touch before
    "$@"
    [ ! "$scanner" -nt before ] || fail "made again for no reason"

    until [ "$included" -nt before ]; do echo 'a puts("second");' >"$included"; done
    "$@"
    assert_contains "$scanner" second

    touch before
    rm "$included"
    until [ "$spec" -nt before ]; do printf '%s\n' '%option main' %% 'a puts("third");' >"$spec"; done
    "$@"
    assert_contains "$scanner" third
}

spec=spec.l
# shellcheck disable=SC2016 # a name that needs quoting
included='a b/#1 $x: é.l'

test_make() {
    printf 's.c:\n\t"%s" --depfile=s.d -o s.c spec.l\n-include s.d\n' "$MINLEX" >Makefile
    follows_the_include s.c make
}

test_ninja() {
    need ninja
    printf '%s\n' 'rule lex' "  command = \"$MINLEX\" --depfile=s.d -o s.c spec.l" '  depfile = s.d' \
        'build s.c: lex' >build.ninja
    follows_the_include s.c ninja
}

test_a_name_that_cannot_be_quoted() {
    echo %% >'a=b.l'
    assert_status 0 minlex -Werror --depfile=d 'a=b.l'
    assert_contains err "leaves out 'a=b.l'"
    assert_equal lex.yy.c: "$(cat d)"
}

with_cmake() {
    local included='shared rules/r.l' named=r.l
    need cmake
    use_installed
    touch spec.l
    printf '%s\n' 'cmake_minimum_required(VERSION 3.10)' 'project(p NONE)' 'find_package(minlex REQUIRED)' \
        'minlex_target(S spec.l s.c INCLUDE_DIRS "shared rules")' 'add_custom_target(t ALL DEPENDS s.c)' >CMakeLists.txt
    cmake -G "$1" -B out -DCMAKE_PREFIX_PATH="$prefix"
    follows_the_include out/s.c cmake --build out
}

test_cmake_with_make() { with_cmake 'Unix Makefiles'; }
test_cmake_with_ninja() {
    need ninja
    with_cmake Ninja
}

test_the_meson_example() {
    long_only
    local spec=links.l included=rules.l
    need meson ninja
    PATH=$TOP_BUILDDIR:$PATH
    copy_example meson
    meson setup out
    follows_the_include out/links.p/links.c ninja -C out links.p/links.c
}

run_tests "$@"
