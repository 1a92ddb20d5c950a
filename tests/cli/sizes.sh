#!/usr/bin/env bash
# --stats, and what it claims.
# shellcheck source=tests/lib.sh
. "$(dirname "$0")/../lib.sh"

specs=("$TOP_SRCDIR"/tests/scanner/specs/{everything,plain}.l "$TOP_SRCDIR/examples/c11/"*.l)

figure() {
    local key=$1
    shift
    minlex -w --stats=json "$@" | jq "$key"
}

test_table_bytes_are_those_of_the_object_file() {
    need jq nm
    local spec mode level size
    for spec in "${specs[@]}"; do
        for mode in -Cem -Cf; do
            for level in -O2 -O0; do
                in_sample 9 || continue
                claimed=$(figure .after.table_bytes "$mode" -o out.c "$spec")
                # An unoptimized build keeps all rules apart.
                [ "$level" != -O0 ] || claimed=$(figure .after.table_bytes "$mode" --no-merge-rules "$spec")
                $TEST_CC "$level" -I"${spec%/*}" -c out.c
                # A compiler's own tables for switches aside, that is all the named constant data.
                size=$(nm -S -t d out.o | awk '$3 ~ /^[rR]$/ && $4 !~ /^CSWTCH/ { n += $2 } END { print n }')
                assert_equal "$claimed $spec" "$size $spec"
            done
        done
    done
}

# flex_bytes SPEC: the sizes of the arrays that flex declares.
flex_bytes() {
    flex -w -t "$1" | awk -F '[][]' '/^static const (flex_int|YY_CHAR|yy_state_type).*\[[0-9]+\]/ {
        bytes += $2 * (/int16/ ? 2 : /YY_CHAR/ ? 1 : 4) } END { print bytes }'
}

# FAMILY_SCALE multiplies the number of rules, for a long run.
test_no_family_of_rules_takes_more_bytes_than_flex() {
    long_only
    need jq flex
    local shape ours theirs many=$((${FAMILY_SCALE:-1} * 60))
    for shape in nothing:0 seven_bits:{1,300} {window,wide_window,parities}:{2,7} class_strings:{3,15} \
        counted:{5,300} word_ends:150 utf8:{3,12} {byte_loops,delimiters}:{3,256} \
        {keywords,caseless,hooked,lines,bare_words,binary_words,spaced_words,prefixes,suffixes}:$many \
        {contexts,line_starts,own_sets,own_loops,repeats,rejects,rejected_words,{,shared_}conditions}:$many; do
        awk -v family="${shape%:*}" -v n="${shape#*:}" -f "$TOP_SRCDIR/tests/cli/families.awk" >spec.l
        ours=$(figure .after.table_bytes spec.l)
        theirs=$(flex_bytes spec.l)
        [ "$ours" -le "$theirs" ] || fail "$shape takes $ours bytes, and with flex $theirs"
    done
}

test_a_small_scanner_has_no_more_lines_than_flex() {
    need flex
    printf '%s\n' %% '[a-z]+ return 1;' '[0-9]+ return 2;' '[ \n] ;' >spec.l
    minlex -o ours.c spec.l
    flex -o flex.c spec.l
    [ "$(wc -l <ours.c)" -le "$(wc -l <flex.c)" ] || fail "$(wc -l ours.c flex.c)"
}

test_unicode_identifiers_are_small() {
    need jq
    [ "$(figure .after.table_bytes "$TOP_SRCDIR/bench/workloads/identifiers.l")" -le 14000 ]
}

# With -Os the matcher goes byte by byte, so it checks the one that takes whole characters.
test_matching_for_size_finds_the_same_tokens() {
    long_only
    local level
    minlex -o s.c "$TOP_SRCDIR/bench/workloads/identifiers.l"
    cat >>s.c <<'EOF'
int main(void)
{
    int token;
    while ((token = yylex()) != 0)
        printf("%d %d\n", token, (int) yyleng);
    return yylex_destroy();
}
EOF
    awk 'BEGIN {
        n = split("a|if|while|1| |\"|é|×|ж|жук|语言|。|ก|€|𝒳|😀|\320|\350\257|\200|\300\200|\355\240\200|\n|@", pieces, "|")
        for (i = 0; i < 40000; i++) printf "%s", pieces[1 + int(rand() * n)]
    }' | tr @ '\0' >input
    for level in -O1 -Os; do
        compile $level -DYY_BUF_SIZE=61 s.c -o s
        run ./s <input >tokens$level
    done
    [ "$(wc -l <tokens-Os)" -gt 10000 ]
    cmp tokens-O1 tokens-Os
}

test_before_is_the_scanner_without_minimization() {
    need jq
    assert_equal "$(figure .before "${specs[0]}")" "$(figure .after --minimize=none "${specs[0]}")"
}

test_figures() {
    need jq
    printf '%%%%\nab|cb return 1;\nd return 1;\n' >spec.l
    assert_equal '[2,6,4,4]' "$(figure '[.rules, .before.states, .after.states, .after.classes] | tojson' spec.l | jq -r)"
    assert_equal 5 "$(figure .after.states --no-merge-rules spec.l)"
    minlex --stats spec.l >out
    grep -qE '^ +states +6 +4 +-33.3%' out
    [ ! -e lex.yy.c ]
}

test_output_is_the_same_every_time_and_for_every_minimizer() {
    minlex -w -t "${specs[2]}" >expected
    head -1 expected | grep -q '^/\*.*minlex'
    for minimizer in hopcroft moore table; do
        minlex -w -t --minimize=$minimizer "${specs[2]}" | cmp - expected
    done
}

run_tests "$@"
