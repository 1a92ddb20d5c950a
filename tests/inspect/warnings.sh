#!/usr/bin/env bash
# The named warnings, their examples, and the options that control them.
# shellcheck source=tests/inspect/lib.sh
. "$(dirname "$0")/lib.sh"

# warn 'OPTIONS' LINE...: leaves the warnings about that spec in err.
warn() {
    local options
    read -ra options <<<"$1"
    shift
    lines s.l "$@"
    assert_status 0 minlex "${options[@]}" s.l
}

assert_quiet() { assert_equal "" "$(cat err)"; }

test_a_hidden_rule_names_every_hider() {
    warn '' '%%' '[a-m]+ A;' '[n-z]+ B;' '[0-9] C;' 'abc|xy D;'
    assert_contains err 's.l:5:1: warning: rule cannot be matched'
    assert_contains err 's.l:2:1: note: this rule hides it, for example on "abc"'
    assert_contains err 's.l:3:1: note: this rule hides it, for example on "xy"'
    assert_lacks err 's.l:4:'
}

test_notes_are_few_and_count_the_rest() {
    warn '' '%%' {a..z}' A;' '[a-z] B;' '[a-d] C;' '[a-c] D;'
    assert_equal $((3 * 12)) "$(wc -l <err)"
    assert_contains err 's.l:4:1: note: this rule hides it, for example on "c"; so do 23 more'
    assert_contains err '"c"; so does 1 more'
    assert_equal 2 "$(grep -c more err)"
}

test_long_examples_are_cut_short() {
    warn -Wbacking-up '%%' 'a{3000} A;' 'a{3000}bc B;'
    assert_contains err '"... (3000 bytes)'
    assert_equal '' "$(awk 'length > 600' err)"
}

test_examples_are_printable_and_say_where() {
    warn '' '%x X' '%%' '<X>.|\n A;' '<X>^[^a-z] B;'
    assert_contains err "on \"A\" at the start of a line in start condition 'X'"
}

test_a_rule_that_wins_somewhere_is_not_hidden() {
    warn '' '%s X' '%%' '<X>a A;' '^a B;' 'a C;' 'b/c D;' 'b E;'
    assert_quiet
}

# habit PATTERN COLUMN TEXT [OPTION]: one warning, which a plain -Werror passes over.
habit() {
    warn "-Werror ${4-}" '%%' "$1 A;"
    assert_contains err "s.l:2:$2: warning: "
    assert_contains err "$3"
    assert_equal 1 "$(grep -c Wforeign-syntax err)"
}

test_habits_from_other_dialects() {
    habit 'a.*?b' 3 'write (?until:r)'
    habit 'ab+?' 3 "'+?' is not lazy"
    habit '\d+' 1 'write [0-9]'
    habit '[\w-]' 2 'write [:alnum:]_'
    habit 'a\S' 2 'write \P{space}' --unicode
    habit '\x{41}' 1 'write \x41'
    habit '"\x{20ac}"' 2 'write \u{20AC} under %option unicode'
    habit '[\U0001F600]' 2 'write \u{1F600} [' --unicode
    habit '[[.a.]]' 2 'no collating symbol'
    habit '[x[=a=]]' 3 'no equivalence class'
    habit '\bword\b' 1 'write (?<![[:alnum:]_])word(?![[:alnum:]_])'
    habit '\b(if|do)' 1 'write (?<!\p{word})word(?!\p{word})' --unicode
    habit '"if"\b' 5 "'\\b' is a backspace"
    habit '[a-z]+\b' 7 "'\\b' is a backspace"
    habit '\<word\>' 1 "'\\<' is the character '<'"
    habit 'end\z' 4 'write <<EOF>>'
    habit 'end\Z' 4 'write (?=\n?<<EOF>>)'
    habit '(?<q>a)\k<q>' 8 'compare them in the action'
    habit 'a(;|$)' 5 'write (?=\n|<<EOF>>)'
    habit '(a($|[;,]+)|b)' 4 'only a dollar sign'
    habit '\u1F600' 1 'write \u{1F600} [' --unicode
    habit '[\u10FFFF]' 2 'write \u{10FFFF} [' --unicode
    habit '\u1F600' 1 'write \u{1F600} under %option unicode'
    habit '%include "rules.l" /* shared */' 1 'end the line after its name'
    assert_status 1 minlex -Werror=foreign-syntax s.l
}

