#!/usr/bin/env bash
# Reading and writing automata.
# shellcheck source=tests/dfa/common.sh
source "$(dirname "$0")/common.sh"

# reads_as_model TEXT: the text, a printf format, is the same automaton as this table.
reads_as_model() {
    local model=$'        a      b\n   * q  -      p\n->   p  {q,p}  -'
    # shellcheck disable=SC2059
    assert_equal "$model" "$(printf -- "$1" | dfa convert - --to=table)"
}

# error_is PLACE_AND_MESSAGE TEXT [OPTION]
error_is() {
    # shellcheck disable=SC2059
    printf -- "$2" >in
    refused "in:$1" minimize in "${@:3}"
}

test_table_dialects() {
    reads_as_model 'a b\n*q - p\n->p {p,q} -'
    reads_as_model 'δ  b  a\n* q  p  ∅\n→ p  {}  { p, q }\n'
    reads_as_model '\ta\tb\n*q\t\tp\n->p\t{p,q}\n'
    reads_as_model '\t\ta\tb\n*\tq\t-\tp\n->\tp\t{p,q}\t-\n'
    reads_as_model '\ta  b\n* q\t-  p\n-> p\t{p,q}  -\n'
    reads_as_model 'state,a,b\n*q,,p\n->p,"{p,q}",\n'
    reads_as_model 'a,b\n*q,-,p\n->p,{p,q},-\n'
    reads_as_model '"Q";"a";"b";\n"*q";"-";"p";\n"->p";"{p;q}";"";\n'
    reads_as_model '| | a | b |\n|:-|:-:|--|\n| \\*q | | p |\n| →p | p, q | — |\n'
    reads_as_model '     | a     b\n-----+-------\n * q | -     p\n-> p | {p,q} -\n'
    reads_as_model 'state \\ input  a  b\n*q - p\n->p {p,q} -\n'
}

test_titles_and_empty_rows() {
    reads_as_model 'My NFA\n\n       a  b\n\n*q - p\n\n->p {p,q} -\n\n'
    reads_as_model 'Exercise 3, part b\n,,\nstate,a,b\n*q,,p\n,,\n->p,"{p,q}",\n'
    printf 'The parity DFA\nQ 0 1\n1 1 0\n->*0 0 1\n' >parity
    printf 'δ 0 1\nQ Q P\n->*P P Q\n' >letters
    assert_status 0 dfa equiv parity letters
    assert_status 0 dfa equiv parity -e '(0|10*1)*'
}

