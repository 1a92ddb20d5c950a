#!/usr/bin/env bash
# flex's interface: its macros, functions and hooks, and the private names that projects use.
# shellcheck source=tests/scanner/lib.sh
. "$(dirname "$0")/lib.sh"

test_default_rule_copies_every_byte() {
    scanner --main <<<'%%'
    for byte in {0..255}; do printf %b "\\0$(printf %o "$byte")"; done >input
    run ./scanner <input >output
    cmp output input
}

test_nodefault_jams() {
    scanner --main -s -w <<<$'%%\na ECHO;'
    echo aab >input
    assert_status 2 run ./scanner <input
    assert_equal aa "$(cat out)"
    assert_contains err jammed
}

test_condition_stack() {
    scanner --main --stack <<'EOF'
%x IN
%%
<*>"("  yy_push_state(IN);
<*>")"  yy_pop_state();
<IN>x   printf("%d%d%d ", YY_START, yy_top_state(), yy_start_stack_ptr);
EOF
    scans '(x(x))x' '101 112 x'
    scans "$(printf '(%.0s' {1..100})x" '11100 '
    echo ')' >input
    assert_status 2 run ./scanner <input
    assert_contains err underflow
}

test_eof_rules_and_yywrap() {
    scanner <<'EOF'
%x A B
%%
a           BEGIN(A);
[c-z]+      printf("[%s]", yytext);
<A><<EOF>>  { printf("A"); BEGIN(B); }
<<EOF>>     { printf("%d:%s.", YY_START, yytext); yyterminate(); }
%%
static char **files;
int yywrap(void)
{
    if (yyin != stdin)
        fclose(yyin);
    return (yyin = *files ? fopen(*files++, "r") : stdin) == stdin;
}
int main(int argc, char **argv) { files = argv + (argc > 0); yylex(); return yylex_destroy(); }
EOF
    printf two >two
    scans 'one' '[one][two][two]0:.' two two
    scans 'xa' '[x]A2:.'
}

test_yyin_may_change_after_the_end() {
    scanner --noyywrap <<'EOF'
%%
^[a-z]+ return 1;
%%
int main(void)
{
    FILE *file = fopen("input", "r");
    while (yylex()) printf("%s,", yytext);
    yyin = file;
    printf("%d,", yylex());
    rewind(file);
    yyrestart(file);
    while (yylex()) printf("%s,", yytext);
    fclose(file);
    return yylex_destroy();
}
EOF
    printf 'b c' >input
    scans 'a' 'a,1,b, c'
}

test_hooks() {
    scanner --noyywrap <<'EOF'
%{
static int counts[YY_NUM_RULES], breaks;
#define YY_DECL static const char *next(int *calls)
#define YY_USER_INIT printf("init ")
#define YY_USER_ACTION counts[yy_act]++; if (*yytext == '!') break;
#define YY_BREAK breaks++; break;
#define yyterminate() return NULL
%}
%%
    ++*calls;
a       return "A";
" "     |
\n
b|!     return "B";
%%
int main(void)
{
    int calls = 0;
    const char *token;
    while ((token = next(&calls)) != NULL) printf("%s ", token);
    printf("%d %d %d%d%d%d %d", YY_NUM_RULES, calls, counts[1], counts[2], counts[3], counts[4], breaks);
    return yylex_destroy();
}
EOF
    scans 'a  b!\n' 'init A B 5 3 1212 3'
}

# minlex cannot see this hook, and has merged these rules.
test_hook_from_outside_the_spec_sees_rule_numbers() {
    printf '%%%%\nx ECHO;\nab return 1;\ncd return 1;\n" "\n\\n\n%%%%\n' >spec.l
    echo 'int main(void) { while (yylex()) {} return yylex_destroy(); }' >>spec.l
    minlex --noyywrap spec.l
    compile '-DYY_USER_ACTION=printf("%d", yy_act);' -o scanner lex.yy.c
    scans 'cd ab\nx' '34251x'
    compile '-DYY_USER_ACTION=if (yy_act < 3 && yyleng > 1) break;' -o scanner lex.yy.c
    scans 'xabx' 'xx'
}

test_returned_names_need_not_be_constants() {
    scanner --noyywrap <<'EOF'
    static int kind = 5;
%%
a   return kind;
b   return 7;
c   kind++;
%%
int main(void) { int t; while ((t = yylex()) != 0) printf("%d", t); return yylex_destroy(); }
EOF
    scans abcab 5767
}

test_a_returned_macro_may_be_any_expression() {
    scanner --noyywrap <<'EOF'
%{
static int seen;
#define COUNTED seen++, 5
#define CLOSED 7;
%}
%%
a   return COUNTED;
b   return CLOSED;
c   return 9;
%%
int main(void) { int t; while ((t = yylex()) != 0) printf("%d", t); printf("%d", seen); return yylex_destroy(); }
EOF
    scans abcab 579572
}

test_falling_into_an_action_sets_the_start_of_a_line_again() {
    scanner --main <<'EOF'
%{
static int calls;
#define YY_USER_ACTION if (calls++ == 0) { yy_set_bol(1); } else
%}
%%
a
b   printf("b");
^c  printf("first");
EOF
    scans ac bc
}

