#!/usr/bin/env bash
# Scanners find the same tokens where int has 16 bits. This is the target `avr` of travel.sh.
# shellcheck source=tests/scanner/lib.sh
. "$(dirname "$0")/lib.sh"
# shellcheck source=tests/scanner/avr_lib.sh
. "$(dirname "$0")/avr_lib.sh"

# agrees FLAG... <SPEC: on the file `input`. The spec has no last section, and this leaves scanner.c.
agrees() {
    {
        printf '%%top{\n#define YY_BUF_SIZE 16\n}\n%%option noyywrap never-interactive nounistd\n'
        cat - && cat <<'END'
%%
int main(void)
{
    int token;
    while ((token = yylex()) != 0) {
        printf("%d %d %d", token, yyleng, yylineno);
#ifdef YY_TYPEDEF_YY_LOCATION
        printf(" %d:%d-%d:%d %lu", yylocation.first_line, yylocation.first_column, yylocation.last_line,
               yylocation.last_column, (unsigned long) yylocation.last_offset);
#endif
        putchar('\n');
    }
    return yylex_destroy();
}
END
    } >spec.l
    minlex -w "$@" -o scanner.c spec.l
    same_on_avr input scanner.c
}

write_program() {
    printf 'if (x1 <<= 3.14) return "a\\"b"; else /* a\n comment */ while_ for \140raw\n\ttext\140\n' >input
    printf 'a_rather_long_keyword a_rather_long_keywore // \0 \303\251\n.. ... %s' "$(printf '/* x %.0s' {1..20})" >>input
}

test_keywords_and_memo() {
    local mode
    write_program
    for mode in -Cem -Cf; do
        agrees $mode --yylineno <"$SPECS/language.l"
        assert_contains scanner.c yym_keyword_head
        assert_contains scanner.c yym_add_to_memo
        assert_contains expected '4 21 4'
    done
}

test_locations() {
    write_program
    agrees --locations <"$SPECS/language.l"
    assert_contains expected '9 9 1 2:25-3:6'
}

test_reject_context_and_moves() {
    printf '#if\nwhile (a) 1 call  (x) overlong_and_rejected abcdefghijklm "str\ning" <tag> "open' >input
    agrees <"$SPECS/everything.l"
    agrees --array -DYYLMAX=99 -Cf <"$SPECS/everything.l"
}

# on_words COUNT: that many words share prefixes, and between them use most bytes.
on_words() {
    local word
    for ((word = 0; word < $1; word++)); do
        printf '\\x%02x' $((word % 23 + 1)) $((word * 7 % 251 + 1)) $((word * 11 % 241 + 1))
        echo " return $((word + 1));"
    done >rules
    printf %b "$(awk 'NR % 3 == 1 { printf "%s%s", $1, NR % 2 ? "" : substr($1, 1, 8) }' rules)" >input
    { echo %% && cat rules && printf '%s\n' '.|\n return -1;'; } | agrees
}

test_class_and_target_in_one_entry() {
    on_words 130
    assert_contains scanner.c 'yym_uint16 yym_entry['
}

test_class_and_target_apart() {
    on_words 400
    assert_contains scanner.c 'yym_uint16 yym_next['
}

# Each start condition has keywords and a loop of its own, and each loop takes a bit.
test_entries_of_32_bits() {
    local letters=({c..z}) i
    {
        for i in {1..20}; do echo "%x S$i"; done
        printf '%%%%\n<*>";" BEGIN(YY_START + 1);\n<*>" "\n'
        for i in {1..20}; do
            printf "<S$i>%s return 100 + $i;\n" abba baba aaabbb "ba${letters[i]}a"
            echo "<S$i>[ab${letters[i]}]+ return $i;"
        done
        echo '<*>. return -1;'
    } >rules
    for i in {1..20}; do printf '; abba abb ba%sa bada %s' "${letters[i]}" "${letters[i]}aa"; done >input
    agrees <rules
    assert_contains scanner.c 'yym_uint32 yym_set_bits['
    assert_contains expected '120 4'
}

test_unicode() {
    printf 'λόγος слово, 漢字 x\xf0\x9f\x98\x80' >input
    agrees --unicode --locations <<'END'
%%
[a-zα-ωά-ώа-я]+     return 1;
[一-龥]+            return 2;
.                   return 3;
END
}

test_captures() {
    printf 'key = été;  k=v; other' >input
    agrees <<'END'
%%
(?<key>[a-z]+)" "*=" "*(?<value>[^ ;][^;]*);    return 100 * yycapture(key).length + yycapture(value).length;
.                                               return -1;
END
    assert_contains expected '305 '
}

run_tests "$@"
