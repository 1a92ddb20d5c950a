#!/usr/bin/env bash
# Random rules of the shapes that get shortcuts: with them and without, in both modes, the tokens are
# flex's. SHORTCUT_SPECS=300 makes it a long run, and SHORTCUT_FIRST says where to begin.
# shellcheck source=tests/scanner/lib.sh
. "$(dirname "$0")/lib.sh"
# shellcheck source=tests/scanner/random_shapes.sh
. "$(dirname "$0")/random_shapes.sh"

agrees_in_spec() {
    local options=(-8) macros=() actions=('SHOW(@);' 'return @;' 'return @;' 'return 1;' ';') build round=$1
    seed=$(($1 * 7919))
    pick plain plain yylineno reject hook array
    case $picked in
    yylineno | array) options+=("--$picked") ;;
    reject) actions+=('{ SHOW(@); REJECT; }') macros+=(-DWITH_REJECT) ;;
    hook) macros+=('-DYY_USER_ACTION=printf("%d,", yy_act);') ;;
    esac
    "${2:-write_rules}" >rules
    sed -e '/^@RULES@/{r rules' -e 'd;}' "$SPECS/guarded.l" >spec.l
    write_text >input

    flex -w "${options[@]}" -o flex.c spec.l
    TEST_CFLAGS='' compile -O0 -w "${macros[@]}" -o flex flex.c
    run ./flex <input >expected
    minlex -w "${options[@]}" -o default.c spec.l
    minlex -w "${options[@]}" -Cf -o fast.c spec.l
    ! grep -q 'YYM_ACCEPT_IF_KEYWORD([0-9]' default.c || with_keywords=$((with_keywords + 1))
    for build in default.c fast.c 'default.c -DYY_NO_SHORTCUTS' 'fast.c -DYY_NO_VECTORS'; do
        build+=" $(as_if_optimized "$round")"
        round=$((round + 1))
        in_sample 3 || continue
        # shellcheck disable=SC2086 # a file and flags
        compile -O0 -Werror=unused-label "${macros[@]}" -o scanner $build
        run ./scanner <input | cmp - expected || fail "spec $1: $build ${options[*]} ${macros[*]}"
    done
}

test_tokens_are_the_same_with_and_without() {
    need flex
    need_mmap
    local spec first=${SHORTCUT_FIRST:-1} count=${SHORTCUT_SPECS:-$(rounds 2 12)} with_keywords=0
    for ((spec = first; spec < first + count; spec++)); do agrees_in_spec $spec; done
    [ "$count" -lt 12 ] || [ $((3 * with_keywords)) -ge "$count" ] || fail "only $with_keywords specs had keywords"
}

test_sigils_cases_and_punctuation_give_the_same_tokens() {
    long_only
    need flex
    need_mmap
    local spec first=${SHORTCUT_FIRST:-1} count=${SHORTCUT_SPECS:-6} with_keywords=0
    local stems=("${varied_stems[@]}" "${varied_stems[@]^^}" "${varied_stems[@]^}" 'utf\r8' 'a\0177b' order end- x)
    local bits=(' ' ' ' ' ' '\n' ';' '(' - '?' '$' @ '\0000')
    for ((spec = first; spec < first + count; spec++)); do agrees_in_spec $spec write_varied_rules; done
    [ $((2 * with_keywords)) -ge "$count" ] || fail "only $with_keywords specs had keywords"
}

test_exact_keywords_stand_beside_those_in_any_case() {
    scanner --main <<'END'
%%
SELECT          printf("1");
(?i:select)     printf("2");
[Tt]rue         printf("3");
(?i:a\[b)       printf("4");
(?i:order\ by)  printf("5");
[^ \n]+         printf("w");
END
    scans 'SELECT sELECT True true TRUE A[B A{B Order BY order b                 ' '1 2 3 3 w 4 w 5 w w                 '
}

test_a_keyword_is_looked_up_whatever_ends_it() {
    scanner --main <<'END'
%%
if|else|while           printf("K");
[a-z]+                  printf("w");
[a-z]+[13579_(=\\]"!"   printf("+");
END
    scans 'ifA elseZ if1! whilex                 ' 'KA KZ + w                 '
}

run_tests "$@"
