#!/usr/bin/env bash
# --tokens, above all against the compiled scanner.
# shellcheck source=tests/inspect/lib.sh
. "$(dirname "$0")/lib.sh"

# The spec's rules and declarations are in the files `rules` and `declarations`.
assert_like_the_scanner() {
    need jq
    cat declarations - rules >s.l <<'EOF'
%option main
%{
#define ECHO
#define YY_USER_ACTION show(yy_act == YY_NUM_RULES ? 0 : yy_act, yytext, yyleng);
static void show(int rule, const char *text, int length)
{
    printf("%d", rule);
    while (length--)
        printf(" %d", *text++);
    puts("");
}
%}
%%
EOF
    minlex -w s.l
    compile -o scanner lex.yy.c
    run ./scanner <input >expected
    assert_status 0 minlex -w --tokens=input --format=json s.l
    assert_equal "" "$(cat err)"
    jq -r '.[] | [.rule // 0] + (.text | explode) | map(tostring) | join(" ")' out >actual
    [ "$(wc -l <expected)" -gt 500 ]
    diff expected actual
}

# Every string of four of these characters, one after another.
write_input() {
    awk -v letters="$1" 'BEGIN {
        n = length(letters)
        for (i = 0; i < n ^ 4; i++)
            for (j = 0; j < 4; j++)
                printf "%s", substr(letters, int(i / n ^ j) % n + 1, 1)
    }' | tr 0 '\000' >input
}

test_like_the_scanner_with_anchors_context_and_conditions() {
    lines declarations '%x Q' '%s S' '%option stack noyy_top_state'
    lines rules '^a+ ;' 'b$ { BEGIN S; }' 'a+/a*bc ;' 'ab/c+ ;' 'abca ;' '<S>c { /* } */ BEGIN(0); }' \
        '\" yy_push_state(Q);' '<Q>\" { yy_pop_state(); }' '<Q>[^"c]+ ;' '\0+ ;'
    write_input 'abc"\n0'
    assert_like_the_scanner
}

test_like_the_scanner_with_reject_yyless_and_yymore() {
    lines declarations '%x X'
    lines rules 'ab+ REJECT;' 'a[bc] ;' 'cca yyless(1);' 'cb+ yyless(yyleng - 1);' 'ba yymore();' \
        '^d { yyless(0); BEGIN X; }' '<X>d+ BEGIN INITIAL;' 'dd\n yyless(2);'
    write_input 'abcd\n'
    assert_like_the_scanner
}

test_table() {
    lines s.l '%x STR' '%%' '[a-zé]+ ;' '\" BEGIN(STR);' '<STR>[^"]+ ;' '<STR><<EOF>> return 0;'
    printf 'éa\n\377"x\ty' | minlex -w --tokens=- s.l >out
    diff - out <<'EOF'
POSITION   CONDITION  RULE       TEXT
1:1        INITIAL    1 [a-zé]+  "éa"
1:3        INITIAL    (default)  "\n"
2:1        INITIAL    (default)  "\xff"
2:2        INITIAL    2 \"       "\""
2:3        STR        3 [^"]+    "x\ty"
2:6        STR        <<EOF>>    ""
EOF
}

test_start() {
    need jq
    lines s.l '%x STR' '%%' 'a ;' '<STR>a+ ;'
    assert_equal '[["STR",2,4,0,2]]' "$(printf aa | minlex --tokens=- --start=STR --format=json s.l |
        jq -c 'map([.condition, .rule, .rule_line, .offset, .length])')"
    assert_status 1 minlex --tokens=s.l --start=STRR s.l
    assert_contains err "no start condition 'STRR'; did you mean 'STR'?"
}

# after ACTION: prints the start condition after that action, and "?" if its effect is unknown.
after() {
    lines s.l '%x X' '%{' '#define GO(c) BEGIN(c)' '#define CHECK if (!ok) return 0' '%}' '%%' \
        "a $1" '<*>b ;' '%%' 'void inner(void) { unput(1); }' 'void outer(void) { inner(); }'
    printf ab | minlex --tokens=- s.l 2>err >out
    echo "$(awk 'END { print $2 }' out)$(grep -q 'cannot know' err && grep -q unknown out && echo '?')"
}

test_follows_only_what_is_certain() {
    local action
    for action in 'BEGIN X;' '{ f(); { BEGIN(X); } return 1; }' '{ if (p) { f(); } BEGIN(1); }' \
        '{ for (;;) break; BEGIN(X); }' '{ BEGIN(INITIAL); BEGIN(X); }' '{ s.input(); BEGIN(X); }'; do
        assert_equal "$action X" "$action $(after "$action")"
    done
    for action in 'if (p) BEGIN(X);' '{ if (p) f(); else { BEGIN(X); } }' 'BEGIN(saved);' \
        '{ if (p) return 1; BEGIN(X); }' '{ CHECK; BEGIN(X); }' 'GO(X);' 'outer();' 'input();' \
        'BEGIN(X + 1);' $'{\n#if P\nBEGIN(X);\n#endif\n}' 'yyless(n);' 'p ? (BEGIN(X)) : 0;'; do
        assert_equal "$action INITIAL?" "$action $(after "$action")"
    done
    for action in '{ /* BEGIN(X); */ }' 'puts("BEGIN(X);");' '{ return 1; BEGIN(X); }' 'f(input);'; do
        assert_equal "$action INITIAL" "$action $(after "$action")"
    done
}

test_stops_where_the_scanner_would_fail_or_loop() {
    need jq
    lines s.l '%%' 'a ;' 'x*/b ;' 'c yy_pop_state();'
    assert_status 1 minlex -w -s --tokens=<(printf 'aa!') --format=json s.l
    assert_contains err ":1:3, in start condition 'INITIAL', no rule matches \"!\""
    assert_equal 2 "$(jq length out)"
    assert_status 1 minlex -w --tokens=<(printf ab) s.l
    assert_contains err 'loops forever'
    assert_status 1 minlex -w --tokens=<(printf c) s.l
    assert_contains err 'pops an empty stack'
}

test_odd_files() {
    need jq
    lines s.l '%%' 'a ;'
    assert_equal '[]' "$(minlex --tokens=/dev/null --format=json s.l)"
    assert_equal '[0,255,34]' "$(printf '\0\377"' | minlex --tokens=- --format=json s.l |
        jq -c 'map(.text | explode[])')"
    assert_status 1 minlex --tokens=missing s.l
    assert_contains err "cannot read 'missing'"
    assert_status 1 minlex --tokens=. s.l
    assert_status 1 minlex --tokens=- <s.l
    assert_contains err 'standard input can be read only once'
    assert_status 1 minlex --tokens=s.l --graph=dot s.l
    [ ! -e lex.yy.c ]
}

run_tests "$@"
