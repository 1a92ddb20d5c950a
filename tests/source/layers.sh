#!/usr/bin/env bash
# The folders depend on each other as docs/architecture.md says, and one way only.
# shellcheck source=tests/lib.sh
. "$(dirname "$0")/../lib.sh"

# Of what bison and re2c generate, the sources are read.
list_sources() {
    find src -name '*.[ch]' && find grammar -name '*.re' -o -name '*.y'
}

check_layers() {
    list_sources | xargs awk -f "$TOP_SRCDIR/tests/source/layers.awk" docs/architecture.md
}

test_the_includes_follow_the_table() {
    cd "$TOP_SRCDIR"
    check_layers
}

# is_noticed MESSAGE FILE LINE: adds the line to a copy of the sources.
is_noticed() {
    mkdir copy
    (cd "$TOP_SRCDIR" && { list_sources && echo docs/architecture.md; } | tar cf - -T -) |
        tar xf - -C copy
    mkdir -p "copy/$(dirname "$2")"
    touch "copy/$2" && chmod u+w "copy/$2"
    echo "$3" >>"copy/$2"
    if (cd copy && check_layers) >out; then fail "not noticed: $3"; fi
    assert_contains out "$1"
    rm -rf copy
}

# shellcheck disable=SC2016 # the backquotes are Markdown
test_each_kind_of_breach_is_noticed() {
    long_only
    is_noticed 'src/automata may not use src/spec' src/automata/dfa.c '#include "spec/spec.h"'
    is_noticed 'src/base may not use src/spec' src/base/text.c '# include <grammar/spec_parser.h>'
    is_noticed 'src/inspect/tokens may not use src/inspect/sizes' src/inspect/tokens/tokens.c \
        '#include "inspect/sizes/stats.h"'
    is_noticed 'by its path from src' src/base/text.c '#include "../spec/spec.h"'
    is_noticed 'its folder is not in the table' src/new/new.c 'int new;'
    is_noticed 'src/new lists newer, which is not above it' docs/architecture.md \
        $'| `src/new` | | newer |\n| `src/newer` | | new |'
    is_noticed 'src/new does not use src/base' docs/architecture.md '| `src/new` | | base |'
}

run_tests "$@"
