#!/usr/bin/env bash
# The inspectors tell the truth about a slice scanner.
# shellcheck source=tests/slice/lib.sh
. "$(dirname "$0")/lib.sh"

write_spec() {
    cat >spec.l <<'END'
%option slice stack-depth=2
%s IN
%%
"("         { yy_push_state(IN, yyscanner); return 1; }
")"         { yy_pop_state(yyscanner); return 2; }
[a-z]+!     { yyless(yylexeme.length - 1); return 3; }
<IN>[0-9]+  return 4;
END
}

test_tokens_are_those_of_the_scanner() {
    need jq
    local flags
    write_spec && mv spec.l rules.l
    printf '1(((ab!2)))3' >input
    for flags in -w '-w --nodefault'; do
        # shellcheck disable=SC2086 # a list of flags
        scanner $flags <rules.l
        # shellcheck disable=SC2086
        minlex $flags --tokens=input --format=json spec.l >tokens.json
        scans "$(jq -r '{YY_ERROR_NO_MATCH: 4, YY_ERROR_STACK_UNDERFLOW: 3, YY_ERROR_STACK_OVERFLOW: 8} as $codes |
            map((if .error then "E\($codes[.error])" else "" end) as $error |
                (select(.rule) | "\(.rule)\($error)(\(.text | rtrimstr("!")))"),
                (select(.error) | "\($error)(\(.text))")) | join(" ")' tokens.json)" "$(cat input)"
    done
    scans 'E4(1) 1(() 1(() 1E8(() E8(() 3(ab) E4(!) 4(2) 2()) 2()) 2E3()) E3()) E4(3)' "$(cat input)"
    minlex --tokens=input spec.l >out 2>err
    assert_contains out '"1"  (YY_ERROR_NO_MATCH)'
    assert_contains out '"("  (YY_ERROR_STACK_OVERFLOW)'
    assert_equal '' "$(cat err)"
}

test_tokens_doubt_what_steers_the_struct() {
    cat >spec.l <<'END'
%option slice
%{
#define RESTORE *yyscanner = saved
%}
%%
a   yyslice_resume(yyscanner, "b", 1);
b   *yyscanner = saved;
c   yyscanner->condition = 0;
d   RESTORE;
e   { saved = *yyscanner; if (yyscanner->condition == 0) yyscanner->extra = 0; }
END
    printf abcde | minlex --tokens=- spec.l >out 2>err
    assert_equal 'yyslice_resume) yyscanner) yyscanner) RESTORE) "e"' "$(awk 'NR > 1 { print $NF }' out | paste -sd' ')"
}

test_compare() {
    printf '%%option slice\n%%%%\n[a-z]+ return yylexeme.length;\n' >old.l
    printf '%%option slice nodefault nowarn\n%%%%\n[a-z][a-z]* return yylexeme.length;\n' >same.l
    printf '%%%%\n[a-z]+ return yylexeme.length;\n' >flex.l
    assert_status 0 minlex --compare=old.l same.l
    assert_status 1 minlex --compare=old.l flex.l
    assert_contains out 'and returns YY_SCAN_ERROR (slice)'
    assert_contains out 'and runs ECHO;'
    assert_status 0 minlex --slice --compare=old.l flex.l
}

test_warnings() {
    printf '%%option slice\n%%%%\n"<"[a-z]*">" return 1;\n' >spec.l
    assert_status 0 minlex spec.l
    assert_equal '' "$(cat err)"
    assert_status 0 minlex -Wall --nodefault spec.l
    assert_contains err 'and the scanner returns YY_SCAN_ERROR for it [-Wunmatched-input]'
    assert_contains err 'the scanner returns YY_SCAN_ERROR [-Wbacking-up]'
    assert_lacks err jams
    assert_lacks err stops
}

test_graph_stats_and_report() {
    need jq
    write_spec
    minlex --graph=dot spec.l >graph.dot
    assert_contains graph.dot '[0-9]+'
    minlex --stats=json --report=report.html -o scanner.c spec.l >stats.json
    assert_contains report.html '[a-z]+!'
    printf '#include <stdio.h>\nint main(void) { return !printf("%%d", (int) sizeof yym_tables); }\n' >>scanner.c
    compile -o scanner scanner.c
    assert_equal "$(jq .after.table_bytes stats.json)" "$(run ./scanner)"
}

run_tests "$@"
