#!/usr/bin/env bash
# What make install leaves, and make uninstall takes away.
# shellcheck source=tests/install/lib.sh
. "$(dirname "$0")/lib.sh"

test_install_spares_flex_and_uninstall_leaves_no_file() {
    long_only
    stage install
    assert_equal '' "$(find stage ! -type d ! -path 'stage/opt/minlex/*')"
    assert_equal "$(printf 'stage/opt/minlex/libexec/minlex/%s\n' FlexLexer.h flex flex++ lex libfl.a libl.a)" \
        "$(find stage -name 'flex*' -o -name lex -o -name 'libfl.*' -o -name 'libl.*' -o -name FlexLexer.h | sort)"
    stage uninstall
    assert_equal '' "$(find stage ! -type d)"
}

test_installed_stand_ins_generate() {
    use_installed
    echo %% >empty.l
    for name in flex lex flex++; do
        assert_equal "$name 2.6.4" "$("$prefix/libexec/minlex/$name" --version)"
    done
    "$prefix/libexec/minlex/lex" empty.l
    assert_from_minlex lex.yy.c
    "$prefix/libexec/minlex/flex++" empty.l
    assert_contains lex.yy.cc yyFlexLexer
}

test_man_page_has_every_option() {
    use_installed
    sed 's/\\-/-/g; s/\\f[BIRP]//g' "$prefix/share/man/man1/minlex.1" >page
    minlex --help | sed -n -E 's/^ {2}[ *]{0,4}(-[^ ,]+(, -[^ ]+)?).*/\1/p' | tr -s ', ' '\n' |
        sed -E 's/[=[].*//; s/^(-.)[A-Z]+$/\1/' >options
    assert_contains options --outfile
    while read -r option; do
        grep -qE -- "(^|[ \"])${option//+/\\+}([^a-z-]|$)" page || echo "$option"
    done <options >missing
    assert_equal '' "$(cat missing)"
}

test_man_page_formats_without_warnings() {
    need groff
    groff -man -Tutf8 -ww -z "$TOP_SRCDIR/docs/man/minlex.1" 2>err
    assert_equal '' "$(cat err)"
}

# completions WORD...: what is offered for the last word.
completions() {
    bash -c '. "$0"; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1)); _minlex "$1"; echo "${COMPREPLY[*]}"' \
        "$prefix/share/bash-completion/completions/minlex" "$MINLEX" "$@"
}

test_completion() {
    use_installed
    touch scan.l scan.c
    assert_equal --outfile= "$(completions --outf)"
    assert_equal --stats "$(completions --stats)"
    assert_equal --header-file "$(completions --head)"
    assert_equal 'hopcroft moore table none' "$(completions --minimize =)"
    assert_equal json "$(completions --stats = j)"
    assert_equal scan.c "$(completions --outfile = scan.c)"
    assert_equal scan.c "$(completions -o scan.c)"
    assert_equal scan.l "$(completions -i sc)"
    mkdir scanners
    assert_equal scanners "$(completions --include-dir = sc)"
    warning=$(minlex --help | sed -n 's/^  \* -W\([^ ]*\).*/\1/p' | tail -1)
    [[ $(completions -Wno-) == *"-Wno-$warning"* ]]
}

run_tests "$@"
