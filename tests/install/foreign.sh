#!/usr/bin/env bash
# The generator built for another system, and cross builds of the examples; tests/scanner/travel.sh
# runs this. HOST is the system's triplet, TEST_RUNNER runs its programs, and FOREIGN_PREFIX is where
# its build was installed.
# shellcheck source=tests/install/lib.sh
. "$(dirname "$0")/lib.sh"

export CC=$HOST-gcc CFLAGS='' LDFLAGS=''
if [[ $HOST == *mingw* ]]; then system=Windows exe=.exe; else system=Linux exe=''; fi

foreign() { run "$FOREIGN_PREFIX/bin/minlex$exe" "$@"; }
only_on_windows() { [ $system = Windows ] || skip 'is about Windows'; }
windows_path() { echo "Z:${1//\//\\}"; }
write_spec() { printf '%%option main\n%%%%\n[0-9]+ putchar(35);\n' >"$1"; }

test_it_writes_the_same_scanners() { builds_alike foreign; }

test_minlex_dfa_gives_the_same_automaton() {
    local table=$TOP_SRCDIR/tests/dfa/automata/eight-states.txt
    "$MINLEX-dfa" minimize "$table" >expected
    run "$FOREIGN_PREFIX/bin/minlex-dfa$exe" minimize - <"$table" | cmp - expected
}

test_all_bytes_pass_unchanged() {
    printf '%%%%\r\n\032 return 1; /* \032 \377 */\r\n\\r\\n ;\n.|\\n ;\n' >spec.l
    printf 'a\r\n\032\0b\n' >input
    foreign -t spec.l | cmp - <(minlex -t spec.l)
    foreign -t <spec.l | cmp - <(minlex -t <spec.l)
    foreign --tokens=- spec.l <input | cmp - <(minlex --tokens=- spec.l <input)
}

test_warnings_come_before_the_output() {
    printf '%%%%\na ;\na ;\n' >spec.l
    foreign -t spec.l >log 2>&1
    assert_contains log hidden-rule
    minlex -t spec.l 2>&1 | cmp - log
}

test_names_beyond_ascii() {
    mkdir größe
    write_spec größe/数.l
    minlex -o größe/数.c größe/数.l
    mv größe/数.c expected
    foreign -o größe/数.c größe/数.l
    cmp größe/数.c expected
}

test_outputs_are_replaced_whole_or_not_at_all() {
    write_spec spec.l
    seq 100000 | tee old.c >out.c
    assert_status 1 foreign -o out.c --header-file=missing/out.h spec.l
    assert_contains err "cannot write 'missing/out.h': No such file"
    cmp out.c old.c
    ln out.c second_name
    foreign -o out.c spec.l
    cmp second_name old.c
    mv out.c actual && minlex -o out.c spec.l && cmp out.c actual
    assert_equal '' "$(find . -name '.minlex-*')"

    mkdir folder
    assert_status 1 foreign -o folder spec.l
    assert_contains err "cannot write 'folder': Is a directory"
}

test_deepest_nesting_fits_the_stack() {
    printf '%%%%\n%s%s%s ;\n' "$(printf '(a|b%.0s' {1..999})" c "$(printf ')*%.0s' {1..999})" >spec.l
    foreign -w -t spec.l | cmp - <(minlex -w -t spec.l)
}

test_backslashes_and_drive_letters() {
    only_on_windows
    mkdir new 'two words'
    write_spec new/test.l
    foreign -o "$(windows_path "$PWD/two words/x.c")" '--header-file=new\x.h' 'new\test.l'
    assert_contains 'two words/x.c' '"new\\test.l"'
    assert_contains new/x.h yylex
    compile -Werror -o scanner 'two words/x.c'
    assert_equal 'a#' "$(printf a12 | run ./scanner)"

    foreign -o Z:here.c "$(windows_path "$PWD/new/test.l")"
    assert_from_minlex here.c
    assert_status 1 foreign -o 'NEW\..\new\TEST.L' new/test.l
    assert_contains err 'would destroy the spec'
    foreign -o NUL --header-file=nul new/test.l
    assert_equal '' "$(find . -iname nul -o -name '.minlex-*')"
}

test_paths_beyond_max_path() {
    local folder
    folder=$(printf 'a-folder-with-a-long-name/%.0s' {1..12})
    mkdir -p "$folder"
    printf '%%%%\n%%include "../rules.l"\n' >"${folder}spec.l"
    echo 'a return 12345;' >"$folder../rules.l"
    foreign -o "${folder}new.c" "${folder}spec.l"
    assert_contains "${folder}new.c" 12345
    assert_status 1 foreign -o "$folder../rules.l" "${folder}spec.l"
    assert_contains err 'would destroy the spec'
}

test_an_output_that_is_open() {
    only_on_windows
    write_spec spec.l
    echo old >out.c
    cat >holder.c <<'EOF'
#include <process.h>
#include <stdio.h>
int main(int argc, char **argv)
{
    if (argc < 2 || !fopen("out.c", "r"))
        return 9;
    return (int) _spawnl(_P_WAIT, argv[1], "minlex", "-oout.c", "spec.l", NULL);
}
EOF
    compile -o holder holder.c
    assert_status 1 run ./holder "$(windows_path "$FOREIGN_PREFIX/bin/minlex.exe")"
    assert_contains err "cannot write 'out.c': It is in use"
    assert_equal old "$(cat out.c)"
    assert_equal '' "$(find . -name '.minlex-*')"
}

test_stand_ins() {
    assert_equal 'flex 2.6.4' "$(run "$FOREIGN_PREFIX/libexec/minlex/flex$exe" --version)"
    write_spec spec.l
    run "$FOREIGN_PREFIX/libexec/minlex/flex++$exe" --nomain spec.l
    assert_contains lex.yy.cc yyFlexLexer
}

test_wincompat() {
    only_on_windows
    local flags
    write_spec spec.l
    echo '#error there is no unistd.h' >unistd.h
    for flags in -Cem -f --nounistd; do
        foreign --wincompat $flags spec.l
        compile -I. -Wall -Wextra -Werror -o scanner lex.yy.c
        assert_equal 'a#' "$(printf a12 | run ./scanner)"
    done
    # Without the old names of POSIX, as in Microsoft's strict mode.
    foreign --wincompat spec.l
    compile -I. -DNO_OLDNAMES -Werror -c lex.yy.c
    "$HOST-nm" -u lex.yy.o >needed
    assert_contains needed _isatty
}

test_the_one_file() {
    "$HOST-gcc" -Wall -Wextra -Werror "$TOP_BUILDDIR/minlex-amalgamation.c" -o "minlex$exe"
    write_spec spec.l
    run "./minlex$exe" -t spec.l | cmp - <(minlex -t spec.l)
}

test_vendored_with_make() {
    copy_vendoring_example vendored-make
    make CC="$CC"
    assert_equal 'One Two' "$(printf 'one two' | run "./capitals$exe")"
}

test_vendored_with_cmake() {
    copy_vendoring_example vendored-cmake
    cmake -S . -B build -DCMAKE_SYSTEM_NAME=$system -DCMAKE_C_COMPILER="$CC"
    cmake --build build
    assert_equal 'a<b' "$(printf '<p>a&lt;b' | run "build/untag$exe")"
}

run_tests "$@"
