#!/usr/bin/env bash
# The user's code means what it means in flex's scanner, whatever a header has defined.
# Each test takes a few of the builds; the long run takes half, and FULL_MATRIX=1 or its name all.
# shellcheck source=tests/scanner/lib.sh
. "$(dirname "$0")/lib.sh"

# In this order any two neighbours differ in compiler and in optimization.
readonly BUILDS=('gcc -O2 -Cem' 'clang -O0 -Cf' 'gcc -Os -Cf' 'clang -O2 -Cem' 'gcc -O0 -Cem' 'clang -Os -Cf'
    'gcc -O2 -Cf' 'clang -O0 -Cem' 'gcc -Os -Cem' 'clang -O2 -Cf' 'gcc -O0 -Cf' 'clang -Os -Cem')

# build COMPILER LANGUAGE FLAG...
build() {
    local compiler=$1 language=$2
    [ "$language" = c ] || compiler=${compiler/gcc/g}++
    "$compiler" -w -I"$SPECS" -I"$TOP_SRCDIR/runtime/compat" -x "$language" "${@:3}"
}

# agrees LANGUAGE FIRST COUNT [FLAG...]: spec.l gives flex's output for `input`, in those BUILDS.
agrees() {
    local language=$1 first=$2 count=$3 flags=("${@:4}") index compiler level mode
    only_natively
    is_sanitized && skip "chooses its own compiler and flags"
    need flex gcc g++ clang clang++
    count=$(rounds "$count" 6)
    [ -z "${FULL_MATRIX-}$tests_are_named" ] || count=${#BUILDS[@]}

    flex -w -o flex.c spec.l
    build gcc "$language" "${flags[@]}" -o flex flex.c
    run ./flex <input >expected
    assert_contains expected token
    for ((index = first; index < first + count; index++)); do
        read -r compiler level mode <<<"${BUILDS[index % ${#BUILDS[@]}]}"
        minlex -w "$mode" -o minlex.c spec.l
        build "$compiler" "$language" "$level" "${flags[@]}" -o minlex minlex.c
        run ./minlex <input >actual
        diff expected actual >difference ||
            fail "$language, $compiler $level $mode"$'\n'"$(head -20 difference)"
    done
}

# rules_before GROUP [DEFINITIONS [OPTIONS]]: that much of user_code.l, and an input with each word thrice.
rules_before() {
    {
        printf '%s\n' "${3:+%option $3}" '%{' '#include "user_code.h"' "${2-}" '%}'
        sed -e "/^    .. $1 /,/^%%/{/^%%/!d;}" -e '/^    .. [a-z]* ..$/d' "$SPECS/user_code.l"
    } >spec.l
    for _ in 1 2 3; do
        sed -n '/^%%/,/^%%/s/^\([a-z][a-z0-9]*\) .*/\1/p' spec.l | tr '\n' ' '
        printf '123\tQ ~ ?\n'
    done >input
}

returns() { rules_before scopes "$@"; }

test_returns_in_c() { returns && agrees c 0 2; }
test_returns_in_cxx() { long_only && returns && agrees c++ 4 3; }
test_returns_when_reentrant() { long_only && returns '' reentrant && agrees c 8 1 -DREENTRANT; }
test_returns_in_the_class() { long_only && returns '' c++ && agrees c++ 0 1 -DCLASS; }
test_actions_keep_their_scope() { rules_before jumps && agrees c 10 1; }
test_actions_keep_their_order() { long_only && rules_before end && agrees c++ 1 1; }

test_return_is_a_macro_of_the_spec() { long_only && returns '#define return(token) return last_token = token' && agrees c 10 1; }
test_return_is_a_macro_of_a_header() { long_only && returns && agrees c++ 4 1 -DRETURN_IN_HEADER; }

test_hook_names_a_static_of_a_header() { returns '#define YY_USER_ACTION COUNT;' && agrees c 2 1; }
test_hook_is_written_once_for_each_rule() { long_only && returns '#define YY_USER_ACTION SHOW_PLACE;' && agrees c++ 7 1; }
test_hook_breaks_in_a_header() { long_only && returns '#define YY_USER_ACTION SKIP_SOME;' && agrees c 7 1; }
test_hook_sees_what_actions_declare() { long_only && rules_before jumps '#define YY_USER_ACTION note(level);' && agrees c 10 1; }

test_hook_of_a_header_names_a_macro_of_the_spec() {
    long_only
    returns '#define OF_THE_SPEC COUNT'
    agrees c 4 1 -DHOOK_IN_HEADER=OF_THE_SPEC
}

test_hook_of_the_spec_and_break_of_a_header() {
    returns '#define YY_USER_ACTION COUNT;'
    agrees c++ 7 1 '-DBREAK_IN_HEADER=COUNT SKIP_SOME; break;'
}

test_hook_of_a_header_and_break_of_the_spec() {
    returns '#define YY_BREAK COUNT break;'
    agrees c 1 1 -DHOOK_IN_HEADER=UNLESS_THIRD
}

results() {
    cp "$SPECS/user_results.l" spec.l
    echo 'a b c d if 12 ba' >input
}

test_yylex_returns_long() { results && agrees c 0 1 -DRETURNS_LONG; }
test_yylex_returns_bool() { long_only && results && agrees c 10 1 -DRETURNS_BOOL; }
test_yylex_returns_an_enum_class() { long_only && results && agrees c++ 7 1 -DRETURNS_ENUM_CLASS; }
test_yylex_returns_an_object() { long_only && results && agrees c++ 4 1 -DRETURNS_OBJECT; }
test_yylex_returns_a_reference() { long_only && results && agrees c++ 10 1 -DRETURNS_REFERENCE; }

# A header gives yyscan_t a type, and nothing has declared the tag in extra-type.
handles() {
    printf '%s\n' '#define YY_TYPEDEF_YY_SCANNER_T' 'typedef struct yyguts_t *yyscan_t;' >handle.h
    cat >spec.l <<'EOF'
%option reentrant noyywrap prefix="calc" extra-type="struct tally *"
%top{
#include "handle.h"
}
%%
[a-z]+  { extern int count(struct tally *); return count(yyextra); }
.|\n    ;
%%
struct tally { int words; };
int count(struct tally *tally) { return ++tally->words; }

int main(void)
{
    struct tally tally = {10};
    struct yyguts_t *scanner;
    int token;

    calclex_init_extra(&tally, &scanner);
    while ((token = calclex(scanner)) != 0)
        printf("token %d %d %s\n", token, calcget_extra(scanner)->words, scanner->yytext_r);
    return calclex_destroy(scanner);
}
EOF
    echo 'one two' >input
}

test_types_of_handles_in_c() { handles && agrees c 4 1; }
test_types_of_handles_in_cxx() { long_only && handles && agrees c++ 7 1; }

run_tests "$@"
