#!/usr/bin/env bash
# The same rules through minlex and flex, on the same text, with ordinary and with tiny buffers.
# shellcheck source=tests/scanner/lib.sh
. "$(dirname "$0")/lib.sh"
# shellcheck source=tests/scanner/random_rules.sh
. "$(dirname "$0")/random_rules.sh"

# One scanner holds many rule sets, each in a start condition of its own.
write_spec() {
    local sets=$1 set number rule
    shift
    printf '%%option noyywrap\nD b|ca\n%%{\n#ifdef TINY\n#undef YY_BUF_SIZE\n#define YY_BUF_SIZE 2\n#endif\n'
    printf '#define SHOW(n) printf("%%d:%%d ", n, (int) yyleng)\n#define ECHO SHOW(0)\n%%}\n'
    for ((set = 1; set <= sets; set++)); do echo "%x S$set"; done
    echo %%
    for ((set = 1; set <= sets; set++)); do
        for number in 1 2 3 4 5; do
            pick '' '' '' ^ && rule=$picked
            pick a b c '[^b]' && rule+=$picked
            add_pattern 3
            pick '' '' '' '' '$' /a '/[bc]\n' && rule+=$picked
            pick "$@" && echo "<S$set>$rule ${picked//@/$number}"
        done
    done
    cat <<EOF
%%
int main(void)
{
    int set, token;
    for (set = 1; set <= $sets; set++, rewind(stdin), yyrestart(stdin), puts(""))
        for (BEGIN(set); (token = yylex()) != 0;)
            SHOW(token);
    return yylex_destroy();
}
EOF
}

agrees_on_actions() {
    need flex
    local i flags round=0
    write_spec "$(rounds 15 40)" "$@" >spec.l
    for ((i = 0; i < 3000; i++)); do
        pick a a a b b c c A '\n' '\0000' '\0377' && printf %b "$picked"
    done >input
    flex -w -o flex.c spec.l
    compile -w -o flex flex.c
    run ./flex <input >expected
    for flags in -Cem '-Cf -DTINY' ${TEST_LONG:+-Cf '-Cem -DTINY'}; do
        # shellcheck disable=SC2086 # a list of flags
        minlex -w $flags spec.l
        round=$((round + 1))
        compile "$(as_if_optimized $round)" -o scanner lex.yy.c
        run ./scanner <input | cmp - expected
    done
}

test_plain_actions() { agrees_on_actions 'SHOW(@);' 'return @;' 'return 1;' ';'; }
test_actions_that_move() {
    agrees_on_actions 'SHOW(@);' '{ SHOW(@); yyless((yyleng + 1) / 2); }' '{ SHOW(@); if (yyleng > 2) unput(98); }'
}
test_reject() { agrees_on_actions 'SHOW(@);' '{ SHOW(@); REJECT; }'; }

run_tests "$@"
