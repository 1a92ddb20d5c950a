#!/usr/bin/env bash
# Runs the examples in the manual. A `lex` block is saved as spec.l, and a `table` as pairs.txt,
# and any block with a second word, as in `yacc parser.y`, under that name. In a `console` block, each
# line that starts with "$ " is run, and together they must print the other lines.
# shellcheck source=tests/lib.sh
. "$(dirname "$0")/../lib.sh"

check_page() {
    local line kind='' file='' commands='' expected='' count=0
    PATH=$TOP_BUILDDIR:$PATH
    ! grep -q '^\$ bison' "$1" || need bison
    ln -s "$TOP_SRCDIR/examples" .
    while IFS= read -r line; do
        case $kind:$line in
        ':```lex') kind=file file=spec.l && : >$file ;;
        ':```table') kind=file file=pairs.txt && : >$file ;;
        ':```'*' '*) kind=file file=${line#* } && : >"$file" ;;
        ':```console') kind=console commands='' expected='' ;;
        'file:```') kind='' ;;
        'console:```')
            assert_equal "${expected%$'\n'}" "$(bash -c "$commands" 2>&1 </dev/null || true)"
            kind='' count=$((count + 1))
            ;;
        file:*) printf '%s\n' "$line" >>"$file" ;;
        'console:$ '*) commands+=${line#$ }$'\n' ;;
        console:*) expected+=$line$'\n' ;;
        esac
    done <"$1"
    [ $count -gt 0 ]
}

mapfile -t pages < <(grep -l '^```console' "$TOP_SRCDIR"/README.md "$TOP_SRCDIR"/docs/*.md)
for i in "${!pages[@]}"; do
    name=$(basename "${pages[i]}" .md)
    eval "test_${name//-/_}() { need cc && check_page \"\${pages[$i]}\"; }"
done

run_tests "$@"
