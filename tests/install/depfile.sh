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

# With each odd name, either minlex warns, or both programs find the scanner fresh, and stale once
# the file has changed. The other files are what a name may be mistaken for.
test_every_name_is_followed_or_warned_of() {
    long_only
    need ninja
    local code character name program followed=0 names=('a[1]' 'a(b)' \~/a define .IGNORE 'a\#b' 'a\ b')
    for code in 12 27 {32..46} {58..64} {91..96} {123..127}; do
        printf -v character %b "\\0$(printf %o "$code")"
        names+=("a${character}b" "a$character" "${character}b")
    done
    printf 's.c:\n\ttouch s.c\n-include s.d\n' >Makefile
    printf '%s\n' 'rule lex' '  command = touch s.c' '  depfile = s.d' 'build s.c: lex' >build.ninja
    mkdir ./'~'
    touch -t 200101010000 a b ab a1
    for name in "${names[@]}"; do
        echo %% >"./$name"
        minlex --depfile=s.d -o s.c -- "$name" 2>err
        if grep -qa 'warning: .*depfile' err; then continue; fi
        touch -t 200101010000 "./$name"
        ninja >out
        make -q || fail "Make finds the scanner of '$name' stale"
        ninja -n | grep -q 'no work' || fail "Ninja finds the scanner of '$name' stale"
        touch -t 203701010000 "./$name"
        for program in make ninja; do
            $program -n | grep 'touch s.c' >out || fail "$program misses a change of '$name'"
        done
        touch -t 200101010000 "./$name"
        followed=$((followed + 1))
    done
    [ $followed -ge 45 ] || fail "only $followed names were taken without a warning"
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

test_cmake_with_make() { long_only && with_cmake 'Unix Makefiles'; }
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
