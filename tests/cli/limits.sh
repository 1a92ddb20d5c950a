#!/usr/bin/env bash
# Specs past a limit are refused at the rule, within 2 GB. Large ones below the limits work.
# shellcheck source=tests/lib.sh
. "$(dirname "$0")/../lib.sh"

# Sanitizers reserve more address space than any cap allows.
capped() { (
    is_sanitized || ulimit -v 2000000
    run "$MINLEX" "$@"
); }

# refused_at LINE MESSAGE [FLAG...] <SPEC
refused_at() {
    cat >spec.l
    assert_status 1 capped "${@:3}" spec.l
    assert_contains err "spec.l:$1:"
    assert_contains err "$2"
}

repeat() { head -c "$2" /dev/zero | tr '\0' "$1"; }

test_too_many_states() {
    long_only
    refused_at 3 'past 2000000 states' <<<$'%%\nif ;\n[ab]*a[ab]{40} f();\n[0-9]+ ;'
    refused_at 2 'past 100 states' --max-states=100 <<<$'%%\na{200} ;'
    minlex --max-states=300 spec.l
}

test_too_large_an_operand() {
    refused_at 3 'past 1000 states' --max-states=1000 <<<$'%%\nif ;\n(?until:a.{20}b) ;'
    refused_at 2 'past 1000 states' --max-states=1000 <<<$'%%\n([ab]*){-}(.*a.{20}) ;'
    refused_at 2 'NFA past its limit' <<<$'%%\n(((a{999}){999}){999}){&}a ;'
}

test_too_large_an_nfa() {
    refused_at 2 'NFA past its limit' <<<$'%%\n((a{999}){999}){999} ;'
    refused_at 2 'NFA past its limit' <<<$'%%\n((""{99999}){99999999999999999999}){9} ;'
}

test_definitions_that_double() {
    {
        echo 'D0 a'
        for i in {1..50}; do echo "D$i {D$((i - 1))}{D$((i - 1))}"; done
        printf '%%%%\n{D50} ;\n'
    } | refused_at 53 'expand to more than'
}

test_deep_nesting() {
    { echo %% && repeat '(' 1000000 && printf a && repeat ')' 1000000 && echo ' ;'; } | refused_at 2 'nest more than'
    { printf '%%%%\na' && repeat '*' 1000000 && echo ' ;'; } | refused_at 2 'nests more than'
    { printf '%%%%\n' && printf '<*>{\n%.0s' {1..2000}; } | refused_at 1002 'scopes nest'
    { echo %% && repeat '(' 999 && printf a && printf ')*b%.0s' {1..999} && echo ' ;'; } | capped -w
}

test_table_filling_refuses_a_large_dfa() {
    printf '%%%%\n[ab]*a[ab]{15} ;\n' >spec.l
    assert_status 1 capped --minimize=table spec.l
    assert_contains err 'too large for table filling'
}

test_long_patterns_need_no_deep_recursion() {
    { echo %% && repeat a 100000 && printf 'b*/c*' && repeat d 100000 && echo ' ;'; } | capped
    { printf '%%%%\n' && seq -s '|' 100000 | tr -d '\n' && echo ' ;'; } | capped
}

test_more_rules_than_flex_takes() {
    long_only
    { echo %% && seq 20000 | sed 's/.*/k& return &;/'; } >spec.l
    printf '%%%%\nint main(void) { printf("%%d", yylex()); return yylex_destroy(); }\n' >>spec.l
    capped --noyywrap spec.l
    $TEST_CC -O0 -o scanner lex.yy.c
    assert_equal 19999 "$(printf k19999 | run ./scanner)"
}

run_tests "$@"
