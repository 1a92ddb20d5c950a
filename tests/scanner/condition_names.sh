#!/usr/bin/env bash
# %option condition-names, in each kind of scanner.
# shellcheck source=tests/scanner/lib.sh
. "$(dirname "$0")/lib.sh"

strict=(-Werror -Wall -Wextra -Wpedantic -Wconversion -Wredundant-decls)

# generate PREFIX FLAG...: writes scanner.c, and main.c, which lists the names through the header.
generate() {
    cat >spec.l <<'END'
%option condition-names
%s A
%x not-an-identifier c
%{
const char *in_first_section(void);
const char *in_first_section(void) { return yy_condition_name(3); }
%}
%%
<*>a    return *yy_condition_name(YY_START);
END
    minlex -P "$1" "${@:2}" --header-file=scanner.h -o scanner.c spec.l
    cat >main.c <<END
#include "scanner.h"
#include <limits.h>
#include <stdio.h>
const char *in_first_section(void);
int main(void)
{
    int i;
    for (i = -1; i < 5; i++)
        printf("%s ", $1_condition_name(i) ? $1_condition_name(i) : "none");
    printf("%s", in_first_section());
    return $1_condition_name(INT_MIN) || $1_condition_name(INT_MAX);
}
END
}

lists_the_names() {
    "$@" "${strict[@]}" -o scanner scanner.c main.c
    scans '' 'none INITIAL A not-an-identifier c none c'
}

test_plain() {
    generate yy --noyywrap
    lists_the_names compile -std=c89
}

test_reentrant_with_a_prefix() {
    generate other --noyywrap -R
    lists_the_names compile
}

test_class_with_a_prefix() {
    long_only
    only_natively
    generate other --noyywrap -+
    lists_the_names compile_cxx -x c++ -I"$TOP_SRCDIR/runtime/compat"
}

test_slice() {
    generate other --slice
    lists_the_names compile -std=c89
}

test_a_slice_scanner_needs_no_data_to_write_or_relocate() {
    only_natively
    need objdump
    local level
    generate yy --slice
    for level in -O0 -O2; do
        $TEST_CC $level -fPIC -c scanner.c
        objdump -h -r scanner.o >sections
        assert_contains sections .rodata
        assert_equal '' "$(awk '$2 ~ /^\.(data|bss)/ && $3 !~ /^0+$/ || /RELOCATION.*\[\.data/' sections)"
    done
}

test_without_the_option_the_name_is_free() {
    scanner --main <<<$'%{\nstatic int yy_condition_name = 7;\n%}\n%%\na printf("%d", yy_condition_name);'
    scans a 7
}

run_tests "$@"
