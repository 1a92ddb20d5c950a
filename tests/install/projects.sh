#!/usr/bin/env bash
# The example projects, built against an installed minlex.
# shellcheck source=tests/install/lib.sh
. "$(dirname "$0")/lib.sh"

test_make() {
    use_installed
    copy_example make
    make
    assert_equal '2 3 14' "$(printf 'one two\nthree\n' | run ./wordcount)"
}

test_automake() {
    long_only
    need autoreconf automake
    use_installed
    copy_example automake
    ACLOCAL_PATH=$prefix/share/aclocal autoreconf -i
    ./configure
    assert_contains Makefile "LEXLIB = -L$prefix/libexec/minlex -lfl"
    assert_contains Makefile "MINLEX_CPPFLAGS = -I$prefix/libexec/minlex"
    make
    assert_from_minlex squeeze.c
    assert_equal $'a b\nc' "$(printf 'a \t b  \nc\n' | run ./squeeze)"
}

test_autoconf_macro_refuses_an_old_or_missing_minlex() {
    long_only
    need autoconf
    use_installed
    { cat "$prefix/share/aclocal/minlex.m4" && echo 'AC_INIT([x], [1]) MINLEX_PROG_LEX([99.0])'; } >configure.ac
    autoconf
    assert_status 1 ./configure
    assert_contains err 'minlex 99.0 or later is needed'
    assert_status 1 ./configure MINLEX=no-such-minlex
    assert_contains out 'version... none'
}

test_cmake() {
    long_only
    need cmake "${TEST_CXX%% *}"
    use_installed
    copy_example cmake
    cmake -S . -B 'build here' -DCMAKE_PREFIX_PATH="$prefix"
    cmake --build 'build here' --verbose >log
    assert_contains log "-isystem $prefix/libexec/minlex"
    assert_equal 40.5 "$(echo 'add 43 and -2.5' | run 'build here/sum')"
}

test_cmake_header_flags_and_versions() {
    need cmake
    use_installed
    copy_example make
    cat >CMakeLists.txt <<'END'
cmake_minimum_required(VERSION 3.10)
project(versions NONE)
find_package(minlex 99 QUIET)
if(minlex_FOUND)
    message(FATAL_ERROR "found a version from the future")
endif()
find_package(minlex REQUIRED)
minlex_target(Count wordcount.l new/count.c DEFINES_FILE include/count.h COMPILE_FLAGS "-L -P wc")
add_custom_target(count ALL DEPENDS ${MINLEX_Count_OUTPUTS})
END
    cmake -S . -B build -DCMAKE_PREFIX_PATH="$prefix"
    cmake --build build
    assert_contains build/include/count.h wclex
    assert_lacks build/new/count.c '#line'
}

# The examples for Automake, CMake and Meson ask for the same.
test_pkg_config_offers_what_0_1_did() {
    need pkg-config
    use_installed
    export PKG_CONFIG_PATH=$prefix/lib/pkgconfig
    pkg-config --exists 'minlex >= 0.1'
    assert_equal "$(minlex --version | cut -d' ' -f2)" "$(pkg-config --modversion minlex)"
}

test_meson() {
    long_only
    need meson ninja
    use_installed
    copy_example meson
    meson setup build
    ninja -C build
    assert_equal '2: b.md' "$(printf '(a)\nsee [b](b.md).\n' | run build/links)"
}

run_tests "$@"
