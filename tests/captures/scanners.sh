#!/usr/bin/env bash
# Captures beside all else that actions and hooks can do.
# shellcheck source=tests/scanner/lib.sh
. "$(dirname "$0")/../scanner/lib.sh"

# rules DECLARATIONS [FLAG...] <RULES: builds ./scanner, in which P(name) prints a capture.
rules() {
    {
        printf '%s\n' '%option main' '%{' "$1" \
            '#define P(n) (yycapture(n).text ? printf("[%.*s]", yycapture(n).length, yycapture(n).text) : printf("-"))' \
            '%}' '%%'
        cat
    } | scanner -w "${@:2}"
}

test_preferences_lie_within_the_longest_match() {
    rules '' <<'END'
1(?<a>x|xy)(?<b>y?)     P(a); P(b);
2(?<a>x|xy)             P(a);
3(?<a>x*)(?<b>x*)       P(a); P(b);
4((?<a>[xy])|(?<b>z))+  P(a); P(b);
5(?<a>x*)*              P(a);
6(?<a>x)-(?<a>y)?       P(a);
END
    scans '1xy 2xy 3xx 4xyz 4x 5xx 6x-y 6x-' '[x][y] [xy] [xx][] [y][z] [x]- [] [y] [x]'
}

test_rules_that_share_an_action() {
    rules '' <<'END'
a(?<x>b+)c*     |
d+(?<x>e)       |
f               |
(?<y>g)         P(x); P(y);
END
    scans 'abbc dde f g' '[bb]- [e]- -- -[g]'
}

test_a_returned_macro() {
    scanner <<'END'
%option noyywrap
%{
#define SIZE yycapture(x).length
%}
%%
(?<x>a+)b*  return SIZE;
c*(?<x>d+)  return SIZE;
%%
int main(void) { int size; while ((size = yylex()) != 0) printf("%d", size); return yylex_destroy(); }
END
    scans 'aabcddd' 23
}

test_they_follow_yytext_when_the_buffer_moves() {
    rules '#define YY_BUF_SIZE 4' <<<'(?<x>a+)b+ { while (input() == 99) continue; P(x); }'
    scans "-aaab$(printf 'c%.0s' {1..300})." '-[aaa]'
}

test_they_stay_with_the_token_when_the_buffer_changes() {
    local flags
    for flags in --pointer --array; do
        rules '' --yypush_string $flags <<'END'
(?<x>a+)=(?<y>b+)c*     yypush_string("1"); P(x); yypush_string("2"); P(y);
<<EOF>>                 yypop_buffer_state(); if (!YY_CURRENT_BUFFER) yyterminate();
END
        scans '-aa=bc-a=bb' '-[aa][b]21-[a][bb]21'
    done
}

test_a_start_condition_may_have_a_members_name() {
    scanner --main --locations <<'END'
%x text length first_line
%%
a               BEGIN text;
<text>b(?<x>c+) printf("%s%d", yycapture(x).text, yycapture(x).length); BEGIN first_line;
<first_line>d   printf("%d", yylocation.first_line);
END
    scans abccd cc21
}

test_they_are_found_before_a_hook_changes_the_text() {
    rules '#define YY_USER_ACTION memset(yytext, 120, (size_t) yyleng);' <<<'(?<x>a+)=(?<y>b+)c* P(x); P(y);'
    scans 'aa=bcc' '[xx][x]'
}

test_an_action_that_is_fallen_into_has_none() {
    rules '#define YY_BREAK' <<'END'
x+
(?<x>a+)=b+     P(x); break;
END
    scans 'xxa=b' '-[a]'
}

test_reject_after_the_text_was_changed() {
    rules '' <<'END'
[a-z=]+                 if (yyleng == 5) yytext[2] = 'x'; REJECT;
(?<x>[a-z]+)=(?<y>b+)c* P(x); P(y);
END
    scans 'aa=bb' '[aa][bb]'
}

test_around_operators_and_with_locations() {
    rules '' --locations <<'END'
"<"(?<x>(?until:"->"))(?<y>([a-z]+){-}(if))[a-z]*   P(x); P(y); printf("%d", yylocation.last_column);
END
    scans '<a-b->cd <->if' '[a-b->][cd]9 [->][i]15'
}

test_nuls_case_and_lex_mode() {
    rules '' -i -l <<<'(?<x>[a\0]+)\0b+ printf("%d", yycapture(x).length);'
    scans 'A\0a\0\0B' 4
    rules '' -l <<<'(?<x>"/*"(?until:"*/")) P(x);'
    scans '/*a*/b*/' '[/*a*/]b*/'
}

test_a_long_token_takes_linear_time() {
    rules '' <<<'(?<x>(a|aa)*)(?<y>a*b)c* printf("%d %d", yycapture(x).length, yycapture(y).length);'
    assert_equal '3000000 1' "$({ head -c 3000000 /dev/zero | tr '\0' a && printf bc; } | run ./scanner)"
}

test_fixed_places_need_no_tagger() {
    rules '' <<<'(?<x>[0-9]{4})-(?<y>[a-z]+)\.(?<z>..) P(x); P(y); P(z);'
    assert_lacks lex.yy.c yym_tags
    scans '2024-abc.de' '[2024][abc][de]'
}

test_a_spec_without_captures_keeps_its_own_yycapture() {
    scanner <<'END'
%option main
%{
struct yycapture { int length; };
static struct yycapture yycapture(int n) { struct yycapture c; c.length = n; return c; }
%}
%%
a+  printf("%d", yycapture(yyleng).length);
END
    scans aaa 3
}

test_compilers_are_quiet() {
    long_only
    only_natively
    is_sanitized && skip "the same as without sanitizers"
    need gcc clang g++
    local flags=(-Werror -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wundef -Wcast-qual -O2 -c)
    cp "$TOP_SRCDIR/tests/captures/sample.l" spec.l
    minlex -w --header-file=plain.h -o plain.c spec.l
    sed 's/^%%$/&\nq REJECT;/;T;:a;n;ba' spec.l | minlex -w -R --array -o reject.c
    gcc -std=c89 "${flags[@]}" plain.c reject.c
    clang -std=c89 "${flags[@]}" plain.c reject.c
    g++ -x c++ -std=c++11 "${flags[@]}" reject.c
    printf '#include "plain.h"\nstruct yycapture kept;\n' | gcc -x c "${flags[@]}" -
}

run_tests "$@"