test_what_only_looks_like_a_habit() {
    warn '' 'AB a+' '%%' '\*?1 A;' '"*?"[+?] B;' '\\d C;' '{AB}?2 D;' '\x{AB} E;' '[.a.]3 F;' '"\s" G;'
    assert_quiet
    warn '' '%%' '\b A;' '_\bx|x\b B;' '[\b]1"\bif" C;' '\<= D;' '\<[^>]*\> E;' '"\z"[\z] F;' \
        'c(d|$)* G;' '(e|$)f H;' '($)?g I;' 'h(\$|"$") J;' '%include K;'
    assert_quiet
    warn --unicode '%%' '\u00e9e A;' '[\u2000-\u200Aa-z] B;' '\u{1F600}0 C;'
    assert_quiet
}

test_a_token_with_the_name_of_a_start_condition() {
    warn -Werror '%x NOTE STRING' '%%' '<*>a BEGIN(STRING);' '<STRING>b { if (x) return (STRING); }' \
        '<NOTE>c return STRING;'
    assert_equal 4:28 "$(grep Wreturned-condition err | cut -d: -f2,3)"
    assert_contains err "this returns 2, the number of the start condition 'STRING'"
    assert_contains err 's.l:1:9: note:'

    warn '' '%x S T' '%%' '<S,T>a return YY_START == S;' 'b return S + 1; /* return S; */' 'c return INITIAL;' \
        'd puts("return S;"); return S_TOKEN;' 'e {' '#undef T' 'return T; }' '%%' 'int next(void) { return S; }'
    assert_quiet
}

test_lines_that_are_not_what_they_seem() {
    warn -Werror '%%' '//.* A;' '"var" | "set" B;' 'say' '    return C;' '//[^x]* D;'
    assert_equal '2:1 3:7 5:5 6:1' "$(grep Wrule-layout err | cut -d: -f2,3 | xargs)"
    assert_contains err 'remove the spaces'
    lines s.l '%%' 'say' '{ return C; }'
    assert_status 1 minlex s.l
    assert_contains err "s.l:3:1: warning: this is not the action of the rule above"
    lines s.l '%%' 'say' '    { return C; }'
    assert_status 1 minlex s.l
    assert_equal 3:5 "$(grep Wrule-layout err | cut -d: -f2,3)"

    warn '' '%x S' '%%' '// .* is a comment' 'a | /* so is this */' 'b | // and this' 'c A;' \
        '<S>{' '    x ;' '    return RETURN;' '}'
    assert_quiet
}

test_input_compared_with_eof() {
    local code
    for code in 'while (input() != EOF);' 'while ((c = input()) != 10 && c != EOF);' \
        'if (EOF == (c = yyinput(s))) f();' 'c = input(); switch (c) { case EOF: f(); }'; do
        warn -Werror '%%' "a { $code }"
        assert_contains err 'input() returns 0 and not EOF'
    done
    warn '' '%%' 'a A;' '%%' 'void f(void) { if (!input()) g(); }' 'void h(void) { int c = input();' 'if (c == EOF) g(); }'
    assert_contains err 's.l:6:10: warning'

    for code in 'while ((c = input()) != EOF && c != 0);' 'while ((c = input()) && c != EOF);' \
        'c = input(); c = getchar(); if (c == EOF) f();' 'if (p->input() == EOF) f();' \
        'switch (input()) { case EOF: case 0: f(); }' '/* input() == EOF */'; do
        warn '' '%%' "a { $code }"
        assert_quiet
    done
    warn '' '%{' '#define input() getchar()' '%}' '%%' 'a while (input() != EOF);'
    assert_quiet
}

