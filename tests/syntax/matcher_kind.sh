#!/usr/bin/env bash
# Which options, in which order and place, make the matcher a batch one.
#
#   SYNTAX_ROUNDS   above 1000, every pair of options is tried, and not a sample
# shellcheck source=tests/lib.sh
. "$(dirname "$0")/../lib.sh"

# kind_of OPTION...: those with a dash go on the command line, and the others into spec.l.
kind_of() {
    local word words=()
    flags=()
    for word in "$@"; do
        if [[ $word == -* ]]; then flags+=("$word"); else words+=("$word"); fi
    done
    printf '%%option %s\n%%%%\nab ;\n' "${words[*]}" >spec.l
    kind=$("$TOP_BUILDDIR/tests/syntax/matcher_kind" "${flags[@]}" spec.l)
}

is_kind() {
    kind_of "${@:2}"
    assert_equal "$1 for ${*:2}" "$kind for ${*:2}"
}

test_interactive_only_by_name() {
    is_kind default
    is_kind interactive -I
    is_kind interactive -B interactive
    is_kind interactive -I always-interactive
    is_kind interactive -Cf -I
    is_kind default nobatch
    is_kind default -I batch nobatch
    is_kind default always-interactive
    is_kind default --never-interactive
    is_kind batch -I never-interactive
    is_kind batch -Cf --always-interactive
    is_kind default -f -Cem
    is_kind batch -F -Cem
}

# flex has two kinds of full table, and takes neither with the other or in an interactive scanner.
excludes() {
    local full='-f|-Cf|full|nofull' fast='-F|-CF|fast|nofast'
    local interactive='-I|-l|interactive|always-interactive|nobatch|nonever-interactive'
    [[ "$1 $2" =~ ^(($full)\ ($fast)|($full|$fast)\ ($interactive))$ ]]
}

# flex -v lists the options in force, with -B for a batch matcher.
test_batch_exactly_when_flex_is() {
    long_only
    need flex
    local first second pair=0 compared=0 refused=0 stride=$((${SYNTAX_ROUNDS:-0} > 1000 ? 1 : 7))
    local options=(-I -B --always-interactive --never-interactive -f -F -C -Cf -CF -Cem -l
        {,no}{interactive,batch,always-interactive,never-interactive,full,fast})
    for first in "${options[@]}"; do
        for second in "${options[@]}"; do
            ((pair++ % stride == 0)) || continue
            # The one exception is that -CF undoes an -f before it.
            if excludes "$first" "$second" || excludes "$second" "$first"; then
                [ "$first $second" = '-f -CF' ] || continue
            fi
            kind_of "$first" "$second"
            flex -v "${flags[@]}" spec.l >report 2>&1 || { refused=$((refused + 1)) && continue; }
            if grep -q 'scanner options: -[^ ]*B' report; then
                [ "$kind" = batch ] || fail "$first $second is batch in flex"
            else
                [ "$kind" != batch ] || fail "$first $second is not batch in flex"
            fi
            compared=$((compared + 1))
        done
    done
    [ $compared -gt 40 ] || fail "flex took only $compared pairs"
    [ $refused -le 5 ] || fail "flex refused $refused pairs"
}

run_tests "$@"
