#!/usr/bin/env bash
# Builds that were written for flex work with build/compat.
# shellcheck source=tests/install/lib.sh
. "$(dirname "$0")/lib.sh"
compat=$TOP_BUILDDIR/compat

# A spec that needs both main and yywrap from the library.
write_spec() { printf '%%%%\n[0-9]+ { putchar(35); return 1; }\n' >hide.l; }
assert_hides() { assert_equal 'a#b#' "$(echo a12b3 | run "$1")"; }

test_version_is_one_line_with_the_name() {
    for name in flex lex flex++; do
        "$compat/$name" --version >out
        echo "$name 2.6.4" | cmp - out
    done
}

test_library_gives_main_and_yywrap() {
    write_spec
    "$compat/lex" hide.l
    for library in fl l; do
        [ -f "$compat/lib$library.a" ]
        compile -o hide lex.yy.c -L"$compat" -l$library
        assert_hides ./hide
    done
}

test_library_gives_either_alone() {
    write_spec
    "$compat/flex" hide.l
    echo 'int yylex(void); int main(void) { while (yylex()) {} return 7; }' >main.c
    compile -o own_main lex.yy.c main.c "$compat/libfl.a"
    assert_status 7 run ./own_main
    printf '#include <stdio.h>\nint yywrap(void) { puts("wrap"); return 1; }\n' >wrap.c
    compile -o own_wrap lex.yy.c wrap.c "$compat/libfl.a"
    assert_equal wrap "$(run ./own_wrap)"
}

test_library_serves_a_scanner_compiled_as_cxx() {
    write_spec
    "$compat/flex" -o hide.cc hide.l
    compile_cxx -o hide hide.cc "$compat/libfl.a"
    assert_hides ./hide
}

test_header_serves_two_classes_in_one_file() {
    long_only
    for name in aa bb; do
        printf '%%option noyywrap\n%%%%\n%s return 1;\n.|\\n\n' $name >$name.l
        "$compat/flex++" -P$name -o $name.cc $name.l
    done
    cat >main.cc <<'END'
#define yyFlexLexer aaFlexLexer
#include <FlexLexer.h>
#undef yyFlexLexer
#define yyFlexLexer bbFlexLexer
#include <FlexLexer.h>
#include <sstream>
static void show(FlexLexer &&lexer)
{
    std::istringstream in("bb aa");
    lexer.yylex(&in);
    std::cout << lexer.YYText();
}
int main() { show(aaFlexLexer()); show(bbFlexLexer()); }
END
    compile_cxx -O0 -Wall -Wextra -Werror -I"$compat" -o two main.cc aa.cc bb.cc
    assert_equal aabb "$(run ./two)"
}

test_header_lays_out_the_class_as_flex_does() {
    long_only
    need clang++
    [ -f /usr/include/FlexLexer.h ] || skip "needs flex's FlexLexer.h"
    layout() {
        echo 'int yyFlexLexer::yylex() { return 0; } yyFlexLexer::~yyFlexLexer() {}' |
            clang++ -xc++ -include "$1/FlexLexer.h" -c -o class.o - \
                -Xclang -fdump-record-layouts -Xclang -fdump-vtable-layouts |
            awk -v RS= '/FlexLexer/ && !/IRgen|Decl /' | sed 's/struct yy_buffer_state/yy_buffer_state/'
    }
    layout "$compat" >ours
    assert_contains ours yy_prev_more_offset
    assert_contains ours LexerError
    layout /usr/include | diff - ours
}

test_autoconf_probe_and_ylwrap() {
    long_only
    need autoreconf automake
    write_spec
    printf '%s\n' 'AC_INIT([hide], [1])' 'AM_INIT_AUTOMAKE([foreign no-dependencies])' AC_PROG_CC \
        'AC_PROG_LEX([yywrap])' 'AC_CONFIG_FILES([Makefile])' AC_OUTPUT >configure.ac
    # shellcheck disable=SC2016 # for make
    printf '%s\n' 'bin_PROGRAMS = hide' 'hide_SOURCES = hide.l' 'LDADD = $(LEXLIB)' >Makefile.am
    autoreconf -i
    ./configure LEX="$compat/flex" LDFLAGS="$LDFLAGS -L$compat" >log
    assert_contains log 'output file root... lex.yy'
    assert_contains log 'yytext is a pointer... yes'
    make
    assert_from_minlex hide.c
    assert_lacks hide.c '"lex.yy.c"'
    assert_hides ./hide
}

test_cmake_find_flex() {
    long_only
    need cmake
    write_spec
    cat >CMakeLists.txt <<'END'
cmake_minimum_required(VERSION 3.10)
project(hide C)
find_package(FLEX 2.6.4 EXACT REQUIRED)
flex_target(Hide hide.l ${CMAKE_BINARY_DIR}/hide.c DEFINES_FILE ${CMAKE_BINARY_DIR}/hide.h)
add_executable(hide ${FLEX_Hide_OUTPUTS})
target_link_libraries(hide ${FLEX_LIBRARIES})
END
    cmake -S . -B build -DCMAKE_PREFIX_PATH="$compat"
    assert_contains build/CMakeCache.txt "=$compat/libfl.a"
    assert_contains build/CMakeCache.txt "FLEX_INCLUDE_DIR:PATH=$compat"
    cmake --build build
    assert_from_minlex build/hide.c
    assert_contains build/hide.h yylex
    assert_hides build/hide
}

test_meson_version_check() {
    need meson ninja
    write_spec
    cat >meson.build <<'END'
project('hide')
flex = find_program('flex', version: '==2.6.4')
custom_target('hide', input: 'hide.l', output: 'hide.c', build_by_default: true,
              command: [flex, '-o', '@OUTPUT@', '@INPUT@'])
END
    PATH=$compat:$PATH meson setup build
    ninja -C build
    assert_from_minlex build/hide.c
}

run_tests "$@"
