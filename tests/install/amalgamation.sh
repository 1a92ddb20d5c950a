#!/usr/bin/env bash
# The generator as one file, the projects that vendor it, and the static library, made the same way.
# By hand, run `make amalgamation` first.
# shellcheck source=tests/install/lib.sh
. "$(dirname "$0")/lib.sh"

not_under_sanitizers() { ! is_sanitized || skip 'compiles all the sources again'; }

# compiles_quietly COMPILER ARGUMENT...
compiles_quietly() {
    "$@" >log 2>&1 && [ ! -s log ] && return
    fail "$1 complains of the one file. If the sources compile apart, packaging/amalgamation has" \
        "misread one; a name's suffix, as in name__file, says which."$'\n'"$(head -30 log)"
}

test_it_is_the_whole_generator() {
    long_only
    not_under_sanitizers
    need gcc
    cp "$TOP_BUILDDIR/minlex-amalgamation.c" .
    compiles_quietly gcc -Wall -Wextra minlex-amalgamation.c -o minlex
    assert_equal "$(minlex --version && minlex --help)" "$(./minlex --version && ./minlex --help)"
    builds_alike "$PWD/minlex"
    assert_lacks minlex-amalgamation.c "$TOP_SRCDIR/"
}

test_clang_has_no_warning() {
    long_only
    not_under_sanitizers
    need clang
    compiles_quietly clang -Wall -Wextra -fsyntax-only "$TOP_BUILDDIR/minlex-amalgamation.c"
}

test_vendored_with_make() {
    long_only
    not_under_sanitizers
    copy_vendoring_example vendored-make
    make
    assert_equal "It's A Test" "$(echo "it's A test" | run ./capitals)"
}

test_vendored_with_cmake() {
    long_only
    not_under_sanitizers
    need cmake
    copy_vendoring_example vendored-cmake
    cmake -S . -B 'build here'
    cmake --build 'build here'
    assert_equal 'a < b' "$(echo '<p>a &lt; <i>b</i>' | run 'build here/untag')"
}

test_static_library_from_the_tarball() {
    long_only
    not_under_sanitizers
    need nm
    make -s -C "$TOP_BUILDDIR" distdir distdir="$PWD/source" top_distdir="$PWD/source"
    cmp source/minlex-amalgamation.c "$TOP_BUILDDIR/minlex-amalgamation.c"
    CONFIG_SHELL=/bin/sh source/configure --quiet --disable-dependency-tracking --enable-static \
        --disable-shared --prefix="$PWD/usr" CFLAGS='-O0 -Werror'
    make -s install-libLTLIBRARIES install-includeHEADERS

    assert_equal "$(grep -o 'minlex_[a-z_]*(' usr/include/minlex.h | tr -d '(' | sort -u)" \
        "$(nm -g --defined-only usr/lib/libminlex.a | awk 'NF == 3 { print $3 }' | sort)"
    echo 'int report, format, arena_new, option_table;' >names.c
    compile -Iusr/include -o wildcards "$TOP_SRCDIR/examples/frontend/wildcards.c" names.c usr/lib/libminlex.a
    ./wildcards '*.?z' >match.c
    compile match.c "$TOP_SRCDIR/tests/dfa/match_arguments.c" -o match
    assert_equal '1 0' "$(run ./match a.gz a.zip | xargs)"
}

amalgamate() {
    local folder=$TOP_SRCDIR/packaging/amalgamation
    awk -v srcdir=. -v product=minlex -f "$folder/tokens.awk" -f "$folder/declarations.awk" \
        -f "$folder/amalgamate.awk" "$@"
}

test_names_may_repeat_between_files() {
    echo 'typedef struct { int size; } Box; enum { BASE = 100 }; int one(void);' >one.h
    echo 'typedef struct { char text[3]; } Box; enum { BASE = 200 }; int two(void);' >two.h
    cat >one.c <<'END'
#include "one.h"
#define STEP 1
typedef struct Pair { int size, (*link)(void); } Pair;
enum Kind { FIRST = 2, SECOND };
static const int table[] = {STEP, SECOND}, two = 0;
static int link(void) { return table[0] + table[1] + two; }
static int size(Box box) { return box.size; }
static int (*const define)(Box) = size;
int one(void) { Pair pair = {.size = 5, link}; return BASE + pair.link() + define((Box){pair.size}); }
END
    cat >two.c <<'END'
#include "two.h"
#include <string.h>
#define STEP 10
typedef union Pair { int number; } Pair;
enum Kind { SECOND = 20 };
static const char string[] = "table", table = STEP; /* "table" stays as it is */
int two(void) { Box box = {"ab"}; return BASE + SECOND + table + (int) (strlen(string) + strlen(box.text)); }
END
    printf '%s\n' '#include <stdio.h>' '#include <unistd.h>' 'int one(void), two(void);' \
        'int main(void) { int STEP = two(); return printf("%d %d", one(), STEP) < 0; }' >main.c
    echo 'int unwanted(void) { return missing(); }' >other.c
    amalgamate one.c two.c other.c main.c >all.c
    compile -Wall -Werror -o all all.c
    assert_equal '109 237' "$(run ./all)"
}

test_a_missing_header_is_named() {
    echo '#include "gone.h"' >main.c
    assert_status 1 amalgamate main.c
    assert_contains err 'main.c: cannot find "gone.h"'
}

run_tests "$@"
