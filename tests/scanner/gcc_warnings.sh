#!/usr/bin/env bash
# With every warning of gcc's at its highest level, a scanner draws no kind that flex's does not.
# shellcheck source=tests/scanner/lib.sh
. "$(dirname "$0")/lib.sh"

# Those that take a size are left out, since any code exceeds some size.
every_warning() {
    gcc -Q --help=warnings | awk '
        $1 !~ /^-W./ || $1 ~ /^-W(no-|error|fatal|system-headers|abi$)/ || /\[ignored\]|available in [^C]/ { next }
        sub(/=<[0-9]+,/, "=", $1) { sub(/>/, "", $1); levels = levels $1 "\n"; next }
        $1 !~ /[[<]|[=-]$/ { print $1 }
        END { printf "%s", levels }'
}

# kinds NAME FLAG...: of the warnings about NAME.c, which stay in NAME.log.
kinds() {
    gcc "${warnings[@]}" "${@:2}" -isystem "$TOP_SRCDIR/runtime/compat" -c "$1.c" 2>"$1.log" ||
        fail "$(grep error "$1.log")"
    sed -n 's/.*warning: .*\(\[-W[^ ]*\]\)$/\1/p' "$1.log" | sort -u
}

# no_more_than_flex SPEC FLAG...
no_more_than_flex() {
    only_natively
    is_sanitized && skip "the same as without sanitizers"
    need flex gcc g++
    local warnings dialect level dialects=(c:gnu17 ${TEST_LONG:+c:c89 c++:c++98 c++:gnu++17}) found=''
    [[ " $* " != *' -+ '* ]] || dialects=(c++:gnu++17 ${TEST_LONG:+c++:c++98})
    mapfile -t warnings < <(every_warning)
    [ ${#warnings[@]} -gt 100 ] || skip "needs a gcc that lists its warnings"
    {
        printf '%%top{\n#define _POSIX_C_SOURCE 200809L\ntypedef int YYSTYPE;\ntypedef int YYLTYPE;\n}\n'
        sed '/^typedef int YY[SL]TYPE;/d' "$SPECS/$1.l"
    } >spec.l
    flex -w -L "${@:2}" -o flex.c spec.l
    minlex -w -L "${@:2}" -o minlex.c spec.l
    for dialect in "${dialects[@]}"; do
        for level in $(rounds -O2 '-O0 -O2 -Os'); do
            kinds flex -x "${dialect%:*}" -std="${dialect#*:}" "$level" >allowed
            assert_contains allowed -Wunused-macros
            kinds minlex -x "${dialect%:*}" -std="${dialect#*:}" "$level" | comm -13 allowed - >new
            [ ! -s new ] || found+="$dialect $level:"$'\n'"$(grep -Ff new minlex.log | awk '++seen[$NF] <= 2')"$'\n'
        done
    done
    [ -z "$found" ] || fail "$found"
}

test_plain() { long_only && no_more_than_flex plain; }
test_keywords_and_memo() { no_more_than_flex language; }
test_reentrant_and_fast() { long_only && no_more_than_flex language -R -Cf -8 --bison-locations --noyywrap; }
test_debug_and_lines() { long_only && no_more_than_flex language -d --yylineno --stack -I -s --nounistd --never-interactive; }
test_everything() { long_only && no_more_than_flex everything; }
test_everything_reentrant() { long_only && no_more_than_flex everything -R --array -P other; }
test_class() { long_only && no_more_than_flex language -+; }
test_everything_in_a_class() { long_only && no_more_than_flex everything -+ -d --noyywrap; }

# What the scanner turns off for its own functions is on again wherever the user's code stands.
test_the_users_code_keeps_its_warnings() {
    only_natively
    need gcc
    cat >spec.l <<'END'
%{
int in_first_section(int n) { return n; }
#define YY_INPUT(to, result, room) { _Pragma("GCC diagnostic ignored \"-Wunheard-of\"") result = 0; }
%}
%%
a   { _Pragma("GCC diagnostic ignored \"-Wunknown-too\"") }
%%
int in_last_section(int n) { return n; }
END
    minlex -o scanner.c spec.l
    gcc -O2 -Wsuggest-attribute=const -c scanner.c 2>log
    assert_equal '2 8' "$(sed -n 's/^spec\.l:\([0-9]*\):.*attribute=const.*/\1/p' log | sort -n | xargs)"
    assert_equal 2 "$(grep -c 'warning.*-Wpragmas' log)"
}

run_tests "$@"
