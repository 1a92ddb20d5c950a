#!/usr/bin/env bash
# On random rules, options and actions, a slice scanner has the trace of flex's interface; see frame.l.
# SLICE_SPECS=300 makes it a long run, and SLICE_FIRST says where to begin.
# shellcheck source=tests/slice/lib.sh
. "$(dirname "$0")/lib.sh"
# shellcheck source=tests/scanner/random_shapes.sh
. "$TOP_SRCDIR/tests/scanner/random_shapes.sh"

# A token that may be empty needs ACT, which sooner or later takes a byte.
write_patterns() {
    local number=0 rule i
    for ((i = 0; i < 7; i++)); do
        pick '' '' '' '<S>' '<X>' '<*>' '<*>' && rule=$picked
        pick '' '' '' ^ && rule+=$picked
        pick plain plain plain captures fixed_head fixed_context variable line_end unbounded
        case $picked in
        plain) add_pattern 3 && add_rule "$rule" ;;
        captures)
            rule+='(?<one>' && add_pattern 2 && rule+=')(' && add_pattern 1 && rule+='|(?<two>' && add_pattern 2
            echo "$rule)) { CAPTURE(one); CAPTURE(two); ACT($((++number))); }"
            ;;
        fixed_head) rule+='[ab\0]/' && add_pattern 3 && add_rule "$rule" ;;
        fixed_context) rule+='[^b]' && add_pattern 2 && add_rule "$rule/[a\\0]" ;;
        variable) add_pattern 2 && rule+='+/' && add_pattern 2 && echo "$rule+ ACT($((++number)));" ;;
        line_end) rule+=. && add_pattern 2 && add_rule "$rule\$" ;;
        unbounded) add_pattern 1 && add_rule "${rule}[^!]*!" ;;
        esac
    done
}

write_unicode() {
    local number=0 rule
    for rule in 'été' '(?i:σοφός)' '<X>[^a\n]+' '\p{Greek}+' '\p{L}+' '^\u{FEFF}' '[一-龥]/.' '\"[^"]*\"' \
        '[\u{1F600}-\u{1F64F}]{2}' '<*>[ \t\n]+' '<S>.'; do
        pick 0 1 1
        [ "$picked" = 0 ] || add_rule "$rule"
    done
}

# agrees NUMBER WRITER [FLAG...]
agrees() {
    local options=("${@:3}") macros=() actions=('ACT(@);' 'ACT(@);' 'return @;' 'return @;' 'return 1;' ';')
    local feature mode level
    seed=$(($1 * 7919))
    for feature in yymore stack locations; do
        pick 0 1
        [ "$picked" = 0 ] || options+=("--$feature") macros+=("-DWITH_${feature^^}")
    done
    [[ ${options[*]} == *yymore* ]] || options+=(--noyymore)
    [[ ${options[*]} != *locations* ]] || options+=(--tab-size=4)
    pick 0 0 0 1
    [ "$picked" = 0 ] || macros+=('-DYY_USER_ACTION=note(&yyextra, " rule %ld", yy_act);')
    pick '' --skip-bom && options+=(${picked:+"$picked"})

    "$2" >rules
    sed -e '/^@RULES@/{r rules' -e 'd;}' "$HERE/frame.l" >spec.l
    { printf '\357\273\277' && write_text; } >input
    minlex -w -R "${options[@]}" -o flex.c spec.l
    compile -O0 -I"$HERE" "${macros[@]}" -o flex flex.c
    run ./flex <input >expected
    lines=$((lines + $(wc -l <expected)))

    for mode in -Cem -Cf; do
        minlex -w --slice $mode "${options[@]}" -o slice.c spec.l
        for level in '-O0 -D__OPTIMIZE__' -O2 -Os; do
            in_sample 5 || continue
            # shellcheck disable=SC2086 # a list of flags
            compile $level -Werror=unused-label -I"$HERE" "${macros[@]}" -o slice slice.c
            run ./slice <input >actual || echo "exit $?" >>actual
            cmp -s expected actual ||
                fail "spec $1: $mode $level ${options[*]} ${macros[*]}"$'\n'"$(cat rules && diff expected actual | head)"
        done
    done
}

# on_specs SHORT LONG WRITER [FLAG...]
on_specs() {
    need_mmap
    local spec first=${SLICE_FIRST:-1} count=${SLICE_SPECS:-$(rounds "$1" "$2" $(($2 / 2)))} lines=0
    for ((spec = first; spec < first + count; spec++)); do agrees $spec "${@:3}"; done
    [ $lines -gt $((2000 * count)) ] || fail "the traces have only $lines lines"
}

test_patterns() {
    local stems=(a b c ab A) bits=(a b '\n' '\t' '\0000' '\0377' abababababababababab '\0357\0273\0277')
    on_specs 2 8 write_patterns
}

test_shapes_of_shortcuts() { on_specs 1 4 write_rules; }

test_sigils_cases_and_punctuation() {
    long_only
    local stems=("${varied_stems[@]}" "${varied_stems[@]^^}") bits=(' ' ' ' ' ' '\n' ';' - '?' '$' @ '\0000')
    on_specs 1 2 write_varied_rules
}

test_unicode() {
    long_only
    local stems=(été ΣΟΦΌΣ σοφός 漢字 😀 a) bits=(' ' '\n' '\t' '"' '\0000' '\0303' '\0360\0237' '\0357\0273\0277')
    on_specs 1 2 write_unicode --unicode
}

run_tests "$@"
