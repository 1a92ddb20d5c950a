#!/usr/bin/env bash
# Patterns that look around, beside the scanner's other features. random.sh checks the matching.
# shellcheck source=tests/scanner/lib.sh
. "$(dirname "$0")/../scanner/lib.sh"

test_reads_no_further_than_it_must() {
    scanner <<'EOF'
%option main
%{
static int taken;
#define YY_INPUT(to, count, room) { int c = getchar(); count = c != EOF; *(to) = (char) c; taken++; }
#define SAY printf("%s@%d ", yytext, taken)
%}
%%
a(?=bc|bd)              SAY;
e(?=[a-z]|[^a-z]|<<EOF>>) SAY;
f(?=gh)|f(?!gh)         SAY;
i<<EOF>>                printf("last ");
j(?!klm)                SAY;
[a-z]                   SAY;
EOF
    scans abdz 'a@3 b@3 d@3 z@4 '
    scans axz 'a@2 x@2 z@3 '
    scans efgh 'e@1 f@2 g@3 h@4 '
    scans izi 'i@2 z@2 last '
    scans jkxz 'j@3 k@3 x@3 z@4 '
}

test_each_input_has_its_own_start_and_end() {
    printf ab >one
    printf ba >two
    scanner <<'EOF'
%%
(?<!(?s:.)).    printf("<%s", yytext);
.<<EOF>>        printf("%s>", yytext);
%%
int yywrap(void)
{
    static int calls;
    return calls == 2 || !freopen(calls++ ? "two" : "one", "rb", yyin);
}
int main(void)
{
    yyin = fopen("two", "rb");
    yylex();
    yyrestart(freopen("one", "rb", yyin));
    yylex();
    fclose(yyin);
    return yylex_destroy();
}
EOF
    scans '' '<ba><ab><ba><ab>'
}

test_nothing_is_before_a_byte_order_mark() {
    scanner <<'EOF'
%option main skip-bom
%%
(?<!(?s:.))a    printf("first");
EOF
    scans '\357\273\277aa' firsta
}

test_nul_is_a_character() {
    local flags
    for flags in -Cf --unicode; do
        scanner $flags <<'EOF'
%option main
%%
(?<=[\0é])a     printf("1");
a(?=\0)         printf("2");
a<<EOF>>        printf("3");
\0              printf("0");
EOF
        scans 'a\0a\0ba' 2010b3
    done
}

test_lines_and_locations_leave_out_look_ahead() {
    scanner <<'EOF'
%option main yylineno locations
%%
a\n?(?=\n\nb)|c\n<<EOF>>  printf("%d:%d:%d ", yylineno, yylocation.last_line, yylocation.last_column);
.|\n
EOF
    scans 'a\n\nba\n\n\nbc\n' '1:1:2 4:4:1 7:7:1 '
}

test_rules_keep_their_numbers() {
    scanner -d <<'EOF'
%option main
%{
#define YY_USER_ACTION printf("%d/%d ", yy_act, YY_NUM_RULES);
%}
%%
(?<x>a)(?=b)|(?<y>a)
b(?!c)
EOF
    scans abac '1/3 2/3 1/3 3/3 c' 2>err
    assert_equal '6 7 6' "$(sed -n 's/.*rule at line \([0-9]*\).*/\1/p' err | xargs)"
}

test_reject_sees_the_same_character_before() {
    scanner <<'EOF'
%option main
%%
(?<=x)ab        printf("1"); REJECT;
(?<=x)a         printf("2");
(?<=a)b         printf("3");
EOF
    scans 'xab ab' 'x123 a3'
}

test_keywords_stay_hashed_beside_the_end() {
    scanner <<'EOF'
%option main
%%
if|else|while|for|return|break  printf("K");
[a-z]+                          printf("W");
#.*(\n|<<EOF>>)                 printf("C");
EOF
    assert_contains lex.yy.c yym_keyword_case
    scans 'if iffy #a\nwhile #for' 'K W CK C'
}

test_a_word_that_differs_only_at_the_end() {
    scanner <<'EOF'
%option main
%%
end<<EOF>>                      printf("E");
if|else|while|for|return|break  printf("K");
[a-z]+                          printf("W");
EOF
    scans 'end if end' 'W K E'
    scans 'end and' 'W W'
}

test_words_and_the_end_of_a_slice() {
    scanner --slice -Cf <<'EOF'
%{
#include <stdio.h>
#include <string.h>
%}
%%
if|else|while|for|return|break  return 'K';
[a-z]+                          return 'W';
(?<![a-z])[0-9]+<<EOF>>         return 'E';
;<<EOF>>                        return '.';
[0-9]+|;                        return 'N';
" "
%%
int main(int argc, char **argv)
{
    yyslice_t scanner;
    yylexeme_t lexemes[20];
    size_t count, i;
    yyslice_init(&scanner, argv[argc - 1], strlen(argv[argc - 1]));
    count = yylex_many(&scanner, lexemes, 20);
    for (i = 0; i < count; i++)
        putchar(lexemes[i].kind);
    return 0;
}
EOF
    scans '' KWNNE 'if averylongwayfromtheend 1; 23'
    scans '' KN 'while23'
    scans '' NNK. '1;for;'
}

# Without the memo of failed look-ahead this would take 10^11 steps.
test_time_is_linear() {
    scanner <<'EOF'
%option main
%%
a+(?=b)|a+c<<EOF>>      printf("%d", (int) yyleng);
a|c|\n
EOF
    { head -c 500000 /dev/zero | tr '\0' a && printf 'c\naab'; } >input
    assert_equal 2b "$(run ./scanner <input)"
}

test_a_spec_without_them_has_none_of_it() {
    printf '%%%%\n^a/b+ A;\n<<EOF>> B;\n' >spec.l
    minlex spec.l
    assert_lacks lex.yy.c yym_behind
    assert_lacks lex.yy.c yym_case_at_end
    assert_lacks lex.yy.c yym_give_back
}

test_strict_compilers_and_the_class() {
    long_only
    only_natively
    minlex -o scanner.c "$TOP_SRCDIR/tests/fuzz/look_around.l" -w
    compile -std=c89 -pedantic -Wall -Wextra -Wconversion -Werror -Wno-unused-function -D_POSIX_SOURCE -c scanner.c
    cat >spec.l <<'EOF'
%option c++ noyywrap
%%
(?<![a-z])if(?![a-z])   yyout << "K";
%%
int main() { return yyFlexLexer().yylex(); }
EOF
    minlex spec.l
    compile_cxx -Wall -Wextra -Werror -I"$TOP_SRCDIR/runtime/compat" -o scanner lex.yy.cc
    scans 'if iff gif if' 'K iff gif K'
}

run_tests "$@"