test_a_last_bar_shares_the_default_action() {
    printf '%s\n' '%%' 'a ;' 'bc |' | scanner --main -w
    scans abcd bcd
}

test_a_conditional_may_span_actions() {
    scanner --main <<'EOF'
%%
a   { printf("A");
#ifdef EXTENSION
    }
b   { printf("B");
#endif
    }
EOF
    scans aca AcA
}

test_preprocessor_lines_between_rules() {
    scanner --main <<'EOF'
%%
%{
#define WORD "one"
%}
a   printf(WORD);
%{
#undef WORD
#define WORD "two"
%}
b   printf(WORD); // a backslash \
c   printf("%d", __LINE__);
EOF
    scans abc onetwo11
}

test_reject_tries_every_rule_and_length() {
    scanner --main --yylineno <<'EOF'
%%
[a-z\n]+    { printf("%d:%d ", yyleng, yylineno); REJECT; }
a\nb/c      { printf("context:%d ", yylineno); REJECT; }
a\n         printf("taken ");
.           ;
EOF
    scans 'a\nbc' '4:2 context:2 3:2 2:2 taken 2:2 1:2 1:2 '
}

test_trailing_context_takes_the_longest_head() {
    scanner --main <<'EOF'
%%
zx*/xy*     printf("[%s]", yytext);
a+/a*b      printf("(%s)", yytext);
(ab|c)*/b?d+  { printf("{%s}", yytext); input(); }
EOF
    scans 'zxxxy aaab' '[zxx]xy (aaa)b'
    scans 'cabdd' '{cab}{}'
}

test_array_survives_unput() {
    scanner --main -l <<'EOF'
%{
#define YYLMAX 6
%}
%%
[a-z]+  { unput('1'); unput('2'); printf("%s%d ", yytext, (int) sizeof yytext); }
EOF
    scans 'abcde' 'abcde6 21'
    echo abcdef >input
    assert_status 2 run ./scanner <input
    assert_contains err YYLMAX
}

test_scan_buffer_works_in_place_and_gives_it_back_whole() {
    scanner --noyywrap <<'EOF'
%%
[a-z]+  return 1;
" "
%%
int main(void)
{
    char text[] = "ab cd ef\0", bad[] = "ab";
    YY_BUFFER_STATE buffer = yy_scan_buffer(text, sizeof text);
    yylex();
    text[3] = 'x';
    yylex();
    printf("%d %s %d ", (int) (yytext - text), yytext, !yy_scan_buffer(bad, sizeof bad));
    yy_scan_string("z");
    yy_delete_buffer(buffer);
    puts(text);
    return yylex_destroy();
}
EOF
    scans '' '3 xd 1 ab xd ef'
}

test_actions_may_move_yytext() {
    scanner --main '-DYY_INPUT(to,n,room)=n = (int) fread(to, 1, 1, yyin)' <<'EOF'
%%
"$"[a-z]+";"  { yytext++; yyless(yyleng - 1); printf("[%s]", yytext); }
"#a"          { yytext++; REJECT; }
xy            { yytext = (char *) "constant"; yyless(1); printf("[%s]", yytext); }
"<"           { yytext++; yymore(); }
"@"[a-z]      { yytext++; input(); input(); printf("[%s]", yytext); }
[0-9]         printf("[%s]", yytext);
!             if (input() == '!') yyless(2);
EOF
    # shellcheck disable=SC2016 # the dollar is input
    scans '$ab;#a xy<1@q..!!z' '[$ab];#a [x]y[1][q]z'
}

test_yyin_stays_null_for_a_buffer_without_a_file() {
    scanner --noyywrap <<'EOF'
%{
#ifndef _WIN32 /* where stdlib.h brings limits.h */
enum { MAX_INPUT, PATH_MAX };
#endif
static int left = 2;
#define YY_INPUT(to, result, room) result = !yyin && left-- > 0 ? *to = 'y', 1 : 0
%}
%%
<<EOF>> return yyin == NULL;
%%
int main(void)
{
    yy_scan_string("x");
    printf("%d", yylex());
    yyrestart(NULL);
    printf("%d", yylex());
    return yylex_destroy();
}
EOF
    scans unread x1yy1
}

test_private_names() {
    scanner -R --noyywrap --extra-type=int <<'EOF'
%%
b   {
    YY_BUFFER_STATE buffer = YY_CURRENT_BUFFER_LVALUE;
    printf("%d %d %c %d %d%d %d.%d", (int) (yy_bp - buffer->yy_ch_buf),
           yyg->yy_n_chars - (int) (yyg->yy_c_buf_p - buffer->yy_ch_buf), yyg->yy_hold_char,
           buffer->yy_input_file == stdin, yyg->yyextra_r, yyg->yyleng_r,
           YY_FLEX_MAJOR_VERSION, YY_FLEX_MINOR_VERSION);
    buffer->yy_at_bol = 1;
    (void) yyunput;
    (void) yy_fatal_error;
}
^c  printf(" bol");
.
%%
int main(void) { yyscan_t s; yylex_init_extra(7, &s); yylex(s); return yylex_destroy(s); }
EOF
    scans aabcde '2 3 c 1 71 2.6 bol'
}

