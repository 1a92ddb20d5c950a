#!/usr/bin/env bash
# (?until:r), r{-}s and r{&}s in scanners, and in the tools that take patterns.
# shellcheck source=tests/lib.sh
. "$(dirname "$0")/../lib.sh"

# alike 'LINES' 'LINES': two specs, in which ~ is a newline, split all input in the same way.
alike() {
    tr '~' '\n' <<<"$1" >old.l
    tr '~' '\n' <<<"$2" >new.l
    assert_status 0 minlex --compare=old.l new.l
}

test_they_are_what_people_write_by_hand() {
    alike '%%~"/*"([^*]|"*"+[^*/])*"*"+"/" f();' '%%~"/*"(?until:"*/") f();'
    alike '%%~(?i:[^e]*e) f();' '%option caseless~%%~(?until:E) f();'
    alike '%option unicode~%%~[^é]*é f();' '%option unicode~%%~(?until:é) f();'
    alike '%%~[^a]*a f();' '%option unicode~%%~(?-u:(?until:a)) f();'
    alike '%%~a+/b(bb)* f();' '%%~a+/(b*){-}((bb)*) f();'
}

test_they_bind_as_on_classes() {
    alike '%%~x[ac]+y f();' '%%~x(a|b|c){-}b+y f();'
    alike '%%~[bx] f();' '%%~[a-c]{&}[b-d]{-}[c]{+}[x] f();'
    alike '%%~x/c f();' 'A a|b|c~B a|b~%%~x/{A}{-}{B} f();'
}

test_lines_and_context() {
    cat >spec.l <<'END'
%option main yylineno
%%
"/*"(?until:"*/")               printf("comment to %d\n", yylineno);
([a-z]+){-}(if|else)/[ ;]       printf("name %s\n", yytext);
[0-9]+/(?until:;){-}(.*!.*)     printf("number %s on %d\n", yytext, yylineno);
"<"(?until:>)/(x*){&}(..)       printf("tag of %d\n", (int) yyleng);
.|\n
END
    for mode in -Cem -Cf; do
        minlex $mode spec.l
        compile -o scanner lex.yy.c
        assert_equal $'comment to 2\nname ab\nnumber 12 on 2\ntag of 3\ncomment to 4' \
            "$(printf '/* a\n **/ ab 12-\n; 3!;<+>xx./*/\n*/*/' | run ./scanner)"
    done
}

test_backing_up_gives_an_example() {
    printf '%s\n' %% '"/*"(?until:"*/") f();' >spec.l
    assert_status 0 minlex -Wall spec.l
    assert_contains err '[-Wbacking-up]'
    assert_contains err '[-Wunbounded-look-ahead]'
}

test_minlex_dfa() {
    assert_status 0 "$TOP_BUILDDIR/minlex-dfa" equiv -e '((aa)*){&}((aaa)*)' -e '(a{6})*'
    assert_status 0 "$TOP_BUILDDIR/minlex-dfa" equiv -e '(?until:ab){&}([ab]*)' -e 'b*a+b'
    assert_status 1 "$TOP_BUILDDIR/minlex-dfa" equiv -e '(a*){-}a' -e 'a*'
}

run_tests "$@"
