#!/usr/bin/env bash
# %include: where it looks, what it names, and what it refuses.
# shellcheck source=tests/inspect/lib.sh
. "$(dirname "$0")/../inspect/lib.sh"

# refuses PLACE MESSAGE [FLAG...]: spec.l, with exactly one error.
refuses() {
    assert_status 1 minlex "${@:3}" spec.l
    assert_contains err "$1: error: "
    assert_contains err "$2"
    assert_equal 1 "$(grep -c error: err)"
}

test_definitions_and_rules_with_their_own_lines() {
    mkdir src lib
    lines src/spec.l '%option main' '%include "words.l" /* has digits.l too */' '%include "digits.l"' \
        '%x X' '%%' '%include "rules.l"' '! BEGIN(X); HERE;' '<X>{' '  %include "rules.l"' '}'
    lines lib/words.l '%include "digits.l"' 'W [a-z]|{D}' '%{' \
        '#define HERE printf("%s:%d ", __FILE__, __LINE__)' '%}'
    lines lib/digits.l 'D [0-9]'
    printf '/* no last newline */\r\n{W}+ HERE;' >src/rules.l
    lines lib/rules.l 'the one beside the spec comes first'
    minlex --include-dir=missing --include-dir=lib/ src/spec.l
    compile -o scanner lex.yy.c
    assert_equal 'src/rules.l:2 src/spec.l:7 src/rules.l:2 ' "$(printf 'a1!b' | run ./scanner)"
}

test_it_is_the_same_as_the_text() {
    lines code.l '    int n = 0;'
    lines rules.l 'a return n;' 'b |'
    lines empty.l
    lines spec.l '%include "empty.l"' '%%' '%include "code.l"' '    n++;' '%include "rules.l"' 'c return 2;'
    lines whole.l '%%' '    int n = 0;' '    n++;' 'a return n;' 'b |' 'c return 2;'
    assert_equal "$(minlex -Lt whole.l)" "$(minlex -Lt spec.l)"
}

test_among_the_rules_it_is_also_a_pattern() {
    lines spec.l '%%' '%include return 1;' '%include"x" return 2;' '%include[ ]"y" |' '%includes "z";'
    assert_status 0 minlex --stats=json spec.l
    grep -q '"rules": *4' out
}

test_messages_name_the_file() {
    lines defs.l '' 'D [z-a]'
    lines spec.l '%include "defs.l"' '%%' '{D} ;'
    refuses defs.l:2:4 backwards
    assert_contains err 'spec.l:3:1: note: in a definition'
    lines rules.l 'a {'
    lines spec.l '%%' '%include "rules.l"' '}'
    refuses rules.l:1:3 'never closed'
}

test_refusals() {
    lines spec.l '%include "gone.l"' '%%' '{D} ;'
    refuses spec.l:1:11 "cannot find a file 'gone.l'"
    mkdir gone.l
    refuses spec.l:1:11 "cannot find a file 'gone.l'"
    lines spec.l '%include <a.l>' '%%'
    refuses spec.l:1:1 'expected %include "file"'

    lines spec.l '%include "a.l"' '%%'
    lines a.l '%include "./spec.l"'
    refuses a.l:1:11 cycle
    lines a.l 'D a' '%%'
    refuses a.l:2:1 "cannot have '%%'"
    lines a.l 'D a'
    refuses minlex 'would destroy the spec' -o a.l
    assert_equal 'D a' "$(cat a.l)"
    refuses minlex "needs the scanner's name" -t --depfile=d
}

test_limits() {
    local i
    lines spec.l '%%' '%include "1"'
    for i in {1..200}; do lines "$i" "%include \"$((i + 1))\""; done
    lines 201
    refuses 200:1:11 'nest more than 200 deep'
    for i in {1..30}; do lines "$i" "%include \"$((i + 1))\"" "%include \"$((i + 1))\""; done
    lines 31
    refuses '' 'more than 2000 times'
}

run_tests "$@"
