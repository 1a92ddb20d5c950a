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

# Each row of the example's values becomes a line of C that prints it.
test_the_tables_of_the_worked_example() {
    local page=$TOP_SRCDIR/docs/table-format.md name
    awk '/^```/ { on = $0 == "```lex"; next } on' "$page" >spec.l
    minlex --noyywrap -DDECIMAL=1 -DHEX=2 spec.l
    sed -n '/^| Name | By | Values/,/^$/s/^| .\([A-Za-z_]*\). |.*| \([0-9 ]*\) |$/\1 \2/p' "$page" >expected
    {
        echo 'int main(void) { size_t i;'
        while read -r name _; do
            printf 'printf("%s");' "$name"
            case $name in
            YYM_*) printf 'printf(" %%d", %s);' "$name" ;;
            *) printf 'for (i = 0; i < sizeof A; i++) printf(" %%d", A[i]);' | sed "s/A/yym_tables.yym_$name/g" ;;
            esac
            echo 'puts("");'
        done <expected
        printf '%s\n' 'for (i = 0; i < 5; i++) printf("%d ", yym_tables.yym_class[(int) "?01ax"[i]]);' \
            'printf("%d\n", (int) sizeof yym_tables); return 0; }'
    } >>lex.yy.c
    grep -q '^entry ' expected
    echo "0 1 2 3 4 $(grep -oP 'that is \K[0-9]+(?= bytes)' "$page")" >>expected
    compile -o tables lex.yy.c
    run ./tables | diff expected -
}

run_tests "$@"