test_redefined_libc_names() {
    scanner --main --locations -s -w <<'EOF'
%{
static void caught(const char *message) { printf("caught %s", message); exit(0); }
#define fprintf(file, format, message) caught(message)
#define YY_NO_UNISTD_H
#define isatty(file) 0
%}
%%
a
EOF
    scans b 'caught flex scanner jammed'
}

test_prefixed_scanners_share_a_program() {
    printf '%%%%\n[a-z]+ return 1;\n' >words.l
    printf '%%top{\ntypedef int YYSTYPE;\n}\n%%x ONE\n%%%%\n[0-9] *yylval = *yytext; return *yyextra;\n' >digits.l
    minlex --noyywrap -P word --header-file words.l
    minlex --noyywrap -P digit -R --bison-bridge '--extra-type=const char *' --header-file digits.l
    minlex --noyywrap --header-file words.l
    cat >main.c <<'EOF'
#include "lex.word.h"
#include "lex.yy.h"
#define YY_HEADER_EXPORT_START_CONDITIONS
#include "lex.digit.h"
int main(void)
{
    yyscan_t s;
    int value, token;
    word_scan_string("abc");
    yy_scan_string("de");
    digitlex_init_extra("x", &s);
    digit_scan_string("7", s);
    token = digitlex(&value, s);
    wordlex();
    yylex();
    printf("%c%c %s %s %d %d", token, value, wordtext, yytext, digitget_lineno(s), ONE);
    return wordlex_destroy() + yylex_destroy() + digitlex_destroy(s);
}
EOF
    compile -o scanner main.c lex.word.c lex.digit.c lex.yy.c
    scans '' 'x7 abc de 1 1'
}

test_functions_can_be_left_out() {
    only_natively
    local function flags=() functions=(yy_scan_{buffer,bytes,string} yy{alloc,realloc,free}
        yyget_{text,leng} yy{get,set}_{in,out,lineno,column,debug,extra,lval,lloc})
    for function in "${functions[@]}"; do flags+=("--no$function"); done
    printf '%%top{\ntypedef int YYSTYPE, YYLTYPE;\n}\n%%%%\n' >spec.l
    minlex -R --bison-locations -o all.c spec.l
    echo 'int input, unput, yyunput, yy_push_state, yy_pop_state, yy_top_state;' | cat spec.l <(echo %%) - >few.l
    minlex -R --bison-locations --stack --no{input,unput,yy_{push,pop,top}_state} "${flags[@]}" -o few.c few.l
    compile -c all.c few.c
    nm --defined-only all.o >all
    nm --defined-only few.o >few
    for function in "${functions[@]}"; do
        assert_contains all " $function"
        assert_lacks few " $function"
    done
}

test_debug_output() {
    scanner --main -d <<<$'%%\nabc return 0;\n" "'
    printf 'a abc' >input
    assert_status 0 run ./scanner <input
    assert_contains err '--accepting default rule ("a")'
    assert_contains err '--accepting rule at line 3 (" ")'
    assert_contains err '--accepting rule at line 2 ("abc")'
}

test_debug_output_is_that_of_flex() {
    need flex
    printf '%%option main debug\n%%%%\na|b+ ;\n' >debug.l
    for flag in -I -B; do
        flex $flag debug.l && compile -w -o flex lex.yy.c
        scanner $flag <debug.l
        for text in ba ab; do
            assert_equal "$(printf %s $text | run ./flex 2>&1 | grep -v backing)" "$(printf %s $text | run ./scanner 2>&1)"
        done
    done
}

test_threads() {
    only_natively
    is_sanitized && skip "has a sanitizer of its own"
    minlex -R --noyywrap --yylineno -t >lex.yy.c <<'EOF'
%%
-+">"             |
[a-z]+/[0-9]*"!"  return 1;
.|\n
%%
#include <pthread.h>
static void *work(void *count)
{
    int round;
    for (round = 0; round < 200; round++) {
        yyscan_t s;
        yylex_init(&s);
        yy_scan_string("ab1!\n-->\n----------------------------------------", s);
        while (yylex(s)) *(int *) count += yyget_lineno(s);
        yylex_destroy(s);
    }
    return NULL;
}
int main(void)
{
    pthread_t threads[8];
    int counts[8] = {0}, i;
    for (i = 0; i < 8; i++) pthread_create(&threads[i], NULL, work, &counts[i]);
    for (i = 0; i < 8; i++) pthread_join(threads[i], NULL), printf("%d ", counts[i]);
    return 0;
}
EOF
    compile -fsanitize=thread -pthread -o scanner lex.yy.c || skip "needs ThreadSanitizer"
    # Some kernels place memory where ThreadSanitizer does not expect it.
    setarch -R true && TEST_RUNNER='setarch -R'
    scans '' '600 600 600 600 600 600 600 600 '
}

run_tests "$@"