test_eof_is_harmless_where_another_test_ends_the_loop() {
    local code next='(c = input()) != EOF'
    for code in "while ($next && c >= '0' && c <= '9');" "while ($next && (' ' <= c || c == 9));" \
        "while ($next && isalpha((unsigned char) c));" "while ($next && !(c < LOW || c > HIGH));" \
        "while ($next && c == '*');" "for (n = 0; $next && c > 32; n++) f(c);" \
        "do c = input(); while (c != EOF && c > ' ');" "while (c = input(), c != EOF && c > ' ');" \
        "while ($next) { if (c < ' ') break; f(c); }" "while ($next) if (isdigit(c)) f(c); else return 1;" \
        "c = input(); if (c == EOF || c < ' ') f();"; do
        warn '' '%%' "a { $code }"
        assert_quiet
    done
    for code in "while ($next && c < 128);" "while ($next && (c >= '0' || more));" "while ($next && !isspace(c));" \
        "while ($next && c != last);" "while ($next) if (c >= 'a') n++;" "while ($next) if (c > '~') break;" \
        "while ($next) if (c < ' ' && more) break;" "while ($next) while (input() > ' ') break;" \
        "while ($next) switch (n) { case 1: if (c < ' ') break; }" "while (input() > ' ') while ($next);" \
        "while ((c = input()) > ' '); if (c != EOF) unput(c);" \
        "while ($next) $(printf 'if (n) %.0s' {1..5000});" "while ($next && $(printf '!%.0s' {1..5000})n);"; do
        warn '' '%%' "a { $code }"
        assert_contains err Winput-eof
    done
}

test_rules_that_match_no_text() {
    warn '' '%%' '"" A;' '[a]{-}[a] B;'
    assert_contains err 's.l:2:1: warning: rule cannot be matched: it matches only the empty string'
    assert_contains err 's.l:3:1: warning: rule cannot be matched: no text fits'
}

test_a_rule_that_may_reject_hides_nothing() {
    local spec=('%{' '#define PASS if (x) REJECT' '%}' '%%' 'a PASS;' 'a A;' 'a B;')
    warn '' "${spec[@]}"
    assert_quiet
    warn -Whidden-rule "${spec[@]}"
    assert_contains err 's.l:7:1: warning'
    assert_contains err 's.l:6:1: note'
    assert_lacks err 's.l:6:1: warning'
}

test_unmatched_input() {
    warn '' '%option nodefault' '%x X Y' '%%' '.|\n A;' '<X>. B;' '<Y>[^q]|qq|^q C;'
    assert_contains err "s.l:2:4: warning: no rule matches \"\\n\" in start condition 'X'"
    assert_contains err "no rule matches \"q\" in start condition 'Y'"
    assert_lacks err INITIAL
    warn '' '%%' 'a A;'
    assert_quiet
}

test_unmatched_code_points() {
    warn -s '%option unicode' '%%' '[^é] A;'
    assert_contains err 'no rule matches "é"'
    warn -s '%option unicode' '%%' '.|\n A;' '(?-u:.) B;'
    assert_quiet
}

test_empty_matches() {
    warn '' '%%' 'a*/b count++;'
    assert_contains err 'matches the empty string before "b", and can loop there forever [-Wempty-loop]'
    warn '' '%x X' '%%' 'a*/b BEGIN(X);' '<X>b B;' 'c* C;' 'e E;' 'd*/e D;'
    assert_quiet
    warn -Wempty-match '%%' 'c* C;'
    assert_contains err 's.l:2:1: warning: this rule matches the empty string'
}

