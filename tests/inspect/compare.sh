#!/usr/bin/env bash
# --compare. random_specs.c checks its verdicts against brute force.
# shellcheck source=tests/inspect/lib.sh
. "$(dirname "$0")/lib.sh"

# compare STATUS OLD NEW, where the specs have ~ for each newline.
compare() {
    lines old.l "${2//\~/$'\n'}"
    lines new.l "${3//\~/$'\n'}"
    assert_status "$1" minlex -w --compare=old.l new.l
}

test_rewriting_is_no_difference() {
    compare 0 '%%~if { return IF; }~[a-z]+ return ID;~[0-9]+ ;' \
        'L [a-z]~%%~[0-9][0-9]* {}~"i"f return /* so */ IF ;~{L} |~{L}{L}+ {~return ID;~}'
    assert_contains out 'split every input alike'
    compare 0 '%x A B~%%~<A>a A;~<B>b B;' '%x B A~%%~<B>b B;~<A>a A;'
    compare 0 '%option caseless~%%~ab A;' '%%~[aA][bB] A;'
}

test_a_shortest_difference() {
    compare 1 '%%~if return IF;~[a-z]+ return ID;' '%%~[a-z]+ return ID;~if return IF;'
    diff - out <<'EOF'
old.l and new.l differ on "if" in start condition 'INITIAL':
  old.l:2: if takes "if" and runs return IF;
  new.l:2: [a-z]+ takes "if" and runs return ID;
EOF
    compare 1 '%%~a\1|bc A;' '%%'
    assert_contains out 'differ on "bc"'
}

test_what_counts_in_an_action() {
    compare 1 '%%~a puts("a b");' '%%~a puts("ab");'
    compare 1 '%%~a x = a++ + b;' '%%~a x = a + ++b;'
    compare 0 '%%~a x=-a*(b);' '%%~a x = - a * ( b ); // c'
}

test_the_default_rule() {
    compare 0 '%%~a A;' '%%~a A;~.|\n ECHO;'
    compare 0 '%%~a* A;' '%%~a+ A;'
    compare 1 '%%~a A;' '%option nodefault~%%~a A;'
    assert_contains out 'new.l: the default rule takes "b" and stops the scanner'
}

test_anchors_and_context() {
    compare 1 '%%~^a A;' '%%~a A;'
    assert_contains out 'in the middle of a line'
    compare 0 '%%~a$ A;' '%%~a/\n A;'
    compare 0 '%%~a/b A;~a A;' '%%~a A;'
    compare 0 '%%~a/(b|cc) A;' '%%~a/b A;~a/cc A;'
    compare 0 '%%~a+/a*b A;' '%%~a+/b A;'
    compare 1 '%%~a/bc A;' '%%~ab/c A;'
    assert_contains out 'a/bc takes "a" and'
    assert_contains out 'ab/c takes "ab" and'
}

test_end_of_input() {
    compare 0 '%%~<<EOF>> yyterminate();' '%%'
    compare 1 '%x X~%%~<<EOF>> return 1;' '%x X~%%~<INITIAL><<EOF>> return 1;'
    assert_contains out "the empty input \"\" in start condition 'X'"
}

test_reject() {
    compare 0 '%%~a { n++; REJECT; }~a A;~a B;' '%%~a { n++; REJECT; }~a A;'
    compare 1 '%%~a REJECT;~a A;' '%%~a REJECT;~a B;'
    assert_contains out 'after REJECT, a takes "a" and runs B;'
    compare 2 '%%~ab REJECT;~a A;' '%%~ab REJECT;~a/b A;~a A;'
    assert_contains err 'cannot decide: on "ab" the specs do the same'
}

test_start_conditions() {
    compare 1 '%x X~%%~<X>a A;' '%%'
    assert_contains out "only old.l has 'X'"
    compare 1 '%x X~%%~a A;' '%s X~%%~a A;'
    assert_contains out "differ on \"a\" in start condition 'X'"
    assert_status 0 minlex -w --compare=old.l --start=INITIAL new.l
    assert_status 2 minlex -w --compare=old.l --start=Y new.l
}

test_unicode() {
    compare 0 '%option unicode~%%~[éè] A;' '%%~é|è A;'
    compare 1 '%option unicode~%%~[^é] A;' '%%~[^\x80-\xff] A;~[\x80-\xff] A;'
    assert_contains out 'differ on "¡"'
}

test_a_search_past_the_limit_is_trouble() {
    lines old.l '%%' '(b*a){30}b*c{20} A;'
    lines new.l '%%' '(b*a){30}b*c{21} A;'
    assert_status 1 minlex --compare=old.l new.l
    lines old.l '%%' '((b*a){30})*b*c{40} A;'
    lines new.l '%%' '((a*b){30})*a*c{40} A;'
    assert_status 2 minlex --max-states=200 --compare=old.l new.l
    assert_contains err 'outgrows its limit'
}

test_trouble() {
    local bad
    lines good.l '%%' 'a A;'
    lines wrong.l '%%' '(a A;'
    : >empty.l
    head -c 100 /dev/zero | tr '\0' '\1' >binary.l
    for bad in missing.l wrong.l empty.l binary.l .; do
        assert_status 2 minlex --compare=$bad good.l
        assert_contains err "$bad"
        assert_status 2 minlex --compare=good.l $bad
    done
    assert_status 2 minlex --compare= good.l
    assert_status 2 minlex --bogus --compare=good.l good.l
}

run_tests "$@"
