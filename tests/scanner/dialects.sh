#!/usr/bin/env bash
# Scanners compile without a warning, in every dialect, whatever they use or leave unused.
# shellcheck source=tests/scanner/lib.sh
. "$(dirname "$0")/lib.sh"

warnings=(-Werror -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wsign-conversion -Wundef -Wcast-qual)
variants=(-Cem '--push --noexit --max-token=99 -Cf' '-Cf --array' '-R --bison-locations -P other -d'
    '--bison-bridge --noyywrap --nounistd -I' '-f --noexit --stdinit --main -s')

# generate_all FLAG...: writes one scanner for each spec and variant.
generate_all() {
    local spec variant count=0
    minlex -o empty.c <<<'%%'
    for spec in "$SPECS/everything.l" "$SPECS/plain.l"; do
        for variant in "$@"; do
            count=$((count + 1))
            # shellcheck disable=SC2086 # a list of flags
            minlex -w $variant --header-file=$count.h -o $count.c "$spec"
        done
    done
    printf 'typedef int YYSTYPE;\ntypedef int YYLTYPE;\n' >types.h
    sed -i '/^typedef int YY[SL]TYPE;/d' ./*.c
}

is_quiet_with() {
    only_natively
    is_sanitized && skip "the same as without sanitizers"
    local c=$1 cxx=$2 standard goal
    need "$c" "$cxx"
    generate_all "${variants[@]:0:$(rounds 1 ${#variants[@]})}"
    goal=$(rounds -fsyntax-only -c) # some warnings need the optimizer
    $c -std=c89 -O2 "${warnings[@]}" -Wstrict-prototypes -Wmissing-prototypes -include types.h "$goal" ./*.c
    for standard in c99 c17; do
        $c -std=$standard "${warnings[@]}" -include types.h -fsyntax-only ./*.c
    done
    for standard in c++11 c++20; do
        $cxx -x c++ -std=$standard "${warnings[@]}" -include types.h -include unistd.h -fsyntax-only ./*.c
    done
    $c -x c -std=c89 "${warnings[@]}" -include types.h -fsyntax-only ./[0-9]*.h
    rm ./*.c
    minlex -w -+ -d -P other -o class.c "$SPECS/everything.l"
    minlex -+ -Cf -o plain.c "$SPECS/plain.l"
    $cxx -x c++ -std=c++11 -I"$TOP_SRCDIR/runtime/compat" "${warnings[@]}" "$goal" ./*.c
}

test_gcc() { is_quiet_with gcc g++; }
test_clang() { long_only && is_quiet_with clang clang++; }

# Start conditions are macros, and may be called anything that libc leaves free.
test_runtime_keeps_to_its_own_names() {
    local words='b c i n p s buffer count cursor data end file size state text length next start stack result'
    sed "s/^%x QUOTE/%x QUOTE $words/" "$SPECS/everything.l" >spec.l
    minlex -w -R -d spec.l
    compile -c lex.yy.c
    minlex -w --push --noexit -Cf spec.l
    compile -c lex.yy.c
}

# POSIX reserves yy, but programs take whichever such names flex leaves free.
test_users_may_have_yy_names_of_their_own() {
    scanner --main <<'EOF'
%{
static const char *yy_buffer = "ab";
static int yy_state = 7, yy_count, yy_end = 2;
static int yy_read(char *to) { return yy_count < yy_end ? *to = yy_buffer[yy_count++], 1 : 0; }
#define YY_INPUT(to, result, room) result = yy_read(to)
%}
%%
ab  printf("%d", yy_state);
EOF
    scans '' 7
}

run_tests "$@"
