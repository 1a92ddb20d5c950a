#!/usr/bin/env bash
# The command line, as builds that were written for flex use it.
# shellcheck source=tests/lib.sh
. "$(dirname "$0")/../lib.sh"

test_spellings_mean_the_same() {
    printf '%%%%\na ;\n' >spec.l
    minlex -i -L -P x -s -w -oexpected spec.l
    minlex spec.l -iLswPx -o actual && cmp actual expected
    minlex --case-i --noline --prefix x --nodef --nowarn --out=actual -- spec.l && cmp actual expected
    minlex -cn -8 -Caem --align --ansi-prototypes -iLswPx -t spec.l | cmp - expected
    { echo '%option CASELESS noline prefix = "x" nonodefault nodefault nowarn' && cat spec.l; } | minlex -t | cmp - expected
}

test_output_names() {
    echo %% >spec.l
    minlex spec.l && minlex -P p --header-file spec.l && minlex -+ spec.l
    ls lex.yy.c lex.p.c lex.p.h lex.yy.cc
    printf '%%option outfile="inner.c"\n%%%%\n%%{\nint x;\n%%}\n' >spec.l
    minlex -o outer.c spec.l
    [[ -f inner.c && ! -e outer.c ]] || fail "%option outfile must override -o"
    minlex -t spec.l >piped
    cmp piped inner.c
}

test_bad_command_lines() {
    assert_status 1 minlex --reentrent && assert_contains err "did you mean 'reentrant'"
    assert_status 1 minlex --re && assert_contains err 'several options'
    assert_status 1 minlex -Z && assert_contains err "unknown option '-Z'"
    assert_status 1 minlex -o && assert_contains err 'needs a value'
    assert_status 1 minlex -Cx && assert_contains err "not 'x'"
    assert_status 1 minlex --minimize=best && assert_contains err 'hopcroft|moore|table|none'
    for option in --skel=x -Sx --tables-file --tables-verify --preproc=1; do
        assert_status 1 minlex $option && assert_contains err 'is not supported'
    done
}

test_version() {
    [[ $(minlex --version) =~ ^minlex\ [0-9.]+.*Unicode\ [0-9]+\.[0-9] ]]
    ln -s "$MINLEX" flex
    assert_equal 'flex 2.6.4' "$(./flex -V)"
}

test_backup_report() {
    printf '%%%%\nab ;\n' | minlex -b -CF -p -p 2>err
    assert_equal 'No backing up.' "$(cat lex.backup err)"
    printf '%%%%\n\nabc ;\n' | minlex --backup-file=report
    assert_contains report 'the rule at line 3'
    assert_contains report 'on [^c]'
}

test_reports_go_to_standard_error() {
    printf '%%%%\n^a+/b+ REJECT;\n' >spec.l
    assert_status 0 minlex -p spec.l
    assert_contains err REJECT
    assert_contains err 'spec.l:2:1: note: variable trailing context'
    assert_lacks err 'the ^ operator'
    assert_status 0 minlex -p -p -v -T spec.l
    for text in 'the ^ operator' 'NFA states' 'accepts rule 1'; do assert_contains err "$text"; done
    [ ! -s out ]
}

test_posixly_correct() {
    printf '%%%%\nab{2} ;\n' >spec.l
    POSIXLY_CORRECT=1 "$MINLEX" -t spec.l >actual
    minlex -X -t spec.l | cmp - actual
}

test_defines() {
    printf '%%%%\na printf("%%d%%s", ONE, TWO);\n' | minlex --main -DONE '-DTWO="a=b"'
    compile -o scanner lex.yy.c
    assert_equal 1a=b "$(printf a | run ./scanner)"
}

run_tests "$@"
