#!/usr/bin/env bash
# yylex_many by lanes: seeded rounds of its fuzz target, and what the compiler has to confirm.
# shellcheck source=tests/scanner/lib.sh
. "$(dirname "$0")/lib.sh"
# shellcheck source=tests/scanner/random_rules.sh
. "$(dirname "$0")/random_rules.sh"

fuzz=$TOP_SRCDIR/tests/fuzz
TEST_CFLAGS="-O1 $TEST_CFLAGS" # without which there are no lanes

need_lanes() {
    printf '#include <sys/mman.h>\n#if !defined __OPTIMIZE__ || !defined __GNUC__\n#error\n#endif\n' >probe.c
    compile -c probe.c 2>/dev/null || skip "needs mmap, and gcc or clang"
}

# build_target SPEC [CFLAG...]
build_target() {
    [ "$1" = scanner.c ] || minlex -w --slice -Cf -o scanner.c "$1"
    compile -I. -DSCANNER='"scanner.c"' -DYY_NO_SHORTCUTS "${@:2}" -o target \
        "$(object_of "$fuzz/seeded.c")" -xc "$fuzz/lanes.c.in"
}

agrees() {
    need_lanes
    build_target "$@" -DNEEDS_LANES
    run ./target "$(rounds 300 5000 1000)"
}

# with_keywords COUNT: prints lanes.l with more keywords, of which the target's text has some.
with_keywords() {
    local i rule
    sed '/^%%/q' "$fuzz/lanes.l"
    printf '%s\n' 'aaabacab return 11;' 'cabcabcabc return 12;' 'ab ;' 'ba { NOTE(); return 13; }'
    for ((i = 0; i < $1; i++)); do
        rule=''
        for _ in 1 2 3 4 5 6 7; do pick {d..z} && rule+=$picked; done
        echo "$rule return $((1000 + i));"
    done
    sed '1,/^%%/d' "$fuzz/lanes.l"
}

test_tiny_lanes() { agrees "$fuzz/lanes.l" -DYY_LANE_BYTES=4; }

test_full_lanes() { agrees "$fuzz/lanes.l"; }

test_plain_c_with_locations() {
    long_only
    { echo '%option locations' && cat "$fuzz/lanes.l"; } >spec.l
    agrees spec.l -DYY_LANE_BYTES=30 -DYY_NO_VECTORS
}

test_states_of_16_bits() {
    long_only
    with_keywords 30 >spec.l
    agrees spec.l -DYY_LANE_BYTES=50
    grep -q 'yym_uint16 yym_next' scanner.c
    assert_lacks scanner.c yym_look_up_words
}

test_hashed_keywords() {
    long_only
    with_keywords 400 >spec.l
    agrees spec.l -DYY_LANE_BYTES=20
    assert_contains scanner.c yym_look_up_words
}

test_a_small_table_without_words() {
    long_only
    printf '%s\n' '%%' '[ \n]+ ;' "'[^']*' return 1;" '[0-9]+ return 2;' '[;,] return 3;' '. return 4;' >spec.l
    agrees spec.l -DYY_LANE_BYTES=16
    assert_contains scanner.c 'yym_rows'
}

test_unicode() {
    printf '%s\n' '%option unicode' '%%' '[ \n]+ ;' '[a-zà-ÿ]+ return 1;' '"/*".*"*/" ;' '. return 2;' >spec.l
    agrees spec.l -DYY_LANE_BYTES=10
}

test_wider_vectors() {
    only_natively
    grep -q avx512_vbmi2 /proc/cpuinfo || skip "needs AVX-512"
    agrees "$fuzz/lanes.l" -DYY_LANE_BYTES=100 -march=icelake-server
    with_keywords 30 >spec.l
    agrees spec.l -march=icelake-server
}

test_random_specs() {
    long_only
    local round i rule
    need_lanes
    for ((round = 0; round < 40; round++)); do
        printf '%s\n' '%s S' '%x X' 'D a|bc' '%%' >spec.l
        for ((i = 1; i <= 6; i++)); do
            pick '' '' '' '^' '<S>' '<X>' '<*>' && rule=$picked
            add_pattern 2
            pick ';' "return $i;" "return $i;" 'return *yylexeme.text;' "{ BEGIN(X); return $i; }" \
                'BEGIN(S);' 'BEGIN(INITIAL);' '{ NOTE(); }' "{ NOTE(); BEGIN(effects % 3); return $i; }"
            echo "$rule $picked" >>spec.l
        done
        printf '%s\n' '<*>.|\n return 9;' >>spec.l
        pick 2 6 40
        build_target spec.l -DNEEDS_LANES -DYY_LANE_BYTES="$picked"
        run ./target 200 || fail "$(cat spec.l)"
    done
}

