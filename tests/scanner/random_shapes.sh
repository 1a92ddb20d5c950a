# shellcheck shell=bash
# Seeded random rules of the shapes that get shortcuts, and text for them. They use the start
# conditions S and X, and the caller's array `actions`, in which @ stands for the rule's number.
# shellcheck source=tests/scanner/random_rules.sh
. "$TOP_SRCDIR/tests/scanner/random_rules.sh"

actions=()
stems=(i 'if' 'in' int e 'else' 'elif' u u8 L 'do' double a_b x1 'while' current_time current_user
    a_keyword_of_17_b a_keyword_of_17_c sixteen_letters_ one_that_is_longer_than_two_vectors_of_bytes)
others=('"="' '"=="' '"=>"' '[-+*;]' '"("' '[0-9]+' '[0-9]+"."[0-9]*' '\"([^"\\\n]|\\.)*\"' '"#".*'
    '"/*"([^*]|"*"+[^*/])*"*"+"/"' '^"#"[a-z]+' 'u8?\"[^"]*\"' 'else" "+if' '[a-z]+/"("' 'do$' '[A-Z]+'
    'x[0-9]' '<X>[^;\n]+' '<X>";"' '\0+' '[\x80-\xff]+' '"$"[a-z_]+' '<S>^[ ]+' '"#"[^;]*')
bits=(' ' ' ' ' ' '    ' '\n' '\n' '=' '==' '>' ';' '(' '"' "\\\\" '/*' '*/' '#' '$' 12 3. x Z _ '\0000' '\0303\0251'
    '\0177' ELSE If abcdefghijklmno abcdefghijklmnop abcdefghijklmnopqrstuvwxyzabcdefg)

add_rule() {
    pick "${actions[@]}"
    echo "$1 ${picked//@/$((++number))}"
}

write_rules() {
    local number=0 stem rule case
    pick '' '' '(?i:' && case=$picked
    for stem in "${stems[@]}"; do
        pick '' '' '' '' '<S>' '<*>' '<X>' none
        [ "$picked" != none ] || continue
        add_rule "$picked$case$stem${case:+)}"
    done
    for rule in "${others[@]}"; do
        pick 0 0 1
        [ "$picked" = 0 ] || add_rule "$rule"
    done
    pick '' '<*>' && rule=$picked
    pick '[a-zA-Z_][a-zA-Z_0-9]*' '[a-zA-Z_\x80-\xff][a-zA-Z_0-9\x7f-\xff]*' '[a-z_0-9]+' '[^ \n;=(]+' \
        '[a-z]([a-z_0-9]|\\x)*'
    add_rule "$rule$picked"
    pick '[ \n]+' '" "+' '" "' && echo "$picked ;"
    add_rule '<*>\n'
}

# Keywords after sigils, with punctuation, and in a mix of cases, beside words of many shapes.
varied_stems=('if' If IF text texture SELECT select utf-8 a_b end-if 'nil?' 'order by' "\$if" "\$end_of_it" @if
    @interface '--help' -h 'x[y]' 'x{y}' a_keyword_of_34_bytes_with_an_x_in a_Keyword_of_34_bytes_with_an_x_in
    a_keyword_of_34_bytes_with_an_y_in)
varied_words=('[a-zA-Z_][a-zA-Z_0-9]*' '[a-zA-Z_][a-zA-Z_0-9]+' '[a-zA-Z_0-9]+(-[a-zA-Z0-9]+)*' '[a-zA-Z_]+[?!]?'
    '[^ \n;=(]+')
varied_others=('[$][a-zA-Z_]+' '[$@][a-z_][a-z_0-9]*' '--?[a-z]+' '[A-Z][A-Z_]*' '[f-y]+' '[^ \n]+' '.')

write_varied_rules() {
    local number=0 stem rule scope
    for stem in "${varied_stems[@]}"; do
        pick '' '' '' '<S>' '<*>' none && scope=$picked
        pick -i -i i
        [ "$scope" = none ] || add_rule "$scope(?$picked:\"$stem\")"
    done
    pick "${varied_words[@]}" && add_rule "<*>$picked"
    for rule in "${varied_others[@]}"; do
        pick 0 1
        [ "$picked" = 0 ] || add_rule "$rule"
    done
    add_rule '<*>\n'
}

write_text() {
    local i
    for ((i = 0; i < 1500; i++)); do
        pick "${stems[@]}" "${bits[@]}" "${bits[@]}" && printf %b "$picked"
    done
}
