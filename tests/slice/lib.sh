# shellcheck shell=bash
# For tests of slice scanners.
# shellcheck source=tests/lib.sh
. "$(dirname "$0")/../lib.sh"

HERE=$TOP_SRCDIR/tests/slice

# scanner [FLAG...] <SPEC: builds ./scanner. Unless the spec has a main, that of show.h is added.
scanner() {
    cat >spec.l
    minlex --slice "$@" spec.l
    grep -q 'main(' spec.l || echo '#include "show.h"' >>lex.yy.c
    compile -Wall -Wextra -Werror -I"$HERE" -o scanner lex.yy.c
}

# scans EXPECTED TEXT...: each further text is given to yyslice_resume.
scans() { assert_equal "$1" "$(run ./scanner "${@:2}")"; }