# If lanes found no tokens, the tests above could not fail.
test_the_target_sees_a_wrong_table() {
    need_lanes
    minlex -w -Cf -t "$fuzz/lanes.l" | sed 's/YYM_IF_NAMED_CONSTANT(WORD)/NUMBER/' >scanner.c
    build_target scanner.c -DYY_LANE_BYTES=4
    if run ./target 100 2>err; then fail "the wrong kind went unseen"; fi
    assert_contains err 'differs from yylex'
}

# served HEADER ACTION [EARLIER_ACTION]: scans 999 times "a" in a build with that header, and prints
# whether lanes or yylex found the tokens. It fails if they are not those of yylex.
served() {
    printf '%b\n' "$1" >header.h
    cat >spec.l <<END
%option slice
%x X
%{
#include <stdio.h>
#include <string.h>
#include "header.h"
%}
%%
b ${3-;}
<*>a $2
%%
#undef return
int main(void)
{
    static char text[999];
    static yylexeme_t lexemes[999];
    yyslice_t many, single;
    size_t i = 0, count;
    memset(text, 'a', sizeof text);
    yyslice_init(&many, text, sizeof text);
    single = many;
    count = yylex_many(&many, lexemes, 999);
    while (i < count && yylex(&single) == lexemes[i].kind)
        i++;
    puts(i < 999 || many.condition != single.condition ? "wrong"
         : many.yym_pace.yym_credit > 0 ? "lanes" : "yylex");
    return 0;
}
END
    minlex -w -Cf spec.l
    compile -DYY_NO_SHORTCUTS -o scanner lex.yy.c
    run ./scanner
}

test_constants_are_served() {
    need_lanes
    assert_equal lanes "$(served 'enum { A = -5 };' 'return A;')"
    assert_equal lanes "$(served '#define A 258' '{ BEGIN(X); return A; }')"
    assert_equal lanes "$(served 'enum { A = 1 };\nstatic void f(void) {}' 'return A;' 'f();')"
}

test_what_is_not_confirmed_goes_through_yylex() {
    local header
    need_lanes
    for header in 'static int A = 4;' '#define A 010' '#define A __LINE__' '#define A (__COUNTER__ + 1)' \
        '#define A yylexeme.length; { static int unused; (void) unused; }' \
        'enum { A = 1 };\n#define return return (void) 0,' \
        'enum { A = 1 };\n#define YY_USER_ACTION (void) 0;' \
        'enum { A = 1 };\n#undef BEGIN\n#define BEGIN(x) (void) 0'; do
        in_sample 3 || continue
        assert_equal yylex "$(served "$header" '{ BEGIN(X); return A; }')"
    done
    assert_equal yylex "$(served 'enum { A = 1 };\n#define SHADOW (void) 0; enum { A = 2 }' 'return A;' 'SHADOW;')"
}

test_no_warnings_and_no_library() {
    long_only
    only_natively
    need gcc clang nm
    printf '%s\n' '%option slice' '%x X' '%{' 'enum { A = 1 };' '#define B 258' '%}' '%%' \
        '^[a-z]+ return A;' '[0-9]+ { BEGIN(X); return B; }' '<X>[-+] return *yylexeme.text;' >spec.l
    minlex -Cf spec.l
    for compiler in 'gcc -std=c89' 'clang -std=c89' 'gcc -xc++ -std=c++98' 'clang -xc++'; do
        $compiler -O2 -ffreestanding -fno-stack-protector -Werror -Wall -Wextra -Wpedantic -Wshadow \
            -Wconversion -Wcast-qual -Wcast-align -Wundef -c lex.yy.c
        nm lex.yy.o >symbols
        assert_contains symbols yym_yields
        if grep -E ' [UbBdD] ' symbols; then fail "$compiler: undefined or writable"; fi
    done
}

test_stats_and_report() {
    printf '%s\n' '%%' '[a-z]+ return 1;' '[0-9]+ return 1;' >spec.l
    minlex --slice -Cf --stats --report=report.html spec.l >stats
    grep -Eq '^  lane table bytes +[0-9]+ +[0-9]+ ' stats
    assert_contains report.html '<h2>Lanes</h2>'
    minlex --slice -Cf --stats=json spec.l >stats
    assert_contains stats '"plain_rules": 2, "hashes_keywords": false}'
    minlex --slice --stats --report=report.html spec.l >stats
    assert_contains stats 'no lanes: they take fast mode'
    assert_contains report.html 'None: they take fast mode'
    minlex -Cf --stats spec.l >stats
    assert_lacks stats lanes
}

run_tests "$@"
