#!/usr/bin/env bash
# %option noexit and max-token.
# shellcheck source=tests/scanner/lib.sh
. "$(dirname "$0")/lib.sh"

reports() {
    printf %s "$1" >input
    assert_equal "$2" "$(run ./scanner <input)"
}

survives() {
    scanner -w "$@" <"$SPECS/fallible.l"
    reports "$(printf '(%.0s' {1..20})@a12x $(printf -- '-%.0s' {1..90})" '94 tokens, many failures'
    reports 'a)a' 'start-condition stack underflow'
    reports 'a?' 'no rule matches the input'
}

test_each_allocation_may_fail() { survives; }
test_with_fast_tables() { survives -Cf; }
test_with_push() { survives --push; }

test_read_error() {
    scanner -w <"$SPECS/fallible.l"
    assert_equal 'input in the scanner failed' "$(run ./scanner <.)"
}

test_object_knows_neither_exit_nor_stderr() {
    long_only
    only_natively
    for flags in -Cem -R '--push -Cf' --array; do
        # shellcheck disable=SC2086 # a list of flags
        minlex -w --noexit -s $flags "$SPECS/everything.l"
        $TEST_CC -c lex.yy.c
        nm -u lex.yy.o >undefined
        assert_contains undefined malloc
        for name in exit stderr abort; do assert_lacks undefined $name; done
    done
}

test_max_token_bounds_tokens_and_memory() {
    scanner --noyywrap --noexit --max-token=10 --noyyrealloc <<'EOF'
%%
a+|b+c  return 1;
m       yymore();
" "+
%%
void *yyrealloc(void *memory, yy_size_t size) { abort(); }
int main(void)
{
    int token;
    while ((token = yylex()) > 0) printf("%d ", yyleng);
    printf("%d %d", token, yyget_error() == YY_ERROR_TOKEN_TOO_LONG);
    return yylex_destroy();
}
EOF
    scans 'aaaaaaaaaa mmmmmaaaaa' '10 10 0 0'
    for text in aaaaaaaaaaa mmmmmaaaaaa bbbbbbbbbbb '           '; do scans "a${text/#a/ a}" '1 -3 1'; done
    head -c 1000000 /dev/zero | tr '\0' a >input
    assert_equal '-3 1' "$(run ./scanner <input)"
}

test_max_token_is_fatal_without_noexit() {
    scanner --main --max-token=3 <<<$'%%\na+'
    echo aaaa >input
    assert_status 2 run ./scanner <input
    assert_contains err max-token
}

run_tests "$@"
