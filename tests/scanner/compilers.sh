#!/usr/bin/env bash
# Scanners pass the checks that projects gate on, live with the user's macros, and leak nothing.
# FULL_MATRIX=1 gives every check all the variants, and the calls a long run.
# shellcheck source=tests/scanner/lib.sh
. "$(dirname "$0")/lib.sh"

# Each is a spec and flags. The first few between them have most of the runtime.
variants=(
    'plain'
    'everything -R --bison-locations --array -Cf -d -P other'
    'everything --push --noexit --max-token=99 --unicode'
    'everything -+ -P other'
    'everything --noyywrap --nounistd -I'
    'plain -R --noyywrap -B --read'
    'plain -l --stdinit --main'
    'plain -Cf --bison-bridge --noexit -s'
    'everything -R --never-interactive'
    'everything --array --noexit --always-interactive'
    'plain --push -Cf'
    'plain -+ --noyywrap -Cf -d'
)

# for_variants COUNT COMMAND...: runs the command with a scanner and its header as last arguments.
for_variants() {
    only_natively
    is_sanitized && skip "the same as without sanitizers"
    local count variant words suffix
    count=$(rounds 2 "$1")
    shift
    [ -z "${FULL_MATRIX-}" ] || count=${#variants[@]}
    for variant in "${variants[@]:0:count}"; do
        echo "with $variant"
        read -ra words <<<"$variant"
        if [[ $variant == *-+* ]]; then suffix=cc; else suffix=c; fi
        {
            printf '%%top{\ntypedef int YYSTYPE;\ntypedef int YYLTYPE;\n}\n'
            sed '/^typedef int YY[SL]TYPE;/d' "$SPECS/${words[0]}.l"
        } >spec.l
        minlex -w -L "${words[@]:1}" --header-file=scanner.h -o scanner.$suffix spec.l
        echo '#include "scanner.h"' >user.$suffix
        "$@" -isystem "$TOP_SRCDIR/runtime/compat" scanner.$suffix user.$suffix
    done
}

silently() {
    "$@" >log 2>&1 || fail "$(head -30 log)"
    [ ! -s log ] || fail "$(grep -E 'warning|error' log | head -30)"
}

in_c() { [[ ${*: -1} == *.cc ]] || "$@"; }

test_gcc_analyzer() {
    long_only
    need gcc
    gcc -fanalyzer -fsyntax-only -xc /dev/null || skip "needs gcc -fanalyzer"
    for_variants 2 in_c silently gcc -fanalyzer -c -O2 # its manual says that it is only for C
}

# Not with --main: see the manual.
without_main() { grep -q '^int main' "${@: -2:1}" || "$@"; }

test_gcc_analyzer_without_the_optimizer() {
    long_only
    need gcc
    gcc -fanalyzer -fsyntax-only -xc /dev/null || skip "needs gcc -fanalyzer"
    for_variants ${#variants[@]} in_c without_main silently gcc -fanalyzer -c -O0
}

test_clang_analyzer() {
    long_only
    need clang
    for_variants 2 silently clang --analyze --analyzer-output text
}

test_nothing_is_declared_twice() {
    need gcc g++
    local check=(silently gcc -fsyntax-only -Wredundant-decls)
    for_variants 7 "${check[@]}"
    for_variants 7 in_c "${check[@]}" -std=c99 -Werror=implicit-function-declaration
    for_variants 7 in_c "${check[@]}" -std=c99 -D_POSIX_C_SOURCE=200809L -include unistd.h
    for_variants 7 in_c "${check[@]}" -DYY_NO_UNISTD_H -include unistd.h
    # Not with --read, for which the program has to declare read.
    FULL_MATRIX='' for_variants 5 in_c "${check[@]}" -DYY_NO_UNISTD_H -Werror=implicit-function-declaration
}

test_every_warning_of_clang() {
    long_only
    need clang
    local excused
    mapfile -t excused < <(sed -n '/^## Compilers/,/^## /s/^|\([^|]*\)|.*/\1/p' \
        "$TOP_SRCDIR/docs/scanner-interface.md" | grep -o -- '-Wno-[a-z0-9+-]*')
    for_variants 5 silently clang -fsyntax-only -Weverything "${excused[@]}"
    # In C++ a program with nounistd has to declare isatty, as with flex.
    for_variants 2 silently clang -xc++ -include unistd.h -fsyntax-only -Weverything "${excused[@]}"
}

# The headers stand in for Microsoft's. clang for that target does not define __GNUC__.
test_clang_for_microsoft() {
    long_only
    need clang
    mkdir include
    touch include/{errno,stdlib,string,io}.h
    echo '#include <stdint.h>' >include/inttypes.h
    cat >include/stdio.h <<'END'
#pragma once
#include <stddef.h>
typedef struct file FILE;
extern FILE *stdin, *stdout, *stderr;
extern int errno;
enum { EOF = -1, EINTR = 4, ENOMEM = 12, EINVAL = 22 };
int getc(FILE *), ferror(FILE *), fileno(FILE *), fprintf(FILE *, const char *, ...), isatty(int);
int read(int, void *, unsigned);
long ftell(FILE *);
__declspec(noreturn) void exit(int);
void clearerr(FILE *), free(void *), *malloc(size_t), *realloc(void *, size_t);
void *memmove(void *, const void *, size_t), *memset(void *, int, size_t), *memchr(const void *, int, size_t);
size_t fread(void *, size_t, size_t, FILE *), fwrite(const void *, size_t, size_t, FILE *), strlen(const char *);
END
    local variants=('language --locations' "${variants[@]}") language
    for language in c c++; do
        for_variants 4 in_c silently clang --target=x86_64-pc-windows-msvc -x $language -ffreestanding \
            -nostdlibinc -isystem include -O2 -Wall -Wextra -fsyntax-only
    done
}

# In C++ a type has one definition in the whole program, whatever each scanner's options. As with
# flex, that holds among C scanners and among classes, whose buffers name another kind of file.
link_together() {
    only_natively
    is_sanitized && skip "the same as without sanitizers"
    need g++
    local options count=0
    for options in "$@"; do
        count=$((count + 1))
        {
            printf '%%top{\nstruct Value%d { char c[%d]; };\n' $count $count
            printf '#define YYSTYPE Value%d\n#define YYLTYPE Value%d\n}\n' $count $count
            printf '%%option extra-type="Value%d *"\n' $count
            cat "$SPECS/plain.l"
        } >spec.l
        # shellcheck disable=SC2086 # a list of flags
        minlex $options --noyywrap -P "s$count" -o $count.cc spec.l
    done
    silently g++ -flto -Werror=odr -fPIC -shared -I"$TOP_SRCDIR/runtime/compat" -o all.so ./*.cc
}

test_scanners_link_together() {
    long_only
    link_together '' '-Cf --array' '-R --stack --yylineno' '-R --array --reject --yymore' \
        '-R --bison-locations' '--push --noexit'
}

# A header of the user's may know struct yyguts_t, so it cannot be private.
test_renamed_guts_link_together() {
    long_only
    only_natively
    is_sanitized && skip "the same as without sanitizers"
    need g++
    touch parser.h
    printf '%%{\n#include "parser.h"\n%%}\n%%%%\n' >spec.l
    minlex -R --noyywrap -P a -Dyyguts_t=a_guts -o a.cc spec.l
    echo '(a{20})+b return 1;' >>spec.l
    minlex -R --noyywrap --array --noexit -P b -Dyyguts_t=b_guts -o b.cc spec.l
    silently g++ -flto -Werror=odr -fPIC -shared -o all.so a.cc b.cc
}

test_classes_link_together() { long_only && link_together -+ '-+ --reject --yylineno -Cf'; }

# after_section_1 GENERATOR FLAG...: the words that a macro of the user's could replace.
after_section_1() {
    { printf '%%{\n@@\n%%}\n' && cat "$SPECS/everything.l"; } | "$@" -w -L -t |
        clang -E -P -w -I"$TOP_SRCDIR/runtime/compat" -DYY_NO_UNISTD_H "$language" - |
        sed -e '1,/^@@/d' -e '/^#pragma/d' -e 's/"[^"]*"//g' -e "s/'[^']*'//g" | grep -ow '[A-Za-z_][A-Za-z0-9_]*' | sort -u
}

# So a start condition or a macro may have any name that it may have with flex.
test_runtime_needs_no_word_that_flex_leaves_free() {
    long_only
    only_natively
    need flex clang
    local flags language
    local keywords='^(continue|do|enum|goto|long|namespace|reinterpret_cast|short|signed|size_t|this|typedef|unsigned)$'
    for flags in '' '-R --array -I' '--read -d --nounistd' -+ '-R --bison-bridge'; do
        if [ "$flags" = -+ ]; then language=-xc++; else language=-xc; fi
        # shellcheck disable=SC2086 # a list of flags
        comm -13 <(after_section_1 flex $flags) <(after_section_1 minlex $flags) >words
        grep -q '^yym_' words || fail "found no words with: $flags"
        if grep -Ev "^(yy|YY|__|flex_)|$keywords" words; then fail "are taken with: $flags"; fi
    done
}

# Each is what portability headers, debugging aids and hosts without a terminal define.
macros=(
    '__attribute__(x)'
    'inline;__inline;__inline__;__extension__;register;volatile;restrict;__restrict'
    'signed'
    'static'
    'unused 1;cold 2;noinline 3;noreturn 4;always_inline 5;vector_size 6;likely 7;__unused;__cold'
    '__builtin_expect(x, y) (x);__builtin_memcpy memcpy'
    'memcpy banned!;memmove banned!;memchr banned!;strcpy banned!;strncpy banned!;ftell banned!'
    'fprintf(file, format, message) puts(message);exit(status) abort();isatty(fd) 0;fileno(file) 0'
    'malloc(size) calloc(1, size);free(memory) do { (free)(memory)\x3b } while (0);getc fgetc'
    'min(a, b) a;max(a, b) b;true 2;false 3;bool char;new 4;class 5;this 6;text 7;state 8;end 9'
)

test_users_macros() {
    long_only
    local list flags long
    long=$(printf 'x%.0s' {1..70})
    for flags in '-I' ${FULL_MATRIX:+'-Cf -R --array' '-Cf' '-R --noexit' '--read --array'}; do
        for list in "${macros[@]}"; do
            echo "with $flags and $list"
            # shellcheck disable=SC2086 # a list of flags
            scanner -w $flags --main --yylineno <<EOF
%{
#include <unistd.h>
$(printf '#define %b\n' "${list//;/\\n#define }")
%}
%%
#[^\n]*         printf("%d ", yyleng);
[a-z]+/[0-9]*!  { unput('-'); printf("%d ", yylineno); }
"<"[^>]*">"     ;
.|\n            ;
EOF
            scans "#$long\n<$long\nab12! #$long\n$long" '71 3 71 '
        done
    done
}

leaks_nothing() {
    local compiler=$1 defines=$2
    minlex -w "${@:3}" -o calls.c "$SPECS/calls.l"
    # shellcheck disable=SC2086 # a list of flags
    $compiler $defines -I"$TOP_SRCDIR/runtime/compat" -o calls calls.c
    run ./calls "${FULL_MATRIX:+10}3000"
}

test_plain_calls_leak_nothing() { leaks_nothing compile ''; }
test_reentrant_calls_leak_nothing() { leaks_nothing compile -DREENTRANT -R --array -Cf; }
test_push_calls_leak_nothing() { leaks_nothing compile '-DREENTRANT -DPUSH' --push --noexit; }
test_class_calls_leak_nothing() { long_only && leaks_nothing compile_cxx '-xc++ -DCLASS' -+ --yyclass=Lexer; }

run_tests "$@"
