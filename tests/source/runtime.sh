#!/usr/bin/env bash
# The runtime is C as it stands, and its matcher depends on nothing else.
# shellcheck source=tests/lib.sh
. "$(dirname "$0")/../lib.sh"

RUNTIME=$TOP_SRCDIR/runtime

# The first sample has every feature. Under the others, an outline brings the files that apply.
test_every_file_compiles_as_it_stands() {
    long_only
    local files sample check=(-I"$RUNTIME" -fsyntax-only -Werror=implicit-function-declaration -xc)
    mapfile -t files < <(find "$RUNTIME" -name '*.[ch]' ! -path "$RUNTIME/spec/*" ! -path "$RUNTIME/compat/*")
    [ ${#files[@]} -gt 40 ] || fail "found only: ${files[*]}"
    compile "${check[@]}" "${files[@]}" 2>messages || fail "$(grep 'error:' messages)"
    for sample in SAMPLE_PLAIN SAMPLE_BISON; do
        compile "${check[@]}" -D$sample "$RUNTIME/flex/scanner.c"
    done
    compile_cxx -I"$RUNTIME" -I"$RUNTIME/compat" -fsyntax-only -xc++ "$RUNTIME"/flex/{scanner.c,class.hh}
}

test_the_sample_has_the_settings_of_the_plan() {
    local options
    mkdir spec
    {
        for options in '' '%option slice'; do
            "$TOP_BUILDDIR/tests/matcher/write_tables" "$options"$'\n%%\na f();\n'
            cat spec/settings.h
        done
        grep -F 'template_replace(' "$TOP_SRCDIR/src/emit/matcher.c" # minlex-dfa has no plan
    } | grep -o 'MINLEX_\w*' | sort -u >planned
    grep -o 'MINLEX_\w\+' "$RUNTIME/spec/settings.h" | grep -v '_H$' | sort -u >sampled
    diff planned sampled
    # None of them is idle.
    grep -rohw 'MINLEX_\w*' "$RUNTIME" --exclude-dir=spec --exclude='*.md' | sort -u >used
    assert_equal '' "$(comm -23 planned used)"
}

# foreign_words FILE...: what the files include from other folders, and the names in their code that
# are not their own, the language's, the compiler's or those of <stddef.h>.
foreign_words() {
    local keywords='break|case|char|const|continue|default|do|else|enum|for|goto|if|int|long|return|short'
    keywords+='|signed|sizeof|static|struct|switch|typedef|union|unsigned|void|while'
    {
        grep -h '^ *# *include' "$@" | grep -Ev '"(base|match|spec)/\w+\.h"'
        cat "$@" | tr '\n' '\r' |
            sed -E "s,//[^\r]*|/\*([^*]|\*+[^*/])*\*+/|\"[^\"\r]*\"|'[^'\r]*'|# *(include[^\r]*|\w+), ,g" |
            grep -ow '[A-Za-z_]\w*' |
            grep -Evx "(yym_|YYM_|MINLEX_|__|_MSC_|YY_NO_)\w*|$keywords|defined|size_t|ptrdiff_t|NULL"
    } | sort -u || true
}

test_the_matcher_names_nothing_of_flex_or_the_library() {
    assert_equal '' "$(foreign_words "$RUNTIME"/{base,match}/*.h)"
    printf '#include "flex/api.h"\n/* a */ yytext = memchr("b"); // c\n' >breach.h
    assert_equal $'#include "flex/api.h"\nmemchr\nyytext' "$(foreign_words breach.h)"
}

# A spec may define a function-like macro of that name.
test_no_return_is_followed_by_a_parenthesis() {
    grep -rn 'return *(' "$RUNTIME"/{actions,base,flex,match,slice,text} >found || true
    assert_equal '' "$(cat found)"
}

test_the_matcher_is_freestanding() {
    need gcc
    gcc -ffreestanding -nostdinc -isystem "$(gcc -print-file-name=include)" -I"$RUNTIME" \
        -Werror=implicit-function-declaration -fsyntax-only -xc "$RUNTIME"/{base,match}/*.h
}

run_tests "$@"