test_encodings() {
    need iconv
    for file in "$AUTOMATA"/*; do
        dfa convert "$file" >expected
        { printf '\xef\xbb\xbf' && sed 's/$/ \t\r/' "$file"; } | dfa convert - | cmp - expected
        iconv -f UTF-8 -t UTF-16 "$file" | dfa convert - | cmp - expected
        printf %s "$(<"$file")" | dfa convert - | cmp - expected
    done
    assert_equal "$(printf 'é\n->*ü ü\n' | dfa convert -)" "$(printf '\xe9\n->*\xfc \xfc\n' | dfa convert -)"
}

test_rows_named_as_subsets() {
    printf 'a\n->{p} {p,q}\n*{p,q} ∅\n∅ ∅\n' >subsets
    assert_equal '3 states, 3 transitions' "$(figure before subsets)"
    assert_equal "$(dfa minimize subsets)" "$(dfa minimize subsets --names | dfa minimize -)"
}

test_table_errors() {
    error_is "2:7: error: the state 'qq1' has no row; did you mean 'qq0'" 'a\n->qq0 qq1\n'
    error_is "3:1: error: the state 'p' already has a row, on line 2" 'a\n->p p\np p\n'
    error_is '3:3: error: a second start state' 'a\n->p q\n->q p\n'
    error_is '1:1: error: this table has no start state' 'a\np p\n'
    error_is "1:3: error: the symbol 'a' heads two columns" 'a a\n->p p p\n'
    error_is '3:1: error: this row has 1 cell after its name' 'a b\n->p p q\nq p\n'
    error_is '2:1: error: this row has 2 cells after' '     a b c\n->p  p p\n'
    error_is '2:1: error: this row has 1 cell after' '     a b\nq    p\n->p  p p\n'
    error_is '2:1: error: this row has 2 cells after' 'a b c d\nq p q\n->p p p\n'
    error_is '3:5: error: this row has 2 cells after' 'Q,a\n->p,q\nq,p,p\n'
    error_is '1:1: error: a header that lists the symbols must come first' '->p p\n'
    error_is '2:3: error: the * of an accepting state goes before' 'a\n->p* p\n'
    error_is '2:5: error: this is both the name of a state and a set' 'a\n->p {p}\n{p} p\n'
    error_is '1:1: error: DOT is written but not read' 'digraph a {\n}\n'
}

test_mermaid() {
    cat >in <<'END'
---
title: a --b
---
%% a comment
stateDiagram-v2
    direction LR
    classDef hot fill:red
    state "Nothing yet" as p
    [*] --> p
    p:::hot-->q : a, b  %% two symbols
    q --> p: ε;
    q --> q: #44;
    q : has read --> something
    note right of q
        p --> q: c
    end note
    q --> [*]
END
    assert_status 0 dfa equiv in -e '([ab],*)+'
    assert_equal '{p} {p,q}' "$(figure groups in | sed 's/{{/{/g; s/}}/}/g')"
}

test_mermaid_errors() {
    local top='stateDiagram-v2\n[*] --> p\n'
    error_is '3:1: error: this arrow has no symbol' "${top}p --> q\n"
    error_is '3:10: error: is this one symbol or several' "${top}p --> q: a b\n"
    error_is '3:9: error: a second start state, after the one on line 2' "${top}[*] --> q\n"
    error_is '3:12: error: an arrow from or to [*]' "${top}p --> [*]: a\n"
    error_is "3:1: error: expected 'FROM --> TO: SYMBOL'" "${top}p -> q: a\n"
    error_is "3:7: error: 'p' is a composite state" "${top}state p {\nq\n}\n"
    error_is '3:9: error: forks, joins' "${top}state f <<fork>>\n"
    error_is '1:1: error: this diagram has no start state' 'stateDiagram-v2\np --> q: a\n'
}

# Mermaid 11 cannot parse or draw these as identifiers, or shows something else.
test_mermaid_gives_awkward_names_an_alias() {
    local name
    for name in root root_start root_end constructor toString toLocaleString valueOf __proto__ \
        hasOwnProperty isPrototypeOf propertyIsEnumerable __defineGetter__ _a_ __a__ _d1 \
        statediagram STATEDIAGRAM Note Direction windDirection state_0 group_0; do
        printf 'p %s x\n%s LR y\nLR\n' $name $name | dfa convert --from=att --to=mermaid - >out
        assert_contains out 'p --> state_1: x'
        assert_equal "accepted \"xy\": p -x-> $name -y-> LR" "$(dfa run out xy)"
    done
    printf 'Root a_b_ x\n' | dfa convert --from=att --to=mermaid - >out
    assert_contains out 'Root --> a_b_: x'
}

test_mermaid_labels_show_what_they_are() {
    local symbol written
    while read -r symbol written; do
        printf '0 1 %s\n1\n' "$symbol" >in
        dfa convert --to=mermaid in >diagram
        assert_equal "    0 --> 1: $written" "$(grep '0 --> 1' diagram)"
        dfa equiv in diagram
    done <<'END'
redirection redirectio#110;
ﬂ°amp¶ß #92;xef#92;xac#92;x82°amp#92;xc2#92;xb6ß
\xe2\x80\x8b #92;xe2#92;x80#92;x8b
\xe3\x80\x80 #12288;
a\x20b a#32;b
\x20 #92;x20
\x20a\x20\x20b\x20 #92;x20a#32;#92;x20b#92;x20
END
}

test_att() {
    printf '7\t2000000000\t0\n2000000000 3 300\n7 3 5\n3\n4\tInfinity\n' >in
    assert_status 0 dfa run in 300 5
    assert_equal $'0\t1\t5\n0\t1\t300\n1' "$(dfa minimize in)"
    assert_equal 4 "$(figure unreachable in)"
    assert_equal $'0\tInfinity' "$(dfa minimize --from=att /dev/null)"
}

test_att_refuses_weights_and_transducers() {
    error_is '1:7: error: this is a weight' '0 1 1 0.5\n1\n'
    error_is '2:3: error: this is a final weight' '0 1 1\n1 2.5\n'
    error_is '1:7: error: this is an output label, and transducers' '0 1 a b\n1\n'
    error_is '1:7: error: this is an output label or a weight' '0 1 1 2\n1\n'
    error_is '2:5: error: both 0 and <eps>' '0 1 0\n0 1 <eps>\n'
}

test_att_warns_of_a_label_in_doubt() {
    local label
    for label in 0 00; do
        printf '0 1 a\n1 2 %s\n2\n' $label >in
        assert_status 0 dfa run in a
        assert_contains err "in:2:5: warning: among named labels, $label is read as an empty move"
    done
    printf '0 1 01\n1 2 a\n' | assert_status 0 dfa convert -
    assert_contains err '1:5: warning: among named labels, 01 is read as a number'
    printf '0 1 <eps>\n1 2 eps\n' | assert_status 0 dfa convert -
    assert_contains err '2:5: warning: among named labels, eps is read as an empty move'
    for label in '0 1 0\n1 2 097\n2 3 5' '0 1 eps\n1 2 a' '0 1 <eps>\n1 2 \\x30\n2 3 10'; do
        printf '%b\n' "$label" | assert_status 0 dfa convert -
        assert_equal '' "$(cat err)"
    done
}

test_a_symbol_table_settles_the_labels() {
    printf 'none 0\n\n0\t1\n<eps> 2\n007 3\nzero 1\n\xc2\xa0 4\n' >table
    printf '0 1 0\n1 2 none\n2 3 <eps>\n3 4 007\n4 5 zero\n5\n5 5 \xc2\xa0\n' >in
    assert_status 0 dfa run --isymbols=table in '0 <eps> 007 0'
    assert_equal '' "$(cat err)"
    assert_equal $'0\t1\t0\n1\t2\t<eps>\n2\t3\t007\n3\t4\t0\n4\t4\t\xc2\xa0\n4' \
        "$(dfa minimize --isymbols=table in)"

    printf 'a 5\nb 1\n' >table
    printf '0 1 5\n1 2 0\n2 3 1\n3\n' >in
    dfa equiv --isymbols=table in -e ab
    assert_equal $'0\t1\ta\n1\t2\tb\n2' "$(dfa minimize --isymbols=- --to=att -e ab <table)"
    refused 'has no name for the empty move' convert --isymbols=table in
    refused "has no symbol 'c'" convert --isymbols=table --to=att -e c

    dfa convert -e '[0 a]' -o in --to=att --symbols=table
    dfa equiv --isymbols=table in -e '[0 a]'
}

test_symbol_table_errors() {
    # with MESSAGE TABLE AUTOMATON
    with() {
        printf '%b' "$2" >table
        printf '%b' "${3-0 1 a\n}" >in
        refused "$1" convert --isymbols=table in
    }
    with "table:2:1: error: expected 'NAME NUMBER'" 'a 1\nb\n'
    with "table:1:1: error: expected 'NAME NUMBER'" 'a 1 2\n'
    with "a number from 0 to 2147483647 after the name, not '-1'" 'a -1\n'
    with "table:2:1: error: 'a' already has the number 1" 'a 1\na 2\n'
    with "'table' is empty" '\n'
    with "in:1:5: error: 'a' is not a name in the symbol table 'table'" 'b 1\n'
    with "in:2:5: error: '1' is not a name" 'a 1\n' '0 1 a\n0 1 1\n'
    with "in:1:5: error: '2' is not a name" '0 1\n1 2\n' '0 1 2\n'
    with "in:2:5: error: '2' is not a number" 'a 1\n' '0 1 1\n0 1 2\n'
    refused 'would destroy the symbol table' convert --isymbols=table -o table in
    refused 'would destroy the symbol table' convert --isymbols=table --symbols=table in
    refused 'read only once' convert --isymbols=- -
    refused 'no use without AT&T text' run --isymbols=table -e a a
}

test_what_is_written_reads_back() {
    cat >odd <<'END'
            0     \x2c  \xce\xb5  a\x20b  \x22\x5c  -     \x2d>  %%  ε
-> *  \x2d  note  -     \x2a      -       [*]       -     -      -   [*]
      note  -     \x2d  -         note    -         \x2a  -      -   -
   *  \x2a  -     -     -         -       -         -     note   -   -
   *  [*]   -     -     -         -       -         -     -      [*] {note,\x2a}
      lone  -     -     -         -       -         -     -      -   -
END
    for format in table mermaid att; do
        for input in odd "$AUTOMATA/ends-in-11.mmd" '-e(.|\n)é*' '-e""'; do
            dfa convert "$input" --to=$format >written
            assert_status 0 dfa equiv "$input" written
            assert_equal "$(figure before "$input")" "$(figure before written)"
        done
    done
    echo '0 0 stateDiagram' | dfa convert - --to=table | dfa convert - --to=att >written
    assert_contains written stateDiagram
    assert_equal lone "$(dfa convert odd --to=mermaid | figure unreachable -)"
    dfa convert odd --to=mermaid | dfa run - 0 >path || true
    assert_contains path '-0-> {note}'
    dfa convert odd --to=mermaid --groups >boxed
    assert_status 0 dfa equiv odd boxed
}

test_dot() {
    need dot
    printf 'a\\x22 \\x5c\n->*\\x22];x q q\nq q q\n' >in
    dfa convert in --groups -o out.dot
    assert_equal 2 "$(grep -c 'subgraph cluster' out.dot)"
    dot -Tsvg out.dot >out.svg
    assert_contains out.svg '>&quot;];x<'
    assert_contains out.svg '>\, a&quot;<'
}

run_tests "$@"