test_unused_things() {
    local spec=('A a' 'B {A}' 'C c' '%x X' '%s Y' '%%' '{B} B;')
    warn '' "${spec[@]}"
    assert_contains err "start condition 'X' has no rules"
    assert_equal 1 "$(grep -c warning: err)"
    warn -Wall "${spec[@]}"
    assert_contains err "s.l:3:1: warning: no rule uses the definition 'C'"
    assert_contains err "start condition 'Y' has no rules of its own"
    assert_equal 3 "$(grep -c warning: err)"
}

test_multibyte_class() {
    warn '' '%%' '[é] A;' '[\u00e9x] B;'
    assert_equal 2 "$(grep -c -- -Wmultibyte-class err)"
    warn '' '%option unicode' '%%' '[é] A;'
    assert_quiet
}

test_the_suggested_rule_removes_the_backing_up() {
    local pattern
    warn -Wbacking-up '%%' 'foo A;' 'foobar B;'
    assert_contains err 's.l:3:1: warning: if this rule fails after "foob", the scanner backs up to "foo"'
    for pattern in foobar '[0-9]+("."[0-9]+)?(e[-+]?[0-9]+)?' '"/*"([^*]|\*+[^*/])*\*+"/"' \
        '<X>^(ab|c" "d?){2,4}x' 'ab+/cd' '(?i:end)" "+if' '(a?b?){3}cde'; do
        warn -Wbacking-up '%x X' '%%' "$pattern A;"
        sed -n 's/.*add a last rule for: \(.*\)/\1 B;/p' err >>s.l
        minlex -w -b s.l
        assert_equal "$pattern: No backing up." "$pattern: $(cat lex.backup)"
    done
}

test_unbounded_look_ahead() {
    warn -Wunbounded-look-ahead '%%' 'abcdef A;' '[0-9]+ B;' '\"[^"]*\"xyz C;'
    assert_contains err 's.l:4:1: warning: look-ahead is unbounded: after "\"a"'
    assert_equal 1 "$(grep -c warning: err)"
}

test_a_scanner_with_nothing_to_back_up_to_jams() {
    local warning
    for warning in -Wbacking-up -Wunbounded-look-ahead; do
        warn "$warning -Wno-unmatched-input" '%option nodefault' '%%' 'ab+c A;'
        assert_contains err 'the scanner jams'
        assert_lacks err 'backs up'
        warn "$warning -Wno-unmatched-input" '%option nodefault' '%%' 'ab+c A;' 'a B;'
        assert_contains err 'the scanner backs up to "a"'
        warn "$warning" '%%' 'ab+c A;'
        assert_contains err 'the scanner backs up to "a"'
    done
}

test_growth_is_blamed_on_its_rule() {
    lines s.l '%%' 'while A;' '[ab]*a[ab]{12} B;' '[0-9]+ C;'
    assert_status 1 minlex --max-states=500 s.l
    assert_contains err 's.l:3:1: error: the DFA grows past 500 states'
}

test_did_you_mean() {
    lines s.l '%option noyywarp' 'DIGIT [0-9]' '%x COMMENT' '%%' '{DIGT} A;' '<COMENT>a B;'
    assert_status 1 minlex s.l
    assert_contains err "did you mean 'noyywrap'?"
    assert_contains err "did you mean 'DIGIT'?"
    assert_contains err "did you mean 'COMMENT'?"
    assert_status 1 minlex -Whiden-rule s.l
    assert_contains err "did you mean 'hidden-rule'?"
}

test_switches() {
    local option spec=('%%' 'a A;' 'a B;')
    for option in -w -Wno-hidden-rule '-Wall -Wno-hidden-rule' '-Werror -w'; do
        warn "$option" "${spec[@]}"
        assert_quiet
    done
    warn '-Werror -Wno-error=hidden-rule' "${spec[@]}"
    assert_contains err 'warning: rule cannot be matched'
    for option in -Werror -Werror=hidden-rule; do
        assert_status 1 minlex $option -o new.c s.l
        assert_contains err 'error: rule cannot be matched'
        [ ! -e new.c ]
    done
}

run_tests "$@"
