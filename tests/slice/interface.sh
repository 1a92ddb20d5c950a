#!/usr/bin/env bash
# What a slice scanner has beyond flex's interface, or in another way.
# shellcheck source=tests/slice/lib.sh
. "$(dirname "$0")/lib.sh"

test_unmatched_input_is_a_token() {
    scanner --unicode <<'END'
%%
ab      return 1;
"#"     yymore();
END
    scans '1(ab) E4(a) E4(?) 1(ab) E4(#?) E4(a)' 'aba?ab#?a'
    scans $'E4(\xc3) E4(\xa9)' é
    scans ''
}

test_the_stack_is_bounded() {
    local rules='%x A
%%
<*>"("      { yy_push_state(A, yyscanner); return yyscanner->depth; }
<*>"{"      yy_push_state(A, yyscanner);
<*>")"      { yy_pop_state(yyscanner); return 10 + YY_START; }
<*>t        return 20 + yy_top_state(yyscanner);
<*>"!"      { yy_pop_state(yyscanner); yy_push_state(A, yyscanner); yy_pop_state(yyscanner); }'
    scanner --stack-depth=2 <<<"$rules"
    scans '1(() 20(t) 2(() 2E8(() E8(() 21(t) 11()) 10()) 10E3()) E3()) 20(t)' '(t((t)))t'
    scans 'E8({) E3(!)' '{{{!!!'
    rules=${rules//, yyscanner/}
    scanner --stack <<<"${rules//(yyscanner)/()}"
    scans '16(() 16E8(() E8(()' '{{{{{{{{{{{{{{{(('
}

test_the_stack_holds_many_conditions() {
    { printf '%%x' && printf ' C%s' {1..300} && cat <<'END'; } | scanner -w --stack

%%
a           { BEGIN(C300); yy_push_state(C1); }
<C1>b       { yy_pop_state(); return YY_START; }
END
    scans '300(b)' ab
}

test_error_texts() {
    scanner --noexit <<'END'
%{
#include <stdio.h>
%}
%%
a
%%
int main(void)
{
    printf("%s|%s|%s|%s|%s", yystrerror(YY_ERROR_NONE), yystrerror(YY_ERROR_NO_MATCH), yystrerror(YY_ERROR_STACK_OVERFLOW),
           yystrerror(YY_ERROR_STACK_UNDERFLOW), yystrerror(YY_ERROR_TOKEN_TOO_LONG));
    return 0;
}
END
    scans 'no error|no rule matches the input|start-condition stack overflow|start-condition stack underflow|token too large, exceeds INT_MAX'
}

test_resume_keeps_all_but_the_text() {
    scanner --stack --locations <<'END'
%x IN
%%
"("         yy_push_state(IN);
<IN>")"     yy_pop_state();
<IN>x       return 2;
^x          return 1;
x           return 100 * yylocation.first_line + 10 * yylocation.first_column + (int) yylocation.first_offset;
"#"         yymore();
\n
END
    scans '1(x) 121(x) 2(x) 246(x) 1(x)' x x $'\n(' x ')x' $'\n' x
    scans '132(x)' '##' x
}

test_a_mark_is_skipped_only_before_all_text() {
    local mark=$'\xef\xbb\xbf'
    printf '%%%%\n^x return 1;\n\\xef\\xbb\\xbf return 2;\n' | scanner --skip-bom
    scans "1(x) 2($mark)" '' "${mark}x" "$mark"
    scans $'E4(\xef) E4(\xbb)' $'\xef\xbb'
}

test_yyless_moves_within_the_text() {
    scanner --locations <<'END'
%x BACK
%%
a           { input(); input(); yyless(yylexeme.length); return 1; }
b           { yyless(99); return 2; }
c           { yyless(-99); BEGIN(BACK); }
<BACK>(.|\n)+   return 10 * yylocation.first_line + yylocation.first_column;
.|\n        return 3;
END
    scans '1(a) 3(x) 3(y)' axy
    scans '2(bxy)' bxy
    scans $'3(x) 3(\n) 11(x\ncy)' $'x\ncy'
}

test_an_action_includes_other_text() {
    scanner <<'END'
%{
static yyslice_t outer;
static int is_inside;
%}
%%
@           { outer = *yyscanner; is_inside = 1; yyslice_resume(yyscanner, "in ner", 6); }
[a-z]+      return 1;
" "
<<EOF>>     { if (!is_inside) yyterminate(); is_inside = 0; *yyscanner = outer; }
END
    scans '1(a) 1(in) 1(ner) 1(b) 1(in) 1(ner)' 'a@b @'
}

test_end_of_text_rules() {
    scanner <<'END'
%x Q
%%
\"          { yymore(); BEGIN(Q); }
<Q>[^"]     yymore();
<Q>\"       { BEGIN(INITIAL); return 1; }
<Q><<EOF>>  { BEGIN(INITIAL); return 2; }
END
    scans '1("a") 2("bc) 1("")' '"a""bc' '""'
}

test_hooks() {
    scanner <<'END'
%{
#include <stdio.h>
#define YY_USER_INIT printf("init ")
#define YY_USER_ACTION printf("[%d %d]", yy_act, yylexeme.length);
%}
%%
    printf("<");
[a-z]+      return 1;
" "+
END
    scans 'init <[1 2]1(ab)<[2 2][1 1] 1(c)<<[3 1] E4(?)<' 'ab  c' '?'
}

test_own_declaration() {
    scanner <<'END'
%{
#include <stdio.h>
#define YY_DECL static const char *next(int *count, yyslice_t *yyscanner)
#define YY_RETURN_ERROR return "error"
%}
%%
[a-z]+      { ++*count; return "word"; }
%%
int main(void)
{
    yyslice_t scanner;
    const char *kind;
    int count = 0;
    yyslice_init(&scanner, "ab?c", 4);
    while ((kind = next(&count, &scanner)) != NULL)
        printf("%s %d %d, ", kind, scanner.lexeme.length, yyget_error(&scanner));
    return !printf("%d", count);
}
END
    scans 'word 2 0, error 1 4, word 1 0, 2'
}

# with_extra HEAD COUNT [FLAG...]: COUNT is an int that starts as 0. A second file uses the header.
with_extra() {
    printf '%s\n%%%%\n. return ++%s;\n' "$1" "$2" >spec.l
    minlex --slice --header-file=scanner.h "${@:3}" spec.l
    compile -Wall -Wextra -Werror -I. -include types.h -o scanner lex.yy.c main.c
    scans '1 2 1'
}

test_each_way_to_give_the_type_of_yyextra() {
    printf '#pragma once\ntypedef struct counter { char before[40]; int count; } counter;\n' >types.h
    cat >main.c <<'END'
#include "scanner.h"
#include <stdio.h>
#include <string.h>
int main(void)
{
    yyslice_t scanner, copy;
    memset(&scanner, 1, sizeof scanner);
    yyslice_init(&scanner, "ab", 2);
    copy = scanner;
    printf("%d ", yylex(&scanner));
    printf("%d ", yylex(&scanner));
    yyset_extra(yyget_extra(&copy), &scanner);
    yyslice_resume(&scanner, "c", 1);
    return !printf("%d", yylex(&scanner));
}
END
    with_extra '%option extra-type="int"' yyextra
    with_extra '%option extra-type="counter"' yyextra.count
    with_extra '' yyextra.count '--extra-type=struct counter'
    with_extra $'%top{\n#define YY_EXTRA_TYPE counter\n}' yyextra.count
    with_extra $'%{\n#define YY_EXTRA_TYPE struct /* of types.h */ \\\n counter\n%}' yyextra.count
}

test_a_header_has_one_layout_whatever_macros_it_meets() {
    echo '#define YY_EXTRA_TYPE int' >types.h
    printf '%%{\n#include "types.h"\n%%}\n%%%%\n. return ++yyextra;\n' | scanner
    scans '1(a) 2(b)' ab
    minlex --slice --header-file=scanner.h spec.l
    assert_status 1 compile -c lex.yy.c
    assert_contains err 'write %option extra-type'

    printf '%%%%\n. return 1;\n' | minlex --slice --header-file=scanner.h
    printf '#include "%s.h"\n' types scanner >user.c
    echo 'void **get(yyslice_t *s) { yyset_extra(yyget_extra(s), s); return &s->extra; }' >>user.c
    compile -Wall -Werror -c user.c
}

test_look_behind_beside_the_header_of_another_scanner() {
    printf '%%%%\n(?<=a)b\n' | minlex --slice -Pinner --header-file=inner.h -o inner.c
    printf '%%{\n#include "inner.h"\n%%}\n%%%%\n(?<=é)b return 1;\né ;\n. return 2;\n' | scanner --unicode
    scans '1(b) 2(b)' ébb
}

test_yyextra_of_a_type_that_the_spec_declares() {
    scanner <<'END'
%option extra-type="tally"
%{
typedef struct { int count; } tally;
static int bump(yyslice_t *scanner);
%}
%%
.   return bump(yyscanner);
%%
static int bump(yyslice_t *scanner) { return ++scanner->extra.count; }
END
    scans '1(a) 2(b)' ab
    printf '%%{\n#define YY_EXTRA_TYPE long\n%%}\n%%%%\n. return (int) ++yyextra;\n' | scanner
    scans '1(a) 2(b)' ab
    printf '%%%%\n. { int n = 1 + !yyextra; yyextra = yyscanner; return n; }\n' | scanner
    scans '2(a) 1(b)' ab
}

# Quadratic time would be 10^12 steps.
test_time_is_linear() {
    long_only
    local level
    cat >spec.l <<'END'
%option slice locations
%{
#include <stdio.h>
#include <string.h>
%}
%%
"/*"([^*]|"*"+[^*/])*"*"+"/"    return 1;
a+b         return 2;
(cd)+e      return 3;
m           yymore();
[acd]       return 4;
" "
%%
int main(int argc, char **argv)
{
    static char text[1800000];
    yyslice_t scanner, copy;
    long count = 0;
    size_t i;

    for (i = 0; i < sizeof text; i++)
        text[i] = argv[argc - 1][i % strlen(argv[argc - 1])];
    yyslice_init(&scanner, text, sizeof text);
    for (; copy = scanner, yylex(&copy) != 0; scanner = copy)
        count++;
    return !printf("%ld", count);
}
END
    minlex spec.l
    for level in -O1 -Os; do
        compile $level -o scanner lex.yy.c
        scans 1800000 a
        scans 1800000 cd
        scans 1200000 '/* '
        scans 0 m
    done
}

run_tests "$@"
