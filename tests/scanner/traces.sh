#!/usr/bin/env bash
# All that a program can observe, against flex: specs/traced.l with random options, hooks and rules.
# TRACE_SPECS=500 makes it a long run, and TRACE_FIRST says where to begin.
# shellcheck source=tests/scanner/lib.sh
. "$(dirname "$0")/lib.sh"
# shellcheck source=tests/scanner/random_rules.sh
. "$(dirname "$0")/random_rules.sh"

readonly ROUNDS=60

# has MACRO: whether the spec is told of that option.
has() { [[ " ${macros[*]} " == *" -D$1 "* ]]; }

choose_options() {
    local kind=$1 matcher lines
    options=() macros=()
    case $kind in
    1) options+=(reentrant) macros+=(-DREENTRANT) ;;
    2) options+=(c++ 'yyclass="Traced"') macros+=(-DCXX) ;;
    esac
    pick '' '' interactive batch never-interactive always-interactive full && matcher=$picked
    [ "$matcher" != full ] && options+=("$matcher") || options+=(full noread 8bit)
    [ "$matcher" = full ] && macros+=(-DFULL=1) || macros+=(-DFULL=0)
    pick 0 1 && [[ $matcher == @(batch|never*) ]] && macros+=("-DNULS=$picked") || macros+=(-DNULS=0)
    pick 0 0 1 && [ "$picked" = 1 ] && ! has CXX && options+=(array) macros+=(-DARRAY=1) || macros+=(-DARRAY=0)
    pick 0 1 1 && [ "$picked" = 1 ] && macros+=(-DOWN_INPUT)
    # Fault: with %array, a batch scanner that backs up drops what yymore kept.
    pick 0 1 1 && [[ $picked == 1 && ! "${macros[*]} $matcher" =~ ARRAY=1.*(batch|never|full) ]] &&
        macros+=(-DWITH_MORE) options+=(yymore) || options+=(noyymore)
    pick 0 0 1 && [ "$picked" = 1 ] && ! has FULL=1 && macros+=(-DWITH_REJECT) options+=(reject) || options+=(noreject)
    # Fault: REJECT counts lines twice.
    pick 0 1 && lines=$picked && has WITH_REJECT && lines=0
    [ "$lines" = 0 ] || options+=(yylineno)
    macros+=("-DLINES=$lines")
}

# Each hook goes in the spec, or in a header that the generator cannot see.
choose_hooks() {
    local hook
    : >hooks.h
    : >declarations
    pick '' '' '' ' ' 'HOOK();' 'HOOK(); steer(30 AND_SELF);' '{ HOOK(); }' 'if (!choose(6)) HOOK(); else' \
        'HOOK(); if (!choose(6)) break;' '{ static int n; show("count", n++ AND_SELF); }'
    hook=${picked:+#define YY_USER_ACTION $picked$'\n'}
    pick '' '' '' '' ' ' 'steer(20 AND_SELF); break;' 'if (choose(8)) break;'
    hook+=${picked:+#define YY_BREAK $picked$'\n'}
    [[ $picked == @(|steer*) ]] && macros+=(-DFALLS=0) || macros+=(-DFALLS=1)
    pick hooks.h declarations
    printf %s "$hook" >"$picked"
    { echo '%{' && echo '#include "hooks.h"' && cat declarations && echo '%}'; } >declared
}

# may_fall_through ACTION: after a hook that ends in `else`, an empty one loses its break.
may_fall_through() {
    [ "$1" = '|' ] || has FALLS=1 || { [ -z "$1" ] && grep -q 'else$' hooks.h declarations; }
}

choose_rules() {
    local number rule action=''
    for number in 1 2 3 4 5 6 7 8 9 10; do
        pick '' '' '' '<X>' '<*>' '<S>' && rule=$picked
        pick '' '' '' '' ^ && rule+=$picked
        pick a b c '[^b]' '" "' && rule+=$picked
        pick 0 1 2 && add_pattern "$picked"
        # Faults: trailing context is cut again when an action is fallen into, and with %array it
        # drops what yymore kept.
        pick '' '' '' '' '' '$' /a '/[bc]\n'
        may_fall_through "$action" || { has ARRAY=1 && has WITH_MORE; } || rule+=$picked
        pick 'ACT(@)' 'ACT(@)' 'ACT(@)' '{ ACT(@) }' 'return @;' 'return 1;' ';' '' '|'
        [[ $picked != '|' || $rule != *[/$]* ]] || picked=';'
        # Fault: with no action and no break, a hook's `else` takes the next rule's first statement.
        [[ -n $picked || $(cat hooks.h declarations) != *else*'YY_BREAK  ' ]] || picked=';'
        action=${picked//@/$number}
        echo "$rule $action"
    done
    pick '[a-c]+' '[a-zA][a-z]*' '[a-zA-Z]+' '[^ \n]+' 'a' && echo "$picked ACT(11)"
    pick '" "+' '" "' '[ \n]+' && echo "$picked ;"
    # Fault: the default rule does not count lines.
    has LINES=0 || printf '%s\n' '<*>\n ACT(13)'
    pick '' '<X><<EOF>> AT_END(1)' && echo "$picked"
    # Fault: if every condition has such a rule, the last action can fall into flex's own code.
    pick '' '<INITIAL,S><<EOF>> AT_END(2)' '<<EOF>> AT_END(3)'
    [[ $picked == *3* ]] && has FALLS=1 || echo "$picked"
}

# Prints the first line in which the traces differ, with what led to it. A round of flex's may end
# early, at one of its limits.
first_difference() {
    awk -v other="$2" '
        { if (skipping) while ((getline line <other) > 0 && line !~ /^round /) continue
          else if ((getline line <other) <= 0) line = "nothing"
          if (/^round /) round = $0
          if ((skipping = $0 == "limit")) next
          if (line != $0 || $0 == "crash") {
              print round; for (i = NR - 8; i < NR; i++) print "        " seen[i % 8]
              print "flex:   " $0; print "minlex: " line; exit 1
          }
          seen[NR % 8] = $0 }' "$1"
}

agrees_in_spec() {
    local number=$1 build=(compile) flags
    seed=$((number * 7919))
    choose_options $((number % 3))
    choose_hooks
    choose_rules >rules
    { echo "%option ${options[*]}" && sed -e '/^@DECLARATIONS@/{r declared' -e 'd;}' \
        -e '/^@RULES@/{r rules' -e 'd;}' "$SPECS/traced.l"; } >spec.l
    ! has CXX || build=(compile_cxx -x c++)
    pick -Cem -Cf && flags=$picked
    # Fast tables make a batch scanner, unless the spec says otherwise.
    [[ ${options[*]} == *@(interactive|batch|full)* ]] || flags=-Cem

    flex -w -o flex.c spec.l
    TEST_CFLAGS='' "${build[@]}" -O0 -w "${macros[@]}" -o flex flex.c
    minlex -w "$flags" -o minlex.c spec.l
    macros+=("$(as_if_optimized "$number")")
    "${build[@]}" -O0 -w "${macros[@]}" -o minlex minlex.c
    run ./flex $ROUNDS >expected
    run ./minlex $ROUNDS >actual
    grep -q '^return' expected
    first_difference expected actual || fail "spec $number: $flags ${options[*]} ${macros[*]}"
}

test_traces_are_those_of_flex() {
    only_natively
    need flex
    local number first=${TRACE_FIRST:-1} count=${TRACE_SPECS:-$(rounds 1 24)}
    for ((number = first; number < first + count; number++)); do agrees_in_spec $number; done
}

run_tests "$@"
